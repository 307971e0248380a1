import bidiFactory from 'bidi-js'
import type { Direction } from '../../document/model.ts'
import { RIGHT_TO_LEFT } from '../direction.ts'
import type { Span } from '../paragraph-model.ts'
import type { JoinedSpans } from './join-spans.ts'

const ISOLATE = { ltr: '\u2066', rtl: '\u2067' } as const
const END_ISOLATE = '\u2069'
const RIGHT_TO_LEFT_CONTROL = /[\u200f\u202b\u202e\u2067]/
const OPENING_CONTROL = /[\u202a\u202b\u202d\u202e\u2066-\u2068]/
/** Left alone, the signs that end an address, `C++` or `C#` would jump to its other end in right-to-left text. */
const LATIN_WITH_SIGNS = /https?:\/\/[\w.~:/?#@%&=+-]*[\w/=]|[A-Za-z](?:\+\+|#)/g
const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g
/** bidi-js reads code units, so a character beyond the BMP is replaced by two of the same bidi class within it. */
const STAND_INS: Readonly<Record<string, string>> = {
  L: 'aa',
  R: '\u05d0\u05d0',
  AL: '\u0627\u0627',
  EN: '00',
  AN: '\u0660\u0660',
  ET: '##',
  NSM: '\u0300\u0300',
  BN: '\u200b\u200b',
}

/** bidi-js is quadratic on some text, so it sees a very long paragraph in windows, each with context on both sides. */
const WINDOW = 3000
const CONTEXT = 500
/** The algorithm ignores deeper nesting. */
const DEEPEST = 125

type Bidi = ReturnType<typeof bidiFactory>
let bidi: Bidi | undefined

/** The embedding level of each code unit (UAX #9), or nothing if all run from left to right. */
export function resolveLevels(joined: JoinedSpans<unknown>, direction: Direction): Uint8Array | undefined {
  const { spans, text, ends } = joined
  const mayReverse =
    direction === 'rtl' ||
    RIGHT_TO_LEFT.test(text) ||
    RIGHT_TO_LEFT_CONTROL.test(text) ||
    spans.some((span) => directionOf(span) === 'rtl')
  if (!mayReverse) return undefined

  const algorithm = (bidi ??= bidiFactory())
  const plain = text
    .replace(LATIN_WITH_SIGNS, (name) => 'a'.repeat(name.length))
    .replace(SURROGATE_PAIR, (pair) => STAND_INS[algorithm.getBidiCharTypeName(pair)] ?? '!!')
  const { isolated, starts } = isolateSpans({ spans, text: plain, ends })
  const resolved = levelsInWindows(algorithm, isolated, direction)
  const levels = new Uint8Array(text.length)
  starts.forEach((from, index) => {
    const start = ends[index - 1] ?? 0
    levels.set(resolved.subarray(from, from + (ends[index] ?? 0) - start), start)
  })
  return levels
}

function levelsInWindows(algorithm: Bidi, text: string, direction: Direction): Uint8Array {
  if (text.length <= WINDOW) return algorithm.getEmbeddingLevels(text, direction).levels
  const levels = new Uint8Array(text.length)
  // The isolates and embeddings that are open where the context starts.
  let open = ''
  let from = 0
  for (let start = 0; start < text.length; start += WINDOW) {
    for (; from < start - CONTEXT; from++) {
      const character = text.charAt(from)
      if (character === '\n') open = ''
      else if (character === END_ISOLATE || character === '\u202c') open = open.slice(0, -1)
      else if (open.length < DEEPEST && OPENING_CONTROL.test(character)) open += character
    }
    const window = algorithm.getEmbeddingLevels(open + text.slice(from, start + WINDOW + CONTEXT), direction)
    const skipped = open.length + start - from
    levels.set(window.levels.subarray(skipped, skipped + WINDOW), start)
  }
  return levels
}

function directionOf(span: Span<unknown>): Direction | undefined {
  if (span.kind === 'text') return span.style.dir
  return span.kind === 'box' ? span.dir : undefined
}

/** Puts isolates around code and spans with a direction. Neighbours of one direction share theirs. */
function isolateSpans({ spans, text, ends }: JoinedSpans<unknown>): { isolated: string; starts: number[] } {
  let isolated = ''
  let open = ''
  const starts = spans.map((span, index) => {
    const part = text.slice(ends[index - 1] ?? 0, ends[index])
    if (part !== '') {
      const direction = directionOf(span)
      const isCode = span.kind === 'text' && span.style.code
      const wanted = (direction ? ISOLATE[direction] : '') + (isCode ? ISOLATE.ltr : '')
      let shared = 0
      while (shared < open.length && open[shared] === wanted[shared]) shared++
      isolated += END_ISOLATE.repeat(open.length - shared) + wanted.slice(shared)
      open = wanted
    }
    isolated += part
    return isolated.length - part.length
  })
  return { isolated, starts }
}

/** The indices of one line's levels, from left to right. */
export function visualOrder(levels: readonly number[]): number[] {
  const order = levels.map((_, index) => index)
  const highest = levels.reduce((a, b) => Math.max(a, b), 0)
  for (let level = highest; level >= 1; level--) {
    // Each reversal stays inside a stretch of the next lower level, so the logical levels still mark the stretches.
    for (let start = 0; start < levels.length; start++) {
      let end = start
      while ((levels[end] ?? 0) >= level) end++
      if (end - start > 1) {
        order
          .slice(start, end)
          .reverse()
          .forEach((index, n) => (order[start + n] = index))
      }
      start = end
    }
  }
  return order
}
