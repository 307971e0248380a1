import type { Root } from 'mdast'
import type { PluggableList } from 'unified'
import { checkInputBytes, limitError, type Limits } from '../diagnostics/limits.ts'
import type { Steps } from '../diagnostics/steps.ts'
import type { Chapter, TreeNode } from './element-tree.ts'
import { withoutFrontMatter } from './front-matter.ts'
import { MarkdownParser } from './markdown/markdown-parser.ts'
import { checkNesting } from './markdown/nesting.ts'
import { parseTree } from './markdown/refine-tree.ts'
import { cleanText, type Reading, type Source } from './source.ts'
import { dropPastedCodes } from './terminal-codes.ts'

interface ParsedSource {
  readonly parser: MarkdownParser
  readonly root: Root
}

/** Cleans every file and checks it against the limits, before any of them is parsed. */
export function admitSources(sources: readonly Source[], { flavor, limits }: Reading): Source[] {
  checkSize(sources, limits)
  return sources.map((source) => {
    const { markdown, path } = source
    const clean = dropPastedCodes(cleanText(markdown)).normalize('NFC')
    const text = flavor === 'extended' ? withoutFrontMatter(clean) : clean
    checkNesting(text, { flavor, limits }, { file: path })
    return { ...source, markdown: text }
  })
}

function checkSize(sources: readonly Source[], limits: Limits): void {
  let [bytes, lines] = [0, 0]
  for (const { markdown, path } of sources) {
    // A text has at least as many bytes as characters, so a huge one need not be encoded to be refused.
    bytes += markdown.length > limits.inputBytes ? markdown.length : new TextEncoder().encode(markdown).length
    checkInputBytes(bytes, limits, path)
    for (const filledLine = /\S[^\r\n]*/g; filledLine.test(markdown);) {
      if (++lines > limits.inputLines)
        throw limitError('inputLines', limits, 'the Markdown has too many lines', { file: path })
    }
  }
}

export function* parseSource(
  { markdown, path, syntax = [] }: Source,
  reading: Reading,
  plugins: PluggableList = [],
): Steps<ParsedSource> {
  const parser = new MarkdownParser(markdown, path, reading, [...syntax, ...plugins])
  return { parser, root: yield* parseTree(parser) }
}

export function hasRawHtml({ body, notes }: Chapter): boolean {
  const within = (nodes: readonly TreeNode[]): boolean =>
    nodes.some((node) => node.kind === 'html' || (node.kind === 'element' && within(node.children)))
  return within(body) || [...notes.values()].some(within)
}

/** With `nestingDepth` raised far enough, the call stack is the limit that remains. */
export function explainOverflow(error: unknown, limits: Limits): unknown {
  if (!(error instanceof RangeError) || !error.message.includes('call stack')) return error
  return limitError('nestingDepth', limits, 'the document is nested more deeply than can be read')
}
