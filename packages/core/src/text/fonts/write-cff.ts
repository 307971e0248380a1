import { ByteWriter } from './byte-writer.ts'
import { asCubic, type GlyphOutline, type OutlineFont, type Point } from './outline.ts'
import { asciiBytes } from './sfnt.ts'

type DictEntry = readonly [operator: readonly number[], ...operands: number[]]

const DICT = {
  fontBBox: [5],
  charset: [15],
  charStrings: [17],
  private: [18],
  nominalWidthX: [21],
  ros: [12, 30],
  cidCount: [12, 34],
  fdArray: [12, 36],
  fdSelect: [12, 37],
} as const
const CHARSTRING = { rlineto: 5, rrcurveto: 8, endchar: 14, rmoveto: 21 } as const
const FIRST_CUSTOM_STRING = 391
// The default font matrix. Readers disagree on how to combine any other with that of a sub-font.
const UNITS_PER_EM = 1000

/** An unhinted CID-keyed CFF table in which each glyph's CID is its index. */
export function writeCff(font: OutlineFont, glyphIds: readonly number[]): Uint8Array {
  const scale = UNITS_PER_EM / font.unitsPerEm
  const count = glyphIds.length
  const privateDict = dict([DICT.nominalWidthX, 0])
  // Each is one range: CIDs from 1 upwards, and all glyphs in the only sub-font.
  const charset = count > 1 ? new ByteWriter().byte(2).words([1, count - 2]) : new ByteWriter().byte(0)
  const fdSelect = new ByteWriter().byte(3).words([1, 0]).byte(0).word(count)

  const assemble = (headLength: number): { head: Uint8Array; body: Uint8Array } => {
    const fdSelectAt = headLength + charset.length
    const privateAt = fdSelectAt + fdSelect.length
    const fdArrayAt = privateAt + privateDict.length
    const fdArray = index([dict([DICT.private, privateDict.length, privateAt])])
    const topDict = dict(
      [DICT.ros, FIRST_CUSTOM_STRING, FIRST_CUSTOM_STRING + 1, 0],
      [DICT.fontBBox, ...font.bounds.map((side) => Math.round(side * scale))],
      [DICT.cidCount, count],
      [DICT.charset, headLength],
      [DICT.fdSelect, fdSelectAt],
      [DICT.fdArray, fdArrayAt],
      [DICT.charStrings, fdArrayAt + fdArray.length],
    )
    const [header, globalSubroutines] = [[1, 0, 4, 4], index([])]
    const names = index([asciiBytes(font.postscriptName)])
    const strings = index(['Adobe', 'Identity'].map(asciiBytes))
    return {
      head: joined(header, names, index([topDict]), strings, globalSubroutines),
      body: joined(charset.finish(), fdSelect.finish(), privateDict, fdArray),
    }
  }
  // Operands have a fixed size, so the head is as long with any offsets in it as with the right ones.
  const { head, body } = assemble(assemble(0).head.length)
  return joined(head, body, index(glyphIds.map((id) => charString(font.outlineOf(id), scale))))
}

function joined(...parts: ArrayLike<number>[]): Uint8Array {
  return parts.reduce((out, part) => out.bytes(part), new ByteWriter()).finish()
}

function dict(...entries: DictEntry[]): Uint8Array {
  const out = new ByteWriter()
  for (const [operator, ...operands] of entries) {
    for (const operand of operands) out.byte(29).long(operand)
    out.bytes(operator)
  }
  return out.finish()
}

function index(items: readonly ArrayLike<number>[]): Uint8Array {
  const out = new ByteWriter().word(items.length)
  let offset = 1
  if (items.length > 0) out.byte(4).long(offset)
  for (const item of items) out.long((offset += item.length))
  for (const item of items) out.bytes(item)
  return out.finish()
}

function writeOperand(out: ByteWriter, value: number): void {
  const size = Math.abs(value)
  if (!Number.isInteger(value)) out.byte(255).long(Math.round(value * 0x10000))
  else if (size <= 107) out.byte(value + 139)
  else if (size <= 1131) out.word(((value > 0 ? 247 : 251) << 8) + size - 108)
  else out.byte(28).word(value)
}

function charString({ advance, contours }: GlyphOutline, scale: number): Uint8Array {
  const out = new ByteWriter()
  let x = 0
  let y = 0
  const stepTo = (point: Point): ByteWriter => {
    const dx = Math.round(point[0] * scale) - x
    const dy = Math.round(point[1] * scale) - y
    writeOperand(out, dx)
    writeOperand(out, dy)
    x += dx
    y += dy
    return out
  }
  writeOperand(out, advance * scale)
  for (const { start, segments } of contours) {
    stepTo(start).byte(CHARSTRING.rmoveto)
    let from = start
    for (const segment of segments) {
      if (segment.kind === 'line') stepTo(segment.to).byte(CHARSTRING.rlineto)
      else {
        const { first, second, to } = asCubic(from, segment)
        stepTo(first)
        stepTo(second)
        stepTo(to).byte(CHARSTRING.rrcurveto)
      }
      from = segment.to
    }
  }
  return out.byte(CHARSTRING.endchar).finish()
}
