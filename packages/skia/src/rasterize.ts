import { WHITE } from '@markset/core/graphics/color'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Graphic } from '@markset/core/graphics/graphic'
import type { PaintPage } from '@markset/core/paint/paint-page'
import { CanvasPainter, PageResources } from './canvas-painter.ts'
import { GlyphStamper } from './glyph-stamps.ts'

export interface RasterOptions {
  readonly format: 'png' | 'jpeg' | 'webp'
  /** Device pixels per px. */
  readonly scale: number
  /** Of JPEG and WebP, from 0 to 1. */
  readonly quality: number
}

/** The longest side that each format can hold, in pixels. */
const MAX_SIDE = { png: 1_000_000, jpeg: 65_500, webp: 16_383 }
// To Skia a PNG's quality is zlib's effort. The quick ones take less than half the default's time, but are four
// times worse on blank paper. So each keeps within 1.4 times the default's size only on a page with enough ink:
// the heights of its glyphs, added up, for each of its pixels.
const QUICK_PNG_EFFORTS = [
  { leastInk: 1 / 120, quality: 0.3 },
  { leastInk: 1 / 150, quality: 0.5 },
]
const THOROUGH_PNG_EFFORT = 0.6

// In pixels. Up to this, a rectangle is a rule, and all rules of one thickness must come out alike.
const THICKEST_RULE = 8

/** Moves a rectangle's edges to whole pixels, so that rules are crisp and neighbours show no seam. */
function snap(start: number, length: number, scale: number): [start: number, length: number] {
  const pixels = length * scale
  const first = Math.round(start * scale)
  if (pixels > THICKEST_RULE) return [first / scale, (Math.round(start * scale + pixels) - first) / scale]
  // A hairline stays as pale as it is thin.
  return [first / scale, pixels < 1 ? length : Math.round(pixels) / scale]
}

function pngEffort(graphics: readonly Graphic[], pixels: number, scale: number): number {
  let ink = 0
  for (const graphic of graphics)
    if (graphic.kind === 'text') ink += graphic.run.glyphs.length * graphic.run.size * scale
  return QUICK_PNG_EFFORTS.find(({ leastInk }) => ink >= pixels * leastInk)?.quality ?? THOROUGH_PNG_EFFORT
}

export async function rasterize(page: PaintPage, { format, scale, quality }: RasterOptions): Promise<Buffer> {
  const width = Math.max(1, Math.round(page.width * scale))
  const height = Math.max(1, Math.round(page.height * scale))
  if (Math.max(width, height) > MAX_SIDE[format]) {
    const reason = `page ${page.index + 1} is ${width} by ${height} pixels, and ${format} holds at most ${MAX_SIDE[format]} a side`
    throw new MarksetError('invalid-option', reason, { hint: 'lower the scale, or choose png' })
  }
  const resources = new PageResources()
  try {
    const canvas = resources.canvas(width, height)
    const context = canvas.getContext('2d')
    const painter = new CanvasPainter(context, resources)
    if (format === 'jpeg') painter.draw({ kind: 'rect', x: 0, y: 0, width, height, fill: WHITE })
    // By the rounded size, so that the background reaches the last row and column.
    const exactScale = { x: width / page.width, y: height / page.height }
    context.scale(exactScale.x, exactScale.y)
    const graphics = page.items.flatMap((item) => (item.kind === 'graphic' ? [item.graphic] : []))
    const stamper = new GlyphStamper(context, exactScale, graphics)
    for (const graphic of graphics) {
      if (graphic.kind === 'text') painter.draw(stamper.draw(graphic))
      else if (graphic.kind !== 'rect') painter.draw(graphic)
      else {
        const [x, across] = snap(graphic.x, graphic.width, exactScale.x)
        const [y, down] = snap(graphic.y, graphic.height, exactScale.y)
        painter.draw({ ...graphic, x, y, width: across, height: down })
      }
    }
    return await canvas.toBuffer(format, {
      quality: format === 'png' ? pngEffort(graphics, width * height, scale) : quality,
    })
  } finally {
    resources.dispose()
  }
}
