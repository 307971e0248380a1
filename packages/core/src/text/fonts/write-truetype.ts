import type { Contour, GlyphOutline, OutlineFont, Point } from './outline.ts'
import { wordBytes, writeSfnt } from './sfnt.ts'

interface Knot {
  readonly x: number
  readonly y: number
  readonly onCurve: boolean
}

interface EncodedGlyph {
  readonly bytes: readonly number[]
  readonly left: number
  readonly pointCount: number
}

const ON_CURVE = 0x01
const AXES = [
  { axis: 'x', short: 0x02, sameOrPositive: 0x10 },
  { axis: 'y', short: 0x04, sameOrPositive: 0x20 },
] as const
// Tells a rasteriser that contours may overlap, as they do in variable fonts and in what were composites.
const OVERLAPPING = 0x40

const longWords = (value: number): number[] => [value >>> 16, value & 0xffff]

/** An unhinted font of simple glyphs, with the tables that PDF asks of a CID font. Curves must be quadratic. */
export function writeTrueType(font: OutlineFont): Uint8Array {
  const glyphs = font.glyphs.map(encodeGlyph)
  const offsets = [0]
  for (const { bytes } of glyphs) offsets.push((offsets.at(-1) ?? 0) + bytes.length)
  const glyf = new Uint8Array(offsets.at(-1) ?? 0)
  glyphs.forEach(({ bytes }, index) => glyf.set(bytes, offsets[index]))

  const widest = font.glyphs.reduce((most, { advance }) => Math.max(most, advance), 0)
  const mostPoints = glyphs.reduce((most, { pointCount }) => Math.max(most, pointCount), 0)
  const mostContours = font.glyphs.reduce((most, { contours }) => Math.max(most, contours.length), 0)
  const zeros = (count: number): number[] => new Array<number>(count).fill(0)
  const version = [1, 0]
  const [left, , right] = font.bounds
  const words = {
    head: [
      version,
      version,
      zeros(2),
      longWords(0x5f0f3cf5),
      3,
      font.unitsPerEm,
      zeros(8),
      font.bounds,
      0,
      8,
      2,
      1,
      0,
    ],
    hhea: [version, font.ascent, -font.descent, 0, widest, left, 0, right, 1, zeros(7), glyphs.length],
    maxp: [version, glyphs.length, mostPoints, mostContours, 0, 0, 1, zeros(8)],
    hmtx: font.glyphs.map(({ advance }, index) => [advance, glyphs[index]?.left ?? 0]),
    loca: offsets.map(longWords),
  }
  const tables = new Map<string, Uint8Array>([['glyf', glyf]])
  for (const [tag, fields] of Object.entries(words))
    tables.set(tag, Uint8Array.from(wordBytes(fields.flat())))
  return writeSfnt(tables)
}

function knotsOf({ start, segments }: Contour): Knot[] {
  const knot = ([x, y]: Point, onCurve: boolean): Knot => ({ x, y, onCurve })
  const knots = [knot(start, true)]
  for (const segment of segments) {
    if (segment.kind === 'quadratic') knots.push(knot(segment.control, false))
    knots.push(knot(segment.to, true))
  }
  const last = knots.at(-1)
  if (knots.length > 1 && last?.x === start[0] && last.y === start[1]) knots.pop()
  return knots
    .filter((knot, index) => !isImplied(knots.at(index - 1), knot, knots[(index + 1) % knots.length]))
    .map(({ x, y, onCurve }) => ({ x: Math.round(x), y: Math.round(y), onCurve }))
}

/** TrueType leaves out a point that lies halfway between two control points. */
function isImplied(before: Knot | undefined, knot: Knot, after: Knot | undefined): boolean {
  if (!before || !after || before.onCurve || after.onCurve) return false
  return Math.hypot(before.x + after.x - 2 * knot.x, before.y + after.y - 2 * knot.y) < 0.01
}

function encodeGlyph(glyph: GlyphOutline): EncodedGlyph {
  const contours = glyph.contours.map(knotsOf)
  const knots = contours.flat()
  if (knots.length === 0) return { bytes: [], left: 0, pointCount: 0 }

  const flags: number[] = []
  const deltas = { x: [] as number[], y: [] as number[] }
  const least = { x: Infinity, y: Infinity }
  const most = { x: -Infinity, y: -Infinity }
  let previous = { x: 0, y: 0 }
  for (const knot of knots) {
    let flag = (knot.onCurve ? ON_CURVE : 0) | (flags.length === 0 ? OVERLAPPING : 0)
    for (const { axis, short, sameOrPositive } of AXES) {
      const delta = knot[axis] - previous[axis]
      if (delta === 0) flag |= sameOrPositive
      else if (Math.abs(delta) < 256) {
        flag |= delta > 0 ? short | sameOrPositive : short
        deltas[axis].push(Math.abs(delta))
      } else deltas[axis].push((delta >> 8) & 0xff, delta & 0xff)
      least[axis] = Math.min(least[axis], knot[axis])
      most[axis] = Math.max(most[axis], knot[axis])
    }
    flags.push(flag)
    previous = knot
  }
  let end = -1
  const ends = contours.map((contour) => (end += contour.length))
  const instructionCount = 0
  const header = wordBytes([contours.length, least.x, least.y, most.x, most.y, ...ends, instructionCount])
  const bytes = header.concat(flags, deltas.x, deltas.y)
  if (bytes.length % 2 === 1) bytes.push(0)
  return { bytes, left: least.x, pointCount: knots.length }
}
