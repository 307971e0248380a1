// The includes of plugins: `{* file *}`, `{! file !}` and `{% include-markdown "file" %}`.
import { isRefusal, type Refusal } from '../../project/includes.ts'
import { textAt } from '../../project/page-data.ts'
import { extensionOf, folderOf, isElsewhere, join, pathFrom } from '../../project/paths.ts'
import type { Page } from '../../project/project.ts'
import {
  applyEdits,
  continuationPrefix,
  continuedWith,
  fenced,
  keepLines,
  placeFinder,
  splitFrontMatter,
  withoutLastLineEnd,
  type Edit,
  type SourceText,
} from '../../project/source-text.ts'
import { verbatimFinder } from '../../project/verbatim.ts'
import { PAGE_FILE } from '../dialect-table.ts'
import { dedented, linesOf, textOfLines, type Line } from './lines.ts'
import { macroOptions } from './macros.ts'
import { folderAt, type Site } from './site.ts'

const DIRECTIVE =
  /(?<=^[ \t]*)\{\*[ \t]+(\S+)(.{0,500}?)\*\}|(?<!\\)\{![>+-]{0,2}[ \t]*([^\s!{}[|]+)([^!{}\n]{0,200}(?:!lines=[\d\s-]+|!))\}|\{%-?\s*include(-markdown)?\s+["']([^"'\n]+)["']((?:(?!%\})[^]){0,1000})%\}/gm
const ARGUMENT = /([\w-]+)=(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([\w-]+))/g
const RELATIVE_ADDRESS = /(?<=\]\(|^ {0,3}\[[^\]^\n]{1,200}\]: |\b(?:src|href)=")[^\s()"#/<][^\s()"]*/gm

interface Context {
  readonly site: Site
  readonly page: Page
  /** The files that led here, ending with the one at hand. */
  readonly chain: readonly string[]
}

/** Tells whether a line's number is in a list such as `1,4:6` or `1 4-6`. */
function numbersIn(list: string): (line: number) => boolean {
  const ranges = [...list.matchAll(/(\d*)[:-](\d*)|\d+/g)].map(([one, from = one, to = one]) => ({
    first: Number(from),
    last: Number(to || Infinity),
  }))
  return (line) => ranges.some(({ first, last }) => line >= first && line <= last)
}

async function read(path: string, bases: readonly string[], { site, page, chain }: Context) {
  const candidates = bases.map((base) => join(base, path))
  const file = candidates.find((candidate) => site.files.isFile(candidate)) ?? candidates[0] ?? site.root
  const whole: SourceText | Refusal = isElsewhere(path)
    ? { problem: 'includes are not downloaded', hint: 'keep a copy of it in the project' }
    : await page.includes.read(file, chain)
  return { file, whole: isRefusal(whole) ? whole : withoutLastLineEnd(whole) }
}

