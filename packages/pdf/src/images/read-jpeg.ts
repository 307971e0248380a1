import { jpegSegments } from '@markset/core/graphics/image-segments'
import { joinBytes, latin1Text, viewOf } from '../file/bytes.ts'
import type { ImageData } from './image-data.ts'

// Baseline, extended and progressive. PDF has no lossless or arithmetic coding.
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2]
const MARKER = { scan: 0xda, icc: 0xe2, adobe: 0xee }
const ICC_LABEL = 'ICC_PROFILE\0'
const END_OF_IMAGE = Uint8Array.of(0xff, 0xd9)

/** Searches from the end, where a whole file has it. */
function hasEndOfImage(scan: Uint8Array): boolean {
  return scan.findLastIndex((byte, at) => byte === END_OF_IMAGE[0] && scan[at + 1] === END_OF_IMAGE[1]) >= 0
}

/** The file goes into the PDF as it is. Throws if no reader could decode it. */
export function readJpeg(bytes: Uint8Array): ImageData {
  const segments = jpegSegments(bytes).map(({ marker, start, end }) => ({
    marker,
    start,
    body: bytes.subarray(start + 4, end),
  }))
  const labelled = (marker: number, label: string): Uint8Array[] =>
    segments
      .filter(
        (segment) =>
          segment.marker === marker && latin1Text(segment.body.subarray(0, label.length)) === label,
      )
      .map(({ body }) => body.subarray(label.length))

  const frame = segments.find(({ marker }) => FRAME_MARKERS.includes(marker))?.body
  const scan = segments.find(({ marker }) => marker === MARKER.scan)
  if (!frame || !scan) throw new Error('the JPEG has no frame')
  const fields = viewOf(frame)
  const [Height, Width, components] = [fields.getUint16(1), fields.getUint16(3), fields.getUint8(5)]
  if (frame[0] !== 8 || Width === 0 || Height === 0 || ![1, 3, 4].includes(components)) {
    throw new Error('the JPEG is of a kind that PDF lacks')
  }
  // Adobe's programs, and those that follow them, store CMYK inverted.
  const isInverted = components === 4 && labelled(MARKER.adobe, 'Adobe').length > 0
  // Each piece of a profile opens with its number and the count of pieces.
  const profile = labelled(MARKER.icc, ICC_LABEL).sort((a, b) => (a[0] ?? 0) - (b[0] ?? 0))
  const Decode = isInverted ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined
  return {
    components,
    iccProfile: profile.length > 0 ? joinBytes(profile.map((piece) => piece.subarray(2))) : undefined,
    color: {
      entries: { Width, Height, BitsPerComponent: 8, Filter: 'DCTDecode', Decode },
      // Readers show what there is of a file that was cut short, as long as it ends properly.
      bytes: hasEndOfImage(bytes.subarray(scan.start)) ? bytes : joinBytes([bytes, END_OF_IMAGE]),
    },
  }
}
