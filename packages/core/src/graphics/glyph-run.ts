import type { Color } from './color.ts'
import type { Path } from './path.ts'

/** In em. All are positive where a font usually has them: descent and underline below the baseline. */
export interface FontMetrics {
  readonly ascent: number
  readonly descent: number
  /** Ascent, descent and this make up CSS's `line-height: normal`. */
  readonly lineGap: number
  readonly capHeight: number
  readonly xHeight: number
  readonly underlineOffset: number
  readonly underlineThickness: number
}

/** One layer of a colour glyph. Without a colour it takes the text's. */
export interface ColorLayer {
  readonly path: Path
  readonly color?: Color
}

/** A font file that holds only some glyphs. */
export interface FontSubset {
  /** A TrueType file, or a bare CID-keyed CFF table. */
  readonly format: 'truetype' | 'cff'
  readonly bytes: Uint8Array
  /** The id in the subset of each glyph asked for, in the order asked. */
  readonly glyphIds: readonly number[]
  /** Glyphs in the subset, with the missing-glyph box and the parts of composites. */
  readonly glyphCount: number
}

/** One font at one weight and slant. A variable font gives a face for each instance in use. */
export interface FontFace {
  /** The same for the same font in any process. */
  readonly key: string
  readonly postscriptName: string
  readonly metrics: FontMetrics
  /** In em, with y upwards: left, bottom, right, top. */
  readonly bounds: readonly [number, number, number, number]
  readonly italicAngle: number
  readonly monospaced: boolean
  /** Whether `colorLayers` draws this face. */
  readonly colored: boolean
  /** In em, before kerning. */
  advanceOf(glyphId: number): number
  /** In em from the glyph's origin, with y downwards. Filled by the non-zero rule. */
  outlineOf(glyphId: number): Path
  /** In the outline's units, lowest first. */
  colorLayers(glyphId: number): readonly ColorLayer[] | undefined
  subset(glyphIds: readonly number[]): FontSubset
}

/** Lengths are in em, so one object serves every size and every place that a word appears. */
export interface Glyph {
  /** 0 is the box for a character that no font has. */
  readonly id: number
  readonly advance: number
  readonly dx: number
  /** Downwards. */
  readonly dy: number
  /** The whole cluster's text on its first glyph in the run's array, and empty on its others. */
  readonly text: string
}

/** Glyphs of one face and size, from left to right whatever the direction of the text. */
export interface GlyphRun {
  readonly face: FontFace
  /** In px. */
  readonly size: number
  readonly glyphs: readonly Glyph[]
  /** In px: the sum of the advances. */
  readonly width: number
  readonly rtl: boolean
  /** The family lacks the style: stroke the outlines by `SYNTHETIC_BOLD_STROKE`, or shear them. */
  readonly syntheticBold: boolean
  readonly syntheticItalic: boolean
}

/** In em. */
export const SYNTHETIC_BOLD_STROKE = 0.035
/** The tangent of 12 degrees. */
export const SYNTHETIC_ITALIC_SHEAR = 0.2126
