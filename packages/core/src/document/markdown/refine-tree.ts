import type { Parent, Root, RootContent } from 'mdast'
import type { Steps } from '../../diagnostics/steps.ts'
import { readBlockAttributes } from './refine/block-attributes.ts'
import { readInlineAttributes } from './refine/inline-attributes.ts'
import { breakAtLineEnds } from './refine/line-breaks.ts'
import { adoptUnindented, groupContainers, readAdmonition, readAlert } from './refine/callouts.ts'
import { groupDefinitions } from './refine/definition-lists.ts'
import { isParent } from './extended-nodes.ts'
import { mayHaveAddress } from './tokens/gfm-syntax.ts'
import { pairMarks, readTildes } from './refine/inline-spans.ts'
import { lineOf, type MarkdownParser } from './markdown-parser.ts'
import { freeMarkdown } from './refine/markdown-in-html.ts'
import { readMarkerLines } from './refine/marker-lines.ts'
import { nestingError } from './nesting.ts'
import { joinOpaqueHtml } from './refine/opaque-html.ts'
import { parseInPieces } from './parse-in-pieces.ts'
import { mendTable } from './refine/table-rows.ts'

const LEVELS = new Set<string>(
  'blockquote list footnoteDefinition callout division description emphasis strong delete mark span link linkReference inlineNote'.split(
    ' ',
  ),
)
const BLOCK_PARENTS = new Set<string>(
  'root blockquote listItem footnoteDefinition callout division description'.split(' '),
)

/** Parses a file, and finishes the syntax that is easier to see in a tree than in a stream of characters. */
export function* parseTree(parser: MarkdownParser): Steps<Root> {
  const root = yield* parseInPieces(parser)
  refine(root, parser, 0, false)
  return root
}

/** It checks the depth on the way down, so this and every later recursion is bounded. */
function refine(parent: Parent, parser: MarkdownParser, depth: number, inLink: boolean): void {
  const { limits, flavor, breaks } = parser.reading
  if (depth > limits.nestingDepth) throw nestingError(limits, parser.placeOf(parent))

  if (flavor === 'extended' && parent.type === 'listItem') parent.children = readEmptyTask(parent, parser)
  let nodes = parent.children
  if (flavor !== 'commonmark' && nodes.some(({ type }) => type === 'html'))
    nodes = joinOpaqueHtml(parent, parser)
  if (flavor === 'extended') {
    if (BLOCK_PARENTS.has(parent.type)) nodes = refineBlocks(parent, nodes, parser)
    if (nodes.some(({ type }) => type === 'delete')) nodes = nodes.flatMap((node) => readTildes(node, parser))
    nodes = readInlineAttributes(pairMarks(nodes), parser)
  }
  const { linkAddresses } = parser
  if (linkAddresses && !inLink && nodes.some(mayHaveAddress)) {
    nodes = nodes.flatMap((node) => (node.type === 'text' ? linkAddresses(node) : node))
  }
  if (breaks) nodes = breakAtLineEnds(nodes)

  parent.children = nodes
  nodes.forEach((found, index) => {
    const node = (nodes[index] = readSnippet(found, parser, inLink))
    if (!isParent(node)) return
    if (node.type === 'callout' && node.title) {
      const title = { type: 'paragraph', children: node.title }
      refine(title, parser, depth + 1, false)
      node.title = title.children
    }
    const isLink = node.type === 'link' || node.type === 'linkReference'
    refine(node, parser, LEVELS.has(node.type) ? depth + 1 : depth, inLink || isLink)
  })
}

function refineBlocks(parent: Parent, blocks: readonly RootContent[], parser: MarkdownParser): RootContent[] {
  const split = blocks.some(({ type }) => type === 'html') ? freeMarkdown(blocks, parser) : blocks
  const grouped = groupDefinitions(groupContainers(adoptUnindented(split), parser))
  return readBlockAttributes(parent, grouped, parser).flatMap((node) => {
    if (node.type === 'blockquote')
      return Object.assign(readAlert(node) ?? node, node.data && { data: node.data })
    if (node.type === 'admonition')
      return Object.assign(readAdmonition(node, parser), node.data && { data: node.data })
    if (node.type === 'table') return mendTable(node, parser)
    return node.type === 'paragraph' || node.type === 'list' ? readMarkerLines(node, parser) : node
  })
}

/** GFM wants text after a task's box, but a checklist to fill in by hand has none. */
function readEmptyTask(item: Parent, parser: MarkdownParser): RootContent[] {
  const [first, ...rest] = item.children
  const box = first?.type === 'paragraph' ? /^\[([ xX])\]\s*$/.exec(parser.sourceOf(first) ?? '') : null
  if (!box || ('checked' in item && item.checked !== null)) return item.children
  Object.assign(item, { checked: box[1] !== ' ' })
  return rest
}

function readSnippet(node: RootContent, parser: MarkdownParser, inLink: boolean): RootContent {
  const { position } = node
  if (node.type === 'noteSource') {
    return {
      type: 'inlineNote',
      children: parser.parseInlines(node.value.slice(2, -1).trim(), lineOf(node)),
      position,
    }
  }
  if (node.type !== 'bareAddress') return node
  const text = { type: 'text', value: node.value, position } as const
  return inLink ? text : { type: 'link', url: node.value, children: [text], position }
}
