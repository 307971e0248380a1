import type { Place } from '../diagnostics/warning.ts'
import type { FontFace, FontMetrics, Glyph } from '../graphics/glyph-run.ts'
import type { FontSpec } from '../theme/values/font-spec.ts'

export interface ShapingOptions {
  /** Its size is not used: shaping works in em. */
  readonly font: FontSpec
  readonly rtl: boolean
  /** An ISO 15924 tag, such as `Latn` or `Deva`. */
  readonly script: string
  /** Else the document's. */
  readonly lang?: string
  /** No optional ligatures or kerning, and fallback glyphs keep to the columns of the monospaced font. */
  readonly code: boolean
}

/** The part of a text that one face could draw. Lengths are in em. */
export interface ShapedRun {
  readonly face: FontFace
  /** From left to right. Their clusters' texts, read in the text's direction, are exactly this part. */
  readonly glyphs: readonly Glyph[]
  readonly advance: number
  /** Of the size asked for: not 1 for small capitals and fallbacks. Other lengths are in em of the scaled size. */
  readonly scale: number
  /** How far ink reaches above and below the baseline. */
  readonly inkAbove: number
  readonly inkBelow: number
  readonly syntheticBold: boolean
  readonly syntheticItalic: boolean
}

/** Shapes in one font and direction. */
export interface WordShaper {
  /** Runs in logical order. Results are cached, so ask for a word at a time. */
  shape(text: string): readonly ShapedRun[]
}

/** The fonts of one render. */
export interface Shaper {
  /** Worth keeping for as long as the options stay the same. */
  forOptions(options: ShapingOptions): WordShaper
  /** Of the first family that exists. */
  metrics(font: FontSpec): FontMetrics
  /** Warns, once for each, of a cluster that came out as glyph 0. */
  reportMissing(cluster: string, place: Place | undefined): void
}
