import type { Html, Parent, RootContent } from 'mdast'
import { BLOCK_TAGS } from '../html/element-kinds.ts'
import { countLineEnds } from '../source.ts'
import { lineOf, type MarkdownParser } from './markdown-parser.ts'

const OPAQUE_START = /<!--|<(svg|script|style)(?=[\s>])(?![^<>]*\/>)/gi
const TAG = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][a-z\d]*)\b((?:"[^"]*"|'[^']*'|[^<>"'])*)>/gi
const MARKDOWN_ATTRIBUTE = /\smarkdown(?:=["']?(?:1|block|span|true)\b|\s|$)/i
const BLOCK_SYNTAX = /^[ \t]*(?:[-*+] |\d+[.)] |#{1,6} |> |```|~~~|\|)/m
/** HTML that is complete at the end of its line, and that people seldom leave a blank line after. */
const PAGE_BREAK_LINE =
  /^ *<(?:(div|p)\b[^<>]*(?:page-?break|break-(?:after|before))[^<>]*(?:>\s*<\/\1>|\/>)|(?:hr|br)\b[^<>]*break[^<>]*>)[ \t]*\n/i

/**
 * Markdown ends a piece of HTML at a blank line, or within a line at each tag. A drawing, script, style sheet or
 * comment that was cut up in this way is put together again from the source.
 */
export function joinOpaqueHtml({ children, position }: Parent, parser: MarkdownParser): RootContent[] {
  const joined: RootContent[] = []
  const neverClosed = new Set<string>()
  const parentEnd = position?.end.offset ?? 0
  let closeAt = 0
  for (const node of children) {
    const { start, end } = node.position ?? {}
    const last = joined.at(-1)
    let html = node.type === 'html' ? node : undefined
    if (last?.type === 'html' && last.position && end && (start?.offset ?? Infinity) < closeAt) {
      last.position = { start: last.position.start, end }
      if ((end.offset ?? 0) < closeAt) continue
      last.value = parser.sourceOf(last) ?? last.value
      html = last
    } else {
      joined.push(node)
    }
    const closer = html && awaitedCloser(html.value)
    if (!closer || neverClosed.has(closer) || end?.offset === undefined) continue
    const distance = parser.text.slice(end.offset, parentEnd).search(new RegExp(closer, 'i'))
    if (distance < 0) neverClosed.add(closer)
    else closeAt = end.offset + distance + closer.length
  }
  return joined
}

function awaitedCloser(html: string): string | undefined {
  const lowered = html.toLowerCase()
  OPAQUE_START.lastIndex = 0
  for (let start; (start = OPAQUE_START.exec(lowered));) {
    const closer = start[1] ? `</${start[1]}>` : '-->'
    const end = lowered.indexOf(closer, start.index + 2)
    if (end < 0) return closer
    OPAQUE_START.lastIndex = end
  }
  return undefined
}

/** Gives back to Markdown the parts of an HTML block that their author meant as Markdown. */
export function splitHtmlBlock(block: Html, parser: MarkdownParser): RootContent[] {
  const nodes: RootContent[] = []
  const pending: RootContent[] = [block]
  for (let node; (node = pending.pop());) {
    const end = node.type === 'html' ? markdownResumesAt(node.value) : undefined
    if (node.type !== 'html' || end === undefined) {
      for (const part of node.type === 'html' ? readMarkdownAttribute(node, parser) : [node]) nodes.push(part)
      continue
    }
    const after = parser.parseBlocks(node.value.slice(end), lineOf(node) + countLineEnds(node.value, 0, end))
    for (const next of after.reverse()) pending.push(next)
    pending.push({ ...node, value: node.value.slice(0, end - 1) })
  }
  return nodes
}

function markdownResumesAt(html: string): number | undefined {
  const pageBreak = PAGE_BREAK_LINE.exec(html)
  if (pageBreak) return pageBreak[0].length
  const fence = html.search(/\n {0,3}:::/)
  return fence < 0 || /<(?:pre|script|style|textarea|!--)/i.test(html) ? undefined : fence + 1
}

/** kramdown and Python-Markdown read the text of an element with `markdown="1"` as Markdown. */
function readMarkdownAttribute(block: Html, parser: MarkdownParser): RootContent[] {
  const { value } = block
  if (!/\smarkdown\b/i.test(value)) return [block]
  const nodes: RootContent[] = []
  /** For each open block element, whether its text is Markdown. */
  const open: boolean[] = []
  let done = 0
  let line = lineOf(block)
  const take = (end: number, isMarkdown: boolean): void => {
    const text = value.slice(done, end)
    const start = { line, column: 1 }
    if (isMarkdown && text.trim()) for (const node of parseContent(text, line, parser)) nodes.push(node)
    else if (text) nodes.push({ type: 'html', value: text, position: { start, end: start } })
    line += countLineEnds(text)
    done = end
  }
  for (const { 0: typed, 1: slash, 2: name = '', 3: attributes = '', index } of value.matchAll(TAG)) {
    const tag = name.toLowerCase()
    if (!BLOCK_TAGS.has(tag) || tag === 'hr') continue
    const isMarkdown = open.at(-1) ?? false
    const opensMarkdown = !slash && tag !== 'pre' && (isMarkdown || MARKDOWN_ATTRIBUTE.test(attributes))
    if (isMarkdown) take(index, true)
    if (slash) open.pop()
    else open.push(opensMarkdown)
    if (open.at(-1)) take(index + typed.length, false)
  }
  take(value.length, open.at(-1) ?? false)
  return nodes
}

function parseContent(text: string, line: number, parser: MarkdownParser): RootContent[] {
  if (!BLOCK_SYNTAX.test(text)) return parser.parseInlines(text.replace(/\n[ \t]+/g, '\n').trimEnd(), line)
  const indent = /^[ \t]*(?=\S)/m.exec(text)?.[0] ?? ''
  return parser.parseBlocks(text.replaceAll(`\n${indent}`, '\n'), line)
}
