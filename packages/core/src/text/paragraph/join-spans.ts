import type { Span } from '../paragraph-model.ts'

/** A paragraph as one string, in which `\n` is a hard break and `BOX` an image or formula. */
export interface JoinedSpans<Data> {
  readonly spans: readonly Span<Data>[]
  readonly text: string
  /** Where each span ends. It starts where the one before it ends. */
  readonly ends: readonly number[]
}

export const BOX = '\ufffc'

/** Stands for a space that CSS keeps, which the next does not collapse into. */
const KEPT_SPACE = '\u00a0'
const OTHER_WHITESPACE = /[\t-\r\u0085\u2028\u2029]/g
const WHITESPACE_TO_COLLAPSE = /[ \t-\r\u0085\u2028\u2029]{2,}|[\t-\r\u0085\u2028\u2029]/g
const NOT_WHITESPACE = /[^ \t-\r\u0085\u2028\u2029]/
/** Han (with the surrogates of its further planes), kana and bopomofo. Not Hangul: Korean has spaces. */
const UNSPACED = /[\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\uff00-\uff9f\ud840-\ud8bf]/
/** These have their own blank half. */
const WIDE_PUNCTUATION =
  /[\u3001\u3002\u3008-\u3011\u3014-\u301b\uff01\uff08\uff09\uff0c\uff0e\uff1a\uff1b\uff1f]/
/** Shared with Western text, and so unspaced only beside Chinese or Japanese. */
const SHARED_PUNCTUATION = /[\u2014\u2018\u2019\u201c\u201d\u2026]/

/** Joins the spans' texts, collapsing the white space of prose as HTML does. */
export function joinSpans<Data>(spans: readonly Span<Data>[], preformatted: boolean): JoinedSpans<Data> {
  const ends: number[] = []
  let text = ''
  let previous = '\n'
  let isKept = false
  for (let index = 0; index < spans.length; index++) {
    const span = spans[index]
    let part = ''
    if (span?.kind === 'box') part = BOX
    else if (span?.kind === 'break') part = '\n'
    else if (span?.kind === 'text') {
      const keepsSpaces = preformatted || span.style.code || span.style.keepsSpaces
      part = keepsSpaces
        ? span.text.replace(OTHER_WHITESPACE, ' ')
        : collapse(span.text, isKept && previous === ' ' ? KEPT_SPACE : previous, spans, index)
      if (part !== '') isKept = span.style.keepsSpaces === true
      if (continuesCluster(part, previous, spans[index - 1])) {
        ends[index - 1] = text.length + (/^\p{M}+/u.exec(part)?.[0].length ?? 0)
      }
    }
    text += part
    ends.push(text.length)
    if (part !== '') previous = characterBefore(part, part.length)
  }
  return { spans, text, ends }
}

/** A mark that is shaped apart from its letter lands on a dotted circle, so it takes the letter's style. */
function continuesCluster(part: string, previous: string, before: Span<unknown> | undefined): boolean {
  if (part === '' || part.charCodeAt(0) < 0x300 || before?.kind !== 'text' || before.text === '') return false
  return /\S/.test(previous) && /^\p{M}/u.test(part)
}

function collapse(source: string, previous: string, spans: readonly Span<unknown>[], index: number): string {
  const afterSpace = previous === ' ' || previous === '\n'
  const collapsed = source.replace(WHITESPACE_TO_COLLAPSE, (blank: string, offset: number) => {
    if (!blank.includes('\n') || (offset === 0 && afterSpace)) return ' '
    const before = offset === 0 ? previous : characterBefore(source, offset)
    const after = source[offset + blank.length] ?? firstCharacterFrom(spans, index + 1)
    return joinsWithoutSpace(before, after) ? '' : ' '
  })
  return afterSpace && collapsed.startsWith(' ') ? collapsed.slice(1) : collapsed
}

function joinsWithoutSpace(before: string, after: string): boolean {
  if (before === '\u200b' || after === '\u200b') return true
  if (WIDE_PUNCTUATION.test(before) || WIDE_PUNCTUATION.test(after)) return true
  if (UNSPACED.test(before)) return UNSPACED.test(after) || SHARED_PUNCTUATION.test(after)
  return UNSPACED.test(after) && SHARED_PUNCTUATION.test(before)
}

/** Of a surrogate pair, the first half, which tells the plane. */
function characterBefore(text: string, offset: number): string {
  const isSecondHalf = (text.charCodeAt(offset - 1) & 0xfc00) === 0xdc00
  return text.charAt(isSecondHalf && offset > 1 ? offset - 2 : offset - 1)
}

function firstCharacterFrom(spans: readonly Span<unknown>[], from: number): string {
  for (let index = from; index < spans.length; index++) {
    const span = spans[index]
    if (span?.kind === 'point' || span?.kind === 'edge') continue
    if (span?.kind !== 'text') break
    const found = NOT_WHITESPACE.exec(span.text)
    if (found) return found[0]
  }
  return BOX
}
