import { DEFAULT_LIMITS } from '../../diagnostics/limits.ts'
import { MarkdownParser } from '../../document/markdown/markdown-parser.ts'
import type { Nodes } from 'mdast'

const VERBATIM_NODES = new Set(['code', 'inlineCode', 'math', 'inlineMath'])

/** Parts that Vue does not compile, or that never print. */
const VERBATIM_MARKUP =
  /<!--|<(script|style)\b[^<>]*>|<([\w-]+)\s[^<>]*?\bv-pre\b[^<>]*>|^ *(:{3,}) *v-pre\b/gm

const READING = { flavor: 'extended', limits: DEFAULT_LIMITS, warn: () => {} } as const

export function spanOf(node: Pick<Nodes, 'position'>): { readonly start: number; readonly end: number } {
  return { start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 }
}

function markVerbatim(text: string): Uint8Array {
  const marks = new Uint8Array(text.length)
  const pending: Nodes[] = [new MarkdownParser(text, undefined, READING).parse()]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (VERBATIM_NODES.has(node.type)) marks.fill(1, spanOf(node).start, spanOf(node).end)
    else if ('children' in node) for (const child of node.children) pending.push(child)
  }
  for (const { 0: opening, 1: hidden, 2: tag = hidden, 3: fence, index } of text.matchAll(VERBATIM_MARKUP)) {
    if (marks[index] || opening.endsWith('/>')) continue
    const start = index + opening.length
    const end = text.indexOf(tag ? `</${tag}>` : (fence ?? '-->'), start)
    marks.fill(1, start, end < 0 ? undefined : end)
  }
  return marks
}

/** Tells whether an offset lies in code, math or the like, where host syntax is only text. It parses on demand. */
export function verbatimFinder(text: string): (offset: number) => boolean {
  let marks: Uint8Array | undefined
  return (offset) => (marks ??= markVerbatim(text))[offset] === 1
}
