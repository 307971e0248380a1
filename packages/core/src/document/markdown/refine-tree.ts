import type { Node, Parent, Root, RootContent } from 'mdast'
import { applyAttributes } from './attributes.ts'
import { groupContainers, readAdmonition, readAlert } from './callouts.ts'
import { groupDefinitions } from './definition-lists.ts'
import { isParent, type Snippet } from './extended-nodes.ts'
import { joinOpaqueHtml, splitHtmlBlock } from './html-blocks.ts'
import { lineOf, type MarkdownParser } from './markdown-parser.ts'
import { readMarkerLines } from './marker-lines.ts'
import { nestingError } from './nesting.ts'
import { mendTable } from './table-rows.ts'

const LEVELS = new Set<string>(
  'blockquote list footnoteDefinition callout division description emphasis strong delete mark link linkReference inlineNote'.split(
    ' ',
  ),
)
const BLOCK_PARENTS = new Set<string>(
  'root blockquote listItem footnoteDefinition callout division description'.split(' '),
)

/** Parses a file, and finishes the syntax that is easier to see in a tree than in a stream of characters. */
export function parseTree(parser: MarkdownParser): Root {
  const root = parser.parse()
  refine(root, parser, 0, false)
  return root
}

/** It checks the depth on the way down, so this and every later recursion is bounded. */
function refine(parent: Parent, parser: MarkdownParser, depth: number, inLink: boolean): void {
  const { limits, flavor } = parser.reading
  if (depth > limits.nestingDepth) throw nestingError(limits, parser.placeOf(parent))

  let nodes = parent.children
  if (flavor !== 'commonmark' && nodes.some(({ type }) => type === 'html'))
    nodes = joinOpaqueHtml(parent, parser)
  if (flavor === 'extended') {
    if (BLOCK_PARENTS.has(parent.type)) nodes = refineBlocks(nodes, parser)
    nodes = applyAttributes(parent, pairMarks(nodes), parser)
  }
  const { linkAddresses } = parser
  if (linkAddresses && !inLink)
    nodes = nodes.flatMap((node) => (node.type === 'text' ? linkAddresses(node) : node))

  parent.children = nodes
  nodes.forEach((found, index) => {
    const node = (nodes[index] = found.type === 'noteSource' ? inlineNote(found, parser) : found)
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

function refineBlocks(blocks: readonly RootContent[], parser: MarkdownParser): RootContent[] {
  const split = blocks.flatMap((node) => (node.type === 'html' ? splitHtmlBlock(node, parser) : node))
  return groupDefinitions(groupContainers(split, parser)).flatMap((node) => {
    if (node.type === 'blockquote') return readAlert(node) ?? node
    if (node.type === 'admonition') return readAdmonition(node, parser)
    if (node.type === 'table') return mendTable(node, parser)
    return node.type === 'paragraph' || node.type === 'list' ? readMarkerLines(node, parser) : node
  })
}

function inlineNote(source: Snippet, parser: MarkdownParser): RootContent {
  const children = parser.parseInlines(source.value.slice(2, -1).trim(), lineOf(source))
  return { type: 'inlineNote', children, position: source.position }
}

/** Turns each pair of `==` among siblings into a mark, and a `==` with no partner back into text. */
function pairMarks(nodes: RootContent[]): RootContent[] {
  if (!nodes.some(isMarkDelimiter)) return nodes
  const paired: RootContent[] = []
  let opener: number | undefined
  for (const node of nodes) {
    if (!isMarkDelimiter(node)) {
      paired.push(node)
    } else if (opener !== undefined && node.type !== 'markOpener') {
      const [start, ...children] = paired.splice(opener)
      paired.push({ type: 'mark', children, position: start?.position })
      opener = undefined
    } else {
      if (node.type !== 'markCloser') opener = paired.length
      paired.push({ type: 'text', value: '==', position: node.position })
    }
  }
  return paired
}

function isMarkDelimiter({ type }: Node): boolean {
  return type === 'markOpener' || type === 'markCloser' || type === 'markEither'
}
