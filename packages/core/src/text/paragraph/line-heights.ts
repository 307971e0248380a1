import type { FontMetrics } from '../../graphics/glyph-run.ts'
import type { ParagraphOptions, Piece, Reach, TextLine } from '../paragraph-model.ts'
import type { LineRange } from './atom.ts'

/** Combining accents, Vietnamese, and the scripts from Hebrew to Khmer, whose marks stack. */
const MAY_BE_TALL = /[\u0300-\u036f\u0590-\u109f\u1780-\u1cff\u1ea0-\u1ef9\ufb1d-\ufdff\ufe70-\ufefc]/
/** Type up to this many times the block's size fits in its leading. */
const SAME_SIZE = 1.15
/** In em: the ink to expect of a line in another block, and the least room between the ink of two lines. */
const USUAL_INK = { above: 0.75, below: 0.2 }
const INK_GAP = 0.04

/** Gives lines their heights: the block's own, unless boxes, larger type or colliding marks need more. */
export function stackLines<Data>(
  ranges: readonly LineRange<Data>[],
  pieces: readonly Piece<Data>[][],
  text: string,
  { font, lineHeight, strut: stated }: ParagraphOptions,
  metrics: FontMetrics,
): TextLine<Data>[] {
  // The line's middle lies between those of capitals and small letters, so that either looks centred.
  const above = lineHeight / 2 + ((metrics.capHeight + metrics.xHeight) / 4) * font.size
  const strut = stated ?? { above, below: lineHeight - above }
  const lines = pieces.map((linePieces) => lineAround(linePieces, strut, font.size))
  if (!MAY_BE_TALL.test(text)) return lines

  // Ink may reach into whatever room the neighbouring line leaves free.
  const gap = INK_GAP * font.size
  let free = Math.max(0, strut.below - USUAL_INK.below * font.size)
  ranges.forEach((range, index) => {
    const line = lines[index]
    if (!line) return
    const ink = inkOf(range)
    line.ascent = Math.max(line.ascent, ink.above + (ink.above > 0 ? gap : 0) - free)
    if (index === lines.length - 1) {
      const freeBelow = Math.max(0, strut.above - USUAL_INK.above * font.size)
      line.descent = Math.max(line.descent, ink.below - freeBelow)
    }
    free = line.descent - ink.below
  })
  return lines
}

function lineAround<Data>(
  pieces: readonly Piece<Data>[],
  strut: Reach,
  size: number,
): { ascent: number; descent: number; pieces: readonly Piece<Data>[] } {
  let ascent = strut.above
  let descent = strut.below
  for (const { span } of pieces) {
    if (span.kind === 'text' && span.style.reach) {
      ascent = Math.max(ascent, span.style.reach.above)
      descent = Math.max(descent, span.style.reach.below)
    } else if (span.kind === 'box' && !span.against) {
      ascent = Math.max(ascent, span.ascent)
      descent = Math.max(descent, span.descent)
    } else if (span.kind === 'text' && span.style.font.size > size * SAME_SIZE) {
      const { font, rise = 0 } = span.style
      ascent = Math.max(ascent, (strut.above * font.size) / size + rise)
      descent = Math.max(descent, (strut.below * font.size) / size - rise)
    }
  }
  for (const { span } of pieces) {
    if (span.kind !== 'box' || !span.against) continue
    const lack = Math.max(0, span.ascent + span.descent - ascent - descent)
    if (span.against === 'top') descent += lack
    else ascent += lack
  }
  return { ascent, descent, pieces }
}

function inkOf({ atoms, from, to }: LineRange<unknown>): Reach {
  const ink = { above: 0, below: 0 }
  for (const { run, item } of atoms.slice(from, to)) {
    const { span } = item
    if (span?.kind === 'box') ink.below = Math.max(ink.below, span.descent)
    if (!run || span?.kind !== 'text') continue
    const size = item.size * run.scale
    const rise = span.style.rise ?? 0
    ink.above = Math.max(ink.above, run.inkAbove * size + rise)
    ink.below = Math.max(ink.below, run.inkBelow * size - rise)
  }
  return ink
}
