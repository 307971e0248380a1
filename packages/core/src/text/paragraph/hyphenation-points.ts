import type { ParagraphOptions } from '../paragraph-model.ts'
import { Break, partOf, type Atom } from './atom.ts'

/** Punctuation or an elided article, then a word with at most one capital, then perhaps `'s` and punctuation. */
const WORD = /^(\p{P}*(?:\p{L}{1,2}['’])?)(\p{L}[\p{Ll}\p{Lo}\p{M}]{4,62})(?:['’]s)?\p{P}*$/u

/** Splits words of prose where they may take a hyphen. A point inside a ligature is passed over. */
export function addHyphenationPoints<Data>(
  atoms: readonly Atom<Data>[],
  hyphenate: NonNullable<ParagraphOptions['hyphenate']>,
): Atom<Data>[] {
  const result: Atom<Data>[] = []
  for (const atom of atoms) {
    const { span, level } = atom.item
    const match = atom.prose === undefined || level % 2 === 1 ? null : WORD.exec(atom.prose)
    if (!match || span?.kind !== 'text') {
      result.push(atom)
      continue
    }
    const [, lead = '', word = ''] = match
    const points = hyphenate(word, span.style.lang)
    let from = 0
    let offset = -lead.length
    let before = atom.before
    atom.glyphs.forEach((glyph, index) => {
      if (index > 0 && glyph.text !== '' && points.includes(offset)) {
        result.push(partOf(atom, atom.glyphs.slice(from, index), before, false))
        from = index
        before = Break.hyphen
      }
      offset += glyph.text.length
    })
    result.push(from === 0 ? atom : partOf(atom, atom.glyphs.slice(from), before, true))
  }
  return result
}
