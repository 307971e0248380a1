// VitePress's `<!--@include: ./part.md-->` and `<<< @/snippet.js`.
import type { Place } from '../../../diagnostics/warning.ts'
import { isRefusal } from '../../project/includes.ts'
import { extensionOf, folderOf, join, nameOf } from '../../project/paths.ts'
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
import { vitePressSlug } from './slug.ts'

export interface IncludingPage extends Pick<Page, 'file' | 'includes' | 'warn'> {
  /** What `@/` means. */
  readonly sourceDir: string
}

const INCLUDE = /<!--\s*@include:([^\n]*?)-->/g
const INCLUDE_PARTS = /^(?<path>.*?)(?:#(?<region>[\p{L}\d_-]+))?(?:\{(?<from>\d*),(?<to>\d*)\})?$/su
const SNIPPET = /^((?:[ \t>]|[-+*] |\d{1,9}[.)] )*)<<<[ \t]*([^<\s].*)$/gm
const SNIPPET_PARTS =
  /^(?<path>.*?)(?:#(?<region>[\w-]+))? ?(?:\{(?<options>[^{}]*)\})? ?(?:\[(?<title>.+)\])?$/s
const REGION_MARK = /^\s*(?:\/\/|\/\*|<!--|::|#pragma|#) ?#?(end ?)?region\b ?([\w*-]*)/i
const HEADING = /^(#{1,6}) +(.*?)(?: *\{#([^{}]+)\})? *$/gm

function locate(path: string, from: string, { sourceDir }: IncludingPage): string {
  return path.startsWith('@') ? join(sourceDir, path.slice(1)) : join(folderOf(from), path)
}

/** What lies below the heading with this anchor. */
function section(source: SourceText, anchor: string): SourceText | undefined {
  const isVerbatim = verbatimFinder(source.text)
  const headings = [...source.text.matchAll(HEADING)].filter(({ index }) => !isVerbatim(index))
  const found = headings.find(([, , text = '', id = vitePressSlug(text)]) => id === anchor)
  if (!found) return undefined
  const next = headings.find(
    ({ 1: marks = '', index }) => index > found.index && marks.length <= (found[1]?.length ?? 0),
  )
  const lineAt = (offset: number): number => source.text.slice(0, offset).split('\n').length - 1
  const [start, end] = [lineAt(found.index), next ? lineAt(next.index) : Infinity]
  return keepLines(source, (_, index) => index > start && index < end)
}

/** As in VitePress, a region that is not there gives the whole file. */
function excerpt(
  source: SourceText,
  file: string,
  region: string,
  place: Place,
  { warn }: IncludingPage,
): SourceText {
  const marks = source.text.split('\n').map((line) => REGION_MARK.exec(line))
  const start = marks.findIndex((mark) => mark?.[2] === region && !mark[1])
  const named = marks.findIndex((mark, index) => index > start && mark?.[2] === region && mark[1])
  const end =
    named >= 0 ? named : marks.findIndex((mark, index) => index > start && mark?.[2] === '' && mark[1])
  if (start >= 0 && end >= 0) return keepLines(source, (_, index) => index > start && index < end)
  const below = extensionOf(file) === 'md' ? section(source, region) : undefined
  if (below) return below
  const message = `there is no region "${region}", so the whole file is included`
  const hint = `mark it with #region ${region} and #endregion ${region} comments`
  warn({ code: 'missing-region', message, hint, ...place })
  return source
}

/** `chain` is the files that led here, ending with the one that holds `source`. */
async function expandIncludes(
  source: SourceText,
  page: IncludingPage,
  chain: readonly string[],
): Promise<SourceText> {
  const isVerbatim = verbatimFinder(source.text)
  const placeAt = placeFinder(source)
  const edits: Edit[] = []
  for (const { 0: comment, 1: target = '', index: start } of source.text.matchAll(INCLUDE)) {
    const { path = '', region, from, to } = INCLUDE_PARTS.exec(target.trim())?.groups ?? {}
    const file = locate(path, chain.at(-1) ?? page.file, page)
    const whole = await page.includes.read(file, chain)
    const end = start + comment.length
    if (isRefusal(whole)) {
      // VitePress includes even inside code, but there an absent file is most likely an example of the syntax.
      if (!isVerbatim(start))
        edits.push({ start, end, replacement: page.includes.refuse(path, whole, placeAt(start)) })
      continue
    }
    const isWholePage = from === undefined && extensionOf(file) === 'md'
    const body = region
      ? excerpt(whole, file, region, placeAt(start), page)
      : isWholePage
        ? splitFrontMatter(whole).body
        : whole
    const part = keepLines(
      body,
      (_, index) => index + 1 >= Number(from || 1) && index < Number(to || Infinity),
    )
    edits.push({ start, end, replacement: await expandIncludes(part, page, [...chain, file]) })
  }
  return applyEdits(source, edits)
}

async function expandSnippets(source: SourceText, page: IncludingPage): Promise<SourceText> {
  const isVerbatim = verbatimFinder(source.text)
  const placeAt = placeFinder(source)
  const edits: Edit[] = []
  for (const { 0: line, 1: markers = '', 2: target = '', index } of source.text.matchAll(SNIPPET)) {
    const start = index + markers.length
    if (isVerbatim(start)) continue
    const fence = await snippet(target.trim(), placeAt(start), page)
    const replacement =
      typeof fence === 'string' ? fence : continuedWith(continuationPrefix(source.text, start), fence)
    edits.push({ start, end: index + line.length, replacement })
  }
  return applyEdits(source, edits)
}

async function snippet(target: string, place: Place, page: IncludingPage): Promise<SourceText | string> {
  const { path = '', region, options = '', title } = SNIPPET_PARTS.exec(target)?.groups ?? {}
  const file = locate(path, page.file, page)
  const read = await page.includes.read(file)
  if (isRefusal(read)) return page.includes.refuse(path, read, place)

  const whole = withoutLastLineEnd(read)
  const code = region
    ? dedent(keepLines(excerpt(whole, file, region, place, page), (line) => !REGION_MARK.test(line)))
    : whole
  const [, highlighted, language] = /^([\d,-]*)\s*(\S*)/.exec(options) ?? []
  const info = `${language || extensionOf(file) || 'text'}${highlighted ? `{${highlighted}}` : ''}`
  return fenced(code, `${info} [${title ?? nameOf(file)}]`)
}

function dedent({ text, origins }: SourceText): SourceText {
  const lines = text.split('\n')
  const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0)
  const common = indents.reduce((least, indent) => Math.min(least, indent), Infinity)
  return { text: lines.map((line) => line.slice(common)).join('\n'), origins }
}

export async function resolveIncludes(source: SourceText, page: IncludingPage): Promise<SourceText> {
  return expandSnippets(await expandIncludes(source, page, [page.file]), page)
}
