import type { RootContent } from 'mdast'
import { BLOCK_TAGS } from '../../html/element-kinds.ts'

/** Turns each line end within a run of text into a break, for the `breaks` setting. */
export function breakAtLineEnds(nodes: readonly RootContent[]): RootContent[] {
  return nodes.flatMap((node, index): RootContent | RootContent[] => {
    if (node.type !== 'text' || !node.value.includes('\n')) return node
    const lines = node.value.split('\n')
    return lines.flatMap((value, count): RootContent[] => {
      if (count === 0) return value ? [{ ...node, value }] : []
      const start = node.position && { line: node.position.start.line + count, column: 1 }
      const position = start && { start, end: start }
      const isAtStart = count === 1 && lines[0]?.trim() === '' && endsLine(nodes[index - 1])
      const isAtEnd = count === lines.length - 1 && value === '' && index === nodes.length - 1
      const text: RootContent[] = value ? [{ type: 'text', value, position }] : []
      return isAtStart || isAtEnd ? text : [{ type: 'break', position }, ...text]
    })
  })
}

/** Whether a new line starts after the node anyway, so that a break would leave an empty one. */
function endsLine(node: RootContent | undefined): boolean {
  if (node?.type === 'inlineMath') return node.display === true
  if (node?.type !== 'html') return node === undefined || node.type === 'break'
  const tag = /<\/?(\w+)[^<>]*>\s*$/.exec(node.value)?.[1]?.toLowerCase() ?? ''
  return tag === 'br' || BLOCK_TAGS.has(tag)
}
