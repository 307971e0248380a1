import type { TokenizeRequest } from './tokenize.ts'

const FENCE = /^( *)(`{3,}|~{3,})[ \t]*([^\s`]*)/

/**
 * The fenced code in a text, by the look of its lines. It lets colouring start before parsing has finished.
 * A wrong guess costs time, and changes nothing else.
 */
export function guessCodeBlocks(markdown: string): TokenizeRequest['blocks'] {
  const blocks: TokenizeRequest['blocks'][number][] = []
  if (!/```|~~~/.test(markdown)) return blocks
  let open: { indent: number; fence: string; language: string; lines: string[] } | undefined
  for (const line of markdown.split(/\r?\n/)) {
    const [, indent = '', fence = '', language = ''] = FENCE.exec(line) ?? []
    if (!open) open = fence ? { indent: indent.length, fence, language, lines: [] } : undefined
    else if (language || !fence.startsWith(open.fence)) open.lines.push(line.slice(open.indent))
    else {
      if (open.language) blocks.push({ text: open.lines.join('\n'), language: open.language })
      open = undefined
    }
  }
  return blocks
}
