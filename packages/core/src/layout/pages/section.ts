import type { PageStart } from '../../document/model.ts'
import type { Flow } from '../flow/flow.ts'

/** Content that starts on a new page. */
export interface Section {
  readonly matter: 'title' | 'front' | 'body'
  readonly start: PageStart
  /** What its lines were broken for, across all columns. Each of its pages leaves it this much. */
  readonly width: number
  /** A title across the columns. */
  readonly banner?: { readonly flow: Flow; readonly gap: number }
  readonly flow: Flow
  readonly columns: number
  /** A full slide is laid out larger than its page, and drawn at this scale. */
  readonly scale: number
  /** How far the rule above its notes stands from its usual place. */
  readonly noteShift?: number
  /** The share of spare height that goes above the content, if all of it fits on one page. */
  readonly sink: number
}
