import type { Code } from 'mdast'
import type { Attributes } from '../element-tree.ts'
import type { CodeBlock } from '../model.ts'
import { parseAttributes } from './refine/attributes.ts'

type FenceDetails = Pick<CodeBlock, 'text' | 'language' | 'title' | 'highlightedLines' | 'lineNumbers'>

const TITLE = /\b(?:title|filename|file|caption)=(?:"([^"]*)"|'([^']*)'|([^\s}]+))|(?:^|[\s}])\[(.+)\]/
const RANGES =
  /(?<!LineNumbers|ins=|del=|collapse=)\{([\d\s,-]+)\}|\b(?:hl_lines|highlight)=["'[]([\d\s,"-]+)/g
const NUMBERED =
  /\b(?:line-numbers|(?:show)?lineNumbers|numberLines|linenums|linenos)\b(?:[={]["']?(\d{1,9}))?/i
const UNNUMBERED = /\bno-line-numbers|(?:lineNumbers|linenos)=(?:false|\{false)/i
const FIRST_NUMBER = /\b(?:startFrom|startLineNumber|linenostart)=["']?(\d{1,9})/

const COMMENT = String.raw`(?:\/\/|#|--|;|%|\{?\/\*|<!--)`
const COMMENT_END = String.raw`(?:\s*(?:\*\/\}?|-->))?`
/** VitePress's marks that only draw the eye. Those that say more, such as `[!code --]`, stay to be read. */
const EMPHASIS_MARK = new RegExp(
  String.raw`(?:${COMMENT} ?)?\[!code (?:highlight|hl|focus)(?::(\d+))?\]${COMMENT_END}\s*$`,
)
const TELLING_MARK = /\[!code (?:\+\+|--|warning|error)\]/
const DOCUSAURUS_MARK = new RegExp(
  String.raw`^\s*${COMMENT} ?highlight-(next-line|start|end)${COMMENT_END}\s*$`,
)

/** Reads a fence's language, title, highlighted lines and numbering, as the common site generators write them. */
export function readCodeFence({ lang, meta, value }: Code): FenceDetails {
  if (!lang) return { text: value }
  const info = meta ? `${lang} ${meta}` : lang
  const [opening = '', language] = /^(?:\{ *\.?)?((?!#)[^\s{}[,:=]+(?![^\s{}[,:]*=[^\s]))?/.exec(info) ?? []
  const rest = info.slice(opening.length)
  const titled = TITLE.exec(rest)
  const options = titled ? rest.replace(titled[0], titled[0].startsWith('}') ? '}' : ' ') : rest
  // Qiita and Zenn write a file's name after a colon.
  const title = titled?.slice(1).find(Boolean) ?? /^:([^\s{:]*[./][^\s{:]*)/.exec(rest)?.[1]

  const isMarkdown = language === 'md' || language === 'markdown'
  const { lines, highlighted } = readMarks(
    value.split('\n'),
    !isMarkdown && /\[!code |highlight-/.test(value),
  )
  for (const [, braced, quoted] of options.matchAll(RANGES))
    addRanges(braced ?? quoted ?? '', lines.length, highlighted)
  const lineNumbers = lineNumbersOf(options)
  return {
    text: lines.join('\n'),
    ...(language && { language }),
    ...(title && { title }),
    ...(highlighted.size > 0 && { highlightedLines: highlighted }),
    ...(lineNumbers !== undefined && { lineNumbers }),
  }
}

/** The `class`, `id` and `style` in the braces of a fence's first line, and those of a list beside the fence. */
export function fenceAttributes({ lang, meta, data }: Code): Attributes | undefined {
  const lists = [...`${lang ?? ''} ${meta ?? ''}`.matchAll(/\{:?([^{}]*)\}/g)]
  const given = [...lists.map(([, list = '']) => parseAttributes(list)), data?.hProperties]
  const attributes = ['class', 'id', 'style'].flatMap((name) => {
    const values = given.flatMap((list) => list?.[name] || [])
    const value = name === 'id' ? values.slice(-1).join('') : values.join(name === 'class' ? ' ' : ';')
    return value ? [[name, value] as const] : []
  })
  return attributes.length > 0 ? Object.fromEntries(attributes) : undefined
}

function lineNumbersOf(options: string): CodeBlock['lineNumbers'] {
  if (UNNUMBERED.test(options)) return false
  const numbered = NUMBERED.exec(options)
  return numbered ? Number(numbered[1] ?? FIRST_NUMBER.exec(options)?.[1] ?? 1) : undefined
}

function addRanges(list: string, lineCount: number, highlighted: Set<number>): void {
  for (const [, first, last = first] of list.matchAll(/(\d+)(?: ?- ?(\d+))?/g)) {
    for (let line = Math.max(1, Number(first)); line <= Math.min(lineCount, Number(last)); line++)
      highlighted.add(line)
  }
}

/** Takes out the comments that ask for a highlight, and notes the lines that they mean. */
function readMarks(typed: string[], hasMarks: boolean): { lines: string[]; highlighted: Set<number> } {
  const highlighted = new Set<number>()
  if (!hasMarks) return { lines: typed, highlighted }
  const lines: string[] = []
  let remaining = 0
  for (const line of typed) {
    const order = DOCUSAURUS_MARK.exec(line)?.[1]
    if (order) {
      remaining = order === 'start' ? Infinity : order === 'end' ? 0 : 1
      continue
    }
    const mark = EMPHASIS_MARK.exec(line)
    const kept = mark ? line.slice(0, mark.index).trimEnd() : line
    if (mark) remaining = Math.max(remaining, Number(mark[1] ?? 1))
    if (mark && kept === '') continue
    lines.push(kept)
    if (remaining > 0 || TELLING_MARK.test(line)) highlighted.add(lines.length)
    remaining = Math.max(0, remaining - 1)
  }
  return { lines, highlighted }
}
