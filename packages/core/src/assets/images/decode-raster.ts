import { limitError } from '../../diagnostics/limits.ts'
import type { Drawing, RasterImage } from '../../graphics/graphic.ts'
import type { AssetContext } from '../assets.ts'
import { readGifHeader } from './gif.ts'
import { corruptImage, type ImageHeader } from './image-header.ts'
import { readJpegHeader } from './jpeg.ts'
import { checkPngPixels, readPngHeader } from './png.ts'
import { readWebpHeader } from './webp.ts'

export type RasterFormat = 'png' | 'jpeg' | 'gif' | 'webp'
type RasterContext = Pick<AssetContext, 'decoders' | 'limits'>

/** One px for each pixel, turned upright, as a browser shows it. */
export async function decodeRaster(
  format: RasterFormat,
  bytes: Uint8Array,
  context: RasterContext,
): Promise<Drawing> {
  const image = await checkedImage(format, bytes, context)
  const onItsSide = image.orientation >= 5
  const width = onItsSide ? image.pixelHeight : image.pixelWidth
  const height = onItsSide ? image.pixelWidth : image.pixelHeight
  return { width, height, graphics: [{ kind: 'image', x: 0, y: 0, width, height, image }] }
}

async function checkedImage(
  format: RasterFormat,
  bytes: Uint8Array,
  { decoders, limits }: RasterContext,
): Promise<RasterImage> {
  const withinLimit = ({ pixelWidth, pixelHeight, orientation }: ImageHeader): ImageHeader => {
    if (pixelWidth * pixelHeight <= limits.imagePixels) return { pixelWidth, pixelHeight, orientation }
    throw limitError('imagePixels', limits, `it has ${pixelWidth} × ${pixelHeight} pixels`)
  }
  switch (format) {
    case 'png': {
      const header = readPngHeader(bytes)
      const image = { format, bytes, ...withinLimit(header) }
      await checkPngPixels(header, decoders)
      return image
    }
    case 'jpeg':
      return { format, bytes, ...withinLimit(readJpegHeader(bytes)) }
    case 'gif':
    case 'webp':
      withinLimit(format === 'gif' ? readGifHeader(bytes) : readWebpHeader(bytes))
      return decoders.toPng(bytes).catch(() => {
        throw corruptImage(format === 'gif' ? 'GIF' : 'WebP', 'its pixels cannot be decoded')
      })
  }
}
