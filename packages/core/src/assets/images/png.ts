import { pngChunks } from '../../graphics/image-segments.ts'
import { hasUnknownFilter, pngPasses, sizeOfPasses } from '../../graphics/png-passes.ts'
import type { ImageDecoders } from '../assets.ts'
import { exifOrientation } from './exif.ts'
import { corruptImage, readHeader, type ImageHeader } from './image-header.ts'

export interface PngHeader extends ImageHeader {
  readonly bitsPerPixel: number
  readonly interlaced: boolean
  /** The compressed pixels, in pieces. */
  readonly data: readonly Uint8Array[]
}

const PALETTE = 3

const COLOR_TYPES: Readonly<Record<number, { channels: number; depths: readonly number[] }>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [PALETTE]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
}

export function readPngHeader(bytes: Uint8Array): PngHeader {
  return readHeader('PNG', bytes, (view) => {
    const chunks = readChunks(bytes, view)
    const find = (name: string): Uint8Array | undefined => chunks.find(({ type }) => type === name)?.body
    if (chunks[0]?.type !== 'IHDR' || chunks[0].body.length !== 13)
      throw corruptImage('PNG', 'it has no header')
    const [depth = 0, colorType = 0, compression, filter, interlace = 0] = chunks[0].body.subarray(8)
    const layout = COLOR_TYPES[colorType]
    if (!layout?.depths.includes(depth) || compression !== 0 || filter !== 0 || interlace > 1) {
      throw corruptImage('PNG', 'its header is not valid')
    }
    const paletteSize = find('PLTE')?.length ?? 0
    if (colorType === PALETTE && (paletteSize === 0 || paletteSize % 3 !== 0)) {
      throw corruptImage('PNG', 'it has no palette')
    }
    const exif = find('eXIf')
    return {
      pixelWidth: view.getUint32(16),
      pixelHeight: view.getUint32(20),
      orientation: exif ? exifOrientation(exif) : 1,
      bitsPerPixel: layout.channels * depth,
      interlaced: interlace === 1,
      data: chunks.filter(({ type }) => type === 'IDAT').map(({ body }) => body),
    }
  })
}

/** A PDF takes the compressed pixels as they are, so a fault in them would only show in the viewer. */
export async function checkPngPixels(
  header: PngHeader,
  decoders: Pick<ImageDecoders, 'inflate'>,
): Promise<void> {
  const passes = pngPasses(header)
  const size = sizeOfPasses(passes)
  // Some encoders write a little more than the image needs, and decoders ignore it.
  const pixels = await decoders.inflate(header.data, 2 * size + 1024).catch(() => undefined)
  if (!pixels || pixels.length < size) throw corruptImage('PNG', 'its pixels cannot be decompressed')
  if (hasUnknownFilter(pixels, passes)) throw corruptImage('PNG', 'a row has an unknown filter')
}

/** Those that the picture depends on. */
function readChunks(bytes: Uint8Array, view: DataView): { type: string; body: Uint8Array }[] {
  const chunks = pngChunks(bytes)
  if (chunks.at(-1)?.type !== 'IEND') throw corruptImage('PNG', 'it ends too early')
  return chunks.flatMap(({ type, start, end }) => {
    const critical = type === 'IHDR' || type === 'PLTE' || type === 'IDAT'
    if (critical && crc32(bytes.subarray(start + 4, end - 4)) !== view.getUint32(end - 4)) {
      throw corruptImage('PNG', `the checksum of its ${type} chunk is wrong`)
    }
    return critical || type === 'eXIf' ? [{ type, body: bytes.subarray(start + 8, end - 4) }] : []
  })
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0)
  return remainder
})

function crc32(bytes: Uint8Array): number {
  let crc = -1
  for (let at = 0; at < bytes.length; at++)
    crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0)
  return ~crc >>> 0
}
