import type { Node, PhrasingContent, Root, RootContent, Text } from 'mdast'
import type { Extension } from 'micromark-util-types'
import remarkCjkFriendly from 'remark-cjk-friendly/parseOnly'
import remarkParse from 'remark-parse'
import { type PluggableList, type Processor, unified } from 'unified'
import { MarksetError, messageOf } from '../../diagnostics/markset-error.ts'
import type { Place } from '../../diagnostics/warning.ts'
import type { Reading } from '../source.ts'
import type { Input } from './tokens/constructs.ts'
import { isParent } from './extended-nodes.ts'
import { EXTENDED_NODES, extendedSyntax } from './tokens/extended-syntax.ts'
import { gfmSyntax, unusedGfm, type GfmSyntax } from './tokens/gfm-syntax.ts'
import { Labels } from './tokens/labels.ts'
import { checkNesting } from './nesting.ts'

const CJK = /[\u1100-\u11FF\u2E80-\uD7FF\uF900-\uFAFF\uFE10-\uFFEF\uD840-\uD8BF]/
const INLINE_SYNTAX = /[\\`*_~[<&$=^\n@]|:\/\/|www\./
/** A word in front keeps a line from being read as a list, a heading or an HTML block. */
const LEAD_IN = 'x '

/** remark, set up for one file. */
export class MarkdownParser {
  readonly reading: Reading
  readonly text: string
  readonly file: string | undefined
  readonly linkAddresses: ((text: Text) => RootContent[]) | undefined
  readonly hasPlugins: boolean
  readonly labels = new Labels()
  private readonly input: Input
  /** What the whole file needs, besides GFM. */
  private readonly syntax: readonly Extension[]
  private readonly hasCjk: boolean
  private readonly processor: Processor<Root>
  /** By the constructs of GFM that each leaves out. */
  private readonly leanProcessors = new Map<string, Processor<Root>>()
  private endTags: ReadonlySet<string> | undefined

  constructor(text: string, file: string | undefined, reading: Reading, plugins: PluggableList = []) {
    this.reading = reading
    this.text = text
    this.file = file
    this.input = { text }
    this.hasPlugins = plugins.length > 0

    const isExtended = reading.flavor === 'extended'
    this.syntax = [
      ...(isExtended ? [extendedSyntax(this.input)] : []),
      ...(text.includes(']:') ? [this.labels.syntax] : []),
    ]
    this.hasCjk = isExtended && CJK.test(text)
    const gfm = reading.flavor === 'commonmark' ? undefined : gfmSyntax(unusedGfm(text))
    this.linkAddresses = gfm?.linkAddresses
    this.processor = this.processorWith(gfm)
    try {
      this.processor.use(plugins).freeze()
    } catch (cause) {
      throw this.pluginError(cause)
    }
  }

  /** `lookahead` is the same text together with all that follows it, which constructs may look into. */
  parse(text = this.text, lookahead = text): Root {
    this.input.text = lookahead
    if (text === this.text || this.hasPlugins || this.reading.flavor === 'commonmark')
      return this.processor.parse(text)
    const unused = unusedGfm(text)
    const processor = this.leanProcessors.get(unused.join()) ?? this.processorWith(gfmSyntax(unused))
    this.leanProcessors.set(unused.join(), processor)
    return processor.parse(text)
  }

  private processorWith(gfm: GfmSyntax | undefined): Processor<Root> {
    const processor = unified()
      .use(remarkParse)
      .data('micromarkExtensions', [...(gfm?.syntax ?? []), ...this.syntax])
      .data('fromMarkdownExtensions', [...(gfm?.nodes ?? []), EXTENDED_NODES])
    if (this.hasCjk) processor.use(remarkCjkFriendly)
    return processor
  }

  /** Parses a piece of the file that the first parse took as plain text. It starts on the given line. */
  parseBlocks(text: string, line: number): RootContent[] {
    checkNesting(text, this.reading, { file: this.file, line })
    const root = this.parse(text)
    const pending: Node[] = [root]
    for (let node; (node = pending.pop());) {
      const { position } = node
      // Offsets are dropped, because they are not the file's.
      node.position = position && {
        start: { line: position.start.line + line - 1, column: position.start.column },
        end: { line: position.end.line + line - 1, column: position.end.column },
      }
      if (isParent(node)) for (const child of node.children) pending.push(child)
    }
    return root.children
  }

  parseInlines(text: string, line: number): PhrasingContent[] {
    const plain: PhrasingContent[] = text ? [{ type: 'text', value: text }] : []
    if (!INLINE_SYNTAX.test(text)) return plain
    const [paragraph, ...others] = this.parseBlocks(LEAD_IN + text, line)
    if (paragraph?.type !== 'paragraph' || others.length > 0) return plain
    const [first] = paragraph.children
    if (first?.type === 'text') first.value = first.value.slice(LEAD_IN.length)
    return paragraph.children
  }

  /** Whether the file has an end tag of this name. */
  closesTag(name: string): boolean {
    this.endTags ??= new Set(this.text.match(/<\/[A-Z]\w*>/g))
    return this.endTags.has(`</${name}>`)
  }

  /** The text of a node as it was typed, where its offsets are known. */
  sourceOf({ position }: Node): string | undefined {
    return position?.start.offset === undefined
      ? undefined
      : this.text.slice(position.start.offset, position.end.offset)
  }

  placeOf({ position }: Node): Place {
    return { file: this.file, line: position?.start.line, column: position?.start.column }
  }

  async runPlugins(root: Root): Promise<Root> {
    try {
      const { file: path, text: value } = this
      return (await this.processor.run(root, path ? { value, path } : { value })) as Root
    } catch (cause) {
      throw this.pluginError(cause)
    }
  }

  private pluginError(cause: unknown): MarksetError {
    const details = { cause, place: { file: this.file }, hint: 'check the plugins in remarkPlugins' }
    return new MarksetError('plugin-failed', `a remark plugin failed: ${messageOf(cause)}`, details)
  }
}

export function lineOf({ position }: Node): number {
  return position?.start.line ?? 1
}
