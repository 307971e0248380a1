import type { Glyph } from '../../graphics/glyph-run.ts'
import type { ShapedRun, WordShaper } from '../shaper.ts'
import { advanceOf, clustersOf } from './atom.ts'

const JOINER = '\u200d'
const ARABIC_LETTER =
  '[\\u0620\\u0622-\\u064a\\u066e-\\u06d3\\u06d5\\u06ee\\u06ef\\u06fa-\\u06ff\\u0750-\\u077f]'
/** Alef, dal, reh, waw and their kin join only the letter before them. */
const JOINS_BACK_ONLY =
  '[\\u0622-\\u0625\\u0627\\u0629\\u062f-\\u0632\\u0648\\u0671-\\u0677\\u0688-\\u0699\\u06c0\\u06c3-\\u06cb\\u06cd\\u06cf\\u06d2\\u06d3\\u06d5\\u06ee\\u06ef]'
const JOIN = new RegExp(
  `(?<=(?!${JOINS_BACK_ONLY})${ARABIC_LETTER}[\\u064b-\\u065f\\u0670]{0,4})${ARABIC_LETTER}`,
  'y',
)

function joinsAt(text: string, offset: number): boolean {
  JOIN.lastIndex = offset
  return JOIN.test(text)
}

/** Shapes part of an Arabic word so that it still joins the parts on either side, which have other styles. */
export function shapeJoined(
  shaper: WordShaper,
  text: string,
  start: number,
  end: number,
): readonly ShapedRun[] {
  const lead = joinsAt(text, start) ? JOINER : ''
  const trail = joinsAt(text, end) ? JOINER : ''
  const runs = shaper.shape(lead + text.slice(start, end) + trail)
  if (lead === '' && trail === '') return runs

  // The joiners were not written, so they must not be copied.
  const stripped = runs.map((run, index) => {
    const clusters = clustersOf(run.glyphs, 1)
    if (lead && index === 0) retext(clusters, 0, (cluster) => cluster.slice(1))
    if (trail && index === runs.length - 1)
      retext(clusters, clusters.length - 1, (cluster) => cluster.slice(0, -1))
    return withGlyphs(run, clusters.reverse().flat())
  })
  return stripped.filter((run) => run.glyphs.length > 0)
}

function retext(clusters: Glyph[][], index: number, change: (text: string) => string): void {
  const [first, ...others] = clusters[index] ?? []
  if (!first) return
  const text = change(first.text)
  clusters[index] = text === '' ? [] : [{ ...first, text }, ...others]
}

/** Adds `spacing`, in em of the size asked for, after each cluster that takes room. */
export function letterSpaced(run: ShapedRun, spacing: number): ShapedRun {
  const glyphs = clustersOf(run.glyphs, 0).flatMap((cluster) => {
    const last = cluster.at(-1)
    if (!last || advanceOf(cluster) === 0) return cluster
    return cluster.with(-1, { ...last, advance: last.advance + spacing / run.scale })
  })
  return withGlyphs(run, glyphs)
}

export function withGlyphs(run: ShapedRun, glyphs: readonly Glyph[]): ShapedRun {
  return { ...run, glyphs, advance: advanceOf(glyphs) }
}
