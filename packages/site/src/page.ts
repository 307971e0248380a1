import { readFileSync } from 'node:fs'
import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import { readFrontMatter } from '@markset/core/document/front-matter'
import { cleanText } from '@markset/core/document/source'
import { textAt, valueAt, type PageData } from '@markset/core/pipeline/project/page-data'
import picomatch from 'picomatch'
import { hashOf } from './cache/hash.ts'
import type { SiteOptions } from './options.ts'
import { pathFrom } from './paths.ts'
import type { HostPage, SiteLayout } from './site.ts'

export { textAt, valueAt, type PageData }

/** A page that has been read. It is plain data, so that it can be hashed and sent to a worker. */
export interface Page {
  /** From the site's root. */
  readonly path: string
  /** From the source folder: what globs match. */
  readonly name: string
  readonly html: string
  readonly url: string
  readonly markdown: string
  readonly data: PageData
}

export function readText(file: string): string {
  try {
    return cleanText(readFileSync(file, 'utf8'))
  } catch (cause) {
    const reason = `the page cannot be read: ${messageOf(cause)}`
    throw new MarksetError('read-failed', reason, { place: { file }, cause })
  }
}

/** A dev server reads every page for each request, and nearly all of them are as they were. */
const knownFrontMatter = new Map<string, PageData>()
const MOST_KNOWN = 10_000

/** Faulty front matter is ignored here: the renderer reads it again, and warns. */
export async function frontMatterOf(markdown: string): Promise<PageData> {
  const key = hashOf(markdown)
  const data = knownFrontMatter.get(key) ?? (await readFrontMatter(markdown, { warn: () => {} }))?.data ?? {}
  if (knownFrontMatter.size >= MOST_KNOWN) knownFrontMatter.clear()
  knownFrontMatter.set(key, data)
  return data
}

export async function readPage(page: HostPage, { root, sourceDir }: SiteLayout): Promise<Page> {
  const markdown = page.markdown === undefined ? readText(page.file) : cleanText(page.markdown)
  return {
    path: pathFrom(root, page.file),
    name: pathFrom(sourceDir, page.file),
    html: page.html,
    url: page.url,
    markdown,
    data: { ...(await frontMatterOf(markdown)), ...page.data },
  }
}

export function isPrintable(data: PageData): boolean {
  return data.draft !== true && data.pdf !== false
}

/** A folder's name stands for all that is in it, and a file's name for itself even if it has brackets. */
function globMatcher(globs: string | readonly string[]): (name: string) => boolean {
  const patterns = [globs].flat().map((glob) => glob.replace(/^\.?\/|\/$/g, ''))
  const negated = patterns.filter((glob) => /^![^(]/.test(glob))
  const wanted = patterns.filter((glob) => !negated.includes(glob))
  const withContents = (glob: string): string[] => [glob || '**', `${glob}/**`]
  const matches = picomatch(
    (wanted.length === 0 && negated.length > 0 ? ['**'] : wanted).flatMap(withContents),
    {
      dot: true,
      ignore: negated.flatMap((glob) => withContents(glob.slice(1))),
    },
  )
  return (name) => wanted.includes(name) || matches(name)
}

/** For an entry of `book.order`, which may leave out the extension or start at the root. */
export function pageMatcher(glob: string): (page: Page) => boolean {
  const matches = globMatcher(glob)
  return ({ name, path }) => [name, name.replace(/\.\w+$/, ''), path].some(matches)
}

export function selector({
  include,
  exclude,
}: Pick<SiteOptions, 'include' | 'exclude'>): (name: string) => boolean {
  const isIncluded = include === undefined ? () => true : globMatcher(include)
  const isExcluded = exclude === undefined ? () => false : globMatcher(exclude)
  return (name) => isIncluded(name) && !isExcluded(name)
}
