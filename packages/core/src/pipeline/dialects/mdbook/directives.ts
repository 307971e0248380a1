// mdBook's `{{#include file.rs:anchor}}` and its kin. They work in code too, where a backslash escapes them.
import type { Place } from '../../../diagnostics/warning.ts'
import { isRefusal, type Refusal } from '../../project/includes.ts'
import { extensionOf, folderOf, join } from '../../project/paths.ts'
import type { Page } from '../../project/project.ts'
import {
  applyEdits,
  continuationPrefix,
  continuedWith,
  fenced,
  keepLines,
  placeFinder,
  withoutLastLineEnd,
  type Edit,
  type SourceText,
} from '../../project/source-text.ts'
import { verbatimFinder } from '../../project/verbatim.ts'

const DIRECTIVE = /\\\{\{#[^\n]{0,1000}?\}\}|\{\{\s*#(\w+)(\s[^{}]{0,1000})?\}\}/g
const INCLUDES = new Set(['include', 'rustdoc_include', 'playground', 'playpen'])
const ANCHOR = /ANCHOR(_END)?:\s*([\w-]+)/
const MATHJAX = /\\\\\(((?:(?!\\\\\().){1,2000}?)\\\\\)|\\\\\[((?:(?!\\\\\[|\n\n)[^]){1,5000}?)\\\\\]/g

/** `2` is one line; `2:10`, `2:` and `:10` are ranges; anything else names an anchor. */
function excerpt(whole: SourceText, selector: string): SourceText | Refusal {
  const range = /^(\d*)(?::(\d*))?$/.exec(selector)
  if (range) {
    const [, from = '', to = from] = range
    const [first, last] = [Number(from || 1), Number(to || Infinity)]
    if (first > whole.origins.length) return { problem: `it has no line ${first}`, hint: 'correct the range' }
    return keepLines(whole, (_, index) => index + 1 >= first && index < last)
  }
  const marks = whole.text.split('\n').map((line) => ANCHOR.exec(line))
  const start = marks.findIndex((mark) => mark?.[2] === selector && !mark[1])
  if (start < 0)
    return { problem: `it has no anchor "${selector}"`, hint: `mark the lines with ANCHOR: ${selector}` }
  const end = marks.findIndex((mark, index) => index > start && mark?.[2] === selector && mark[1])
  return keepLines(whole, (_, index) => index > start && (end < 0 || index < end) && !marks[index])
}

/** On paper, `rustdoc_include` is `include`: the lines that it adds are all hidden. */
async function include(
  name: string,
  target: string,
  page: Page,
  chain: readonly string[],
): Promise<SourceText | Refusal> {
  const [path = '', ...selector] = target.split(':')
  const file = join(folderOf(chain.at(-1) ?? page.file), path)
  // A page may show a part of itself.
  const whole = await page.includes.read(file, selector.length > 0 ? chain.map(() => '') : chain)
  const part = isRefusal(whole) ? whole : excerpt(withoutLastLineEnd(whole), selector.join(':'))
  if (isRefusal(part)) return part
  if (name.startsWith('play')) return fenced(part, extensionOf(file) === 'rs' ? 'rust' : extensionOf(file))
  return expandDirectives(part, page, [...chain, file])
}

/** `chain` is the files that led here, ending with the one that holds `source`. */
export async function expandDirectives(
  source: SourceText,
  page: Page,
  chain: readonly string[],
): Promise<SourceText> {
  const isListing = chain.length > 1 && extensionOf(chain.at(-1) ?? '') !== 'md'
  const isVerbatim = isListing ? () => true : verbatimFinder(source.text)
  const placeAt = placeFinder(source)
  const edits: Edit[] = []
  for (const { 0: typed, 1: name, 2: rest = '', index: start } of source.text.matchAll(DIRECTIVE)) {
    const place: Place = placeAt(start)
    const replace = (replacement: Edit['replacement']): unknown =>
      edits.push({ start, end: start + typed.length, replacement })
    const [target = ''] = rest.trim().split(/\s+/)
    if (name === undefined) replace(typed.slice(1))
    else if (name === 'title' && target) replace('')
    else if (INCLUDES.has(name) && target) {
      const part = await include(name, target, page, chain)
      if (isRefusal(part)) replace(page.includes.refuse(target, part, place, isVerbatim(start)))
      else replace(continuedWith(continuationPrefix(source.text, start), part))
    } else if (!isVerbatim(start)) {
      replace(page.unsupported.replace(`the preprocessor's directive {{#${name}}}`, `${name}${rest}`, place))
    }
  }
  return applyEdits(source, edits)
}

/** For MathJax, authors write `\\( x \\)` and escape whatever else Markdown would take. */
export function withDollarMath(source: SourceText): SourceText {
  const isVerbatim = verbatimFinder(source.text)
  const edits: Edit[] = []
  for (const { 0: typed, 1: inline, 2: display = '', index: start } of source.text.matchAll(MATHJAX)) {
    if (isVerbatim(start)) continue
    const tex = (inline ?? display).replace(/\\([\\_*[\]])/g, '$1')
    edits.push({ start, end: start + typed.length, replacement: inline ? `$${tex.trim()}$` : `$$${tex}$$` })
  }
  return applyEdits(source, edits)
}
