// In a file of no known dialect, a tool's markup prints as it was typed. Its author is told so.
import type { Root } from 'mdast'
import type { MarkdownParser } from '../../document/markdown/markdown-parser.ts'
import { placeFinder, sourceText } from './source-text.ts'
import { visitNodes } from './trees.ts'
import type { Unsupported } from './unsupported.ts'

interface Sign {
  /** The first group, if there is one, is the name that `kind` is given. */
  readonly pattern: RegExp
  kind(name: string): string
  readonly dialects?: string
}

// prettier-ignore
const SIGNS: readonly Sign[] = [
  { pattern: /\{%-? *(?!end|else|elsif|elif|when)([a-z][\w-]*)(?:\s(?:(?!\{%)[^]){0,500}?)?-?%\}(?!\})/g, kind: (name) => `the tag {% ${name} %}`, dialects: 'jekyll or gitbook' },
  { pattern: /\{\{[<%]\s*([a-z][\w./-]*)(?:\s(?:(?!\{\{)[^]){0,500}?)?[>%]\}\}/gi, kind: (name) => `the shortcode {{< ${name} >}}`, dialects: 'hugo' },
  { pattern: /\{\{ *#(include|rustdoc_include|playground|title) [^{}\n]{1,300}\}\}/g, kind: (name) => `the directive {{#${name}}}`, dialects: 'mdbook' },
  // A name alone in braces is as often a blank in a form. A site's own object, or a filter, is not.
  { pattern: /(?<!\$)\{\{-? *(?:(?:site|page|config|\$frontmatter|\.Site|\.Page|\.Params)\.\w|(?:[\w.]+|"[^"\n]*"|'[^'\n]*') *\| *[a-z])[^{}\n]{0,300}\}\}/g, kind: () => 'a template expression', dialects: 'jekyll' },
  { pattern: /<%[=*_-]? [^<>\n]{1,300} [_-]?%>/g, kind: () => 'a template tag <% %>' },
  { pattern: /^[ \t]*::: +[a-z_]\w*(?:\.\w+)+ *$/gim, kind: () => 'an mkdocstrings directive' },
  { pattern: /^[ \t]*-+8<-+(?: +["'][^\n]+["'] *$|(?=\n[ \t]*[\w./-]+\.\w+\n))/gm, kind: () => 'a snippet --8<--', dialects: 'mkdocs' },
  { pattern: /^[ \t]*\{(?:!>? ?[\w./-]+\.\w+[^{}\n]{0,200}!|\* [\w./-]+\.\w+[^{}\n]{0,200}\*)\}/gm, kind: () => "a plugin's include" },
  { pattern: /<!-- *@include: *[^\s>]/gm, kind: () => 'an include of VitePress', dialects: 'vitepress' },
  { pattern: /^(?:@import +"[^"\n]+\.\w+" *(?:\{.*\})?|!INCLUDE +"[^"\n]+"|\[!INCLUDE ?\[[^\]\n]*\]\([^)\n]+\)\]) *$/gim, kind: () => 'an include' },
  { pattern: /^import +(?:\w+|\{[\w\s,]{1,300}\}) +from +["'](?:@|\.{1,2}\/)[^"'\n]+["'];?$/gm, kind: () => 'an import of MDX', dialects: 'docusaurus' },
]

/** The languages of fences that hold an order to a tool, and no listing. */
const ORDER = /^(?:dataview(?:js)?|eval_rst|\{(?:eval-rst|toctree|include|literalinclude|auto[a-z]+)\})$/
const HTML_CODE = /<!--(?! *@include:)|<(code|pre|kbd|samp|tt|script|style|textarea)\b[^<>]*>/gi
const CODE_NODES = new Set(['code', 'inlineCode', 'math', 'inlineMath'])

/** Marks the offsets that lie in code, math or a comment. */
function markQuoted(root: Root, text: string): Uint8Array {
  const marks = new Uint8Array(text.length)
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)]
  visitNodes(root, ({ type, position }) => {
    if (!CODE_NODES.has(type) || !position) return
    // What was parsed a second time, as inside a callout, knows only its lines.
    const { start, end } = position
    marks.fill(1, start.offset ?? lineStarts[start.line - 1], end.offset ?? lineStarts[end.line])
  })
  let reached = 0
  for (const { 1: tag, index } of text.matchAll(HTML_CODE)) {
    if (marks[index] || index < reached) continue
    const end = text.indexOf(tag ? `</${tag}>` : '-->', index)
    marks.fill(1, index, (reached = end < 0 ? text.length : end))
  }
  return marks
}

export function noteStrayMarkup(
  root: Root,
  parser: MarkdownParser,
  unsupported: Pick<Unsupported, 'note'>,
): void {
  const { text, file } = parser
  const placeAt = placeFinder(sourceText(text, file))
  let quoted: Uint8Array | undefined
  for (const sign of SIGNS) {
    const hint = sign.dialects
      ? `if the file is for ${sign.dialects}, say so with --dialect; if this is only text, put it in backticks`
      : 'write its result in the page; if this is only text, put it in backticks'
    for (const { 0: typed, 1: name = '', index } of text.matchAll(sign.pattern)) {
      const start = index + typed.search(/\S/)
      quoted ??= markQuoted(root, text)
      if (!quoted[start] && text[start - 1] !== '\\') unsupported.note(sign.kind(name), placeAt(start), hint)
    }
  }
  visitNodes(root, (node) => {
    if (node.type !== 'code' || !ORDER.test(node.lang ?? '')) return
    const kind = node.lang?.startsWith('dataview') ? 'a Dataview query' : `the directive ${node.lang}`
    unsupported.note(kind, { file, line: node.position?.start.line })
  })
}
