import type { Place } from '../../diagnostics/warning.ts'
import type { Color } from '../../graphics/color.ts'
import type { Drawing, Graphic } from '../../graphics/graphic.ts'
import type { Rect } from '../../graphics/path.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import type { AssetContext } from '../assets.ts'
import type { Palette } from './palette.ts'

/** One diagram to draw, in any language. */
export interface DiagramJob {
  readonly source: string
  readonly place: Place
  readonly palette: Palette
  /** Of the body text, upright and of normal weight. */
  readonly font: FontSpec
  /** Of the column. A diagram is laid out to suit it, but may still be wider. */
  readonly width: number
  /** The document's own, as its author wrote it. */
  readonly date: string | undefined
  readonly context: AssetContext
}

/** What a library drew, in its own coordinates. */
export interface Sketch {
  readonly graphics: readonly Graphic[]
  readonly links: readonly (Rect & { readonly address: string; readonly label: string })[]
  /** Brings its labels to the size of the body text. */
  readonly scale: number
  /** What it is meant to be seen on, if it chose a theme of its own. */
  readonly ground?: Color
  readonly alt?: Drawing['alt']
  /** What was asked for and not done. */
  readonly omissions: readonly Omission[]
}

export interface Omission {
  readonly message: string
  readonly hint: string
}
