// VitePress's `<!--@include: ./part.md-->` and `<<< @/snippet.js`.
import { readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, extname, join, resolve } from 'node:path'
import { checkInputBytes, type Limits } from '@markset/core/diagnostics/limits'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Place, Warn } from '@markset/core/diagnostics/warning'
import { withoutFrontMatter } from '@markset/core/document/front-matter'
import { cleanText } from '@markset/core/document/source'
import { isInside, pathFrom } from '../paths.ts'
import type { SiteLayout } from '../site.ts'
import {
  applyEdits,
  continuationPrefix,
  placeFinder,
  sourceText,
  type Edit,
  type SourceText,
} from './source-text.ts'
import { verbatimFinder } from './verbatim.ts'

export interface IncludeContext {
  readonly layout: SiteLayout
  readonly limits: Limits
  readonly warn: Warn
  onFile(file: string): void
}

interface Excerpt {
  readonly lines: readonly string[]
  readonly firstLine: number
}

const INCLUDE = /<!--\s*@include:([^\n]*?)-->/g
const INCLUDE_PARTS = /^(?<path>.*?)(?:#(?<region>[\w-]+))?(?:\{(?<from>\d*),(?<to>\d*)\})?$/s
const SNIPPET = /^((?:[ \t>]|[-+*] |\d{1,9}[.)] )*)<<<[ \t]*([^<\s].*)$/gm
const SNIPPET_PARTS =
  /^(?<path>.*?)(?:#(?<region>[\w-]+))? ?(?:\{(?<options>[^{}]*)\})? ?(?:\[(?<title>.+)\])?$/s
const REGION_MARK = /^\s*(?:\/\/|\/\*|<!--|::|#pragma|#) ?#?(end ?)?region ([\w*-]+)/i

/** Reads the files that one page draws in, as long as they lie inside the site and together are not too long. */
class Includes {
  private readonly context: IncludeContext
  private bytes = 0

  constructor(context: IncludeContext) {
    this.context = context
  }

  locate(path: string, from: string): string {
    return path.startsWith('@')
      ? join(this.context.layout.sourceDir, path.slice(1))
      : resolve(dirname(from), path)
  }

  /** The text, or else why there is none. */
  read(file: string): string | { readonly problem: string } {
    const { layout, limits, onFile } = this.context
    const outside = { problem: "it lies outside the site's root" }
    if (!isInside(layout.root, file)) return outside
    onFile(file)
    try {
      if (!isInside(realpathSync(layout.root), realpathSync(file))) return outside
      const stats = statSync(file)
      if (!stats.isFile()) return { problem: 'it is not a file' }
      // An empty file costs something too, or files that include each other many times would never reach the limit.
      this.bytes += Math.max(stats.size, 1024)
      checkInputBytes(this.bytes, limits, file)
      return cleanText(readFileSync(file, 'utf8'))
    } catch (error) {
      if (error instanceof MarksetError) throw error
      const { code } = error as NodeJS.ErrnoException
      return { problem: code === 'ENOENT' ? 'there is no such file' : `it cannot be read (${code})` }
    }
  }

  /** As in VitePress, a region that is not there gives the whole file. */
  excerpt(text: string, region: string | undefined, place: Place): Excerpt {
    const lines = text.split('\n')
    if (region === undefined) return { lines, firstLine: 1 }
    const marks = lines.map((line) => REGION_MARK.exec(line))
    const start = marks.findIndex((mark) => mark?.[2] === region && !mark[1])
    const end = marks.findIndex((mark, index) => index > start && mark?.[2] === region && mark[1])
    if (start >= 0 && end >= 0) return { lines: lines.slice(start + 1, end), firstLine: start + 2 }
    const message = `there is no region "${region}", so the whole file is included`
    const hint = `mark it with #region ${region} and #endregion ${region} comments`
    this.context.warn({ code: 'missing-region', message, hint, ...place })
    return { lines, firstLine: 1 }
  }

  /** Warns, and gives what prints in the file's place. */
  refuse(path: string, problem: string, place: Place): string {
    const hint = 'check the path; render.baseDir widens the root'
    this.context.warn({
      code: 'missing-include',
      message: `${path} is not included: ${problem}`,
      hint,
      ...place,
    })
    return `\`${path.replaceAll('`', '')}\``
  }

  /** `chain` is the files that led here, ending with the one that holds `source`. */
  expandIncludes(source: SourceText, chain: readonly string[]): SourceText {
    const isVerbatim = verbatimFinder(source.text)
    const placeAt = placeFinder(source)
    const edits: Edit[] = []
    for (const { 0: comment, 1: target = '', index: start } of source.text.matchAll(INCLUDE)) {
      const { path = '', region, from, to } = INCLUDE_PARTS.exec(target.trim())?.groups ?? {}
      const file = this.locate(path.replace(/^\//, './'), chain.at(-1) ?? '')
      const text = chain.includes(file) ? { problem: 'it includes itself' } : this.read(file)
      const end = start + comment.length
      if (typeof text !== 'string') {
        // VitePress includes even inside code, but there an absent file is most likely an example of the syntax.
        if (!isVerbatim(start))
          edits.push({ start, end, replacement: this.refuse(path, text.problem, placeAt(start)) })
        continue
      }
      const isWholePage = region === undefined && from === undefined && extname(file) === '.md'
      const body = isWholePage ? withoutFrontMatter(text) : text
      const { lines, firstLine } = this.excerpt(body, region, placeAt(start))
      const frontMatterLines = body === text ? 0 : lines.findIndex((line) => line !== '')
      const skipped = Math.max(0, frontMatterLines, Number(from || 1) - 1)
      const kept = lines.slice(skipped, to ? Number(to) : undefined).join('\n')
      const part = sourceText(kept, pathFrom(this.context.layout.root, file), firstLine + skipped)
      edits.push({ start, end, replacement: this.expandIncludes(part, [...chain, file]) })
    }
    return applyEdits(source, edits)
  }

  expandSnippets(source: SourceText, page: string): SourceText {
    const isVerbatim = verbatimFinder(source.text)
    const placeAt = placeFinder(source)
    const edits: Edit[] = []
    for (const { 0: line, 1: markers = '', 2: target = '', index } of source.text.matchAll(SNIPPET)) {
      const start = index + markers.length
      if (isVerbatim(start)) continue
      const fence = this.snippet(target.trim(), page, placeAt(start))
      const replacement = fence.join(`\n${continuationPrefix(source.text, start)}`)
      edits.push({ start, end: index + line.length, replacement })
    }
    return applyEdits(source, edits)
  }

  private snippet(target: string, page: string, place: Place): string[] {
    const { path = '', region, options = '', title } = SNIPPET_PARTS.exec(target)?.groups ?? {}
    const text = this.read(this.locate(path, page))
    if (typeof text !== 'string') return [this.refuse(path, text.problem, place)]

    const { lines } = this.excerpt(text.replace(/\n$/, ''), region, place)
    const code = region === undefined ? lines : dedent(lines.filter((line) => !REGION_MARK.test(line)))
    const [, highlighted, language] = /^([\d,-]*)\s*(\S*)/.exec(options) ?? []
    const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2)
    const fence = '`'.repeat(longestRun + 1)
    const info = `${language || extname(path).slice(1) || 'text'}${highlighted ? `{${highlighted}}` : ''}`
    return [`${fence}${info} [${title ?? basename(path)}]`, ...code, fence]
  }
}

function dedent(lines: readonly string[]): string[] {
  const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0)
  const common = indents.reduce((least, indent) => Math.min(least, indent), Infinity)
  return lines.map((line) => line.slice(common))
}

export function resolveIncludes(source: SourceText, page: string, context: IncludeContext): SourceText {
  const includes = new Includes(context)
  return includes.expandSnippets(includes.expandIncludes(source, [page]), page)
}
