// PyMdown's `--8<-- "file"`. It works before anything else, and so in code too.
import { isRefusal, type Refusal } from '../../project/includes.ts'
import { tableAt } from '../../project/page-data.ts'
import { join, nameOf } from '../../project/paths.ts'
import type { Page } from '../../project/project.ts'
import { withoutLastLineEnd, type SourceText } from '../../project/source-text.ts'
import { verbatimFinder } from '../../project/verbatim.ts'
import { dedented, linesOf, textOfLines, type Line } from './lines.ts'
import { folderAt, textsOf, type Site } from './site.ts'

const SCISSORS = /^([> \t]*)(;*)-+8<-+(?:[ \t]+(?:"(.+)"|'(.+)'))?[ \t]*$/
const SECTION_MARK = /(?<![;-])(;*)-+8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([a-z][\w-]*)[ \t]*\]/i
const SELECTOR = /^(.*?)(?::((?:-?\d*(?::-?\d*)?,){0,99}-?\d*(?::-?\d*)?)|:([a-z][\w-]*))?$/i

interface Context {
  readonly site: Site
  readonly page: Page
}

function inRanges(lines: readonly Line[], ranges: string): Line[] {
  return ranges.split(',').flatMap((range) => {
    const [from = 0, to = 0] = range.split(':').map(Number)
    const end = to < 0 ? lines.length + to + 1 : to || undefined
    return lines.slice(from > 0 ? from - 1 : from, end)
  })
}

function inSection(lines: readonly Line[], name: string): Line[] | Refusal {
  const marks = lines.map(({ text }) => (text.includes('8<') ? SECTION_MARK.exec(text) : null))
  const find = (edge: string): number =>
    marks.findIndex((mark) => mark?.[3] === name && mark[2] === edge && !mark[1])
  const [start, end] = [find('start'), find('end')]
  if (start >= 0) return lines.slice(start + 1, end > start ? end : undefined)
  return { problem: `it has no section "${name}"`, hint: `mark the lines with --8<-- [start:${name}]` }
}

async function include(
  written: string,
  context: Context,
  chain: readonly string[],
): Promise<Line[] | Refusal> {
  const { site, page } = context
  if (/^https?:/i.test(written))
    return { problem: 'snippets are not downloaded', hint: 'keep a copy of it in the project' }
  const options = tableAt(site.extension('snippets'))
  const [, path = written, ranges, section] = SELECTOR.exec(written) ?? []
  const candidates = textsOf(options.base_path ?? ['.', '$docs_dir'])
    .map((base) => folderAt(base, site, page.file))
    .map((base) => (nameOf(base) === path && site.files.isFile(base) ? base : join(base, path)))
  const file = candidates.find((candidate) => site.files.isFile(candidate)) ?? candidates[0] ?? site.root
  // A page may show a part of itself.
  const whole = await page.includes.read(file, (ranges ?? section) ? chain.map(() => '') : chain)
  if (isRefusal(whole)) return whole
  const lines = linesOf(withoutLastLineEnd(whole))
  const part = section ? inSection(lines, section) : ranges ? inRanges(lines, ranges) : lines
  if (!Array.isArray(part)) return part
  if (part.length === 0 && ranges) return { problem: `it has no lines ${ranges}`, hint: 'correct the range' }
  const isDedented = options.dedent_subsections === true && part !== lines
  return expand(isDedented ? dedented(part) : part, context, [...chain, file])
}

async function expand(lines: readonly Line[], context: Context, chain: readonly string[]): Promise<Line[]> {
  const expanded: Line[] = []
  const isVerbatim = verbatimFinder(textOfLines(lines).text)
  let offset = 0
  let inBlock = false
  for (const line of lines) {
    const { text, origin } = line
    offset += text.length + 1
    const [scissors, lead = /^[> \t]*/.exec(text)?.[0] ?? '', escape, double, single] =
      SCISSORS.exec(text) ?? []
    const mark = text.includes('8<') ? SECTION_MARK.exec(text) : null
    const written = (double ?? single ?? (inBlock && !scissors ? text.slice(lead.length) : '')).trim()
    if (escape || mark?.[1]) expanded.push({ text: text.replace(/;(?=-+8<)/, ''), origin })
    else if (mark || written.startsWith(';')) continue
    else if (written) {
      const part = await include(written, context, chain)
      const added = Array.isArray(part)
        ? part
        : [{ text: context.page.includes.refuse(written, part, origin, isVerbatim(offset - 2)), origin }]
      for (const each of added) expanded.push({ ...each, text: lead + each.text })
    } else if (scissors) inBlock = !inBlock
    else expanded.push(line)
  }
  return expanded
}

/** `refused` gathers the files of `auto_append` that cannot be read, so that only one page warns of each. */
export async function expandSnippets(
  source: SourceText,
  site: Site,
  page: Page,
  refused: Set<string>,
): Promise<SourceText> {
  const options = site.extension('snippets')
  if (!options) return source
  const origin = source.origins.at(-1) ?? {}
  let lines = await expand(linesOf(source), { site, page }, [page.file])
  for (const path of textsOf(options.auto_append).filter((each) => !refused.has(each))) {
    const part = await include(path, { site, page }, [])
    if (Array.isArray(part)) lines = [...lines, { text: '', origin }, ...part]
    else {
      refused.add(path)
      page.includes.refuse(`${path} of auto_append`, part, { file: page.path })
    }
  }
  return textOfLines(lines, origin)
}
