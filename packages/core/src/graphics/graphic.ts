import type { Color } from './color.ts'
import type { GlyphRun } from './glyph-run.ts'
import type { Matrix, Path, Rect } from './path.ts'

// What back ends draw. Lengths are CSS px (96 to the inch), with y downwards.

export interface ColorStop {
  readonly offset: number
  readonly color: Color
}

interface GradientBase {
  /** In rising order. The end colours continue beyond them. */
  readonly stops: readonly ColorStop[]
  /** From the gradient's coordinates to the shape's. */
  readonly transform?: Matrix
}

export interface LinearGradient extends GradientBase {
  readonly kind: 'linear'
  readonly from: readonly [number, number]
  readonly to: readonly [number, number]
}

export interface RadialGradient extends GradientBase {
  readonly kind: 'radial'
  readonly center: readonly [number, number]
  readonly radius: number
  readonly focus?: readonly [number, number]
}

export type Ink = Color | LinearGradient | RadialGradient

export interface Stroke {
  readonly ink: Ink
  readonly width: number
  readonly cap?: 'butt' | 'round' | 'square'
  readonly join?: 'miter' | 'round' | 'bevel'
  readonly miterLimit?: number
  readonly dash?: readonly number[]
  readonly dashOffset?: number
}

/** A filled rectangle, which is most of what a page has besides text. */
export interface RectGraphic extends Rect {
  readonly kind: 'rect'
  readonly fill: Ink
}

export interface PathGraphic {
  readonly kind: 'path'
  readonly path: Path
  readonly fill?: Ink
  readonly evenOdd?: boolean
  readonly stroke?: Stroke
}

export interface TextGraphic {
  readonly kind: 'text'
  /** The left end of the baseline. */
  readonly x: number
  readonly y: number
  readonly run: GlyphRun
  readonly color: Color
  /** Drawn as shapes, so that it is neither copied nor found: line numbers, leaders, a watermark. */
  readonly decorative?: boolean
}

/** Uses of one image share one object, and a PDF embeds it once. Other formats are made PNG on loading. */
export interface RasterImage {
  readonly format: 'png' | 'jpeg'
  readonly bytes: Uint8Array
  /** As stored, before `orientation` applies. */
  readonly pixelWidth: number
  readonly pixelHeight: number
  /** EXIF's, 1 to 8. */
  readonly orientation: number
}

/** The image, turned upright, is stretched over the rectangle. */
export interface ImageGraphic extends Rect {
  readonly kind: 'image'
  readonly image: RasterImage
}

export interface GroupGraphic {
  readonly kind: 'group'
  readonly transform?: Matrix
  /** In the children's coordinates. */
  readonly clip?: { readonly path: Path; readonly evenOdd?: boolean }
  /** Of the group as a whole. */
  readonly opacity?: number
  /** Uses of one drawing share one array, so a back end may store it once. */
  readonly children: readonly Graphic[]
}

export type Graphic = RectGraphic | PathGraphic | TextGraphic | ImageGraphic | GroupGraphic

/** An image, formula or diagram at its natural size, with its top left corner at the origin. */
export interface Drawing {
  readonly width: number
  readonly height: number
  readonly graphics: readonly Graphic[]
  /** What it shows, in its own words: an SVG's title. */
  readonly alt?: string
}
