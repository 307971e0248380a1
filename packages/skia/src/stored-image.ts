import type { RasterImage } from '@markset/core/graphics/graphic'
import { jpegSegments, pngChunks } from '@markset/core/graphics/image-segments'

const APP1 = 0xe1

/**
 * The file without what some decoders obey and others ignore: EXIF data, because the back end turns the image
 * itself, and a PNG's gamma, which the PDF does not have. Colour profiles stay.
 */
export function bareImageFile({ format, bytes }: RasterImage): Buffer {
  const unwanted =
    format === 'jpeg'
      ? jpegSegments(bytes).filter(({ marker }) => marker === APP1)
      : pngChunks(bytes).filter(({ type }) => ['eXIf', 'gAMA', 'cHRM'].includes(type))
  const kept = unwanted.map(({ start }, index) => bytes.subarray(unwanted[index - 1]?.end ?? 0, start))
  return Buffer.concat([...kept, bytes.subarray(unwanted.at(-1)?.end ?? 0)])
}
