import type { RasterImage } from '@markset/core/graphics/graphic'
import { loadSkia } from './load-skia.ts'
import { newCanvas } from './canvas-painter.ts'

/** For WebP and GIF, which PDF lacks. An animation gives its first frame. Rejects what cannot be decoded. */
export async function toPng(bytes: Uint8Array): Promise<RasterImage> {
  const image = new (loadSkia().Image)(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
  const { width, height } = image
  const canvas = newCanvas(width, height)
  try {
    canvas.getContext('2d').drawImage(image, 0, 0)
    const png = await canvas.toBuffer('png')
    return { format: 'png', bytes: png, pixelWidth: width, pixelHeight: height, orientation: 1 }
  } finally {
    canvas.dispose()
    image.dispose()
  }
}
