import type { RootContent, Text } from 'mdast'
import { countLineEnds } from '../../source.ts'
import type { MarkdownParser } from '../markdown-parser.ts'
import { type AttributeList, isSurelyList, readList, setAttributes } from './attributes.ts'

const LEADING_LIST = /^( ?)(\{[^{}\n]{1,1000}\})/
const SPAN_EDGE = /\[|\](\{[^{}\n]{1,1000}\})?/g
const LINKED = /^(?:image|link)/
const STYLED = new Set(['inlineCode', 'emphasis', 'strong', 'delete', 'mark'])
/** The classes to which Pandoc gives a meaning of its own. */
const SPAN_TAGS = new Map(Object.entries({ underline: 'u', ul: 'u', mark: 'mark' }))

/** Moves each attribute list that follows a link, an image, code, an emphasis or `[words]` onto that. */
export function readInlineAttributes(nodes: RootContent[], parser: MarkdownParser): RootContent[] {
  let hasSpans = false
  nodes.forEach((node, index) => {
    if (node.type !== 'text' || !node.value.includes('{')) return
    const previous = nodes[index - 1]
    if (previous) while (takeLeading(previous, node, parser));
    hasSpans ||= node.value.includes(']{')
  })
  return hasSpans ? groupSpans(nodes, parser) : nodes
}

function takeLeading(owner: RootContent, text: Text, parser: MarkdownParser): boolean {
  const [whole = '', space, typed] = LEADING_LIST.exec(text.value) ?? []
  const attributes = typed && readList(typed, text, parser)
  if (!attributes) return false
  // After a space, only a size is surely meant for what stands before it, and not for the block around both.
  const isOwn = LINKED.test(owner.type)
    ? !space || isSize(attributes)
    : !space && STYLED.has(owner.type) && suitsSpan(typed)
  if (!isOwn) return false
  setAttributes(owner, attributes)
  text.value = text.value.slice(whole.length)
  return true
}

export function isSize({ width, height }: AttributeList): boolean {
  return Boolean(width || height)
}

/** `x[i]{n=2}` may be a formula or a query, so a lone pair needs a key that HTML knows, or quotes. */
function suitsSpan(typed: string): boolean {
  return isSurelyList(typed) || /^\{ *(?:(?:id|title|width|height|color)=|[\w-]+=["“])/.test(typed)
}

/** Pandoc's `[words]{.class}`. The brackets may lie in different text nodes. */
function groupSpans(nodes: readonly RootContent[], parser: MarkdownParser): RootContent[] {
  const grouped: RootContent[] = []
  /** Where in `grouped` the brackets stand that are still open. */
  const open: number[] = []
  for (const node of nodes) {
    if (node.type !== 'text' || /\\[[\]]/.test(parser.sourceOf(node) ?? '')) {
      grouped.push(node)
      continue
    }
    let done = 0
    let line = node.position?.start.line
    const take = (end: number): void => {
      const value = node.value.slice(done, end)
      const start = line === undefined ? undefined : { line, column: 1 }
      if (value) grouped.push({ type: 'text', value, position: start && { start, end: start } })
      if (line !== undefined) line += countLineEnds(value)
      done = end
    }
    for (const { 0: edge, 1: typed, index } of node.value.matchAll(SPAN_EDGE)) {
      if (edge === '[') {
        take(index)
        open.push(grouped.length)
        take(index + 1)
        continue
      }
      const opener = open.pop()
      const attributes = typed && suitsSpan(typed) && readList(typed, node, parser)
      if (opener === undefined || !attributes) continue
      take(index)
      done += edge.length
      const [bracket, ...children] = grouped.splice(opener)
      grouped.push(spanWith(attributes, { type: 'span', children, position: bracket?.position }))
    }
    take(node.value.length)
  }
  return joinTexts(grouped)
}

function spanWith(attributes: AttributeList, span: RootContent): RootContent {
  const classes = attributes.class?.split(' ') ?? []
  const style = classes.includes('smallcaps') && {
    style: `font-variant:small-caps;${attributes.style ?? ''}`,
  }
  span.data = { hName: classes.map((name) => SPAN_TAGS.get(name)).find(Boolean) }
  if (span.type === 'span') span.children = joinTexts(span.children)
  setAttributes(span, { ...attributes, ...style })
  return span
}

/** Brackets that made no span join their text again, where `[[Heading]]` is looked for later. */
function joinTexts(nodes: readonly RootContent[]): RootContent[] {
  const joined: RootContent[] = []
  for (const node of nodes) {
    const last = joined.at(-1)
    if (node.type === 'text' && last?.type === 'text') last.value += node.value
    else joined.push(node)
  }
  return joined
}
