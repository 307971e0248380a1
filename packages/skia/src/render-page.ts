import type { PaintPage } from '@markset/core/paint/paint-page'
import type { RasterOptions } from './rasterize.ts'

// Each is loaded when first asked for: SVG needs no native code.

export async function renderRaster(page: PaintPage, options: RasterOptions): Promise<Buffer> {
  const { rasterize } = await import('./rasterize.ts')
  return rasterize(page, options)
}

export async function renderSvg(page: PaintPage): Promise<string> {
  const { writeSvg } = await import('./svg-writer.ts')
  return writeSvg(page)
}
