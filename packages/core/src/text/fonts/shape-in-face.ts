import {
  Buffer as GlyphBuffer,
  Direction,
  Feature,
  shape,
  type GlyphInfo,
  type GlyphPosition,
} from 'harfbuzzjs'
import type { Glyph } from '../../graphics/glyph-run.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import type { Face } from './face.ts'
import { respell } from './respell.ts'

export interface FaceOptions {
  readonly rtl: boolean
  readonly script: string
  /** In ASCII. */
  readonly lang: string
  readonly code: boolean
  readonly tabularFigures?: boolean
  readonly features?: FontSpec['features']
  /** `small` asks the font for small capitals; `full` draws capitals, for the caller to shrink. */
  readonly capitals: 'none' | 'small' | 'full'
}

/** In em. */
export interface ShapedGlyphs {
  readonly glyphs: readonly Glyph[]
  readonly advance: number
  readonly inkAbove: number
  readonly inkBelow: number
}

const MOST_CACHED_WORDS = 20_000
const LONGEST_CACHED_WORD = 64

const GLYPH_IDS = 0x10000
const FEATURE_TAG = /^[ -~]{4}$/
const OPERATOR = /[!-/:-@[-`{-~]{2}/
const ASCII_NON_LETTER = /[!-@[-`{-~]/
/** Scripts that may need their contextual forms, in code too. */
const COMPLEX_SCRIPT = /[\u0590-\u1cff\ua800-\uabff\ufb1d-\ufdff\ufe70-\ufefc]/

let buffer: GlyphBuffer | undefined

interface FaceCache {
  readonly words: Map<string, ShapedGlyphs>
  /** Unmoved glyphs by id and advance. Words share them, to save memory. */
  readonly glyphs: Map<number, Glyph>
}

/** Shared by all renders. An entry depends on nothing but its face and its key, so order cannot matter. */
const caches = new WeakMap<Face, FaceCache>()

/** Gives a function that shapes text which the face can draw. */
export function faceShaper(face: Face, options: FaceOptions): (text: string) => ShapedGlyphs {
  const cache = caches.get(face) ?? {
    words: new Map<string, ShapedGlyphs>(),
    glyphs: new Map<number, Glyph>(),
  }
  caches.set(face, cache)
  const { words, glyphs } = cache
  const { rtl, script, lang, code, capitals, tabularFigures, features } = options
  const prefix = `${[rtl, script, lang, code, capitals, tabularFigures, JSON.stringify(features)].join()}:`
  return (text) => {
    if (glyphs.size >= MOST_CACHED_WORDS) glyphs.clear()
    if (text.length > LONGEST_CACHED_WORD) return shapeText(face, text, options, glyphs)
    const key = prefix + text
    let shaped = words.get(key)
    if (!shaped) {
      if (words.size >= MOST_CACHED_WORDS) words.clear()
      words.set(key, (shaped = shapeText(face, text, options, glyphs)))
    }
    return shaped
  }
}

/** Where two settings of a feature overlap, HarfBuzz takes the later. */
function featuresFor(face: Face, text: string, options: FaceOptions): Feature[] {
  const own = defaultFeatures(face, text, options)
  if (!options.features) return own
  const stated = Object.entries(options.features).filter(([tag]) => FEATURE_TAG.test(tag))
  return own.concat(stated.map(([tag, value]) => new Feature(tag, value)))
}

/** Fonts turn `->` into an arrow and `3x4` into a product by way of `calt` and `liga`. */
function defaultFeatures(
  face: Face,
  text: string,
  { code, capitals, tabularFigures, features: stated }: FaceOptions,
): Feature[] {
  const features = capitals === 'small' ? [new Feature('smcp', 1)] : []
  if (face.colored || COMPLEX_SCRIPT.test(text)) return features
  const literal = code || face.monospaced || OPERATOR.test(text)
  if (literal || ASCII_NON_LETTER.test(text)) features.push(new Feature('calt', 0))
  if (literal) features.push(new Feature('liga', 0), new Feature('clig', 0))
  if (code) features.push(new Feature('kern', 0))
  // On digits alone, because some fonts also widen hyphens and spaces.
  for (const digits of tabularFigures && !stated?.pnum && stated?.tnum === undefined
    ? text.matchAll(/\d+/g)
    : []) {
    features.push(new Feature('tnum', 1, digits.index, digits.index + digits[0].length))
  }
  return features
}

function shapeText(face: Face, text: string, options: FaceOptions, known: FaceCache['glyphs']): ShapedGlyphs {
  const { shown, origins } = respell(text, face, options.capitals === 'full', options.lang)
  buffer ??= new GlyphBuffer()
  buffer.clearContents()
  buffer.addText(shown)
  buffer.setDirection(options.rtl ? Direction.RTL : Direction.LTR)
  buffer.setScript(options.script)
  buffer.setLanguage(options.lang)
  shape(face.font, buffer, featuresFor(face, text, options))

  const infos = buffer.getGlyphInfos()
  const positions = buffer.getGlyphPositions()
  const plain = origins ? undefined : plainGlyphs(face, text, infos, positions, known)
  if (plain) return measure(face, plain)

  const starts = infos.map(({ cluster }) => origins?.[cluster] ?? cluster)
  const texts = clusterTexts(text, starts, options.rtl)
  const { unitsPerEm } = face
  const glyphs: Glyph[] = []
  let carried = ''
  for (const [index, { xAdvance, xOffset, yOffset }] of positions.entries()) {
    const id = infos[index]?.codepoint ?? 0
    const text = carried + (texts[index] ?? '')
    // HarfBuzz hides a joiner or selector as a space of no width, which a cluster with other glyphs can do without.
    const hidden = xAdvance === 0 && id === face.spaceGlyph
    const needless = hidden && (text === '' || starts[index + 1] === starts[index])
    carried = needless ? text : ''
    if (needless) continue
    if (id === 0) glyphs.push({ id, advance: face.advanceOf(0), dx: 0, dy: 0, text })
    else
      glyphs.push({
        id,
        advance: xAdvance / unitsPerEm,
        dx: xOffset / unitsPerEm,
        dy: 0 - yOffset / unitsPerEm,
        text,
      })
  }
  return measure(face, glyphs)
}

/** The glyphs, if each character became one that stands unmoved and in its order, as in most words. */
function plainGlyphs(
  { unitsPerEm }: Face,
  word: string,
  infos: readonly GlyphInfo[],
  positions: readonly GlyphPosition[],
  known: FaceCache['glyphs'],
): Glyph[] | undefined {
  if (infos.length !== word.length) return undefined
  const glyphs = new Array<Glyph>(word.length)
  for (let index = 0; index < word.length; index++) {
    const { codepoint: id, cluster } = infos[index]!
    const { xAdvance, xOffset, yOffset } = positions[index]!
    if (cluster !== index || id === 0 || xAdvance === 0 || xOffset !== 0 || yOffset !== 0) return undefined
    const text = word.charAt(index)
    const key = xAdvance * GLYPH_IDS + id
    let glyph = known.get(key)
    if (glyph?.text !== text)
      known.set(key, (glyph = { id, advance: xAdvance / unitsPerEm, dx: 0, dy: 0, text }))
    glyphs[index] = glyph
  }
  return glyphs
}

/** Each cluster's text, at the place of its leftmost glyph. `starts` descends in right-to-left text. */
function clusterTexts(text: string, starts: readonly number[], rtl: boolean): string[] {
  const texts = starts.map(() => '')
  const leftmost: number[] = []
  starts.forEach((start, index) => {
    if (start !== starts[index - 1]) leftmost.push(index)
  })
  if (rtl) leftmost.reverse()
  leftmost.forEach((index, order) => {
    const next = leftmost[order + 1]
    texts[index] = text.slice(order === 0 ? 0 : starts[index], next === undefined ? undefined : starts[next])
  })
  return texts
}

function measure(face: Face, glyphs: readonly Glyph[]): ShapedGlyphs {
  let advance = 0
  let inkAbove = 0
  let inkBelow = 0
  for (const glyph of glyphs) {
    advance += glyph.advance
    if (joinsNextLine(glyph.text)) continue
    const { above, below } = face.inkOf(glyph.id)
    inkAbove = Math.max(inkAbove, above - glyph.dy)
    inkBelow = Math.max(inkBelow, below + glyph.dy)
  }
  return { glyphs, advance, inkAbove, inkBelow }
}

/** Box drawing and blocks are meant to touch the lines around them, so their ink must not push those away. */
function joinsNextLine(text: string): boolean {
  const unit = text.charCodeAt(0)
  return unit >= 0x2500 && unit <= 0x259f
}
