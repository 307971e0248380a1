import { ByteWriter } from './byte-writer.ts'
import type { OutlineFont } from './outline.ts'
import { viewOf, writeSfnt } from './sfnt.ts'

export interface TrueTypeGlyph {
  readonly advance: number
  readonly leftBearing: number
  /** Its record in the `glyf` table, without hints. */
  readonly data: Uint8Array
}

/** The fields of `maxp` that bound what a reader must allocate for a glyph. */
export interface GlyphLimits {
  readonly points: number
  readonly contours: number
  readonly components: number
  readonly depth: number
}

const VERSION_1 = [1, 0]
const HEAD_MAGIC = [0x5f0f, 0x3cf5]
const LONG_OFFSETS = 1
const zeros = (count: number): number[] => new Array<number>(count).fill(0)

/** The points and contours of a glyph that is not a composite. */
export function sizeOfSimpleGlyph(data: Uint8Array): Pick<GlyphLimits, 'points' | 'contours'> {
  const contours = data.length === 0 ? 0 : viewOf(data).getInt16(0)
  return { contours, points: contours === 0 ? 0 : viewOf(data).getUint16(8 + contours * 2) + 1 }
}

/** An unhinted font with the tables that PDF asks of a TrueType CID font. */
export function writeTrueType(
  font: OutlineFont,
  glyphs: readonly TrueTypeGlyph[],
  limits: GlyphLimits,
): Uint8Array {
  const [glyf, loca, hmtx] = [new ByteWriter(), new ByteWriter().long(0), new ByteWriter()]
  let widest = 0
  for (const { advance, leftBearing, data } of glyphs) {
    glyf.bytes(data)
    if (glyf.length % 2 === 1) glyf.byte(0)
    loca.long(glyf.length)
    hmtx.word(advance).word(leftBearing)
    widest = Math.max(widest, advance)
  }

  const [left, , right] = font.bounds
  const { points, contours, components, depth } = limits
  const fields = {
    head: [
      VERSION_1,
      VERSION_1,
      zeros(2),
      HEAD_MAGIC,
      1,
      font.unitsPerEm,
      zeros(8),
      font.bounds,
      0,
      8,
      2,
      LONG_OFFSETS,
      0,
    ],
    hhea: [VERSION_1, font.ascent, -font.descent, 0, widest, left, 0, right, 1, zeros(7), glyphs.length],
    maxp: [VERSION_1, glyphs.length, points, contours, points, contours, 1, zeros(6), components, depth],
  }
  const tables = new Map(Object.entries({ glyf, loca, hmtx }).map(([tag, table]) => [tag, table.finish()]))
  for (const [tag, words] of Object.entries(fields))
    tables.set(tag, new ByteWriter().words(words.flat()).finish())
  return writeSfnt(tables)
}
