import { closedBy } from './math-syntax.ts'
import type { Matcher } from './tokens/constructs.ts'

/** How often a document's brackets plainly hold TeX, and how often they are Markdown's escapes around words. */
interface Habits {
  readonly tex: number
  readonly prose: number
}

const CODE = /^[ \t>]*(`{3,}|~{3,})[^`\n]*$[^]*?(?:^[ \t>]*\1|(?![^]))|`[^`\n]+`/gm
const OPENER = /\\\\?[([]/g
const TEX = /\\[a-zA-Z]{2}|[\w)}]\^[\w{\\]|_\{/
const RELATION = /[\w)}|'] ?[=<>≤≥≈] ?[\w(\\|-]/
const SUBSCRIPT = /\b[a-zA-Z]_[a-zA-Z\d]\b/
/** Three letters or more that name no function, two short words in a row, or a script other than Latin and Greek. */
const WORD =
  /(?<![\\a-z_])(?!(?:sin|cos|tan|log|exp|max|min|mod|det|gcd|lim)\b)[a-z]{3,}(?![a-z(])|\b[a-z]{2} [a-z]{2}\b|(?![\p{sc=Latin}\p{sc=Greek}])\p{L}/iu
/** An issue's number, an abbreviation, a pattern or an ellipsis. */
const NO_FORMULA = /^\\?[#@]|^(?:[a-z]\.){2}|^\.[*+]|^[^\p{L}\d]*$/iu
const ITEM_LABEL = /^(?:[a-h]|[ivx]{1,4}|\d+)$/

/**
 * LaTeX's `\(x\)` and `\[x\]`, and the `\\(x\\)` of Jekyll sites. The first two are also Markdown's escaped
 * brackets, so what the content leaves in doubt is decided by the habits of the whole document.
 */
export function bracketMatcher(document: string): Matcher {
  let habits: Habits | undefined
  return (text, start) => {
    const span = spanAt(text, start)
    return span && isFormula(span, (habits ??= habitsOf(document))) ? span.end : undefined
  }
}

/** In raw HTML a backslash escapes nothing, so there is no habit to doubt. */
export const matchBracketsInHtml: Matcher = (text, start) => {
  const span = spanAt(text, start)
  return span && isFormula(span, { tex: 1, prose: 0 }) ? span.end : undefined
}

interface Span {
  readonly content: string
  readonly end: number
  readonly isDisplay: boolean
  /** A little of its line on each side. */
  readonly before: string
  readonly after: string
}

function spanAt(text: string, start: number): Span | undefined {
  const slashes = text[start + 1] === '\\' ? '\\\\' : '\\'
  const bracket = text[start + slashes.length]
  if (bracket !== '(' && bracket !== '[') return undefined
  const width = slashes.length + 1
  const end = closedBy(slashes + (bracket === '(' ? ')' : ']'), text, start + width)
  if (end === undefined) return undefined
  const content = text.slice(start + width, end - width)
  if (content.includes('`') || /(?<!\\)\\[([]/.test(content) || content.includes(`${slashes}(`))
    return undefined
  return {
    content,
    end,
    isDisplay: bracket === '[',
    before: /.*$/.exec(text.slice(Math.max(0, start - 24), start))?.[0] ?? '',
    after: /^.*/.exec(text.slice(end, end + 8))?.[0] ?? '',
  }
}

function isTex({ content }: Span): boolean {
  // An escaped underscore shows a writer of Markdown, unless commands outweigh it.
  return content.includes('\\_') ? /\\[a-zA-Z]{2,}[{ ]|\\_\{/.test(content) : TEX.test(content)
}

/** Nobody who escapes a bracket puts a space inside it, and chat assistants nearly always do. */
const isPadded = ({ content }: Span): boolean => /^\s/.test(content) && /\s$/.test(content)
const opensLine = ({ before }: Span): boolean => /^[ \t>]*(?:[-*+] +|\d+[.)] +)?$/.test(before)

/** `file\(s\)`, `\(c\) 2024`, or words. */
function isProse({ content, before, after, isDisplay }: Span): boolean {
  // Padding marks even a name or a lone sign as a formula: `\( mgh \)`, `\( > \)`.
  if (!isDisplay && /^ (?:[A-Za-z]{1,12}|[<>=+-]) $/.test(content)) return false
  const isSuffix = /[a-z]$/i.test(before) && /^[a-z]+$/i.test(content)
  const isCopyright = /^c$/i.test(content) && /^ \d{4}/.test(after)
  const isShortWord = /^(?:a[nst]|b[ey]|i[fnst]|o[fknr]|no|so|to|up|eg|ie)$/.test(content)
  return isSuffix || isShortWord || isCopyright || NO_FORMULA.test(content.trim()) || WORD.test(content)
}

function isFormula(span: Span, habits: Habits): boolean {
  if (isTex(span)) return true
  return span.isDisplay ? isDisplayFormula(span, habits) : isInlineFormula(span, habits)
}

function isInlineFormula(span: Span, { tex, prose }: Habits): boolean {
  const content = span.content.trim()
  if (RELATION.test(content) || SUBSCRIPT.test(content))
    return isPadded(span) || tex >= prose || !WORD.test(content)
  // A name, as in `\(loss\)`, or a unit after a number.
  if (isProse(span)) return tex > 2 * prose && /^[a-z]\w*$/i.test(content) && !/[a-z]$/i.test(span.before)
  if (isPadded(span)) return true
  if (tex > prose) return true
  // Pandoc escapes a label that opens a paragraph, so that it starts no list.
  const isLabel = opensLine(span) && ITEM_LABEL.test(content) && content !== 'x'
  return prose === 0 && !isLabel && /\p{L}/u.test(content) && !/^(?:R|TM|[A-Z]{2})$/.test(content)
}

/** Square brackets also hold citations, options and the boxes of tasks, so more is asked of them. */
function isDisplayFormula(span: Span, { tex, prose }: Habits): boolean {
  const content = span.content.trim()
  const standsAlone = opensLine(span) && /^[.,]?\s*$/.test(span.after)
  if (RELATION.test(content) && !content.startsWith('--'))
    return isPadded(span) || (standsAlone && !WORD.test(content)) || (tex > prose && !isProse(span))
  if (!standsAlone || isProse(span)) return false
  const hasOperator = /[\w)] ?[+*/^_(!] ?[\w(]|[a-z] ?- ?\w/i.test(content)
  return hasOperator
    ? isPadded(span) || tex > prose
    : isPadded(span) && tex > prose && /^[a-wyz]/i.test(content)
}

function habitsOf(document: string): Habits {
  const text = document.replace(CODE, '')
  let [tex, prose] = [0, 0]
  OPENER.lastIndex = 0
  for (let opener; (opener = OPENER.exec(text));) {
    const span = spanAt(text, opener.index)
    if (!span) continue
    OPENER.lastIndex = span.end
    if (isTex(span)) tex++
    else if (!isProse(span)) tex += isPadded(span) && !span.isDisplay ? 1 : 0
    // Many writers escape square brackets alone, so those say nothing about round ones.
    else if (!span.isDisplay) prose++
  }
  return { tex, prose }
}
