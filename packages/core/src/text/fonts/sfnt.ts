// The container that TrueType and OpenType share: a directory, then tables.

/** Reads part of a font file, so that a large one can be described without loading it. */
export type ReadRange = (offset: number, length: number) => Uint8Array

export interface TableDirectory {
  has(tag: string): boolean
  read(tag: string): DataView | undefined
}

const SIGNATURES = new Set(['\0\x01\0\0', 'OTTO', 'true'])
const MOST_COLLECTION_MEMBERS = 1024

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}

export function tagAt(view: DataView, offset: number): string {
  return String.fromCharCode(...[0, 1, 2, 3].map((index) => view.getUint8(offset + index)))
}

export function rangesOf(bytes: Uint8Array): ReadRange {
  return (offset, length) => bytes.subarray(offset, offset + length)
}

/** One directory for a font, several for a collection. Throws on anything else, and on a file cut short. */
export function readDirectories(read: ReadRange, fileSize: number): TableDirectory[] {
  const header = viewOf(read(0, 12))
  if (tagAt(header, 0) !== 'ttcf') return [readDirectory(read, 0, fileSize)]
  const count = Math.min(header.getUint32(8), MOST_COLLECTION_MEMBERS)
  const offsets = viewOf(read(12, count * 4))
  return Array.from({ length: count }, (_, index) =>
    readDirectory(read, offsets.getUint32(index * 4), fileSize),
  )
}

function readDirectory(read: ReadRange, start: number, fileSize: number): TableDirectory {
  const header = viewOf(read(start, 12))
  if (!SIGNATURES.has(tagAt(header, 0))) throw new Error('it is not a TTF, OTF, TTC, WOFF or WOFF2 file')
  const count = header.getUint16(4)
  const records = viewOf(read(start + 12, count * 16))
  const tables = new Map<string, readonly [offset: number, length: number]>()
  for (let at = 0; at < count * 16; at += 16) {
    const [offset, length] = [records.getUint32(at + 8), records.getUint32(at + 12)]
    if (offset + length > fileSize) throw new RangeError('a table ends after the file does')
    if (length > 0) tables.set(tagAt(records, at), [offset, length])
  }
  return {
    has: (tag) => tables.has(tag),
    read(tag) {
      const range = tables.get(tag)
      return range && viewOf(read(...range))
    },
  }
}

const padded = (length: number): number => Math.ceil(length / 4) * 4

function checksum(view: DataView, offset: number, length: number): number {
  let sum = 0
  for (let at = offset; at < offset + length; at += 4) sum = (sum + view.getUint32(at)) >>> 0
  return sum
}

export function writeSfnt(tables: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1))
  let offset = 12 + sorted.length * 16
  const bytes = new Uint8Array(sorted.reduce((sum, [, table]) => sum + padded(table.length), offset))
  const view = viewOf(bytes)
  const searchDepth = Math.floor(Math.log2(sorted.length))
  view.setUint32(0, tables.has('glyf') ? 0x10000 : 0x4f54544f)
  view.setUint16(4, sorted.length)
  view.setUint16(6, 16 * 2 ** searchDepth)
  view.setUint16(8, searchDepth)
  view.setUint16(10, 16 * (sorted.length - 2 ** searchDepth))
  let adjustmentAt: number | undefined
  for (const [index, [tag, table]] of sorted.entries()) {
    const record = 12 + index * 16
    bytes.set(table, offset)
    if (tag === 'head') view.setUint32((adjustmentAt = offset + 8), 0)
    bytes.set(asciiBytes(tag), record)
    view.setUint32(record + 4, checksum(view, offset, table.length))
    view.setUint32(record + 8, offset)
    view.setUint32(record + 12, table.length)
    offset += padded(table.length)
  }
  if (adjustmentAt !== undefined) view.setUint32(adjustmentAt, 0xb1b0afba - checksum(view, 0, bytes.length))
  return bytes
}

export function asciiBytes(text: string): number[] {
  return Array.from(text, (character) => character.charCodeAt(0))
}
