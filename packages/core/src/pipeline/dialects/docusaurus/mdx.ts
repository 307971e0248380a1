// MDX becomes Markdown by edits to its text, so that all the Markdown in it stays exactly as it was written.
import type { Warn } from '../../../diagnostics/warning.ts'
import type { Nodes, Root } from 'mdast'
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import type { PageData } from '../../project/page-data.ts'
import { componentTags, htmlTag, type Attributes, type Tags } from '../../project/components.ts'
import { evaluate, expressionText } from '../../project/expressions.ts'
import {
  applyEdits,
  continuationPrefix,
  placeFinder,
  type Edit,
  type SourceText,
} from '../../project/source-text.ts'
import { spanOf } from '../../project/verbatim.ts'

type Element = MdxJsxFlowElement | MdxJsxTextElement

const DEFAULT_IMPORT = /\bimport\s+([\w$]+)\s+from\s+['"]([^'"]+)['"]/g
const EXPORTED_CONSTANT = /^export\s+const\s+([\w$]+)\s*=([^\n;]+)/gm
const ONLY_COMMENTS = /^\s*(?:(?:\/\*(?:(?!\*\/)[^])*\*\/|\/\/.*(?:\n|$))\s*)*$/
const VOID_ELEMENTS = /^(?:br|col|hr|img|input|source|wbr)$/

const parser = unified().use(remarkParse).use(remarkMath).use(remarkMdx).freeze()

class Conversion {
  readonly edits: Edit[] = []
  /** The expression that each imported or exported name stands for. An import stands for its path. */
  private readonly names = new Map<string, string>()
  private readonly text: string
  private readonly placeAt: ReturnType<typeof placeFinder>
  private readonly data: PageData
  private readonly warn: Warn

  constructor(source: SourceText, tree: Root, data: PageData, warn: Warn) {
    this.text = source.text
    this.placeAt = placeFinder(source)
    this.data = data
    this.warn = warn
    for (const node of tree.children) {
      if (node.type !== 'mdxjsEsm') continue
      for (const [, name = '', path] of node.value.matchAll(DEFAULT_IMPORT)) this.names.set(name, `'${path}'`)
      for (const [, name = '', value = ''] of node.value.matchAll(EXPORTED_CONSTANT))
        this.names.set(name, value)
    }
  }

  /** `column` is where the blocks of the nearest quote or list item start, and `prefix` what leads their lines. */
  visit(node: Nodes, column: number, prefix: string): void {
    switch (node.type) {
      case 'mdxjsEsm':
        this.edits.push({ ...spanOf(node), replacement: '' })
        return
      case 'mdxFlowExpression':
      case 'mdxTextExpression': {
        const place = this.placeAt(spanOf(node).start)
        const isComment = ONLY_COMMENTS.test(node.value)
        const replacement = isComment
          ? ''
          : expressionText(this.expand(node.value), this.data, place, this.warn)
        this.edits.push({ ...spanOf(node), replacement })
        return
      }
      case 'mdxJsxFlowElement':
      case 'mdxJsxTextElement':
        this.replaceElement(node, column, prefix)
        return
      case 'root':
        for (const child of node.children) this.visitBlock(child, column, prefix)
        return
      case 'blockquote':
      case 'listItem': {
        const first = node.children[0]?.position?.start
        const inner = prefix + continuationPrefix(this.text, first?.offset ?? 0).slice(column)
        for (const child of node.children) this.visitBlock(child, (first?.column ?? 1) - 1, inner)
        return
      }
      default: {
        // A list's items start at its own column, wherever its container's blocks do.
        const own = node.type === 'list' ? (node.position?.start.column ?? 1) - 1 : column
        if ('children' in node) for (const child of node.children) this.visit(child, own, prefix)
      }
    }
  }

  /** MDX has no indented code, so authors indent what a component holds. Markdown needs that undone. */
  private visitBlock(node: Nodes, column: number, prefix: string): void {
    const { start, end } = spanOf(node)
    const excess = (node.position?.start.column ?? 1) - 1 - column
    const last = node.type === 'mdxJsxFlowElement' ? start : end
    let line = start - column - excess
    while (excess > 0 && line <= last) {
      this.dedent(line, column, excess)
      line = this.text.indexOf('\n', line) + 1 || Infinity
    }
    this.visit(node, column, prefix)
  }

  private dedent(line: number, column: number, most: number): void {
    const start = line + column
    if (this.text.slice(line, start).includes('\n')) return
    const spaces = /^[ \t]*/.exec(this.text.slice(start, start + most))?.[0].length ?? 0
    if (spaces > 0) this.edits.push({ start, end: start + spaces, replacement: '' })
  }

  private replaceElement(node: Element, column: number, prefix: string): void {
    const { start, end } = spanOf(node)
    const isBlock = node.type === 'mdxJsxFlowElement'
    const { open, close } = this.tagsOf(node)
    // After a line of HTML, Markdown resumes only past a blank line.
    const blank = isBlock ? `\n${prefix}\n${prefix}` : ''
    const [first, last] = [node.children[0], node.children.at(-1)]
    if (!first || !last) {
      this.edits.push({ start, end, replacement: open + close + blank })
      return
    }
    this.edits.push({ start, end: spanOf(first).start, replacement: open + blank })
    for (const child of node.children) {
      if (isBlock) this.visitBlock(child, column, prefix)
      else this.visit(child, column, prefix)
    }
    this.edits.push({ start: spanOf(last).end, end, replacement: blank + close + blank })
  }

  private tagsOf(node: Element): Tags {
    const name = node.name ?? 'Fragment'
    const attributes = this.attributesOf(node)
    if (!/^[a-z][a-z\d]*$/.test(name))
      return componentTags(name, attributes, node.type === 'mdxJsxFlowElement')
    return { open: htmlTag(name, attributes), close: VOID_ELEMENTS.test(name) ? '' : `</${name}>` }
  }

  private attributesOf(node: Element): Attributes {
    const known: Record<string, string | undefined> = {}
    for (const attribute of node.attributes) {
      if (attribute.type !== 'mdxJsxAttribute') continue
      const value = attribute.value ?? ''
      const name = attribute.name === 'className' ? 'class' : attribute.name
      known[name] = typeof value === 'string' ? value : evaluate(this.expand(value.value), this.data)
    }
    return known
  }

  private expand(expression: string): string {
    return this.names.get(expression.trim().replace(/\.src$/, '')) ?? expression
  }
}

/** Drops imports and exports, and keeps the text of components. Nothing, with a warning, if it is not MDX. */
export function mdxToMarkdown(source: SourceText, data: PageData, warn: Warn): SourceText | undefined {
  let tree: Root
  try {
    tree = parser.parse(source.text)
  } catch (error) {
    const { reason = 'it cannot be parsed', line = 1 } = error as { reason?: string; line?: number }
    const message = `the page is not valid MDX, and is printed as Markdown: ${reason}`
    warn({ code: 'invalid-mdx', message, ...source.origins[line - 1] })
    return undefined
  }
  const conversion = new Conversion(source, tree, data, warn)
  conversion.visit(tree, 0, '')
  return applyEdits(source, conversion.edits)
}
