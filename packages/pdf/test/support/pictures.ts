import * as mupdf from 'mupdf'
import { Canvas, Image } from 'skia-canvas'

export interface Picture {
  readonly width: number
  readonly height: number
  /** Red, green, blue and alpha. */
  readonly data: Uint8ClampedArray
}

/** Decodes a raster image, or draws an SVG at the given size. */
export function decode(file: Buffer | string, size?: { width: number; height: number }): Picture {
  const image = new Image(Buffer.from(file))
  const { width, height } = size ?? image
  const context = new Canvas(width, height, { gpu: false }).getContext('2d')
  context.drawImage(image, 0, 0, width, height)
  return { width, height, data: context.getImageData(0, 0, width, height).data as Uint8ClampedArray }
}

/** As MuPDF draws it, with `scale` pixels to a px. */
export function rasterizePdf(pdf: Uint8Array, scale: number, page = 0): Picture {
  const matrix = mupdf.Matrix.scale(scale / 0.75, scale / 0.75)
  const pixmap = new mupdf.PDFDocument(pdf).loadPage(page).toPixmap(matrix, mupdf.ColorSpace.DeviceRGB, false)
  return decode(Buffer.from(pixmap.asPNG()))
}

export function pixelAt({ width, data }: Picture, x: number, y: number): number[] {
  const start = 4 * (Math.floor(y) * width + Math.floor(x))
  return [...data.subarray(start, start + 4)]
}

const TILE = 8

/**
 * The largest difference, from 0 to 255, in a channel's mean over a small tile. Renderers smooth edges in
 * their own ways, which a mean forgives. It does not forgive a mark that is missing or out of place.
 */
export function difference(a: Picture, b: Picture): number {
  if (a.width !== b.width || a.height !== b.height) return Infinity
  const columns = Math.ceil(a.width / TILE)
  const sums = new Float64Array(4 * columns * Math.ceil(a.height / TILE))
  for (let index = 0; index < a.data.length; index++) {
    const pixel = index >> 2
    const tile = Math.floor(pixel / a.width / TILE) * columns + Math.floor((pixel % a.width) / TILE)
    sums[4 * tile + (index & 3)]! += a.data[index]! - b.data[index]!
  }
  return sums.reduce((most, sum) => Math.max(most, Math.abs(sum)), 0) / TILE ** 2
}
