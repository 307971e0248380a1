// Python-Markdown nests by four spaces, where CommonMark nests by the width of a marker. One walk over the lines
// indents them as CommonMark needs, and reads the blocks that depend on knowing what is code.
import { htmlTag } from '../../project/components.ts'
import type { Page } from '../../project/project.ts'
import type { SourceText } from '../../project/source-text.ts'
import { indentOf, linesOf, textOfLines, type Line } from './lines.ts'
import { blockLines, readOptions } from './slash-blocks.ts'

const STEP = 4
/** Deeper quotes are left as they are, so that the recursion is bounded. */
const QUOTE_DEPTH = 8
const ITEM = /^(?:[-*+]|\d{1,9}[.)])(?: {1,4}(?=\S)|$)/
const RULE = /^([-*_])(?: *\1){2,} *$/
const INDENTING = /^(?:(?:!!!|\?\?\?\+?) ?[\w-]|===[!+]* +"|: +\S|\[\^[^\]]+\]:)/
const ADMONITION = /^(!!!|\?\?\?\+?) ?([a-z][\w-]*)((?: +[\w-]+)*)( +".*")? *$/i
const CLOSED_HEADING = /^(#.{0,500}?[^ #]) +#+ +(\{[^{}]*\}) *$/
const FENCE = /^(?:(`{3,})[^`]*|(~{3,}).*)$/
const RAW = /^<(?:(pre|script|style|textarea)\b|!--)/i
const SLASHES = /^(\/{3,}) *(?:([\w-]+) *(?:\|(.*))?)?$/
const DIRECTIVE = /^(#{1,6} *)?::: ?([\w./:-]\S*) *$/
const DEFINITION = /^\[[^\]^][^\]]*\]: *\S+(?: +["'(].*)? *$/
const BLOCK_END = /<\/(?:div|figure|table|details|section|p|center|ul|ol)> *$/i
const ABBREVIATION = /^\*\[([^\]]+)\] ?:(.*)/
const HTML_BLOCK = /<(\/?)(?:div|figure|table|details|section|p|center|ul|ol)\b[^<>]*>/gi

/** A list item, an admonition, a tab, a description or a footnote. */
interface Container {
  /** The least indentation that keeps a line inside. */
  readonly least: number
  /** Where Python-Markdown takes its content to start. */
  readonly content: number
  /** Where its content must start for CommonMark. */
  readonly output: number
}

export interface Blocks {
  readonly source: SourceText
  readonly abbreviations: ReadonlyMap<string, string>
  /** What its `:::` directives name. Each is the anchor of a placeholder. */
  readonly directives: readonly string[]
}

const PAGE: Container = { least: 0, content: 0, output: 0 }

const withoutTabs = (text: string): string =>
  text.replace(/^[ \t]*\t/, (lead) => lead.replace(/ {4}| {0,3}\t/g, '    '))

class BlockReader {
  readonly output: Line[] = []
  readonly abbreviations = new Map<string, string>()
  readonly directives: string[] = []
  private readonly lines: readonly Line[]
  private readonly page: Page
  private readonly quoteDepth: number
  /** With closing fences, `:::` is a container's, and no directive. */
  private readonly hasContainers: boolean
  private containers: Container[] = []
  private readonly openBlocks: { slashes: number; output: number; close: readonly string[] }[] = []
  private index = 0
  private inParagraph = false
  private htmlDepth = 0

  constructor(source: SourceText, page: Page, quoteDepth = 0) {
    this.quoteDepth = quoteDepth
    this.lines = linesOf(source)
    this.page = page
    this.hasContainers = /^[ \t]*:::+[ \t]*$/m.test(source.text)
    for (; this.index < this.lines.length; this.index++) this.readLine()
    this.index--
    for (const { output, close } of this.openBlocks.reverse()) this.add(output, ...close)
  }

  private textAt(index: number): string {
    return withoutTabs(this.lines[index]?.text ?? '')
  }

  private add(indent: number, ...texts: readonly string[]): void {
    const origin = this.lines[this.index]?.origin ?? {}
    for (const text of texts) this.output.push({ text: text && ' '.repeat(indent) + text, origin })
  }

  private readLine(): void {
    const line = this.textAt(this.index)
    const indent = /^ */.exec(line)?.[0].length ?? 0
    const text = line.slice(indent)
    const follows = this.inParagraph
    this.inParagraph = false
    if (text.trim() === '') return this.add(0, '')

    const isItem = ITEM.test(text) && !RULE.test(text)
    const around = this.containers.filter(({ least }) => indent >= least)
    const { content, output } = around.at(-1) ?? PAGE
    const isDeep = indent - content >= STEP
    // SuperFences takes a fence at any depth, and HTML is raw up to its end tag.
    const isFence = FENCE.test(text) && (!isDeep || this.endOfFence(text, indent) !== undefined)
    if (isDeep && !isFence && this.htmlDepth === 0) {
      this.inParagraph = follows
      this.containers = around
      return this.add(output + indent - content, text)
    }
    const opens = isItem || isFence || INDENTING.test(text) || /^(?:#|\/{3}|:::|<)/.test(text)
    if (opens || !follows) this.containers = around
    if (isFence) return this.copyUpTo(this.endOfFence(text, indent), indent, output)
    if (text.startsWith('>') && this.htmlDepth === 0 && this.quoteDepth < QUOTE_DEPTH)
      return this.readQuote(indent, output)
    const raw = RAW.exec(text)
    if (raw)
      return this.copyUpTo(this.lineWith(raw[1] ? `</${raw[1]}>` : '-->') ?? this.index, indent, output)
    if (this.readSlashes(text, indent, output) || this.readDirective(text, indent, output)) return
    if (this.readAbbreviation(text)) return
    // Python-Markdown needs no blank line before a link's definition, or after HTML that is closed.
    const above = this.output.at(-1)?.text.trimStart() ?? ''
    const followsHtml = this.htmlDepth === 0 && above.startsWith('<') && BLOCK_END.test(above)
    if (followsHtml || (follows && DEFINITION.test(text) && !DEFINITION.test(above))) this.add(0, '')

    if (text.startsWith('<') || this.htmlDepth > 0) {
      for (const [, slash] of text.replace(/`[^`]*`/g, '').matchAll(HTML_BLOCK))
        this.htmlDepth = Math.max(0, this.htmlDepth + (slash ? -1 : 1))
    }
    // A tag that was never closed must not claim the rest of the page.
    if (text.startsWith('#')) this.htmlDepth = 0
    if (isItem) this.openItem(text, indent, output)
    else {
      if (INDENTING.test(text))
        this.containers.push({ least: indent + 2, content: indent + STEP, output: output + STEP })
      this.add(output, text.replace(ADMONITION, withPlainKind).replace(CLOSED_HEADING, '$1 $2'))
      this.inParagraph = !/^(?:#|!!!|\?\?\?|===|<|\|)/.test(text) && !RULE.test(text)
    }
  }

  private readQuote(indent: number, output: number): void {
    const marker = `${' '.repeat(indent)}>`
    const quoted: Line[] = []
    for (let line; (line = this.lines[this.index]) && withoutTabs(line.text).startsWith(marker); this.index++)
      quoted.push({ ...line, text: line.text.replace(/^\s*> ?/, '') })
    this.index--
    const inner = new BlockReader(textOfLines(quoted), this.page, this.quoteDepth + 1)
    for (const line of inner.output)
      this.output.push({ ...line, text: `${' '.repeat(output)}> ${line.text}` })
    for (const [term, meaning] of inner.abbreviations) this.abbreviations.set(term, meaning)
    for (const name of inner.directives) this.directives.push(name)
    this.inParagraph = inner.inParagraph
  }

  private openItem(text: string, indent: number, output: number): void {
    const width = Math.max(2, ITEM.exec(text)?.[0].length ?? 0)
    const rest = text.slice(width)
    this.containers.push({
      least: indent + 2,
      content: indent + Math.max(STEP, width),
      output: output + width,
    })
    this.add(output, text)
    if (FENCE.test(rest)) {
      const end = this.endOfFence(rest, indent)
      if (end === undefined) return
      this.index++
      this.copyUpTo(end, indentOf(this.textAt(end)), output + width)
    } else if (INDENTING.test(rest)) {
      const start = indent + width
      this.containers.push({ least: start + 2, content: start + STEP, output: output + width + STEP })
    } else this.inParagraph = true
  }

  private endOfFence(opener: string, indent: number): number | undefined {
    const [, ticks, tildes] = FENCE.exec(opener) ?? []
    const closer = new RegExp(`^ {0,${indent + STEP}}${ticks ?? tildes}+[ \\t]*$`)
    for (let index = this.index + 1; index < this.lines.length; index++) {
      const text = this.textAt(index)
      if (closer.test(text) && (indentOf(text) < indent + STEP || ITEM.test(this.textAt(this.index).trim())))
        return index
    }
    return undefined
  }

  private lineWith(end: string): number | undefined {
    for (let index = this.index; index < this.lines.length; index++)
      if (this.textAt(index).toLowerCase().includes(end.toLowerCase())) return index
    return undefined
  }

  /** Moves lines together, so that they keep their indentation among themselves. */
  private copyUpTo(last: number | undefined, indent: number, output: number): void {
    const lead = new RegExp(`^(?: {4}|\\t){0,${Math.floor(indent / STEP)}} {0,${indent % STEP}}`)
    for (; this.index <= (last ?? this.lines.length - 1); this.index++)
      this.add(output, (this.lines[this.index]?.text ?? '').replace(lead, ''))
    this.index--
  }

  /** The lines straight below that are indented further. */
  private indentedBelow(indent: number): string[] {
    const below: string[] = []
    for (
      let text;
      indentOf((text = this.textAt(this.index + below.length + 1))) >= indent + 2 && text.trim();
    )
      below.push(text)
    return below
  }

  private readSlashes(text: string, indent: number, output: number): boolean {
    const [, slashes, name, argument] = SLASHES.exec(text.trimEnd()) ?? []
    if (!slashes) return false
    if (name) {
      const below = this.indentedBelow(indent)
      const options = readOptions(below)
      const { open, close } = blockLines(name.toLowerCase(), argument?.trim(), options ?? {})
      this.openBlocks.push({ slashes: slashes.length, output, close })
      this.add(output, ...open)
      if (options) this.index += below.length
      return true
    }
    const opened = this.openBlocks.findLastIndex((block) => block.slashes === slashes.length)
    if (opened < 0) return false
    for (const block of this.openBlocks.splice(opened).reverse()) this.add(block.output, ...block.close)
    return true
  }

  /** `::: package.module`, with its options. */
  private readDirective(text: string, indent: number, output: number): boolean {
    const [, heading, name] = DIRECTIVE.exec(text) ?? []
    if (!name || this.hasContainers) return false
    this.directives.push(name)
    if (heading) this.add(output, `${heading.trim()} \`${name}\``)
    const tool = /^mkdocs-\w+$/.test(name) ? name : 'mkdocstrings'
    const label = tool === name ? `output of ${name}` : `API reference: ${name}`
    const hint = `only ${tool} can, by loading the project's code; write its result in the page`
    const place = this.lines[this.index]?.origin ?? {}
    const mark = this.page.unsupported.replace(`a ::: directive of ${tool}`, label, place, hint)
    this.add(output, '', `${htmlTag('a', { id: name })}</a>${mark}`, '')
    const below = this.indentedBelow(indent)
    if (/^\s*:?[\w-]+:/.test(below[0] ?? '')) this.index += below.length
    return true
  }

  private readAbbreviation(text: string): boolean {
    const [, term, meaning = ''] = ABBREVIATION.exec(text) ?? []
    if (!term) return false
    const isBelow = meaning.trim() === '' && this.textAt(this.index + 1).startsWith(' ')
    const written = (isBelow ? this.textAt(++this.index) : meaning).trim()
    this.abbreviations.set(term.trim(), /^(?:''|"")$/.test(written) ? '' : written)
    return true
  }
}

/** Any words may name an admonition. The first is its kind, and the others are classes. */
function withPlainKind(typed: string, mark: string, kind: string, classes: string, title?: string): string {
  return title === undefined && classes ? typed : `${mark} ${kind.toLowerCase()}${title ?? ''}`
}

export function readBlocks(source: SourceText, page: Page): Blocks {
  const { output, abbreviations, directives } = new BlockReader(source, page)
  return { source: textOfLines(output, source.origins[0]), abbreviations, directives }
}
