import type { Glyph } from '../../graphics/glyph-run.ts'
import type { ShapedRun } from '../shaper.ts'
import { withGlyphs } from './shape-word.ts'

// Chinese and Japanese punctuation is half blank. Two signs in a row would leave a hole, so one loses that half.

const OPENING = '“‘「『（【〔〈《〖［｛'
const CLOSING = '”’」』）】〕〉》〗］｝、。，．：；'
const PAIR = new RegExp(`[${OPENING}${CLOSING}]{2}`)
const HALF = 0.5
/** In em, how far ink may stray into the blank half. */
const STRAY = 0.05

export function hasWidePunctuationPair(text: string): boolean {
  return PAIR.test(text)
}

/** `run` is left-to-right, and its text starts at `start`. */
export function closeUpPunctuation(run: ShapedRun, text: string, start: number): ShapedRun {
  let offset = start
  const glyphs = run.glyphs.map((glyph) => {
    const before = text[offset - 1] ?? ' '
    const after = text[(offset += glyph.text.length)] ?? ' '
    if (glyph.text.length !== 1 || glyph.advance < 1 - STRAY) return glyph
    const advance = glyph.advance - HALF
    if (CLOSING.includes(glyph.text) && (CLOSING.includes(after) || OPENING.includes(after))) {
      return inkLiesWithin(run, glyph, 0, advance) ? { ...glyph, advance } : glyph
    }
    if (
      OPENING.includes(glyph.text) &&
      OPENING.includes(before) &&
      inkLiesWithin(run, glyph, HALF, glyph.advance)
    ) {
      return { ...glyph, advance, dx: glyph.dx - HALF }
    }
    return glyph
  })
  return withGlyphs(run, glyphs)
}

/** Fonts differ: those for Taiwan centre the comma and the full stop. */
function inkLiesWithin({ face }: ShapedRun, glyph: Glyph, left: number, right: number): boolean {
  return face.outlineOf(glyph.id).every((command) => {
    if (command[0] === 'Z') return true
    const x = glyph.dx + (command[0] === 'C' ? command[5] : command[1])
    return x >= left - STRAY && x <= right + STRAY
  })
}
