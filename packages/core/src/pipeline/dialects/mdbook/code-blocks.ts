import type { Code, Root, RootContent } from 'mdast'
import { runAtOnce } from '../../../diagnostics/steps.ts'
import { lineOf, MarkdownParser } from '../../../document/markdown/markdown-parser.ts'
import { parseTree } from '../../../document/markdown/refine-tree.ts'
import { textAt, type PageData } from '../../project/page-data.ts'
import type { ParsedPage } from '../../project/project.ts'
import { visitNodes } from '../../project/trees.ts'

/** What tells rustdoc or the playground how to treat a block, and names no language. */
const ATTRIBUTE =
  /^(?:ignore(?:-.*)?|no_run|should_panic|compile_fail|editable|noplayground|noplaypen|mdbook-runnable|edition\d+|E\d{4}|hidelines=.*)$/

function withoutHiddenLines(code: string, language: string | undefined, prefix: string | undefined): string {
  const lines = code.split('\n')
  if (prefix) return lines.filter((line) => !line.trimStart().startsWith(prefix)).join('\n')
  if (language !== 'rust') return code
  const shown = lines
    .filter((line) => !/^\s*#(?: |$)/.test(line))
    .map((line) => line.replace(/^(\s*)##/, '$1#'))
  return shown.join('\n').replace(/^\n+/, '').trimEnd()
}

/** The fence of mdbook-admonish, which holds Markdown. */
function admonition(node: Code, { parser }: ParsedPage): RootContent {
  const name = /^([a-z]+)(?![\w=-])/.exec(node.meta ?? '')?.[1] ?? 'note'
  const title = /(?:title\s*=\s*|^\w+ )"([^"]*)"/.exec(node.meta ?? '')?.[1]
  const text = '\n'.repeat(lineOf(node)) + node.value
  const { children } = runAtOnce(parseTree(new MarkdownParser(text, parser.file, parser.reading)))
  const label = title !== undefined && { title: parser.parseInlines(title, lineOf(node)) }
  return { type: 'callout', name, children, position: node.position, ...label }
}

/** Takes hidden lines and rustdoc's attributes out of code. `prefixes` says what hides a line in each language. */
export function readCodeBlocks(tree: Root, page: ParsedPage, prefixes: PageData): void {
  visitNodes(tree, (node, parent, index) => {
    if (node.type !== 'code' || !node.lang) return
    if (node.lang === 'admonish') {
      parent.children[index] = admonition(node, page)
      return
    }
    const words = `${node.lang} ${node.meta ?? ''}`.split(/[\s,]+/).filter(Boolean)
    const language = words.find((word) => !ATTRIBUTE.test(word))
    const own = words.find((word) => word.startsWith('hidelines='))?.slice('hidelines='.length)
    node.value = withoutHiddenLines(node.value, language, own ?? textAt(prefixes, language ?? ''))
    if (language !== words[0]) Object.assign(node, { lang: language, meta: undefined })
  })
}
