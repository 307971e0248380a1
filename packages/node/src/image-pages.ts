import { throwIfAborted } from '@markset/core/diagnostics/markset-error'
import type { PaintedDocument, PaintPage } from '@markset/core/paint/paint-page'
import type { Design } from '@markset/core/settings/design'
import { renderRaster, renderSvg } from '@markset/skia/render-page'
import { checkRasterSize, pixelsOf } from '@markset/core/pipeline/raster-size'
import type { ImagePage, Painter, RenderMarkdownOptions } from './options.ts'

// Skia encodes on other threads, so a few pages are under way at once. More would only hold more pixels.
const PAGES_IN_FLIGHT = 4
const PIXELS_IN_FLIGHT = 40_000_000

type ImageDesign = Design & { readonly format: ImagePage['format'] }

/** Draws the pages, in order. */
export async function* imagePages(
  document: PaintedDocument,
  design: ImageDesign,
  { painter, signal, onProgress }: RenderMarkdownOptions,
): AsyncGenerator<ImagePage> {
  const { pageCount } = document
  const underWay: Promise<ImagePage>[] = []
  let next = 0
  let room = 1
  for (let index = 0; index < pageCount; index++) {
    while (next < pageCount && underWay.length < room) {
      throwIfAborted(signal)
      const page = document.page(next++)
      const drawing = drawPage(page, design, painter)
      // Its failure is thrown when its turn comes, and must not count as unhandled until then.
      drawing.catch(() => {})
      underWay.push(drawing)
      room = painter ? 1 : Math.min(PAGES_IN_FLIGHT, PIXELS_IN_FLIGHT / pixelsOf(page, design.scale))
    }
    const entry = await underWay.shift()!
    throwIfAborted(signal)
    onProgress?.({ page: index + 1, pageCount })
    yield entry
  }
}

async function drawPage(
  page: PaintPage,
  design: ImageDesign,
  painter: Painter | undefined,
): Promise<ImagePage> {
  const { format, scale, quality } = design
  if (format === 'svg')
    return { format, page, data: await (painter ? painter.renderSvg(page) : renderSvg(page)) }
  if (painter && format === 'png') {
    const bytes = await painter.renderPng(page)
    return { format, page, data: Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes) }
  }
  checkRasterSize(page, design)
  return { format, page, data: await renderRaster(page, { format, scale, quality }) }
}
