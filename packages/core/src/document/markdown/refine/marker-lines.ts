import type { List, Paragraph, PhrasingContent, RootContent } from 'mdast'
import type { MarkdownParser } from '../markdown-parser.ts'
import { verticalSpaceStyle } from './vertical-space.ts'

const PAGE_BREAK = /^\\(?:newpage|pagebreak|clearpage)(?:\{\})?$/
const CONTENTS = /^(?:\[toc\]|\[\[toc\]\]|\[\[_toc_\]\]|\\tableofcontents|\{:toc\})$/i
const MAY_HAVE_MARKER =
  /\\(?:newpage|pagebreak|clearpage|tableofcontents|vspace|(?:small|med|big)skip)|[[:]toc[\]}]|\[\[$/i

/** The inline content of each source line. A line end inside a link or an emphasis does not count. */
export function splitLines(nodes: readonly PhrasingContent[], keepsBreaks = false): PhrasingContent[][] {
  const lines: PhrasingContent[][] = [[]]
  for (const node of nodes) {
    if (node.type === 'break') {
      if (keepsBreaks) lines.at(-1)?.push(node)
      lines.push([])
    } else if (node.type !== 'text') {
      lines.at(-1)?.push(node)
    } else {
      node.value.split('\n').forEach((value, index) => {
        if (index > 0) lines.push([])
        const start = node.position && { line: node.position.start.line + index, column: 1 }
        const position = index > 0 && start ? { start, end: start } : node.position
        if (value) lines.at(-1)?.push({ type: 'text', value, position })
      })
    }
  }
  return lines.filter((line) => line.length > 0)
}

/** Finds the lines that ask for a page break, for vertical space or for the contents. */
export function readMarkerLines(node: Paragraph | List, parser: MarkdownParser): RootContent[] {
  const { position } = node
  if (node.type === 'list') return isKramdownContents(node) ? [{ type: 'contents', position }] : [node]
  if (!node.children.some((child) => child.type === 'text' && MAY_HAVE_MARKER.test(child.value)))
    return [node]
  const typed = parser.sourceOf(node) ?? ''
  if (CONTENTS.test(typed)) return [{ type: 'contents', position }]
  if (/\\\[toc|\\\\(?:newpage|pagebreak|vspace|[a-z]+skip)/i.test(typed)) return [node]

  const blocks: RootContent[] = []
  for (const line of splitLines(node.children, true)) {
    const [first] = line
    const text = (line[1]?.type ?? 'break') === 'break' && first?.type === 'text' ? first.value : ''
    const type = PAGE_BREAK.test(text) ? 'pageBreak' : CONTENTS.test(text) ? 'contents' : undefined
    const style = verticalSpaceStyle(text)
    const last = blocks.at(-1)
    if (type) blocks.push({ type, position: first?.position })
    else if (style) {
      const data = { hProperties: { class: 'vspace', style } }
      blocks.push({ type: 'division', children: [], data, position: first?.position })
    } else if (last?.type === 'paragraph') last.children.push({ type: 'text', value: '\n' }, ...line)
    else blocks.push({ type: 'paragraph', children: line, data: node.data, position: first?.position })
  }
  return blocks.every(({ type }) => type === 'paragraph') ? [node] : blocks
}

/** kramdown puts the contents in place of a one-item list that has `{:toc}` under it. */
function isKramdownContents({ children }: List): boolean {
  const paragraph = children.length === 1 ? children[0]?.children[0] : undefined
  const last = paragraph?.type === 'paragraph' ? paragraph.children.at(-1) : undefined
  return last?.type === 'text' && /\n\{: ?toc ?\}$/.test(last.value)
}
