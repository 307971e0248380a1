import type { Graphic } from '../../graphics/graphic.ts'
import type { Matrix, Rect } from '../../graphics/path.ts'

/** An SVG filter or a part of one. It names nothing outside itself. */
export interface FilterNode {
  readonly name: string
  readonly attributes: Readonly<Record<string, string | number>>
  readonly children?: readonly FilterNode[]
}

export type Effect =
  | { readonly kind: 'mask'; readonly mask: readonly Graphic[]; readonly by: 'luminance' | 'alpha' }
  /** In a scene, lengths are pixels of the picture: Skia loses a filter whose units are much smaller. */
  | { readonly kind: 'filter'; readonly primitives: readonly FilterNode[] }
  /** The content takes its colour from copies of the part of `tile` within `cell`. */
  | {
      readonly kind: 'pattern'
      readonly tile: readonly Graphic[]
      readonly cell: Rect
      readonly transform: Matrix
    }
  /** The content takes the colours that it has when blended with the backdrop. */
  | { readonly kind: 'blend'; readonly mode: string; readonly backdrop: readonly Graphic[] }

/** Something that vectors cannot show. Its text is already shaped and its images are already loaded. */
export interface Scene {
  readonly content: readonly Graphic[]
  readonly effect: Effect
  /** The part of the content that is wanted, and the size of the picture to make of it. */
  readonly region: Rect
  readonly pixelWidth: number
  readonly pixelHeight: number
}
