import type { Lettering } from '../extended-nodes.ts'

export interface ListMarker extends Lettering {
  /** What it counts: 3 for `c.` and for `(iii)`. */
  readonly value: number
  /** The offset of the item's content. */
  readonly end: number
}

/** A line that starts like an item of a lettered list. */
export const LETTERED_LINE = /^[ \t>]*(?:\(?(?:[a-z]|[ivxl]{2,7})[.)]|\(\d{1,3}\))[ \t]/im

const MARKER = /(\(?)([a-z]{1,7}|[A-Z]{1,7}|\d{1,3})([.)])[ \t]{1,8}(?=\S)/y
const ROMAN = /^(xl|l?x{0,3})(ix|iv|v?i{0,3})$/
const TENS = ['', 'x', 'xx', 'xxx', 'xl', 'l', 'lx', 'lxx', 'lxxx']
const UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix']
/** What follows an initial in a sentence or a citation. */
const SURNAME =
  /^(?:[A-Z]\. \p{Lu}\p{Ll}+ \p{Ll}|\p{Lu}\p{Ll}+(?: et al\b|(?:,| and| &) [A-Z]\. | (?:wr[io]tes?|said|says|argue[ds]|replied|asked|agreed)[ .,:]))/u
/** How far to look for the second item. */
const REACH = 8000
/** An item or two may have been struck out. */
const LONGEST_STEP = 3

/** The marker at an offset, if it can be read as one of this type. */
export function markerAt(text: string, start: number, type: Lettering['type']): ListMarker | undefined {
  MARKER.lastIndex = start
  const [, opener, label = '', closer] = MARKER.exec(text) ?? []
  // `1.` and `1)` are CommonMark's own.
  if (!closer || (opener ? closer !== ')' : type === '1')) return undefined
  const value = valueOf(label, type)
  return value
    ? { type, value, punctuation: opener ? '()' : closer === ')' ? ')' : '.', end: MARKER.lastIndex }
    : undefined
}

function valueOf(label: string, type: Lettering['type']): number | undefined {
  if (type === '1') return Number(label)
  if (!(type === 'a' || type === 'i' ? /^[a-z]/ : /^[A-Z]/).test(label)) return undefined
  const letters = label.toLowerCase()
  if (type === 'a' || type === 'A') return letters.length === 1 ? letters.charCodeAt(0) - 96 : undefined
  const [, tens = '', units = ''] = ROMAN.exec(letters) ?? []
  return 10 * TENS.indexOf(tens) + UNITS.indexOf(units)
}

export function follows(last: ListMarker, next: ListMarker): boolean {
  const step = next.value - last.value
  return next.punctuation === last.punctuation && step > 0 && step <= LONGEST_STEP
}

/** The marker at an offset, if a list starts there. A sentence may start the same way, so the next item must prove it. */
export function openingMarker(text: string, start: number, interrupting: boolean): ListMarker | undefined {
  for (const type of ['i', 'I', 'a', 'A', '1'] as const) {
    const marker = markerAt(text, start, type)
    if (!marker || (interrupting && marker.value > 1)) continue
    const indent = text.slice(text.lastIndexOf('\n', start) + 1, start)
    const ahead = text.slice(marker.end, marker.end + REACH)
    // A backslash at the end shows lines that are meant as one paragraph.
    if (/^.*\\\n/.test(ahead)) return undefined
    const nextStart = nextMarkerLine(ahead, widthOf(indent))
    const next = nextStart === undefined ? undefined : markerAt(ahead, nextStart, type)
    if (next?.value === marker.value + 1 && follows(marker, next)) {
      const mayBeInitials = marker.punctuation === '.' && (type === 'A' || type === 'I')
      if (!(mayBeInitials && (SURNAME.test(ahead) || SURNAME.test(ahead.slice(next.end))))) return marker
    } else if (isOnlySubItem(marker, indent, ahead)) return marker
  }
  return undefined
}

/** An indented `a.` or `(i)` needs no second item, unless its sentence goes on to `(b)`. */
function isOnlySubItem({ type, value }: ListMarker, indent: string, ahead: string): boolean {
  if (value !== 1 || (type !== 'a' && type !== 'i') || !/^[ \t>]*(?: {2}|\t)$/.test(indent)) return false
  return !/^(?:e\.|m\.|(?:.|\n(?!\n))*?[ (](?:b|ii)\))/.test(ahead)
}

/** Where the next marker in a column stands, if only the item's own lines come before it. */
function nextMarkerLine(ahead: string, column: number): number | undefined {
  let isAfterBlank = false
  for (const { 1: indent = '', 2: content = '', index } of ahead.matchAll(/\n([ \t>]*)(.*)/g)) {
    const depth = widthOf(indent) - column
    if (content !== '' && depth < 2) {
      MARKER.lastIndex = 0
      // Roman numerals are often aligned at their right ends.
      if (MARKER.test(content)) return depth >= -1 ? index + 1 + indent.length : undefined
      if (isAfterBlank || /^(?:[-*+] |#|```|~~~)/.test(content)) return undefined
    }
    isAfterBlank = content === ''
  }
  return undefined
}

function widthOf(indent: string): number {
  let width = 0
  for (const character of indent) width += character === '\t' ? 4 - (width % 4) : 1
  return width
}
