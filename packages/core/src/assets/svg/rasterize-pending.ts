import type { Graphic, RasterImage } from '../../graphics/graphic.ts'
import type { Rect } from '../../graphics/path.ts'
import { rescaleFilter } from './filter-units.ts'
import type { PendingRaster, SvgContext } from './frame.ts'
import { inflateRect, inkBox, intersect, transformRect } from './geometry.ts'
import { invert, magnification } from './matrix.ts'
import type { Scene } from './scene.ts'
import { fitViewBox } from './values.ts'

export type Rasterizer = (scene: Scene) => Promise<RasterImage>

/** 384 to the inch. */
const PIXELS_PER_PX = 4
/** An icon may be shown much larger than its natural size, and a poster is shrunk to fit the page. */
const MIN_PIXELS_ACROSS = 512
const MAX_PIXELS_ACROSS = 2_800
/** Of all the parts of one SVG together. Past this, they all get coarser. */
const MAX_PIXELS = 24_000_000
/** Past this, the later parts stay vectors without their effects. */
const MAX_PARTS = 400
/** A longer filter counts as more pixels. */
const PRIMITIVES_IN_A_PASS = 6

/** Replaces the stand-in of each part with a picture. `page` is the whole drawing, in px. */
export async function rasterizePending(
  { pending, omit }: SvgContext,
  page: Rect,
  rasterize: Rasterizer,
): Promise<void> {
  const across = Math.max(page.width, page.height)
  const ideal = Math.min(Math.max(PIXELS_PER_PX, MIN_PIXELS_ACROSS / across), MAX_PIXELS_ACROSS / across)
  const parts = pending.slice(0, MAX_PARTS)
  if (pending.length > MAX_PARTS) omit(`only its first ${MAX_PARTS} filters, masks and patterns are applied`)
  const area = parts.reduce((sum, part) => {
    const { width = 0, height = 0 } = visibleRegion(part, page) ?? {}
    const passes = part.effect.kind === 'filter' ? part.effect.primitives.length / PRIMITIVES_IN_A_PASS : 1
    return sum + width * height * magnification(part.matrix) ** 2 * Math.max(1, passes)
  }, 0)
  const density = Math.min(ideal, Math.sqrt(MAX_PIXELS / area))

  for (const part of parts) {
    const region = visibleRegion(part, page)
    const { slot, content, effect } = part
    slot.length = 0
    if (!region) continue
    const scale = density * magnification(part.matrix)
    const pixels = (length: number): number => Math.min(2 * MAX_PIXELS_ACROSS, Math.ceil(length * scale))
    const size = { pixelWidth: pixels(region.width), pixelHeight: pixels(region.height) }
    const image = await rasterize(withFilterInPixels({ content, effect, region, ...size }))
    slot.push({ kind: 'image', ...region, image }, { kind: 'group', children: invisibleText(content) })
  }
}

function withFilterInPixels(scene: Scene): Scene {
  const { effect, region, pixelWidth, pixelHeight } = scene
  if (effect.kind !== 'filter') return scene
  const toPixels = fitViewBox(region, { x: 0, y: 0, width: pixelWidth, height: pixelHeight }, 'none')
  return { ...scene, effect: { ...effect, primitives: rescaleFilter(effect.primitives, toPixels) } }
}

function visibleRegion({ content, effect, region, matrix }: PendingRaster, page: Rect): Rect | undefined {
  const ink = effect.kind === 'filter' ? region : inkBox(content)
  const wanted = ink && region ? intersect(ink, region) : ink
  // What lies just off the page can still be blurred or moved onto it.
  const margin = effect.kind === 'filter' ? Math.max(page.width, page.height) / 8 : 0
  return wanted && intersect(wanted, transformRect(invert(matrix), inflateRect(page, margin)))
}

/** The text of a rasterised part, to lie over its picture and be found and copied. */
export function invisibleText(graphics: readonly Graphic[]): Graphic[] {
  return graphics.flatMap((graphic): Graphic[] => {
    if (graphic.kind === 'text') {
      return graphic.decorative || graphic.run.face.colored
        ? []
        : [{ ...graphic, color: { ...graphic.color, alpha: 0 } }]
    }
    const children = graphic.kind === 'group' ? invisibleText(graphic.children) : []
    return graphic.kind === 'group' && children.length > 0
      ? [{ kind: 'group', transform: graphic.transform, children }]
      : []
  })
}
