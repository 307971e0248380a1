import type { Node, PhrasingContent, Root, RootContent, Text } from 'mdast'
import remarkCjkFriendly from 'remark-cjk-friendly/parseOnly'
import remarkParse from 'remark-parse'
import { type PluggableList, type Processor, unified } from 'unified'
import { MarksetError, messageOf } from '../../diagnostics/markset-error.ts'
import type { Place } from '../../diagnostics/warning.ts'
import type { Reading } from '../source.ts'
import type { Input } from './constructs.ts'
import { isParent } from './extended-nodes.ts'
import { EXTENDED_NODES, extendedSyntax } from './extended-syntax.ts'
import { gfmSyntax, sharedLabels } from './gfm-syntax.ts'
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
  private readonly input: Input
  private readonly processor: Processor<Root>
  private endTags: ReadonlySet<string> | undefined

  constructor(text: string, file: string | undefined, reading: Reading, plugins: PluggableList = []) {
    this.reading = reading
    this.text = text
    this.file = file
    this.input = { text }

    const gfm = reading.flavor === 'commonmark' ? undefined : gfmSyntax(text)
    const isExtended = reading.flavor === 'extended'
    this.linkAddresses = gfm?.linkAddresses
    this.processor = unified()
      .use(remarkParse)
      .data('micromarkExtensions', [
        ...(gfm?.syntax ?? []),
        ...(isExtended ? [extendedSyntax(this.input)] : []),
        ...(text.includes(']:') ? [sharedLabels()] : []),
      ])
      .data('fromMarkdownExtensions', [...(gfm?.nodes ?? []), EXTENDED_NODES])
    if (isExtended && CJK.test(text)) this.processor.use(remarkCjkFriendly)
    try {
      this.processor.use(plugins).freeze()
    } catch (cause) {
      throw this.pluginError(cause)
    }
  }

  parse(text = this.text): Root {
    this.input.text = text
    return this.processor.parse(text)
  }

  /** Parses a piece of the file that the first parse took as plain text. It starts on the given line. */
  parseBlocks(text: string, line: number): RootContent[] {
    checkNesting(text, this.reading.limits, { file: this.file, line })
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
