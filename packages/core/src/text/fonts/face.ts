import { Font, MetricsTag, Variation, type Face as HarfBuzzFace } from 'harfbuzzjs'
import type { Color } from '../../graphics/color.ts'
import type { ColorLayer, FontFace, FontMetrics, FontSubset } from '../../graphics/glyph-run.ts'
import type { Path } from '../../graphics/path.ts'
import { drawGlyph } from './draw-glyph.ts'
import { missingGlyphBox, toPath, type GlyphOutline } from './outline.ts'
import type { TableDirectory } from './sfnt.ts'
import { writeSubset, type SubsetSource } from './write-subset.ts'

/** In em above and below the baseline. */
export interface Ink {
  readonly above: number
  readonly below: number
}

const MOST_CACHED_PATHS = 4096
const POSTSCRIPT_NAME_ID = 6

/** A face that HarfBuzz has open. */
export class Face implements FontFace {
  readonly key: string
  readonly postscriptName: string
  readonly metrics: FontMetrics
  readonly bounds: FontFace['bounds']
  readonly italicAngle: number
  readonly monospaced: boolean
  readonly colored: boolean
  readonly font: Font
  readonly unitsPerEm: number
  readonly spaceGlyph: number
  readonly #source: HarfBuzzFace
  // Not harfbuzzjs's `referenceTable`, which never releases its hold on the file.
  readonly #tables: TableDirectory
  readonly #paths = new Map<number, Path>()
  readonly #inks = new Map<number, Ink>()
  #palette: readonly Color[] | undefined
  #smallCaps: boolean | undefined

  constructor(
    key: string,
    source: HarfBuzzFace,
    tables: TableDirectory,
    axes: Readonly<Record<string, number>>,
  ) {
    this.#tables = tables
    this.key = key
    this.#source = source
    this.unitsPerEm = source.upem
    this.font = new Font(source)
    const settings = Object.entries(axes)
    if (settings.length > 0)
      this.font.setVariations(settings.map(([tag, value]) => new Variation(tag, value)))

    const name =
      source
        .getName(POSTSCRIPT_NAME_ID, 'en')
        .replace(/[^\w.-]/g, '')
        .slice(0, 63) || 'Unnamed'
    // A variable font is named after its default weight, which this instance need not have.
    const stem = settings.length > 0 ? name.replace(/-.*?(Italic)?$/, '$1') : name
    this.postscriptName = [stem, ...settings.map(([tag, value]) => `${Math.round(value)}${tag}`)].join('_')
    const side = (offset: number): number => this.#field('head', offset) / this.unitsPerEm
    this.bounds = [side(36), side(38), side(40), side(42)]
    this.italicAngle = axes.slnt ?? this.#field('post', 4)
    this.colored = source.hasColorLayers()
    this.spaceGlyph = this.glyphOf(' ')
    const [narrow, wide] = [this.glyphOf('i'), this.glyphOf('W')]
    this.monospaced = narrow !== 0 && wide !== 0 && this.advanceOf(narrow) === this.advanceOf(wide)
    this.metrics = this.#readMetrics()
  }

  get hasSmallCaps(): boolean {
    return (this.#smallCaps ??= this.#source.getTableFeatureTags('GSUB').includes('smcp'))
  }

  glyphOf(character: string): number {
    return this.font.nominalGlyph(character.codePointAt(0) ?? 0) ?? 0
  }

  advanceOf(glyphId: number): number {
    const units = glyphId === 0 ? missingGlyphBox(this.unitsPerEm).advance : this.font.glyphHAdvance(glyphId)
    return units / this.unitsPerEm
  }

  inkOf(glyphId: number): Ink {
    let ink = this.#inks.get(glyphId)
    if (!ink) {
      const { yBearing = 0, height = 0 } = this.font.glyphExtents(glyphId) ?? {}
      ink = { above: yBearing / this.unitsPerEm, below: -(yBearing + height) / this.unitsPerEm }
      this.#inks.set(glyphId, ink)
    }
    return ink
  }

  outlineOf(glyphId: number): Path {
    let path = this.#paths.get(glyphId)
    if (!path) {
      if (this.#paths.size >= MOST_CACHED_PATHS) this.#paths.clear()
      path = toPath(this.#outline(glyphId).contours, this.unitsPerEm)
      this.#paths.set(glyphId, path)
    }
    return path
  }

  colorLayers(glyphId: number): readonly ColorLayer[] | undefined {
    if (!this.colored) return undefined
    const palette = (this.#palette ??= this.#readPalette())
    const layers = this.#source.getGlyphColorLayers(glyphId)
    if (layers.length === 0) return undefined
    return layers.map(({ glyph, colorIndex }) => ({
      path: this.outlineOf(glyph),
      color: colorIndex === undefined ? undefined : palette[colorIndex],
    }))
  }

  subset(glyphIds: readonly number[]): FontSubset {
    const units = (length: number): number => Math.round(length * this.unitsPerEm)
    const [left, bottom, right, top] = this.bounds
    const source: SubsetSource = {
      postscriptName: this.postscriptName,
      unitsPerEm: this.unitsPerEm,
      bounds: [units(left), units(bottom), units(right), units(top)],
      ascent: units(this.metrics.ascent),
      descent: units(this.metrics.descent),
      tables: this.#tables,
      outlineOf: (id) => this.#outline(id),
    }
    return writeSubset(source, glyphIds)
  }

  #outline(glyphId: number): GlyphOutline {
    if (glyphId === 0) return missingGlyphBox(this.unitsPerEm)
    return { advance: this.font.glyphHAdvance(glyphId), contours: drawGlyph(this.font, glyphId) }
  }

  #field(tag: string, offset: number): number {
    const table = this.#tables.read(tag)
    return table && table.byteLength >= offset + 2 ? table.getInt16(offset) : 0
  }

  #readMetrics(): FontMetrics {
    const stated = (tag: MetricsTag): number => (this.font.getMetricPosition(tag) ?? 0) / this.unitsPerEm
    const heightOf = (letter: string): number =>
      this.glyphOf(letter) && this.inkOf(this.glyphOf(letter)).above
    const { ascender, descender, lineGap } = this.font.hExtents()
    return {
      ascent: ascender / this.unitsPerEm,
      descent: -descender / this.unitsPerEm,
      lineGap: Math.max(0, lineGap) / this.unitsPerEm,
      capHeight: stated(MetricsTag.CAP_HEIGHT) || heightOf('H') || 0.7,
      xHeight: stated(MetricsTag.X_HEIGHT) || heightOf('x') || 0.5,
      underlineOffset: -stated(MetricsTag.UNDERLINE_OFFSET) || 0.1,
      underlineThickness: stated(MetricsTag.UNDERLINE_SIZE) || 0.05,
    }
  }

  #readPalette(): Color[] {
    return (this.#source.getColorPalettes()[0]?.colors ?? []).map(({ red, green, blue, alpha }) => ({
      r: red / 255,
      g: green / 255,
      b: blue / 255,
      alpha: alpha / 255,
    }))
  }
}
