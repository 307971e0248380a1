import { cubicPoints, type GlyphOutline, type OutlineFont, type Point } from './outline.ts'
import { asciiBytes, wordBytes } from './sfnt.ts'

type Bytes = readonly number[]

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
export function writeCff(font: OutlineFont): Uint8Array {
  const scale = UNITS_PER_EM / font.unitsPerEm
  const count = font.glyphs.length
  const privateDict = entry(DICT.nominalWidthX, 0)
  const charset = count > 1 ? [2, ...wordBytes([1, count - 2])] : [0]
  const fdSelect = [3, ...wordBytes([1, 0]), 0, ...wordBytes([count])]
  const charStrings = index(font.glyphs.map((glyph) => charString(glyph, scale)))

  const assemble = (headLength: number): { head: Bytes; body: Bytes } => {
    const fdSelectAt = headLength + charset.length
    const privateAt = fdSelectAt + fdSelect.length
    const fdArrayAt = privateAt + privateDict.length
    const fdArray = index([entry(DICT.private, privateDict.length, privateAt)])
    const topDict = [
      entry(DICT.ros, FIRST_CUSTOM_STRING, FIRST_CUSTOM_STRING + 1, 0),
      entry(DICT.fontBBox, ...font.bounds.map((side) => Math.round(side * scale))),
      entry(DICT.cidCount, count),
      entry(DICT.charset, headLength),
      entry(DICT.fdSelect, fdSelectAt),
      entry(DICT.fdArray, fdArrayAt),
      entry(DICT.charStrings, fdArrayAt + fdArray.length),
    ].flat()
    const [header, globalSubroutines] = [[1, 0, 4, 4], index([])]
    const names = index([asciiBytes(font.postscriptName)])
    const strings = index(['Adobe', 'Identity'].map(asciiBytes))
    return {
      head: [header, names, index([topDict]), strings, globalSubroutines].flat(),
      body: [charset, fdSelect, privateDict, fdArray].flat(),
    }
  }
  // Operands have a fixed size, so the head is as long with any offsets in it as with the right ones.
  const { head, body } = assemble(assemble(0).head.length)
  return Uint8Array.from(head.concat(body, charStrings))
}

const longBytes = (value: number): Bytes => wordBytes([value >> 16, value])

function entry(operator: Bytes, ...operands: number[]): Bytes {
  return [...operands.flatMap((operand) => [29, ...longBytes(operand)]), ...operator]
}

function index(items: readonly Bytes[]): Bytes {
  if (items.length === 0) return [0, 0]
  let offset = 1
  const ends = items.flatMap((item) => longBytes((offset += item.length)))
  return wordBytes([items.length]).concat(4, longBytes(1), ends, items.flat())
}

function operand(value: number): Bytes {
  if (!Number.isInteger(value)) return [255, ...longBytes(Math.round(value * 0x10000))]
  const size = Math.abs(value)
  if (size <= 107) return [value + 139]
  if (size <= 1131) return [(value > 0 ? 247 : 251) + ((size - 108) >> 8), (size - 108) & 0xff]
  return [28, ...wordBytes([value])]
}

function charString({ advance, contours }: GlyphOutline, scale: number): Bytes {
  const bytes = [...operand(advance * scale)]
  let pen: Point = [0, 0]
  const draw = (operator: number, ...points: Point[]): void => {
    for (const [x, y] of points) {
      const next: Point = [Math.round(x * scale), Math.round(y * scale)]
      bytes.push(...operand(next[0] - pen[0]), ...operand(next[1] - pen[1]))
      pen = next
    }
    bytes.push(operator)
  }
  for (const { start, segments } of contours) {
    draw(CHARSTRING.rmoveto, start)
    let from = start
    for (const segment of segments) {
      if (segment.kind === 'line') draw(CHARSTRING.rlineto, segment.to)
      else draw(CHARSTRING.rrcurveto, ...cubicPoints(from, segment))
      from = segment.to
    }
  }
  bytes.push(CHARSTRING.endchar)
  return bytes
}
