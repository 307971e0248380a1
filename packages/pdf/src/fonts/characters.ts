import type { FontFace, Glyph } from '@markset/core/graphics/glyph-run'

/** Of every length in an embedded font. */
export const UNITS_PER_EM = 1000

/** A glyph of the face, moved. y runs downwards. */
export interface Part {
  readonly id: number
  readonly x: number
  readonly y: number
}

/** What one character code draws, and what it is copied as. */
export interface Character {
  readonly text: string
  readonly width: number
  readonly parts: readonly Part[]
}

export const toUnits = (em: number): number => Math.round(em * UNITS_PER_EM)

/** Whether the face's own glyph does for the character, as it is. */
export function isPlain({ parts, width }: Character, face: FontFace): boolean {
  const [part] = parts
  if (!part || parts.length > 1 || part.id === 0) return false
  return part.x === 0 && part.y === 0 && width === toUnits(face.advanceOf(part.id))
}

// A ToUnicode map may not hold these.
const UNMAPPABLE = /[\0\ufeff\ufffe]/g
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u
// pdf.js gives no width to a code whose text has a mark in it, and drops one that ends in a format character.
const PIECES = /\p{Mn}+|\p{Cf}+$|(?:(?!\p{Cf}+$)\P{Mn})+/gu
const WIDTHLESS = /^[\p{Mn}\p{Cf}]+$/u

/** A cluster's text in the pieces that readers take best, from left to right. */
function piecesOf(text: string, rtl: boolean): string[] {
  const mappable = text.toWellFormed().replace(UNMAPPABLE, '')
  // Readers turn a right-to-left line round, some by code and some by character. With one in each, they agree.
  if (rtl && RIGHT_TO_LEFT.test(mappable)) return [...mappable].reverse()
  return mappable.match(PIECES) ?? []
}

/**
 * The characters that show a cluster. Glyphs and text do not pair up in it: a vowel sign may be drawn before
 * its consonant, and a letter's dots may be a glyph with no text. Readers make nonsense of either, and many
 * ignore ActualText. So the first character draws the whole cluster, and blank ones carry the rest of its text.
 */
export function charactersOf(cluster: readonly Glyph[], face: FontFace, rtl: boolean): Character[] {
  const parts: Part[] = []
  let advance = 0
  for (const glyph of cluster) {
    parts.push({ id: glyph.id, x: toUnits(advance + glyph.dx), y: toUnits(glyph.dy) })
    advance += glyph.advance
  }
  const [first] = cluster
  const pieces = piecesOf(first?.text ?? '', rtl)
  if (first && pieces.length === 1) {
    const isUnmoved = cluster.length === 1 && first.dx === 0 && first.id !== 0
    return pieces.map((text) => ({
      text,
      parts,
      width: toUnits(isUnmoved ? face.advanceOf(first.id) : advance),
    }))
  }
  const share = Math.max(0, toUnits(advance / pieces.filter((piece) => !WIDTHLESS.test(piece)).length))
  return pieces.map((text, index) => ({
    text,
    parts: index === 0 ? parts : [],
    width: WIDTHLESS.test(text) ? 0 : share,
  }))
}
