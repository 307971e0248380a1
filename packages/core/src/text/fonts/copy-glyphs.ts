import { ByteWriter } from './byte-writer.ts'
import { viewOf, type TableDirectory } from './sfnt.ts'
import { sizeOfSimpleGlyph, type GlyphLimits, type TrueTypeGlyph } from './write-truetype.ts'

const GLYPH_HEADER_SIZE = 10
const COMPONENT = {
  wordArguments: 0x01,
  scale: 0x08,
  more: 0x20,
  twoScales: 0x40,
  matrix: 0x80,
  hinted: 0x100,
}

/**
 * Copies the glyphs of a font that is not variable, without their hints, numbering them from 1, and after them the parts of composites. This is many
 * times faster than drawing them. Throws a RangeError if the tables are damaged.
 */
export function copyGlyphs(tables: TableDirectory, glyphIds: readonly number[]): TrueTypeGlyph[] {
  const [loca, hmtx, glyfView] = [tableOf(tables, 'loca'), tableOf(tables, 'hmtx'), tableOf(tables, 'glyf')]
  const glyf = new Uint8Array(glyfView.buffer, glyfView.byteOffset, glyfView.byteLength)
  const longOffsets = tableOf(tables, 'head').getUint16(50) !== 0
  const fullMetrics = tableOf(tables, 'hhea').getUint16(34)
  const offsetOf = (id: number): number => (longOffsets ? loca.getUint32(id * 4) : loca.getUint16(id * 2) * 2)

  const queue = [...glyphIds]
  const newIds = new Map(queue.map((id, index) => [id, index + 1]))
  const renumber = (id: number): number => {
    if (!newIds.has(id)) newIds.set(id, queue.push(id))
    return newIds.get(id) ?? 0
  }

  const glyphs: TrueTypeGlyph[] = []
  // The loop also visits the parts that `renumber` adds. It adds each once, so even a cycle ends.
  for (const id of queue) {
    const record = glyf.subarray(offsetOf(id), offsetOf(id + 1))
    const composite = record.length > 0 && viewOf(record).getInt16(0) < 0
    glyphs.push({
      advance: hmtx.getUint16(Math.min(id, fullMetrics - 1) * 4),
      leftBearing: hmtx.getInt16(id < fullMetrics ? id * 4 + 2 : (fullMetrics + id) * 2),
      data: composite ? copyComposite(record, renumber) : copySimple(record),
    })
  }
  return glyphs
}

/** Those of the whole font, which bound those of any part. */
export function limitsOf(tables: TableDirectory): GlyphLimits {
  const field = (offset: number): number => tableOf(tables, 'maxp').getUint16(offset)
  return {
    points: Math.max(field(6), field(10)),
    contours: Math.max(field(8), field(12)),
    components: field(28),
    depth: field(30),
  }
}

function tableOf(tables: TableDirectory, tag: string): DataView {
  const table = tables.read(tag)
  if (!table) throw new RangeError(`the font has no ${tag} table`)
  return table
}

function copySimple(record: Uint8Array): Uint8Array {
  const { contours } = sizeOfSimpleGlyph(record)
  if (contours === 0) return new Uint8Array()
  const hintsAt = GLYPH_HEADER_SIZE + contours * 2
  const pointsAt = hintsAt + 2 + viewOf(record).getUint16(hintsAt)
  return new ByteWriter().bytes(record.subarray(0, hintsAt)).word(0).bytes(record.subarray(pointsAt)).finish()
}

function copyComposite(record: Uint8Array, renumber: (id: number) => number): Uint8Array {
  const copy = record.slice()
  const view = viewOf(copy)
  let [at, flags] = [GLYPH_HEADER_SIZE, COMPONENT.more]
  while (flags & COMPONENT.more) {
    flags = view.getUint16(at)
    view.setUint16(at, flags & ~COMPONENT.hinted)
    view.setUint16(at + 2, renumber(view.getUint16(at + 2)))
    at += flags & COMPONENT.wordArguments ? 8 : 6
    at += flags & COMPONENT.scale ? 2 : flags & COMPONENT.twoScales ? 4 : flags & COMPONENT.matrix ? 8 : 0
  }
  return copy.subarray(0, at)
}
