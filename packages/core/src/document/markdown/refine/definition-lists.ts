import type { Paragraph, PhrasingContent, RootContent } from 'mdast'
import type { IndentedBlock } from '../extended-nodes.ts'
import { splitLines } from './marker-lines.ts'

/** Makes a definition list of each paragraph that is followed by blocks opening with a colon. */
export function groupDefinitions(nodes: RootContent[]): RootContent[] {
  if (!nodes.some(({ type }) => type === 'colonBlock')) return nodes
  const grouped: RootContent[] = []
  nodes.forEach((node, index) => {
    if (node.type !== 'colonBlock') return void grouped.push(node)
    const previous = grouped.at(-1)
    const terms = previous?.type === 'paragraph' ? termsOf(previous) : []
    if (terms.length > 0) grouped.pop()

    let list = grouped.at(-1)
    if (list?.type !== 'definitionList') {
      if (terms.length === 0) return asTyped(node).forEach((block) => grouped.push(block))
      list = { type: 'definitionList', children: [], position: previous?.position }
      grouped.push(list)
    }
    const nextTerm = nodes[index + 1]?.type === 'colonBlock' ? takeLazyTerm(node) : []
    for (const part of terms) list.children.push(part)
    list.children.push({ type: 'description', children: node.children, position: node.position }, ...nextTerm)
  })
  return grouped
}

function termsOf({ children, position }: Paragraph): RootContent[] {
  return splitLines(children).map((line) => ({ type: 'term', children: line, position }))
}

/** With no blank line between entries, the next term is read as an unindented last line of this description. */
function takeLazyTerm({ children, position }: IndentedBlock): RootContent[] {
  const paragraph = children.at(-1)
  if (paragraph?.type !== 'paragraph' || !position) return []
  const lines = splitLines(paragraph.children)
  const last = lines.at(-1) ?? []
  const width = last.reduce((sum, node) => sum + widthOf(node), 0)
  const lineStart = (paragraph.position?.end.column ?? Infinity) - width
  if (lines.length < 2 || lineStart > position.start.column + 1) return []
  paragraph.children = lines.slice(0, -1).flatMap((line) => [...line, { type: 'text', value: '\n' } as const])
  return [{ type: 'term', children: last }]
}

function widthOf(node: PhrasingContent): number {
  if (node.type === 'text') return node.value.length
  return node.position ? node.position.end.column - node.position.start.column : 0
}

/** With no term before it, the colon is only a colon. */
function asTyped({ children, position }: IndentedBlock): RootContent[] {
  const [first, ...rest] = children
  const colon = { type: 'text', value: ': ', position } as const
  if (first?.type === 'paragraph') return [{ ...first, children: [colon, ...first.children] }, ...rest]
  return [{ type: 'paragraph', children: [colon], position }, ...children]
}
