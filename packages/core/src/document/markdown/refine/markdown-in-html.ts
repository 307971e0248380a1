import type { Html, RootContent } from 'mdast'
import { BLOCK_TAGS, isHtmlElement } from '../../html/element-kinds.ts'
import { countLineEnds } from '../../source.ts'
import { lineOf, type MarkdownParser } from '../markdown-parser.ts'

const TAG = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][a-z\d]*)\b((?:"[^"]*"|'[^']*'|[^<>"'])*)>/gi
const MARKDOWN_ATTRIBUTE = /\smarkdown(?:=["']?(?:1|block|span|true)\b|\s|$)/i
/** A container's fence ends the HTML above it, even with no blank line between them. */
const BEFORE_FENCE = /\n(?= {0,3}:::)/
const VERBATIM = /<(?:pre|script|style|textarea|!--)/i
const COMPONENT = /<\/?[A-Z][a-z]/
const BLOCK_SYNTAX = /^[ \t]*(?:[-*+] |\d+[.)] |#{1,6} |> |```|~~~|\|)/m

/** Gives back to Markdown what its author meant as Markdown, but CommonMark reads as HTML or as indented code. */
export function freeMarkdown(blocks: readonly RootContent[], parser: MarkdownParser): RootContent[] {
  const nodes: RootContent[] = []
  const pending = blocks.toReversed()
  const readAgain = (text: string, line: number): void => {
    for (const next of parser.parseBlocks(text, line).reverse()) pending.push(next)
  }
  let openComponents = 0
  for (let node; (node = pending.pop());) {
    if (node.type === 'code' && openComponents > 0 && /^(?: {4}| *\t)/.test(parser.sourceOf(node) ?? '')) {
      readAgain(dedented(node.value), lineOf(node))
      continue
    }
    if (node.type !== 'html') {
      nodes.push(node)
      continue
    }
    const [value = '', ...fenced] = VERBATIM.test(node.value) ? [node.value] : node.value.split(BEFORE_FENCE)
    let line = lineOf(node) + countLineEnds(node.value) + 1
    for (const piece of fenced.reverse()) readAgain(piece, (line -= countLineEnds(piece) + 1))
    const html = { ...node, value }
    for (const part of readElementText(html, parser)) nodes.push(part)
    for (const [, slash, name = '', attributes] of COMPONENT.test(html.value)
      ? html.value.matchAll(TAG)
      : []) {
      if (isComponent(name, parser) && !attributes?.endsWith('/')) openComponents += slash ? -1 : 1
    }
  }
  return nodes
}

/** An MDX or Vue component: a capitalised tag that is closed somewhere. Its content is Markdown, however indented. */
function isComponent(name: string, parser: MarkdownParser): boolean {
  return COMPONENT.test(`<${name}`) && !isHtmlElement(name.toLowerCase()) && parser.closesTag(name)
}

function dedented(text: string): string {
  const indent = /^[ \t]*(?=\S)/m.exec(text)?.[0] ?? ''
  return `\n${text}`.replaceAll(`\n${indent}`, '\n').slice(1)
}

/** kramdown and Python-Markdown read the text of an element with `markdown="1"` as Markdown, as MDX does a component's. */
function readElementText(block: Html, parser: MarkdownParser): RootContent[] {
  const { value } = block
  if (!/\smarkdown\b/i.test(value) && !COMPONENT.test(value)) return [block]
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
    const inComponent = isComponent(name, parser)
    if (!(inComponent || BLOCK_TAGS.has(tag)) || tag === 'hr' || attributes.endsWith('/')) continue
    const isMarkdown = open.at(-1) ?? false
    const opensMarkdown =
      !slash && tag !== 'pre' && (isMarkdown || inComponent || MARKDOWN_ATTRIBUTE.test(attributes))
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
  return parser.parseBlocks(dedented(text), line)
}
