import type { FontSubset } from '../../graphics/glyph-run.ts'
import { copyGlyphs, limitsOf } from './copy-glyphs.ts'
import { encodeGlyph } from './encode-glyph.ts'
import type { OutlineFont } from './outline.ts'
import type { TableDirectory } from './sfnt.ts'
import { writeCff } from './write-cff.ts'
import { sizeOfSimpleGlyph, writeTrueType, type GlyphLimits, type TrueTypeGlyph } from './write-truetype.ts'

export interface SubsetSource extends OutlineFont {
  readonly tables: TableDirectory
}

type SubsetFile = Omit<FontSubset, 'glyphIds'>

/** A glyph that is asked for twice is written twice, so that each use can have a character code of its own. */
export function writeSubset(source: SubsetSource, glyphIds: readonly number[]): FontSubset {
  const kept: number[] = []
  const newIds = glyphIds.map((id) => (id === 0 ? 0 : kept.push(id)))
  return { ...(copied(source, kept) ?? drawn(source, kept)), glyphIds: newIds }
}

function copied(source: SubsetSource, glyphIds: readonly number[]): SubsetFile | undefined {
  if (!source.tables.has('glyf') || source.tables.has('fvar')) return undefined
  try {
    const [glyphs, limits] = [copyGlyphs(source.tables, glyphIds), limitsOf(source.tables)]
    return trueType(source, [encodeGlyph(source.outlineOf(0)), ...glyphs], limits)
  } catch (error) {
    // HarfBuzz draws what it can of a damaged font.
    if (error instanceof RangeError) return undefined
    throw error
  }
}

/** From outlines, which serves for every kind of font and for any instance of a variable one. */
function drawn(source: SubsetSource, glyphIds: readonly number[]): SubsetFile {
  const ids = [0, ...glyphIds]
  if (!source.tables.has('glyf'))
    return { format: 'cff', bytes: writeCff(source, ids), glyphCount: ids.length }
  const glyphs = ids.map((id) => encodeGlyph(source.outlineOf(id)))
  const sizes = glyphs.map(({ data }) => sizeOfSimpleGlyph(data))
  return trueType(source, glyphs, {
    points: sizes.reduce((most, { points }) => Math.max(most, points), 0),
    contours: sizes.reduce((most, { contours }) => Math.max(most, contours), 0),
    components: 0,
    depth: 0,
  })
}

function trueType(font: OutlineFont, glyphs: readonly TrueTypeGlyph[], limits: GlyphLimits): SubsetFile {
  return { format: 'truetype', bytes: writeTrueType(font, glyphs, limits), glyphCount: glyphs.length }
}
