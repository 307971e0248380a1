import type { PageKind } from '../css/pages/page-rules.ts'
import type { PageGeometry } from '../layout/pages/page-geometry.ts'
import type { Section } from '../layout/pages/section.ts'
import type { Placed } from './placement.ts'

/** A stack of slices on a page. Its origin is measured from the top left of the content area. */
export interface Region {
  readonly x: number
  readonly y: number
  readonly scale: number
  readonly placed: readonly Placed[]
}

export interface Page {
  readonly matter: Section['matter']
  readonly kind: PageKind
  readonly geometry: PageGeometry
  /** In reading order. */
  readonly regions: readonly Region[]
  /** Where the rule above each column's footnotes goes. */
  readonly noteRules: readonly { readonly x: number; readonly y: number }[]
  /** How far down the content area its content reaches. */
  readonly contentHeight: number
}
