import type { Direction } from '../document/model.ts'

/** The blocks that Unicode keeps for right-to-left scripts. The last two alternatives are those beyond the BMP. */
export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]|[\ud802\ud803\ud83a\ud83b]/

const WORD = /\p{L}[\p{L}\p{M}\u200c]*/gu
const ADDRESS = /(?:https?:\/\/|www\.)[!-~]+/g
const FENCED_CODE = /^ {0,3}(```|~~~)[^]*?(?:^ {0,3}\1|$(?![^]))/gm
const MARKUP = /`[^`\n]{1,200}`|<[^<>\n]{1,400}>|\]\([^()\s]{1,400}\)/g

/** Right-to-left prose quotes English terms freely and the reverse is rare, so it need not have a majority. */
const DOCUMENT_SHARE = 0.35

/** Markdown source without its code, tags and addresses, which are in Latin letters whatever the language. */
export function proseOf(markdown: string): string {
  return markdown.replace(FENCED_CODE, ' ').replace(MARKUP, ' ').replace(ADDRESS, ' ')
}

/** The direction of most of a document's prose. `text` may be Markdown. */
export function documentDirection(text: string): Direction {
  if (!RIGHT_TO_LEFT.test(text)) return 'ltr'
  return (weigh(proseOf(text))?.share ?? 0) >= DOCUMENT_SHARE ? 'rtl' : 'ltr'
}

/** A block keeps its document's direction unless its own words clearly say otherwise. */
export function blockDirection(text: string, inherited: Direction): Direction {
  if (inherited === 'ltr' && !RIGHT_TO_LEFT.test(text)) return 'ltr'
  const weight = weigh(text.replace(ADDRESS, ' '))
  if (!weight) return inherited
  const { words, share, opensRightToLeft } = weight
  if (inherited === 'ltr') return share > (opensRightToLeft ? 0.3 : 0.5) ? 'rtl' : 'ltr'
  // A name or a term alone, in a heading or a list, stays in line with its neighbours.
  if (share === 0) return words > 3 || /[.!?:]\s*$/.test(text) ? 'ltr' : 'rtl'
  return opensRightToLeft || share >= 0.15 ? 'rtl' : 'ltr'
}

interface Weight {
  readonly words: number
  /** Of the words, those that are right-to-left. */
  readonly share: number
  readonly opensRightToLeft: boolean
}

function weigh(text: string): Weight | undefined {
  let words = 0
  let rightToLeft = 0
  let opensRightToLeft = false
  for (const [word] of text.matchAll(WORD)) {
    if (RIGHT_TO_LEFT.test(word)) {
      rightToLeft++
      if (words === 0) opensRightToLeft = true
    }
    words++
  }
  return words === 0 ? undefined : { words, share: rightToLeft / words, opensRightToLeft }
}
