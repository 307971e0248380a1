import type { ParagraphOptions } from '../paragraph-model.ts'
import type { Atom } from './atom.ts'

/** How well a word reads when a hyphen cuts it at some place. Lower is better. */
export const Cut = { syllable: 0, inner: 1, edge: 2 } as const
export type Cut = (typeof Cut)[keyof typeof Cut]

/** Of the scripts that mark a cut word with a hyphen. */
const LETTERS = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Armenian}\p{sc=Georgian}\p{M}]+$/u
/** A longer run of letters is a key or a sequence, and no word. */
const LONGEST_WORD = 80
/** A name such as `getElement` is code even with no backticks. */
const IDENTIFIER = /\p{Ll}\p{Lu}/u

const VOWEL = '[aeiouyæøœıаеиоуыэюяієαεηιουω]'
const CONSONANT = `(?!${VOWEL})\\p{L}`
/** What may open a syllable: a pair that is spoken together, or one consonant. */
const ONSET = `(?:sch|[cpst]h|ck|qu|[bcfgp][lr]|[dt]r|(?!x)${CONSONANT})`
/** An `e` here is silent in English and French, and makes no syllable. */
const SILENT_E = 'e(?:[ds]?|ments?|ness|less|ful|ly)$'
const SYLLABLE_START = new RegExp(`(?<=${VOWEL}(?:${CONSONANT})*)${ONSET}(?=${VOWEL})(?!${SILENT_E})`, 'gu')

/** The places inside words of prose, each given by the cluster after it. Code, addresses and numbers have none. */
export function findWordCuts(
  clusters: readonly Atom[],
  hyphenate: ParagraphOptions['hyphenate'],
): Map<Atom, Cut> {
  const cuts = new Map<Atom, Cut>()
  const inked = clusters.filter(({ kind }) => kind !== 'point' && kind !== 'open' && kind !== 'close')
  for (let from = 0; from < inked.length; from++) {
    let to = from
    while (isLetter(inked[to])) to++
    if (to === from) continue
    const isInSerial = joinsDigit(inked[from]!, inked[from - 1]) || joinsDigit(inked[to - 1]!, inked[to])
    if (!isInSerial && to - from <= LONGEST_WORD) rankCuts(inked.slice(from, to), hyphenate, cuts)
    from = to
  }
  return cuts
}

export function textOf(atom: Atom): string {
  return atom.glyphs[0]?.text ?? ''
}

function isLetter(atom: Atom | undefined): boolean {
  return atom?.kind === 'word' && !atom.verbatim && LETTERS.test(textOf(atom))
}

/** A digit of another span is a footnote mark or an exponent. */
function joinsDigit(letter: Atom, neighbour: Atom | undefined): boolean {
  return neighbour !== undefined && neighbour.item.span === letter.item.span && /\d/.test(textOf(neighbour))
}

function rankCuts(
  letters: readonly Atom[],
  hyphenate: ParagraphOptions['hyphenate'],
  cuts: Map<Atom, Cut>,
): void {
  const word = letters.map(textOf).join('')
  if (IDENTIFIER.test(word)) return
  const { span } = letters[0]!.item
  const known = hyphenate?.(word, span?.kind === 'text' ? span.style.lang : undefined) ?? []
  const syllables = known.length > 0 ? known : guessSyllables(word)
  let offset = 0
  for (const letter of letters) {
    const isInner = offset >= 2 && word.length - offset >= 2
    if (offset > 0)
      cuts.set(letter, !isInner ? Cut.edge : syllables.includes(offset) ? Cut.syllable : Cut.inner)
    offset += textOf(letter).length
  }
}

/** Where no patterns are loaded: before the consonants that lead to a vowel. */
function guessSyllables(word: string): number[] {
  // One plain letter for each code unit, so that offsets carry over.
  const plain = word.replace(/./g, (letter) => letter.normalize('NFD').charAt(0).toLowerCase())
  return Array.from(plain.matchAll(SYLLABLE_START), ({ index, 0: onset }) => index + (onset === 'ck' ? 2 : 0))
}
