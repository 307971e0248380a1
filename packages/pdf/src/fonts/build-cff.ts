import type { FontFace } from '@markset/core/graphics/glyph-run'
import type { Path } from '@markset/core/graphics/path'
import { type Character, toUnits } from './characters.ts'

// The Compact Font Format and its Type 2 charstrings are Adobe's Technical Notes 5176 and 5177.

const DRAW = { rlineto: 5, rrcurveto: 8, return: 11, endchar: 14, rmoveto: 21, callgsubr: 29 }
const KEY = {
  fontBBox: [5],
  charset: [15],
  charStrings: [17],
  private: [18],
  nominalWidth: [21],
  registryOrderingSupplement: [12, 30],
  cidCount: [12, 34],
  fdArray: [12, 36],
  fdSelect: [12, 37],
}
// The id of a font's first string of its own.
const FIRST_STRING = 391

type Point = readonly [x: number, y: number]

/** A glyph's outline, less its first move, so that it can be drawn anywhere. */
interface Subroutine {
  readonly number: number
  readonly code: Uint8Array
  readonly start: Point
  readonly end: Point
}

const uint16 = (value: number): number[] => [(value >> 8) & 0xff, value & 0xff]
const uint32 = (value: number): number[] => [...uint16(value >> 16), ...uint16(value)]

function operand(value: number): number[] {
  const size = Math.abs(value)
  if (size <= 107) return [value + 139]
  if (size <= 1131) return [((size - 108) >> 8) + (value > 0 ? 247 : 251), (size - 108) & 0xff]
  return [28, ...uint16(Math.max(-32_768, Math.min(32_767, value)))]
}

/** Operands all take five bytes, so a dictionary's length does not depend on the offsets in it. */
function dictionary(...entries: (readonly [key: number[], ...operands: number[]])[]): Uint8Array {
  return Uint8Array.from(
    entries.flatMap(([key, ...operands]) => [...operands.flatMap((value) => [29, ...uint32(value)]), ...key]),
  )
}

function index(items: readonly Uint8Array[]): Uint8Array {
  if (items.length === 0) return Uint8Array.of(0, 0)
  let offset = 1
  const offsets = items.flatMap((item) => uint32((offset += item.length)))
  return Buffer.concat([Uint8Array.from([...uint16(items.length), 4, ...uint32(1), ...offsets]), ...items])
}

function subroutineOf(path: Path, number: number): Subroutine | undefined {
  const code: number[] = []
  let start: Point | undefined
  let pen: Point = [0, 0]
  for (const command of path) {
    if (command[0] === 'Z') continue
    for (let at = 1; at < command.length; at += 2) {
      const point: Point = [toUnits(command[at] as number), -toUnits(command[at + 1] as number)]
      if (start) code.push(...operand(point[0] - pen[0]), ...operand(point[1] - pen[1]))
      pen = point
    }
    if (start)
      code.push(command[0] === 'M' ? DRAW.rmoveto : command[0] === 'L' ? DRAW.rlineto : DRAW.rrcurveto)
    start ??= pen
  }
  return start && { number, code: Uint8Array.from([...code, DRAW.return]), start, end: pen }
}

function charString({ width, parts }: Character, subroutines: ReadonlyMap<number, Subroutine>): Uint8Array {
  const bias = subroutines.size < 1240 ? 107 : subroutines.size < 33_900 ? 1131 : 32_768
  const code = operand(width)
  let pen: Point = [0, 0]
  for (const { id, x, y } of parts) {
    const subroutine = subroutines.get(id)
    if (!subroutine) continue
    const { number, start, end } = subroutine
    code.push(...operand(x + start[0] - pen[0]), ...operand(start[1] - y - pen[1]), DRAW.rmoveto)
    code.push(...operand(number - bias), DRAW.callgsubr)
    pen = [x + end[0], end[1] - y]
  }
  return Uint8Array.from([...code, DRAW.endchar])
}

/** A CID-keyed font with a glyph for each character, from 1 on, put together from the face's outlines. */
export function buildCff(name: string, face: FontFace, characters: readonly Character[]): Uint8Array {
  const subroutines = new Map<number, Subroutine>()
  for (const id of new Set(characters.flatMap(({ parts }) => parts.map((part) => part.id)))) {
    const subroutine = subroutineOf(face.outlineOf(id), subroutines.size)
    if (subroutine) subroutines.set(id, subroutine)
  }
  const glyphs = [Uint8Array.of(DRAW.endchar), ...characters.map((each) => charString(each, subroutines))]
  const privateDictionary = dictionary([KEY.nominalWidth, 0])
  const tables = {
    strings: index([Buffer.from('Adobe'), Buffer.from('Identity')]),
    subroutines: index([...subroutines.values()].map(({ code }) => code)),
    // One range: each glyph's CID is its number.
    charset: Uint8Array.of(2, ...uint16(1), ...uint16(characters.length - 1)),
    // One range: every glyph has the first font dictionary.
    fdSelect: Uint8Array.of(3, ...uint16(1), ...uint16(0), 0, ...uint16(glyphs.length)),
    charStrings: index(glyphs),
    privateDictionary,
  }
  const offsetOf = (table: keyof typeof tables | 'end', base: number): number => {
    for (const [key, bytes] of Object.entries(tables)) {
      if (key === table) break
      base += bytes.length
    }
    return base
  }
  const head = (base: number): Buffer => {
    const top = dictionary(
      [KEY.registryOrderingSupplement, FIRST_STRING, FIRST_STRING + 1, 0],
      [KEY.fontBBox, ...face.bounds.map(toUnits)],
      [KEY.cidCount, glyphs.length],
      [KEY.charset, offsetOf('charset', base)],
      [KEY.fdSelect, offsetOf('fdSelect', base)],
      [KEY.charStrings, offsetOf('charStrings', base)],
      [KEY.fdArray, offsetOf('end', base)],
    )
    return Buffer.concat([Uint8Array.of(1, 0, 4, 4), index([Buffer.from(name)]), index([top])])
  }
  const base = head(0).length
  const fontDictionary = dictionary([
    KEY.private,
    privateDictionary.length,
    offsetOf('privateDictionary', base),
  ])
  return Buffer.concat([head(base), ...Object.values(tables), index([fontDictionary])])
}
