import { covers, type Coverage } from './coverage.ts'

// What must come from one font: a flag, or a character with its marks, modifiers, tags and joined emoji.
// Intl.Segmenter finds much the same, but takes quadratic time on Node 20.
const CLUSTER =
  /\p{RI}\p{RI}|.(?:[\p{M}\p{EMod}\u0e33\u0eb3\u1160-\u11ff\u{e0020}-\u{e007f}]|\u200c|\u200d\p{ExtPict}?)*/gsu

/** Drawn as nothing, or as space, whether or not the font has a glyph. */
const BLANK = /[\p{DI}\p{Cc}\p{Zs}\p{Zl}\p{Zp}\ufff9-\ufffb]/u
const EMOJI =
  /^(?:\p{EPres}(?!\ufe0e)|\p{ExtPict}(?:\ufe0f|\p{EMod}|\u200d\p{ExtPict})|[#*0-9]\ufe0f?\u20e3)/u

export function clustersOf(text: string): string[] {
  return text.match(CLUSTER) ?? []
}

/** Whether a cluster asks for colour, by default or by a selector or modifier. */
export function isEmoji(cluster: string): boolean {
  return EMOJI.test(cluster)
}

/** Joiners, direction marks, soft hyphens and their kin, which have no width. */
export function isIgnorable(cluster: string): boolean {
  return /^\p{DI}+$/u.test(cluster)
}

/** The code points that need a glyph. */
export function inkedCodePoints(text: string): number[] {
  const codePoints: number[] = []
  for (const character of text) if (!BLANK.test(character)) codePoints.push(character.codePointAt(0) ?? 0)
  return codePoints
}

/** HarfBuzz composes and decomposes to suit the font, and draws a no-break hyphen as a hyphen. */
export function canDraw(coverage: Coverage, cluster: string): boolean {
  const has = (text: string): boolean => inkedCodePoints(text).every((point) => covers(coverage, point))
  if (has(cluster)) return true
  if (cluster === '\u2011') return has('\u2010') || has('-')
  return has(cluster.normalize('NFC')) || has(cluster.normalize('NFD'))
}

export function formatCodePoints(text: string): string {
  return Array.from(text, (character) => {
    const digits = (character.codePointAt(0) ?? 0).toString(16).toUpperCase()
    return `U+${digits.padStart(4, '0')}`
  }).join(' ')
}
