// MDX becomes Markdown by edits to its text, so that all the Markdown in it stays exactly as it was written.
import type { Definition, Image, Link, Nodes, Root } from 'mdast'
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx'
import type { Place } from '../../../diagnostics/warning.ts'
import type { Scope } from '../../project/config-script.ts'
import { folderOf, isElsewhere, join } from '../../project/paths.ts'
import {
  applyEdits,
  continuationPrefix,
  continuedWith,
  placeFinder,
  type Edit,
  type SourceText,
} from '../../project/source-text.ts'
import { spanOf } from '../../project/verbatim.ts'
import { decodeAddress } from '../../../document/convert/anchors.ts'
import type { Use } from './built-ins.ts'
import { importedCode } from './code-imports.ts'
import type { MdxPage, MdxSite } from './mdx-page.ts'
import { spread, type PageScript } from './page-script.ts'
import { asTyped } from './parse-mdx.ts'
import { Renderer } from './render.ts'
import { Children, Missing, wordsOf, type Jsx } from './values.ts'

type Element = MdxJsxFlowElement | MdxJsxTextElement

const ONLY_COMMENTS = /^\s*(?:(?:\/\*(?:(?!\*\/)[^])*\*\/|\/\/.*(?:\n|$))\s*)*$/
const OPENS_ITEM = /^[\s>]*(?:(?:[-+*]|\d+[.)])\s+)+$/

export interface ConversionContext {
  readonly page: MdxPage
  readonly site: MdxSite
  readonly script: PageScript
  /** Its file is the one that holds the text, which may be an imported one. */
  readonly scope: Scope
  /** The Markdown of an element that draws on other files. */
  drawIn(element: Jsx, place: Place): Promise<SourceText | string | undefined>
}

interface Position {
  /** Where the blocks of the nearest quote or list item start. */
  readonly column: number
  /** What leads their lines. */
  readonly prefix: string
  /** In a heading or a table's cell, which can hold no blocks. */
  readonly isOneLine?: boolean
  readonly parent?: { readonly element: Jsx; index: number }
}

export class Conversion {
  private readonly edits: Edit[] = []
  private readonly source: SourceText
  private readonly text: string
  private readonly placeAt: ReturnType<typeof placeFinder>
  private readonly context: ConversionContext
  private readonly renderer: Renderer

  constructor(source: SourceText, context: ConversionContext) {
    this.source = source
    this.text = source.text
    this.placeAt = placeFinder(source)
    this.context = context
    this.renderer = new Renderer(context.page)
  }

  async convert(tree: Root): Promise<SourceText> {
    for (const child of tree.children) await this.visitBlock(child, { column: 0, prefix: '' })
    return applyEdits(this.source, this.edits)
  }

  private async visit(node: Nodes, at: Position): Promise<void> {
    switch (node.type) {
      case 'mdxjsEsm':
        this.edits.push({ ...spanOf(node), replacement: '' })
        return
      case 'mdxFlowExpression':
      case 'mdxTextExpression':
        return this.replaceExpression(node, asTyped(node.value), at)
      case 'mdxJsxFlowElement':
      case 'mdxJsxTextElement':
        return this.replaceElement(node, at)
      case 'code': {
        const { page, site, scope } = this.context
        const code = await importedCode(node, scope.file, this.placeAt(spanOf(node).start), page, site)
        const replacement = typeof code === 'object' ? continuedWith(at.prefix, code) : code
        if (replacement) this.edits.push({ ...spanOf(node), replacement })
        return
      }
      case 'blockquote':
      case 'listItem': {
        const first = node.children[0]?.position?.start
        const prefix = at.prefix + continuationPrefix(this.text, first?.offset ?? 0).slice(at.column)
        const inner = { column: (first?.column ?? 1) - 1, prefix }
        for (const child of node.children) await this.visitBlock(child, inner)
        return
      }
      default: {
        if ('url' in node) this.rebase(node)
        // A list's items start at its own column, wherever its container's blocks do.
        const column = node.type === 'list' ? (node.position?.start.column ?? 1) - 1 : at.column
        const isOneLine = at.isOneLine || node.type === 'heading' || node.type === 'tableCell'
        if ('children' in node)
          for (const child of node.children) await this.visit(child, { ...at, column, isOneLine })
      }
    }
  }

  /** MDX has no indented code, so authors indent what a component holds. Markdown needs that undone. */
  private async visitBlock(node: Nodes, at: Position): Promise<void> {
    const { start, end } = spanOf(node)
    const lineStart = start - (node.position?.start.column ?? 1) + 1
    const excess = node.type === 'paragraph' ? Infinity : start - lineStart - at.column
    const last = node.type === 'mdxJsxFlowElement' ? start : end
    for (
      let line = lineStart;
      excess > 0 && line <= last;
      line = this.text.indexOf('\n', line) + 1 || Infinity
    ) {
      const from = line + at.column
      let to = from
      while (to - from < excess && /[ \t]/.test(this.text[to] ?? '')) to++
      // A lazy line of a paragraph has its words where the others have their markers.
      const isLed = line === lineStart || /^[ \t>]*$/.test(this.text.slice(line, from))
      if (to > from && isLed) this.edits.push({ start: from, end: to, replacement: '' })
    }
    await this.visit(node, at)
  }

