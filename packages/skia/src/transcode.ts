import type { RasterImage } from '@markset/core/graphics/graphic'
import type { CanvasRenderingContext2D } from 'skia-canvas'
import { loadSkia } from './load-skia.ts'
import { newCanvas } from './canvas-painter.ts'

/** Red, green, blue and straight alpha, row by row. */
export interface Pixels {
  readonly width: number
  readonly height: number
  readonly data: Uint8ClampedArray
}

/** For WebP, GIF, BMP and ICO. An animation gives its first frame. Rejects what cannot be decoded. */
export async function toPng(bytes: Uint8Array): Promise<RasterImage> {
  const image = new (loadSkia().Image)(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
  try {
    return await drawnAsPng(image, (context) => context.drawImage(image, 0, 0))
  } finally {
    image.dispose()
  }
}

export function pixelsToPng({ width, height, data }: Pixels): Promise<RasterImage> {
  return drawnAsPng({ width, height }, (context) =>
    context.putImageData(new (loadSkia().ImageData)(data, width, height), 0, 0),
  )
}

async function drawnAsPng(
  { width, height }: Omit<Pixels, 'data'>,
  draw: (context: CanvasRenderingContext2D) => void,
): Promise<RasterImage> {
  const canvas = newCanvas(width, height)
  try {
    draw(canvas.getContext('2d'))
    const png = await canvas.toBuffer('png')
    return { format: 'png', bytes: png, pixelWidth: width, pixelHeight: height, orientation: 1 }
  } finally {
    canvas.dispose()
  }
}
