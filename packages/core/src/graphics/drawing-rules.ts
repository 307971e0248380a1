import type { Color } from './color.ts'
import type { ColorLayer, FontFace } from './glyph-run.ts'
import type { ImageGraphic, Ink } from './graphic.ts'
import type { Matrix } from './path.ts'

// What every back end must decide alike, because the formats' own rules differ.

/** Stands in for an image whose pixels turn out to be damaged. */
export const DAMAGED_IMAGE_COLOR: Color = { r: 0.8, g: 0.8, b: 0.8, alpha: 1 }

const UPRIGHT: Matrix = [1, 0, 0, 1, 0, 0]
/** From the stored image to the upright one, both unit squares, for EXIF's orientations from 1. */
const ORIENTATIONS: readonly Matrix[] = [
  UPRIGHT,
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
]

/** Places the image as stored, taken as a unit square with its first row at y = 0. */
export function imageMatrix({ x, y, width, height, image }: ImageGraphic): Matrix {
  const [a, b, c, d, e, f] = ORIENTATIONS[image.orientation - 1] ?? UPRIGHT
  return [a * width, b * height, c * width, d * height, x + e * width, y + f * height]
}

/** Nothing for ink that leaves no mark, and the last colour for a gradient with no length. */
export function plainInk(ink: Ink | undefined): Ink | undefined {
  if (!ink || !('kind' in ink)) return ink && ink.alpha > 0 ? ink : undefined
  const length =
    ink.kind === 'radial' ? ink.radius : Math.hypot(ink.to[0] - ink.from[0], ink.to[1] - ink.from[1])
  const [a, b, c, d] = ink.transform ?? UPRIGHT
  const hasArea = length > 0 && Number.isFinite(length) && Math.abs(a * d - b * c) > 0
  return hasArea && ink.stops.length > 1 ? ink : plainInk(ink.stops.at(-1)?.color)
}

/** What to fill for a glyph, lowest first. A space has nothing. */
export function glyphShapes(face: FontFace, glyphId: number): readonly ColorLayer[] {
  const layers = (face.colored && face.colorLayers(glyphId)) || [{ path: face.outlineOf(glyphId) }]
  return layers.filter(({ path }) => path.length > 0)
}
