import type { RasterImage } from '@markset/core/graphics/graphic'
import { jpegSegments, pngChunks } from '@markset/core/graphics/image-segments'

const APP1 = 0xe1

/**
 * The file without its EXIF data. Some decoders turn an image by that and some do not, so none is given the
 * chance: the back end turns it.
 */
export function withoutOrientation({ format, bytes }: RasterImage): Buffer {
  const unwanted =
    format === 'jpeg'
      ? jpegSegments(bytes).filter(({ marker }) => marker === APP1)
      : pngChunks(bytes).filter(({ type }) => type === 'eXIf')
  const kept = unwanted.map(({ start }, index) => bytes.subarray(unwanted[index - 1]?.end ?? 0, start))
  return Buffer.concat([...kept, bytes.subarray(unwanted.at(-1)?.end ?? 0)])
}
