import type { CssUrl } from '../css/style.ts'
import type { Limits } from '../diagnostics/limits.ts'
import type { Pause } from '../diagnostics/steps.ts'
import type { Warn } from '../diagnostics/warning.ts'
import type { CodeBlock, Diagram, Formula, Image } from '../document/model.ts'
import type { Color } from '../graphics/color.ts'
import type { Drawing, RasterImage } from '../graphics/graphic.ts'
import type { Rect } from '../graphics/path.ts'
import type { Shaper } from '../text/shaper.ts'
import type { Tokenize } from './code/tokenize.ts'
import type { Resources } from './resources.ts'
import type { Scene } from './svg/scene.ts'

/** A stretch of a formula between two places where a line may break. It is drawn for 1 px to the em. */
export interface FormulaPart {
  /** Its height above and below the baseline, and its width, in em. */
  readonly ascent: number
  readonly descent: number
  readonly width: number
  /** In `color`, where the TeX sets no other, with the top left corner at the origin. */
  draw(color: Color): Drawing
}

export interface DrawnDiagram extends Drawing {
  /** The parts of it that lead somewhere, each to a safe address. */
  readonly links: readonly (Rect & { readonly url: string; readonly label: string })[]
}

export interface CodeToken {
  readonly text: string
  readonly color?: Color
  readonly bold?: boolean
  readonly italic?: boolean
}

/** All that layout needs from outside the document. What is absent could not be made, and was warned of. */
export interface Assets {
  readonly images: ReadonlyMap<Image, Drawing>
  readonly backgrounds: ReadonlyMap<CssUrl, Drawing>
  /** A displayed formula is one part. */
  readonly formulas: ReadonlyMap<Formula, readonly FormulaPart[]>
  readonly diagrams: ReadonlyMap<Diagram, DrawnDiagram>
  /** The tokens of each line. Plain text has no entry. */
  readonly code: ReadonlyMap<CodeBlock, readonly (readonly CodeToken[])[]>
}

/** The formats of pixels that PDF lacks. */
export type TranscodedFormat = 'webp' | 'gif' | 'avif' | 'tiff' | 'bmp' | 'ico'

/** What `core` needs of its platform to decode images. */
export interface ImageDecoders {
  /** As stored, and not turned upright. Rejects if it is damaged. */
  toPng(bytes: Uint8Array, format: TranscodedFormat): Promise<RasterImage>
  /** Gives a photograph this many pixels. Any other picture is returned as it is. */
  downsample(image: RasterImage, width: number, height: number): Promise<RasterImage>
  /** Decompresses a zlib or gzip stream. Rejects if it is damaged, or holds more than `maxBytes`. */
  inflate(pieces: readonly Uint8Array[], maxBytes: number): Promise<Uint8Array>
  /** Draws the part of an SVG that needs a filter, mask, pattern or blend mode. */
  rasterize(scene: Scene): Promise<RasterImage>
}

export interface AssetContext {
  readonly resources: Resources
  readonly decoders: ImageDecoders
  readonly shaper: Shaper
  readonly limits: Limits
  readonly warn: Warn
  readonly signal?: AbortSignal
  readonly pause?: Pause
  /** Colours code on another thread, in place of this one. */
  readonly tokenize?: Tokenize
}