  /** An imported page's pictures and links to files start from its own folder. */
  private rebase(node: Image | Link | Definition): void {
    const { page, scope, script } = this.context
    const [path = ''] = node.url.split(/[#?]/)
    if (scope.file === page.file || isElsewhere(path) || !/^[^/@~].*\.\w+$/.test(path)) return
    const { start, end } = spanOf(node)
    const found = this.text.slice(start, end).lastIndexOf(path)
    const replacement = script.addressOf(join(folderOf(scope.file), decodeAddress(path)))
    if (found >= 0) this.edits.push({ start: start + found, end: start + found + path.length, replacement })
  }

  private readExpression(expression: string): Promise<unknown> {
    const { script, scope } = this.context
    return ONLY_COMMENTS.test(expression)
      ? Promise.resolve('')
      : script.readExpression(asTyped(expression), scope)
  }

  private async replaceExpression(node: Nodes, expression: string, at: Position): Promise<void> {
    const { includes, unsupported } = this.context.page
    const place = this.placeAt(spanOf(node).start)
    const value = await this.readExpression(expression)
    // A comment inside an expression stays private too.
    const label = expression.replace(/\/\*[^]*?\*\/|(?<!:)\/\/.*/g, '')
    const text =
      value instanceof Missing
        ? includes.refuse(value.name, value.refusal, place)
        : ((value === undefined ? undefined : this.renderer.expression(value)) ??
          unsupported.replace('an MDX expression', label, place, 'write its value in the page'))
    this.edits.push({ ...spanOf(node), replacement: this.fitted(text, at) })
  }

  private fitted(text: string, { prefix, isOneLine }: Position): string {
    if (!isOneLine) return text.replaceAll('\n', `\n${prefix}`)
    // What would be a container or a listing keeps only its words.
    return text
      .replace(/^:::\w*(?:\[(.*)\])?$/gm, (_, title?: string) => (title ? `<b>${title}</b> ` : ''))
      .replace(/^(`{3,}).*\n([^]*?)\n\1$/gm, '$1 $2 $1')
      .replace(/\n+/g, ' ')
  }

  /** What the children amount to, if they are only words, or a listing that could not be read. */
  private async wordsIn(nodes: readonly Nodes[], separator: string): Promise<string | Missing | undefined> {
    const parts: string[] = []
    for (const node of nodes) {
      const value =
        node.type === 'paragraph'
          ? await this.wordsIn(node.children, '')
          : node.type === 'text' || node.type === 'inlineCode'
            ? asTyped(node.value)
            : node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression'
              ? await this.readExpression(node.value)
              : undefined
      const words = wordsOf(value)
      if (words === undefined) return value instanceof Missing ? value : undefined
      parts.push(words)
    }
    return parts.join(separator)
  }

  private async read(node: Element): Promise<Jsx> {
    const props: [string, unknown][] = []
    for (const attribute of node.attributes) {
      const { value } = attribute
      if (attribute.type !== 'mdxJsxAttribute')
        props.push(...spread(await this.readExpression(`{${attribute.value}}`)))
      else if (typeof value === 'string') props.push([attribute.name, asTyped(value)])
      else props.push([attribute.name, value ? await this.readExpression(value.value) : true])
    }
    if (node.children.length > 0) {
      const words = await this.wordsIn(node.children, node.type === 'mdxJsxFlowElement' ? '\n' : '')
      props.push(['children', words instanceof Missing ? words : new Children(words)])
    }
    return this.context.script.element(node.name ?? 'Fragment', Object.fromEntries(props), this.context.scope)
  }

  private async replaceElement(node: Element, at: Position): Promise<void> {
    const { start, end } = spanOf(node)
    const place = this.placeAt(start)
    const element = await this.read(node)
    const isFlow = node.type === 'mdxJsxFlowElement'
    const parent: Use['parent'] = at.parent && { ...at.parent, index: at.parent.index++ }
    const drawn = await this.context.drawIn(element, place)
    const rendition =
      drawn === undefined
        ? this.renderer.element(element, parent, !isFlow, place)
        : { open: '', close: '', isBlock: isFlow }
    const { open, close, isBlock } = rendition
    const children = 'isWhole' in rendition && rendition.isWhole ? [] : node.children
    const [first, last] = [children[0], children.at(-1)]

    // After a line of HTML, Markdown resumes only past a blank line. But an item cannot begin with one.
    const gap = isBlock || isFlow ? '\n\n' : ''
    const isLone = first?.type === 'paragraph' && first === last
    const inner = open.endsWith(' markdown="1">') || (!isBlock && (isLone || !isFlow)) ? '' : gap
    const opensItem = OPENS_ITEM.test(this.text.slice(this.text.lastIndexOf('\n', start) + 1, start))
    const edit = (from: number, to: number, text: string): unknown =>
      this.edits.push({ start: from, end: to, replacement: this.fitted(text, at) })
    if (!opensItem) edit(start, start, gap)
    if (typeof drawn === 'string') edit(start, start, drawn + gap)
    else if (drawn) {
      const replacement = at.isOneLine ? this.fitted(drawn.text, at) : continuedWith(at.prefix, drawn)
      this.edits.push({ start, end: start, replacement })
      edit(start, start, gap)
    }
    if (!first || !last) {
      edit(start, end, open + (close && isBlock ? inner : '') + close + gap)
      return
    }
    edit(start, spanOf(first).start, open && open + inner)
    const inside = { ...at, parent: { element, index: 0 } }
    for (const child of children) await (isFlow ? this.visitBlock(child, inside) : this.visit(child, inside))
    edit(spanOf(last).end, end, inner + close + gap)
  }
}
