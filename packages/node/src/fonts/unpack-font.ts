import { inflateSync } from 'node:zlib'
import { tagAt, viewOf, writeSfnt } from '@markset/core/text/fonts/sfnt'

const WOFF_HEADER_SIZE = 44
const WOFF_RECORD_SIZE = 20
const MOST_UNPACKED_BYTES = 256 * 2 ** 20

const SIZE_OFFSET = 16

/** What a WOFF or WOFF2 file says that it unpacks to, and 0 for any other. */
export function unpackedSize(bytes: Uint8Array): number {
  const isPacked = bytes.length >= WOFF_HEADER_SIZE && /^wOF[F2]$/.test(tagAt(viewOf(bytes), 0))
  return isPacked ? viewOf(bytes).getUint32(SIZE_OFFSET) : 0
}

/** Turns WOFF and WOFF2, which HarfBuzz cannot read, into the font that they wrap. */
export async function unpackFont(bytes: Uint8Array): Promise<Uint8Array> {
  const signature = bytes.length >= 4 ? tagAt(viewOf(bytes), 0) : ''
  try {
    if (signature === 'wOFF') return unpackWoff(bytes)
    if (signature !== 'wOF2') return bytes
    const { default: decompress } = await import('woff2-encoder/decompress')
    return await decompress(bytes)
  } catch (cause) {
    throw new Error('it is damaged or cut short', { cause })
  }
}

function unpackWoff(bytes: Uint8Array): Uint8Array {
  const view = viewOf(bytes)
  const tables = new Map<string, Uint8Array>()
  let room = Math.min(MOST_UNPACKED_BYTES, unpackedSize(bytes))
  for (let index = 0; index < view.getUint16(12); index++) {
    const record = WOFF_HEADER_SIZE + index * WOFF_RECORD_SIZE
    const [offset, packedLength] = [view.getUint32(record + 4), view.getUint32(record + 8)]
    const length = view.getUint32(record + 12)
    room -= length
    if (room < 0) throw new RangeError('the tables are too large')
    const packed = bytes.subarray(offset, offset + packedLength)
    const table = packedLength < length ? inflateSync(packed, { maxOutputLength: length }) : packed
    if (table.length !== length) throw new RangeError('a table is not of its stated length')
    tables.set(tagAt(view, record), table)
  }
  return writeSfnt(tables)
}
