/** A stretch of an image file, with its own header and checksum. */
interface Extent {
  readonly start: number
  readonly end: number
}

interface JpegSegment extends Extent {
  /** The byte after 0xff. The segment's body starts four bytes in. */
  readonly marker: number
}

interface PngChunk extends Extent {
  /** The chunk's body starts eight bytes in, and stops four short of the end. */
  readonly type: string
}

const START_OF_SCAN = 0xda
const PNG_SIGNATURE_LENGTH = 8

/** The whole segments of a JPEG file, up to the header of its first scan. */
export function jpegSegments(bytes: Uint8Array): JpegSegment[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const segments: JpegSegment[] = []
  for (let start = 2; start + 4 <= bytes.length;) {
    const marker = view.getUint8(start + 1)
    // Decoders pass over padding and stray bytes between segments.
    if (bytes[start] !== 0xff || marker === 0xff || marker < 0xc0) {
      start++
      continue
    }
    const end = start + 2 + view.getUint16(start + 2)
    if (end > bytes.length) break
    segments.push({ marker, start, end })
    if (marker === START_OF_SCAN) break
    start = end
  }
  return segments
}

/** The whole chunks of a PNG file. */
export function pngChunks(bytes: Uint8Array): PngChunk[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const chunks: PngChunk[] = []
  for (let start = PNG_SIGNATURE_LENGTH; start + 12 <= bytes.length;) {
    const end = start + 12 + view.getUint32(start)
    if (end > bytes.length) break
    const type = String.fromCharCode(...bytes.subarray(start + 4, start + 8))
    chunks.push({ type, start, end })
    if (type === 'IEND') break
    start = end
  }
  return chunks
}
