// A comment may hold half a fence or a stray backtick, so the parser cannot say where code is until comments are gone.
// This finds both in one pass from the left. In doubt it takes text for prose, where a comment stays private.

export interface Span {
  readonly start: number
  readonly end: number
}

export interface Comment extends Span {
  readonly kind: 'comment'
  readonly isClosed: boolean
}

/** It starts at its opening marks. */
export interface Fence extends Span {
  readonly kind: 'fence'
  readonly marks: string
  readonly info: string
  readonly content: Span
  readonly isClosed: boolean
}

export type Stretch = Comment | Fence | (Span & { readonly kind: 'code' })

const INLINE_START = /\\.|`+|%%|<!--|<(pre|code|style|script)\b[^<>\n]*>|$/gm
const FENCE_OPENER = /^((?:[ \t>]|[-+*][ \t]|\d{1,9}[.)][ \t])*)(`{3,}(?!.*`)|~{3,})(.*)/
const LIST_ITEM = /^[ \t]*(?:[-+*:]|\d{1,9}[.)]|\[\^[^\]]+\]:|!!!)(?:[ \t]|$)/
const LONGEST_SPAN = 500
const INDENTED = /^(?: {4}| {0,3}\t)/
const FORMULA = /[ \t>]*\$\$(?:(?!\$\$|\n[ \t>]*\n)[^]){0,5000}\$\$/y

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset)
  return end < 0 ? text.length : end
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1
}

function restOfLine(text: string, offset: number): string {
  const near = text.slice(offset, offset + LONGEST_SPAN)
  return near.slice(0, lineEnd(near, 0))
}

/** Searches to the end of the text, but never twice, however many openers have no closer. */
class Lookahead {
  private readonly text: string
  private readonly absent = new Set<string>()
  private marks: Map<number, number> | undefined

  constructor(text: string) {
    this.text = text
  }

  indexOf(closer: string, from: number): number {
    const index = this.absent.has(closer) ? -1 : this.text.indexOf(closer, from)
    if (index < 0) this.absent.add(closer)
    return index
  }

  /** How many `%%` follow the one at this offset. */
  marksAfter(offset: number): number {
    this.marks ??= new Map([...this.text.matchAll(/%%/g)].reverse().map(({ index }, count) => [index, count]))
    return this.marks.get(offset) ?? 0
  }
}

/** The comments of a note, and the code in which `%%` is only text, in order. */
export function scan(text: string): Stretch[] {
  const found: Stretch[] = []
  const ahead = new Lookahead(text)
  let [inList, mayBeCode] = [false, true]
  for (let start = 0; start < text.length; start++) {
    const line = text.slice(start, lineEnd(text, start))
    const isBlank = line.trim() === ''
    if (!isBlank && mayBeCode && !inList && INDENTED.test(line) && !/^\s*(?:%%(?!\{)|[-+*] )/.test(line)) {
      found.push({ kind: 'code', start, end: (start += line.length) })
      continue
    }
    inList = LIST_ITEM.test(line) || (inList && (!mayBeCode || !/^\S/.test(line)))
    mayBeCode = isBlank
    const block = fenceAt(text, start, line, inList) ?? formulaAt(text, start)
    if (block) found.push(block)
    start = scanLine(text, block?.end ?? start, found, ahead)
  }
  return found
}

function fenceAt(text: string, start: number, line: string, inList: boolean): Fence | undefined {
  const [, prefix = '', marks, info = ''] = FENCE_OPENER.exec(line) ?? []
  if (!marks) return undefined
  const closer = new RegExp(`^([ \\t${prefix.includes('>') ? '>' : ''}]*)${marks}${marks[0]}*[ \\t]*$`)
  // The end of its quote or its list item ends a fence too.
  const outside = prefix.includes('>') ? /^(?![ \t]*>)/ : inList && prefix ? /^\S/ : undefined
  let end = start + line.length
  const fence = (last: number, isClosed: boolean): Fence => ({
    kind: 'fence',
    start: start + prefix.length,
    end: last,
    marks,
    info: info.trim(),
    content: { start: Math.min(start + line.length + 1, end), end },
    isClosed,
  })
  while (end < text.length) {
    const next = text.slice(end + 1, lineEnd(text, end + 1))
    const indent = closer.exec(next)?.[1]
    if (indent !== undefined && indent.length < prefix.length + 4) return fence(end + 1 + next.length, true)
    if (outside?.test(next)) break
    end += 1 + next.length
  }
  return fence(end, false)
}

/** In TeX a percent sign starts a comment of its own, which has no closing mark. */
function formulaAt(text: string, start: number): Stretch | undefined {
  FORMULA.lastIndex = start
  const formula = FORMULA.exec(text)?.[0]
  return formula && !/%%.*%%/.test(formula) ? { kind: 'code', start, end: start + formula.length } : undefined
}

/** Gives the end of the line, which is a later one if a comment goes on below. */
function scanLine(text: string, from: number, found: Stretch[], ahead: Lookahead): number {
  for (let offset = from; ;) {
    INLINE_START.lastIndex = offset
    // The end of a line always matches.
    const { 0: typed, 1: tag, index: start } = INLINE_START.exec(text)!
    if (typed === '') return lineEnd(text, start)
    offset = start + typed.length
    const stretch = typed === '%%' ? commentAt(text, start, ahead) : codeAt(text, start, typed, tag, ahead)
    if (!stretch) continue
    found.push(stretch)
    offset = stretch.end
  }
}

function commentAt(text: string, start: number, ahead: Lookahead): Comment | undefined {
  const closer = text.indexOf('%%', start + 2)
  // `100%%` with no partner is a slip, and must not turn the comments after it inside out.
  if (/\d/.test(text[start - 1] ?? '') && /[\s.,;:)"']/.test(text[start + 2] ?? ' ')) {
    const marksAfter = restOfLine(text, start + 2).split('%%').length - 1 || ahead.marksAfter(start)
    if (marksAfter % 2 === 0) return undefined
  }
  return { kind: 'comment', start, end: closer < 0 ? text.length : closer + 2, isClosed: closer >= 0 }
}

function codeAt(
  text: string,
  start: number,
  opener: string,
  tag: string | undefined,
  ahead: Lookahead,
): Stretch | undefined {
  if (opener.startsWith('\\')) return undefined
  const from = start + opener.length
  const isBlock = opener === '<!--' || (tag !== undefined && tag !== 'code')
  const closer = tag ? `</${tag}>` : isBlock ? '-->' : opener
  const index = isBlock
    ? ahead.indexOf(closer, from) - from
    : restOfLine(text, from).search(`(?<!\`)${closer}(?!\`)`)
  return index < 0 ? undefined : { kind: 'code', start, end: from + index + closer.length }
}
