import type { Parent, RootContent } from 'mdast'
import type { MarkdownParser } from '../markdown-parser.ts'

const OPAQUE_START = /<!--|<(svg|script|style)(?=[\s>])(?![^<>]*\/>)/gi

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
