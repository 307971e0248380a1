import { limitError } from '../../diagnostics/limits.ts'
import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Drawing, RasterImage } from '../../graphics/graphic.ts'
import type { AssetContext, TranscodedFormat } from '../assets.ts'
import { readAvifHeader } from './avif.ts'
import { readBmpHeader, readLargestIcon } from './bmp.ts'
import { hasSoundPixels, readGifHeader } from './gif.ts'
import { corruptImage, type ImageHeader } from './image-header.ts'
import { hasSoundScans } from './jpeg-scans.ts'
import { readJpegHeader } from './jpeg.ts'
import { checkPngPixels, readPngHeader } from './png.ts'
import { readTiffHeader } from './tiff.ts'
import { readWebpHeader } from './webp.ts'

export type RasterFormat = RasterImage['format'] | TranscodedFormat
type RasterContext = Pick<AssetContext, 'decoders' | 'limits'>

export interface DecodedRaster {
  readonly drawing: Drawing
  /** Why the drawing is not all that the file should show. */
  readonly flaw?: MarksetError
}

/** One px for each pixel, turned upright, as a browser shows it. */
export async function decodeRaster(
  format: RasterFormat,
  bytes: Uint8Array,
  context: RasterContext,
): Promise<DecodedRaster> {
  const { image, flaw } = await checkedImage(format, bytes, context)
  const onItsSide = image.orientation >= 5
  const width = onItsSide ? image.pixelHeight : image.pixelWidth
  const height = onItsSide ? image.pixelWidth : image.pixelHeight
  return { drawing: { width, height, graphics: [{ kind: 'image', x: 0, y: 0, width, height, image }] }, flaw }
}

const garbled = (name: string): MarksetError => corruptImage(name, 'some of its pixels are wrong or missing')

function onlyFirstPage(): MarksetError {
  return new MarksetError('invalid-input', 'it has several pages, and only the first is shown', {
    hint: 'save each page as a file of its own',
  })
}

async function checkedImage(
  format: RasterFormat,
  bytes: Uint8Array,
  context: RasterContext,
): Promise<{ readonly image: RasterImage; readonly flaw?: MarksetError }> {
  const { decoders, limits } = context
  const withinLimit = ({ pixelWidth, pixelHeight, orientation }: ImageHeader): ImageHeader => {
    if (pixelWidth * pixelHeight <= limits.imagePixels) return { pixelWidth, pixelHeight, orientation }
    throw limitError('imagePixels', limits, `it has ${pixelWidth} × ${pixelHeight} pixels`)
  }
  const transcoded = async (
    from: TranscodedFormat,
    header: ImageHeader,
    file = bytes,
  ): Promise<RasterImage> => {
    const { orientation } = withinLimit(header)
    const image = await decoders.toPng(file, from).catch(() => {
      throw corruptImage(from === 'webp' ? 'WebP' : from.toUpperCase(), 'its pixels cannot be decoded')
    })
    return { ...image, orientation }
  }
  switch (format) {
    case 'png': {
      const header = readPngHeader(bytes)
      const image = { format, bytes, ...withinLimit(header) }
      await checkPngPixels(header, decoders)
      return { image }
    }
    case 'jpeg': {
      const image = { format, bytes, ...withinLimit(readJpegHeader(bytes)) }
      return { image, flaw: hasSoundScans(bytes) ? undefined : garbled('JPEG') }
    }
    case 'gif': {
      const header = readGifHeader(bytes)
      const image = await transcoded(format, header)
      return { image, flaw: hasSoundPixels(bytes, header) ? undefined : garbled('GIF') }
    }
    case 'tiff': {
      const header = readTiffHeader(bytes)
      return {
        image: await transcoded(format, header),
        flaw: header.hasMorePages ? onlyFirstPage() : undefined,
      }
    }
    case 'ico': {
      const icon = readLargestIcon(bytes)
      return icon.isPng
        ? checkedImage('png', icon.bytes, context)
        : { image: await transcoded(format, icon, icon.bytes) }
    }
    case 'webp':
      return { image: await transcoded(format, readWebpHeader(bytes)) }
    case 'avif':
      return { image: await transcoded(format, readAvifHeader(bytes)) }
    case 'bmp':
      return { image: await transcoded(format, readBmpHeader(bytes)) }
  }
}
