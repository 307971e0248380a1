// The order and the addresses of the pages in a Hugo site's content folder.
import { withoutFrontMatter } from '../../../document/front-matter.ts'
import type { Files } from '../../project/files.ts'
import { textAt, valueAt, type PageData } from '../../project/page-data.ts'
import { dateOf, fillPermalink, type PageIndex } from '../../project/page-index.ts'
import { folderOf, isInside, join, nameOf, pathFrom } from '../../project/paths.ts'
import type { Entry, Navigation } from '../../project/project.ts'
import { inReadingOrder, titleFromName } from '../../project/reading-order.ts'

export interface Content {
  readonly files: Files
  readonly sourceDir: string
  /** With its top keys in lower case. */
  readonly config: PageData
  readonly language: string
  readonly otherLanguages: readonly string[]
}

/** A page's name with no extension, and none of its language. */
export function stemOf(file: string, { language }: Content): string {
  const stem = nameOf(file).replace(/\.\w+$/, '')
  return stem.endsWith(`.${language}`) ? stem.slice(0, -language.length - 1) : stem
}

/** What `ref` calls a page: its folder for a section or a bundle, and else its file with no extension. */
export function logicalPath(file: string, content: Content): string {
  const stem = stemOf(file, content)
  return /^_?index$/.test(stem) ? folderOf(file) : join(folderOf(file), stem)
}

export function routeOf(content: Content, file: string, data: PageData): string {
  const { sourceDir, config } = content
  const stated = textAt(data, 'url')
  if (stated) return stated.replace(/^\/?/, '/')
  const folders = pathFrom(sourceDir, logicalPath(file, content)).split('/')
  const filename = folders.pop() ?? ''
  const [section = '', slug] = [folders[0], textAt(data, 'slug')]
  const title = textAt(data, 'title')?.replace(/[^\p{L}\p{N}\s._-]/gu, '') ?? filename
  const pattern =
    stemOf(file, content) === '_index'
      ? undefined
      : (textAt(config, 'permalinks', 'page', section) ?? textAt(config, 'permalinks', section))
  const route = fillPermalink(`${pattern ?? '/:sections/:slugorfilename'}/`, dateOf(data), {
    section,
    sections: folders.join('/'),
    title,
    slug: slug ?? title,
    filename,
    contentbasename: filename,
    slugorfilename: slug ?? filename,
    slugorcontentbasename: slug ?? filename,
  }).replace(/\s+/g, '-')
  return config.disablepathtolower === true ? route : route.toLowerCase()
}

const isDraft = (data: PageData): boolean => data.draft === true || data.draft === 'true'

function isUnpublished(data: PageData): boolean {
  const render = valueAt(data, ['build', 'render']) ?? valueAt(data, ['_build', 'render'])
  return isDraft(data) || data.headless === true || render === false || render === 'never'
}

/** As Hugo lists pages: by weight, then from the newest, then by title. */
function compare(a: PageData, b: PageData): number {
  const weightOf = ({ weight }: PageData): number => Number(weight) || Number.MAX_SAFE_INTEGER
  const titleOf = (data: PageData): string => textAt(data, 'linkTitle') ?? textAt(data, 'title') ?? ''
  return (
    weightOf(a) - weightOf(b) ||
    dateOf(b).localeCompare(dateOf(a), 'en') ||
    titleOf(a).localeCompare(titleOf(b), 'en')
  )
}

export async function navigationOf(
  content: Content,
  folder: string,
  all: readonly string[],
  index: PageIndex,
): Promise<Navigation> {
  const own = inReadingOrder(all).filter(
    (file) => !content.otherLanguages.some((code) => stemOf(file, content).endsWith(`.${code}`)),
  )
  const data = new Map<string | undefined, PageData>()
  for (const file of own) data.set(file, await index.read(file))
  const dataOf = (file: string | undefined): PageData => data.get(file) ?? {}
  // The other files of a leaf bundle are its resources, and a draft section takes its pages with it.
  const closing = own.filter((file) => {
    const stem = stemOf(file, content)
    if (stem === 'index') return folderOf(file) !== content.sourceDir
    return (
      stem === '_index' && (isDraft(dataOf(file)) || valueAt(dataOf(file), ['cascade', 'draft']) === true)
    )
  })
  const pages = own.filter(
    (file) =>
      !isUnpublished(dataOf(file)) &&
      !closing.some((other) => other !== file && isInside(folderOf(other), file)),
  )

  const published = new Set(pages)
  const hasText = async (page: string): Promise<boolean> =>
    withoutFrontMatter(await content.files.read(page)).trim() !== ''
  const entryFor = (path: string, inside: readonly string[]): Entry => {
    const file = inside.find((page) => logicalPath(page, content) === path)
    const byName = new Map<string, string[]>()
    for (const page of inside.filter((one) => logicalPath(one, content) !== path)) {
      const [name = ''] = pathFrom(path, logicalPath(page, content)).split('/')
      if (!byName.get(name)?.push(page)) byName.set(name, [page])
    }
    const children = [...byName]
      .map(([name, group]) => entryFor(join(path, name), group))
      .sort((a, b) => compare(dataOf(a.file), dataOf(b.file)))
    return { file, title: titleFromName(path), children, ...(!file && { numbered: true }) }
  }
  const { file, children = [] } = entryFor(
    folder,
    pages.filter((page) => isInside(folder, page)),
  )
  // These folders only hold the site's chapters. Their own page is mostly a list of them, with no text.
  const chapters: Entry[] = []
  const isBlog = ({ title = '' }: Entry): number => Number(/^(?:posts?|blog)$/i.test(title))
  for (const entry of children.toSorted((a, b) => isBlog(a) - isBlog(b))) {
    const isHolder =
      folder === content.sourceDir && /^(?:docs?|documentation|posts?|blog)$/i.test(entry.title ?? '')
    if (!isHolder || !entry.children?.length) chapters.push(entry)
    else if (entry.file && (await hasText(entry.file)))
      chapters.push({ ...entry, children: [] }, ...entry.children)
    else {
      chapters.push(...entry.children)
      published.delete(entry.file ?? '')
    }
  }
  const title =
    folder === content.sourceDir ? (textAt(content.config, 'title') ?? 'Home') : titleFromName(folder)
  const opening = file && (await hasText(file)) ? [{ file, title }] : []
  published.delete(file ?? '')
  return { entries: [...opening, ...chapters], isAside: (page) => !published.has(page) }
}
