import { MarksetError } from '../../diagnostics/markset-error.ts'
import { jpegSegments } from '../../graphics/image-segments.ts'
import { exifOrientation } from './exif.ts'
import { corruptImage, readHeader, tagAt, type ImageHeader } from './image-header.ts'

const END_OF_IMAGE = 0xd9
const START_OF_SCAN = 0xda
const QUANTIZATION_TABLE = 0xdb
const EXIF_SEGMENT = 0xe1
/** Baseline, extended and progressive: the frames that PDF's DCT filter takes. */
const COMMON_FRAMES = [0xc0, 0xc1, 0xc2]
const RARE_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf]

export function readJpegHeader(bytes: Uint8Array): ImageHeader {
  return readHeader('JPEG', bytes, (view) => {
    const segments = jpegSegments(bytes)
    const scan = segments.at(-1)
    if (scan?.marker !== START_OF_SCAN || !hasEnd(bytes, scan.end))
      throw corruptImage('JPEG', 'it ends too early')
    if (segments.some(({ marker }) => RARE_FRAMES.includes(marker))) throw unusualJpeg()
    const frame = segments.find(({ marker }) => COMMON_FRAMES.includes(marker))?.start
    if (frame === undefined || !segments.some(({ marker }) => marker === QUANTIZATION_TABLE)) {
      throw corruptImage('JPEG', 'it holds no picture')
    }
    const [bits, components] = [view.getUint8(frame + 4), view.getUint8(frame + 9)]
    if (bits !== 8 || ![1, 3, 4].includes(components)) throw unusualJpeg()
    const exif = segments.find(
      ({ marker, start }) => marker === EXIF_SEGMENT && tagAt(bytes, start + 4, 5) === 'Exif\0',
    )
    return {
      pixelWidth: view.getUint16(frame + 7),
      pixelHeight: view.getUint16(frame + 5),
      orientation: exif ? exifOrientation(bytes.subarray(exif.start + 10, exif.end)) : 1,
    }
  })
}

/** Scan data never holds the end marker by chance. Cameras may append more after it. */
function hasEnd(bytes: Uint8Array, scanStart: number): boolean {
  for (let at = bytes.length - 2; at >= scanStart; at--) {
    if (bytes[at] === 0xff && bytes[at + 1] === END_OF_IMAGE) return true
  }
  return false
}

function unusualJpeg(): MarksetError {
  return new MarksetError(
    'invalid-input',
    'it is a lossless, arithmetic or 12-bit JPEG, which PDF cannot hold',
    {
      hint: 'save it as an ordinary JPEG or as PNG',
    },
  )
}
