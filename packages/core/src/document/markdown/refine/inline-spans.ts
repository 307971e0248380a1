import type { Node, RootContent } from 'mdast'
import type { MarkdownParser } from '../markdown-parser.ts'

/** Single tildes inside a word strike nothing out: they are a subscript, `H~2~O`, or two ranges, `1~2天，3~4天`. */
export function readTildes(node: RootContent, parser: MarkdownParser): RootContent[] {
  const { start, end } = node.position ?? {}
  if (node.type !== 'delete' || !start?.offset || !end?.offset) return [node]
  const typed = parser.text.slice(start.offset - 1, end.offset)
  if (/^[A-Za-z)]~[\w+-]{1,6}~$/.test(typed)) return [{ ...node, data: { hName: 'sub' } }]
  const tilde = { type: 'text', value: '~' } as const
  return /^(?:[A-Za-z\d%]~[^~]|[^\s~]~\d)/.test(typed)
    ? [{ ...tilde }, ...node.children, { ...tilde }]
    : [node]
}

/** Turns each pair of `==` among siblings into a mark, and a `==` with no partner back into text. */
export function pairMarks(nodes: RootContent[]): RootContent[] {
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
