import { LineBreaker } from 'linebreak'
import { Break, SOFT_HYPHEN } from './atom.ts'
import { findDictionaryBreaks } from './dictionary-breaks.ts'
import { BOX, type JoinedSpans } from './join-spans.ts'
import { isPunctuationJoint } from './joints.ts'

// Each code unit gets a byte: the `Break` before it, and two flags.
export const BREAK_BITS = 0b111
/** A space that may hang. Indentation and the spaces at the edges of inline code may not. */
export const HANGING_SPACE = 0b1000
/** Part of code or of an address. */
export const VERBATIM = 0b10000

/** Code or an address up to this length stays whole, unless it is wider than a line. */
const SHORT_TOKEN = 16
/** A joint leaves at least this many characters on each side. */
const SHORT_PART = 3

/** An opening bracket or a French quotation mark holds on to what follows, even across a space. */
const AFTER_OPENING = /(?<=(?:[([{]|(?:^|\s)«) )/y
/** These start no line, even after a space. */
const CLOSING = '!),./:;?]}'
/** Thai and Lao write them after a space. */
const REPETITION_SIGNS = '\u0e46\u0ec6'
/** `.NET`, `./run`, `/usr`, `:hover` and `!important` may start a line, though their first signs may not. */
const SIGNED_NAME = /(?:[./:!]|\.\.?\/)\w/y
/** After the sign in `well-known` and `client/server`, but not in `--flag`, `e-mail`, `UTF-8` or `I/O`. */
const COMPOUND = /(?<=[\w\u00c0-\u1fff)]{2}(?:--?|\/))[A-Za-z\u00c0-\u024f]{2}/y
/** Anything but ASCII, Latin letters and boxes needs the full Unicode algorithm. */
const NEEDS_UNICODE_RULES = /[^\n -~\u00c0-\u024f\ufffc]/
/** The mark of a URL, an e-mail address, a path, or a name such as `snake_case` or `file.name`. */
const ADDRESS_MARK = /:\/\/|\w[@_\\]\w|\w\w\.[a-z]{2}|\/[\w.-]{1,80}\//g
const ADDRESS_CHARACTER = /[^\s\u00ad\u0e00-\u109f\u1780-\u17ff\u200b\u2013\u2014\u2e80-\uffff]/
/** Korean breaks between words, not syllables, and a box breaks as a word would. */
const AS_LETTERS = /[\u1100-\u11ff\u3130-\u318f\uac00-\ud7ff\ufffc]/g

/** Where lines may break: by UAX #14, tailored for prose that quotes code. */
export function findOpportunities(joined: JoinedSpans<unknown>, preformatted: boolean): Uint8Array {
  const { text } = joined
  const flags = new Uint8Array(text.length)
  if (preformatted) flags.fill(VERBATIM)
  else {
    markCode(joined, flags)
    markAddresses(text, flags)
  }
  markSpaces(joined, flags)
  const unicode = NEEDS_UNICODE_RULES.test(text) ? unicodeBreaks(text, flags) : undefined

  let tokenStart = 0
  for (let offset = 1; offset < text.length; offset++) {
    // Nearly all of a Latin text: nothing breaks between a letter, a digit or most signs and more ASCII.
    const before = text.charCodeAt(offset - 1)
    if (before > 0x2f && before < 0x7f && text.charCodeAt(offset) < 0x7f) continue
    const kind = breakAt(text, flags, offset, unicode)
    if (kind === Break.none) continue
    flags[offset] = (flags[offset] ?? 0) | kind
    if (offset - tokenStart > SHORT_TOKEN) markJoints(text, flags, tokenStart, offset)
    tokenStart = offset
  }
  if (text.length - tokenStart > SHORT_TOKEN) markJoints(text, flags, tokenStart, text.length)
  keepAttached(joined, flags)
  return flags
}

/** `unicode` marks the breaks of the full algorithm. Between ASCII characters fewer are allowed than it would. */
function breakAt(text: string, flags: Uint8Array, offset: number, unicode: Uint8Array | undefined): Break {
  const before = text.charAt(offset - 1)
  const after = text.charAt(offset)
  const flagBefore = flags[offset - 1] ?? 0
  if (before === '\n') return Break.forced
  if (after === '\n' || (flags[offset] ?? 0) & HANGING_SPACE) return Break.none

  let allowed: boolean
  if (flagBefore & HANGING_SPACE) allowed = breaksAfterSpace(text, flags, offset, unicode)
  else if (before === BOX && after === BOX) allowed = true
  else if (unicode && (before > '~' || after > '~')) allowed = unicode[offset] === 1 && after !== '—'
  else
    allowed =
      (before === '-' || before === '/') && !(flagBefore & VERBATIM) && matchesAt(COMPOUND, text, offset)
  if (!allowed) return Break.none
  if (before !== SOFT_HYPHEN || flagBefore & VERBATIM) return Break.regular
  return /[^\s\u00ad]/.test(text.charAt(offset - 2)) ? Break.hyphen : Break.none
}

function breaksAfterSpace(
  text: string,
  flags: Uint8Array,
  offset: number,
  unicode: Uint8Array | undefined,
): boolean {
  const opens = !((flags[offset - 2] ?? 0) & VERBATIM) && matchesAt(AFTER_OPENING, text, offset)
  const after = text.charAt(offset)
  if (opens || REPETITION_SIGNS.includes(after)) return false
  if (after > '~') return !unicode || unicode[offset] === 1
  return (
    !CLOSING.includes(after) ||
    ((flags[offset] ?? 0) & VERBATIM) !== 0 ||
    matchesAt(SIGNED_NAME, text, offset)
  )
}

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset
  return pattern.test(text)
}

function unicodeBreaks(text: string, flags: Uint8Array): Uint8Array {
  // To the rules, the signs of code and addresses are letters.
  const masked = text.replace(AS_LETTERS, 'a').replace(/[ -/:-@[-`{-~]/g, (sign: string, offset: number) => {
    const flag = flags[offset] ?? 0
    return flag & VERBATIM && !(flag & HANGING_SPACE) ? 'a' : sign
  })
  const allowed = new Uint8Array(text.length + 1)
  const breaker = new LineBreaker(masked)
  for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) allowed[found.position] = 1
  findDictionaryBreaks(text, (offset) => (allowed[offset] = 1))
  return allowed
}

function markCode({ spans, ends }: JoinedSpans<unknown>, flags: Uint8Array): void {
  spans.forEach((span, index) => {
    if (span.kind === 'text' && span.style.code) flags.fill(VERBATIM, ends[index - 1] ?? 0, ends[index])
  })
}

function markAddresses(text: string, flags: Uint8Array): void {
  ADDRESS_MARK.lastIndex = 0
  for (let mark = ADDRESS_MARK.exec(text); mark; mark = ADDRESS_MARK.exec(text)) {
    if (flags[mark.index]) continue
    let start = mark.index
    let end = start + mark[0].length
    while (start > 0 && ADDRESS_CHARACTER.test(text.charAt(start - 1))) start--
    while (end < text.length && ADDRESS_CHARACTER.test(text.charAt(end))) end++
    flags.fill(VERBATIM, start, end)
    ADDRESS_MARK.lastIndex = end
  }
}

function markSpaces({ spans, text, ends }: JoinedSpans<unknown>, flags: Uint8Array): void {
  for (let offset = text.indexOf(' '); offset !== -1; offset = text.indexOf(' ', offset + 1)) {
    const before = text[offset - 1] ?? '\n'
    const indents = before === '\n' || (before === ' ' && !((flags[offset - 1] ?? 0) & HANGING_SPACE))
    if (!indents) flags[offset] = (flags[offset] ?? 0) | HANGING_SPACE
  }
  spans.forEach((span, index) => {
    if (span.kind !== 'text' || !span.padding) return
    const start = ends[index - 1] ?? 0
    const end = ends[index] ?? 0
    for (let offset = start; offset < end && text[offset] === ' '; offset++) flags[offset] = VERBATIM
    for (let offset = end - 1; offset >= start && text[offset] === ' '; offset--) flags[offset] = VERBATIM
  })
}

function markJoints(text: string, flags: Uint8Array, start: number, end: number): void {
  let last = end
  while (last > start && text[last - 1] === ' ') last--
  if (last - start <= SHORT_TOKEN) return
  for (let offset = start + SHORT_PART; offset <= last - SHORT_PART; offset++) {
    if (flags[offset] !== VERBATIM || text.charCodeAt(offset) > 0x2ff || text[offset] === ' ') continue
    if (isPunctuationJoint(text.charAt(offset - 1), text.charAt(offset)))
      flags[offset] = VERBATIM | Break.joint
  }
}

function keepAttached({ spans, ends }: JoinedSpans<unknown>, flags: Uint8Array): void {
  spans.forEach((span, index) => {
    const start = ends[index - 1] ?? 0
    if ('attached' in span && span.attached) forbidBreaks(flags, start, start + 1)
    if (span.kind !== 'text' || !span.style.nowrap) return
    const before = spans[index - 1]
    const goesOn = before?.kind === 'text' && before.style.nowrap
    forbidBreaks(flags, goesOn ? start : start + 1, ends[index]!)
  })
}

function forbidBreaks(flags: Uint8Array, from: number, to: number): void {
  for (let offset = from; offset < Math.min(to, flags.length); offset++) {
    if ((flags[offset]! & BREAK_BITS) !== Break.forced) flags[offset]! &= ~BREAK_BITS
  }
}