/** `{* app.py ln[1:9] hl[4] *}`, whose numbers are all the file's own. */
async function listing(path: string, options: string, context: Context): Promise<SourceText | Refusal> {
  const { file, whole } = await read(path, [context.site.root, context.site.docsDir], context)
  if (isRefusal(whole)) return whole
  const option = (name: string): string | undefined => new RegExp(`\\b${name}\\[(.*?)\\]`).exec(options)?.[1]
  const [isShown, isMarked] = [numbersIn(option('ln') ?? '1:'), numbersIn(option('hl') ?? '')]
  const lines: Line[] = []
  const marked: number[] = []
  linesOf(whole).forEach((line, index) => {
    if (isShown(index + 1)) lines.push(line)
    else if (index === 0 || isShown(index)) lines.push({ ...line, text: '…' })
    if (isShown(index + 1) && isMarked(index + 1)) marked.push(lines.length)
  })
  const title = option('title')?.replace(/["`]/g, '')
  const info = [
    extensionOf(file) || 'text',
    ...(marked.length > 0 ? [`hl_lines="${marked.join(' ')}"`] : []),
    ...(title ? [`title="${title}"`] : []),
  ]
  return fenced(textOfLines(lines), info.join(' '))
}

/** `{!file!}` of mdx_include and markdown-include, with their `[ln:1-3]` and `!lines=1-3`. */
async function plainInclude(path: string, options: string, context: Context): Promise<SourceText | Refusal> {
  const { site, page, chain } = context
  const base = textAt(site.extension('mdx_include') ?? site.extension('include'), 'base_path') ?? '.'
  const { file, whole } = await read(path, [folderAt(base, site, page.file), site.root], context)
  if (isRefusal(whole)) return whole
  const isShown = numbersIn(/(?:ln:|lines=)([\d\s,-]+)/.exec(options)?.[1] ?? '1:')
  const part = keepLines(whole, (_, index) => isShown(index + 1))
  return expandIncludes(part, { site, page, chain: [...chain, file] })
}

function between(source: SourceText, start?: string, end?: string): SourceText | Refusal {
  const { text } = source
  const found = start ? text.indexOf(start) : 0
  if (found < 0) return { problem: `it does not contain "${start}"`, hint: 'correct the start argument' }
  const from = found + (start?.length ?? 0)
  const to = end ? text.indexOf(end, from) : -1
  return applyEdits(source, [
    { start: 0, end: from, replacement: '' },
    { start: to < 0 ? text.length : to, end: text.length, replacement: '' },
  ])
}

/** Moves an included page's headings down, and makes its links relative to the page that includes it. */
function fitted(source: SourceText, offset: number, from: string, to: string): SourceText {
  const isVerbatim = verbatimFinder(source.text)
  const edits = (pattern: RegExp, change: (typed: string) => string): Edit[] =>
    [...source.text.matchAll(pattern)]
      .filter(({ 0: typed, index }) => change(typed) !== typed && !isVerbatim(index))
      .map(({ 0: typed, index }) => ({ start: index, end: index + typed.length, replacement: change(typed) }))
  return applyEdits(source, [
    ...edits(/^#{1,6}(?= )/gm, ({ length }) => '#'.repeat(Math.max(1, Math.min(6, length + offset)))),
    ...edits(RELATIVE_ADDRESS, (path) =>
      from === to || isElsewhere(path) ? path : pathFrom(to, join(from, path)),
    ),
  ])
}

/** The include-markdown plugin's two tags, and Jinja's `include`. */
async function taggedInclude(
  path: string,
  written: string,
  isMarkdown: boolean,
  context: Context,
): Promise<SourceText | Refusal> {
  const { site, page, chain } = context
  const here = folderOf(chain.at(-1) ?? page.file)
  const macrosDir = join(site.root, textAt(site.plugin('macros'), 'include_dir') ?? '')
  const bases = /^\.\.?\//.test(path) ? [here, site.docsDir] : [site.docsDir, macrosDir, here]
  const { file, whole } = await read(path, bases, context)
  if (isRefusal(whole)) return whole
  const given = new Map(
    [...written.matchAll(ARGUMENT)].map(([, key, ...values]) => [
      key,
      values.join('').replace(/\\(.)/g, (_, mark: string) => (mark === 'n' ? '\n' : mark)),
    ]),
  )
  const body = PAGE_FILE.test(file) ? splitFrontMatter(whole).body : whole
  const part = between(body, given.get('start'), given.get('end'))
  if (isRefusal(part)) return part
  const flush = given.get('dedent') === 'true' ? textOfLines(dedented(linesOf(part))) : part
  const expanded = await expandIncludes(flush, { site, page, chain: [...chain, file] })
  if (!isMarkdown) return expanded
  const from = given.get('rewrite-relative-urls') === 'false' ? here : folderOf(file)
  return fitted(expanded, Number(given.get('heading-offset')) || 0, from, here)
}

export async function expandIncludes(source: SourceText, context: Context): Promise<SourceText> {
  const { site, page } = context
  const hasPlain = site.extension('mdx_include') ?? site.extension('include')
  const hasTags = site.plugin('include-markdown') ?? macroOptions(site)
  const isVerbatim = verbatimFinder(source.text)
  const placeAt = placeFinder(source)
  const edits: Edit[] = []
  for (const match of source.text.matchAll(DIRECTIVE)) {
    const { 0: typed, index: start } = match
    const [, listed, listedOptions = '', plain, plainOptions = '', markdown, tagged, written = ''] = match
    let part: SourceText | Refusal | undefined
    if (listed && /\.\w+$/.test(listed) && !isVerbatim(start))
      part = await listing(listed, listedOptions, context)
    else if (plain && hasPlain) part = await plainInclude(plain, plainOptions, context)
    else if (tagged && hasTags && !isRaw(source.text, start))
      part = await taggedInclude(tagged, written, markdown !== undefined, context)
    if (!part) continue
    const replacement = isRefusal(part)
      ? page.includes.refuse(listed ?? plain ?? tagged ?? '', part, placeAt(start), isVerbatim(start))
      : continuedWith(continuationPrefix(source.text, start), part)
    edits.push({ start, end: start + typed.length, replacement })
  }
  return applyEdits(source, edits)
}

function isRaw(text: string, offset: number): boolean {
  return text.lastIndexOf('{% raw %}', offset) > text.lastIndexOf('{% endraw %}', offset)
}
