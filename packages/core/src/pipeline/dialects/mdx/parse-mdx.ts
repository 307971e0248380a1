import type { Root } from 'mdast'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import type { Place } from '../../../diagnostics/warning.ts'
import { gfmSyntax, unusedGfm } from '../../../document/markdown/tokens/gfm-syntax.ts'
import { applyEdits, placeFinder, type Edit, type SourceText } from '../../project/source-text.ts'
import type { Unsupported } from '../../project/unsupported.ts'
import { verbatimFinder } from '../../project/verbatim.ts'

export interface ParsedMdx {
  /** The text that the tree's offsets count in. */
  readonly source: SourceText
  /** Absent if there were too many faults. */
  readonly tree?: Root
  readonly fault?: { readonly reason: string; readonly place: Place }
}

/** Each costs a parse. */
const MOST_REPAIRS = 12
const FENCE = String.raw`^(?:[ \t>]|[-+*] |\d+[.)] )*(?<fence>\x60{3,}(?!.*\x60)|~{3,})(?<info>.*)(?<code>[^]*?)(?:\n[ \t>]*\k<fence>[\x60~]*[ \t]*$|(?![^]))`
const SPAN = String.raw`\{\x60(?:[^\x60\\]|\\[^])*\x60\}|(?<![\x60\\])(?<ticks>\x60+)(?!\x60)(?:.|\n(?!\n))*?(?<!\x60)\k<ticks>(?!\x60)`
/** Code comes first in this pattern, so that the rest is never found inside it. */
const LENIENCIES = new RegExp(
  [
    FENCE,
    SPAN,
    String.raw`::(?<=^[ \t]*::)(?<directive>[a-z][\w-]*)(?=[[{])(?:\[.*\])?(?:\{.*\})?[ \t]*$`,
    String.raw`(?<!\\)(?<comment><!--[^]*?(?:-->|(?![^])))`,
    String.raw`(?<!\]\(|\]: )<(?<address>https?://[^\s<>]+)>`,
    String.raw`(?<unclosed><(?<name>br|hr|img|input)\b[^<>{}]*(?<!/))>(?!\s*</\k<name>)`,
    String.raw`(?:\\\{|\{/\* *)(?<id>#[^\s{}*\\]+)(?: *\*/|\\)?\}[ \t]*$`,
  ].join('|'),
  'gm',
)
/** A heading's id and a container's attributes are in braces, but are no expressions. */
const PLAIN_BRACE = /\{(?=#[^\s{}]+\}[ \t]*$)|\{(?<=^[ \t>]*:{3,}[\w-]+(?:\[.*\])?\{)/gm

/** Rewrites what the tools allow, though MDX itself does not. */
function withoutLeniencies(source: SourceText, unsupported: Unsupported): SourceText {
  const placeAt = placeFinder(source)
  const edits: Edit[] = []
  for (const { 0: typed, index: start, groups = {} } of source.text.matchAll(LENIENCIES)) {
    const { fence = '', info, code = '', directive, comment, address, unclosed, id } = groups
    const end = start + typed.length
    if (info?.trim() === 'mdx-code-block') {
      const opening = start + typed.indexOf(fence)
      const inside = opening + fence.length + info.length
      edits.push({ start: opening, end: inside, replacement: '' })
      edits.push({ start: inside + code.length, end, replacement: '\n' })
    } else if (directive) {
      const replacement = unsupported.replace(
        `the directive ::${directive}`,
        `::${directive} ${/\[(.*)\]/.exec(typed)?.[1] ?? ''}`,
        placeAt(start),
      )
      edits.push({ start, end, replacement })
    } else if (comment) edits.push({ start, end, replacement: '' })
    else if (address) edits.push({ start, end, replacement: `[${address}](${address})` })
    else if (unclosed) edits.push({ start, end, replacement: `${unclosed} />` })
    else if (id && /^[ >]*#/.test(source.text.slice(source.text.lastIndexOf('\n', start) + 1, start)))
      edits.push({ start, end, replacement: `{${id}}` })
  }
  return applyEdits(source, edits)
}

/** Stands for a dollar sign that opens no formula. */
const PRICE = '\uE024'

/** The value of a node as it was typed. */
export const asTyped = (value: string): string => value.replaceAll(PRICE, '$')

function parse(text: string): Root {
  const isVerbatim = verbatimFinder(text)
  const masked = text
    .replace(PLAIN_BRACE, '(')
    .replace(/(?<=\s)\$(?=\d)/g, (sign, offset: number) => (isVerbatim(offset) ? sign : PRICE))
  const gfm = gfmSyntax(unusedGfm(text))
  return unified()
    .use(remarkParse)
    .data('micromarkExtensions', [...gfm.syntax])
    .data('fromMarkdownExtensions', [...gfm.nodes])
    .use(remarkMath)
    .use(remarkMdx)
    .parse(masked)
}

/** The `<` or `{` that a fault goes back to. */
function culprit(text: string, reason: string, line: number, column: number): number {
  const offsetOf = (row: number, place: number): number =>
    text.split('\n', row - 1).reduce((sum, { length }) => sum + length + 1, place - 1)
  const [, row, place] = /`<[^`]*>` \((\d+):(\d+)/.exec(reason) ?? []
  if (row) return offsetOf(Number(row), Number(place))
  if (/import|export/.test(reason)) return -1
  return text.lastIndexOf(/expression|acorn/.test(reason) ? '{' : '<', offsetOf(line, column))
}

/** A `<` or `{` that MDX cannot read is taken as text, as the first version of MDX took it. */
export function parseMdx(written: SourceText, unsupported: Unsupported): ParsedMdx {
  let source = withoutLeniencies(written, unsupported)
  // What a Docusaurus `mdx-code-block` held is now in the open.
  if (written.text.includes('mdx-code-block')) source = withoutLeniencies(source, unsupported)
  let fault: ParsedMdx['fault']
  for (let repairs = 0; repairs <= MOST_REPAIRS; repairs++) {
    try {
      return { source, tree: parse(source.text), fault }
    } catch (error) {
      const { reason = 'it cannot be parsed', line = 1, column = 1 } = error as Record<string, never>
      const start = culprit(source.text, reason, line, column)
      fault ??= { reason, place: source.origins[line - 1] ?? {} }
      const mark = source.text[start]
      if (mark !== '<' && mark !== '{') break
      source = applyEdits(source, [{ start, end: start + 1, replacement: `&#${mark.charCodeAt(0)};` }])
    }
  }
  return { source, fault }
}

const SCRIPT = new RegExp(
  String.raw`${FENCE}|${SPAN}|(?<script>\{\s*/\*[^]*?\*/\s*\}|^(?:import (?:['"{*]|[\w$]+(?:,| from ))|export (?:const|let|function|default|\{))(?:.|\n(?!\n))*)`,
  'gm',
)

/** For a page with no tree: without what looks like an import, an export or a comment. */
export function withoutScript(source: SourceText): SourceText {
  const edits = [...source.text.matchAll(SCRIPT)].flatMap(({ index: start, groups }) =>
    groups?.script ? { start, end: start + groups.script.length, replacement: '' } : [],
  )
  return applyEdits(source, edits)
}
