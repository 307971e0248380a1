// A folder of documents, with the ids and addresses that Docusaurus gives them.
import type { Files } from '../../project/files.ts'
import { textAt, type PageData } from '../../project/page-data.ts'
import { join, nameOf, pathFrom, withoutExtension } from '../../project/paths.ts'
import { isPartial, readPages, type SitePage } from '../mdx/site-pages.ts'

/** One instance of the docs plugin, or one version or translation of it. */
export interface Collection {
  readonly folder: string
  /** Where a translation's missing pages come from. */
  readonly original?: string
  readonly route: string
  readonly sidebars?: string
  readonly options: PageData
  readonly lang?: string
}

export interface Doc extends SitePage {
  /** From the collection's folder. */
  readonly path: string
  readonly id: string
  readonly route: string
  readonly position: number | undefined
}

/** `02-install` as 2 and `install`. What looks like a date or a version keeps its number. */
export function splitNumber(name: string, { options }: Collection): { number?: number; rest: string } {
  const [, digits, rest] = /^(\d+)\s*[-_.]+\s*([^-_.\s].*)$/.exec(name) ?? []
  const isKept = rest === undefined || /^\d+[-_.]\d/.test(name) || options.numberPrefixParser === false
  return isKept ? { rest: name } : { number: Number(digits), rest }
}

/** Whether it is its folder's own page. */
export function isFolderPage(path: string): boolean {
  const name = withoutExtension(nameOf(path)).toLowerCase()
  return ['index', 'readme', path.split('/').at(-2)?.toLowerCase()].includes(name)
}

export function docOf({ file, data }: SitePage, path: string, collection: Collection): Doc {
  const names = withoutExtension(path)
    .split('/')
    .map((name) => (data.parse_number_prefixes === false ? { rest: name } : splitNumber(name, collection)))
  const folders = names.slice(0, -1).map(({ rest }) => rest)
  const name = textAt(data, 'id') ?? names.at(-1)?.rest ?? ''
  const slug = textAt(data, 'slug') ?? (isFolderPage(path) ? './' : name)
  const route = join('/', collection.route, ...(slug.startsWith('/') ? [] : folders), slug)
  const stated = Number(textAt(data, 'sidebar_position'))
  return {
    file,
    data,
    path,
    id: [...folders, name].join('/'),
    route: slug.endsWith('/') ? route.replace(/\/?$/, '/') : route,
    position: Number.isNaN(stated) ? names.at(-1)?.number : stated,
  }
}

export async function readDocs(collection: Collection, files: Files): Promise<Doc[]> {
  const byPath = new Map<string, Doc>()
  for (const folder of new Set([collection.original ?? collection.folder, collection.folder])) {
    const wanted = files.under(folder).filter((file) => !isPartial(folder, file))
    for (const page of await readPages(files, wanted)) {
      const path = pathFrom(folder, page.file)
      byPath.set(path, docOf(page, path, collection))
    }
  }
  return [...byPath.values()]
}
