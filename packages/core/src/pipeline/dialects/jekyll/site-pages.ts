// Which files of a Jekyll site are its pages, in what order, and at what addresses.
import { itemsAt, tableAt, textAt, valueAt, type PageData } from '../../project/page-data.ts'
import { dateOf, fillPermalink, type PageIndex } from '../../project/page-index.ts'
import { folderOf, isInside, join, nameOf, pathFrom, withoutExtension } from '../../project/paths.ts'
import type { Entry, Navigation } from '../../project/project.ts'
import { inReadingOrder } from '../../project/reading-order.ts'

export interface Site {
  readonly sourceDir: string
  readonly config: PageData
}

interface Listed {
  readonly file: string
  readonly data: PageData
}

const POST = /\/_posts\/(?:.*\/)?(\d{4}-\d\d-\d\d)-([^/]+)\.\w+$/
const STYLES = new Map([
  ['date', '/:categories/:year/:month/:day/:title.html'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
  ['none', '/:categories/:title.html'],
])

export function routeOf({ sourceDir, config }: Site, file: string, data: PageData): string {
  const path = `/${pathFrom(sourceDir, file)}`
  const style = textAt(config, 'permalink') ?? 'date'
  const forPosts = STYLES.get(style) ?? style
  const ending = forPosts.endsWith('/') ? '/' : '.html'
  const [, day, name = withoutExtension(nameOf(file))] = POST.exec(path) ?? []
  const [, collection = '', inside = path] = /^\/_([^/]+)(.*)$/.exec(path) ?? []
  const usual = collection
    ? (textAt(config, 'collections', collection, 'permalink') ?? `/:collection/:path${ending}`)
    : `:path${ending}`
  const title = textAt(data, 'slug') ?? name
  const categories = [data.category, data.categories].flat().flatMap((one) => textAt(one)?.split(' ') ?? [])
  const route = fillPermalink(
    textAt(data, 'permalink') ?? (day ? forPosts : usual),
    dateOf(data) || (day ?? ''),
    {
      title,
      slug: title,
      name,
      collection,
      path: withoutExtension(inside),
      categories: categories.join('/').toLowerCase(),
      output_ext: '.html',
    },
  )
  return route.replace(/\/index(?:\.html|\/)$/, '/')
}

/** Whether Jekyll passes over a file, by its path alone. */
function isExcluded({ sourceDir, config }: Site, file: string): boolean {
  const path = pathFrom(sourceDir, file)
  const matches = (pattern: unknown): boolean => {
    const glob = (textAt(pattern) ?? '\0').replace(/^\.?\/|\/$/g, '').replace(/\*+/g, '*')
    const [head = '', ...rest] = glob.split('*')
    if (rest.length === 0) return isInside(head, path)
    return (
      path.startsWith(head) && rest.every((part) => path.includes(part)) && path.endsWith(rest.at(-1) ?? '')
    )
  }
  if (itemsAt(config, 'include').some(matches)) return false
  const isPublished = (name: string): boolean =>
    name === '_posts' || valueAt(config, ['collections', name.slice(1), 'output']) === true
  return (
    path.split('/').some((name) => name.startsWith('_') && !isPublished(name)) ||
    [...itemsAt(config, 'exclude'), 'vendor', '404.md', '404.markdown'].some(matches)
  )
}

/** With the `defaults` whose scope has the page's path. */
function withDefaults({ sourceDir, config }: Site, file: string, data: PageData): PageData {
  const applying = itemsAt(config, 'defaults').filter(
    (rule) =>
      isInside(join(sourceDir, textAt(rule, 'scope', 'path') ?? ''), file) &&
      (textAt(rule, 'scope', 'type') ?? typeOf(sourceDir, file)) === typeOf(sourceDir, file),
  )
  return applying.reduceRight<PageData>((own, rule) => ({ ...tableAt(rule, 'values'), ...own }), data)
}

function typeOf(sourceDir: string, file: string): string {
  return /(?:^|\/)_([^/]+)\//.exec(pathFrom(sourceDir, file))?.[1] ?? 'pages'
}

/** Pages nest by `parent`, which is a title. Of several with that title, `grand_parent` or nearness decides. */
function nested(pages: readonly Listed[]): Entry[] {
  const parents = new Map<Listed, Listed | undefined>()
  for (const page of pages) {
    const [title, above] = [textAt(page.data, 'parent'), textAt(page.data, 'grand_parent')]
    const named = pages.filter(
      (other) =>
        title &&
        other !== page &&
        textAt(other.data, 'title') === title &&
        (!above || textAt(other.data, 'parent') === above),
    )
    const parent = named.find(({ file }) => isInside(folderOf(file), page.file)) ?? named[0]
    let ancestor = parent
    while (ancestor && ancestor !== page) ancestor = parents.get(ancestor)
    parents.set(page, ancestor ? undefined : parent)
  }
  const under = (parent: Listed | undefined): Entry[] =>
    pages
      .filter((page) => parents.get(page) === parent)
      .map((page) => ({ file: page.file, title: textAt(page.data, 'title'), children: under(page) }))
  return under(undefined)
}

/** Pages by their stated order, and then the posts from the oldest on. */
export async function navigationOf(
  site: Site,
  all: readonly string[],
  index: PageIndex,
): Promise<Navigation> {
  const published: Listed[] = []
  for (const file of inReadingOrder(all).filter((one) => !isExcluded(site, one))) {
    const data = withDefaults(site, file, await index.read(file))
    if (data.published !== false && !data.redirect_to) published.push({ file, data })
  }
  const posts = published.filter(({ file }) => POST.test(file))
  const shown = published.filter(({ file, data }) => !POST.test(file) && data.nav_exclude !== true)
  // Where some files have front matter, the others are the repository's and not the site's.
  const withData: Listed[] = []
  for (const page of shown) if (Object.keys(await index.read(page.file)).length > 0) withData.push(page)
  const pages = withData.length + posts.length > 0 ? withData : shown

  const header = itemsAt(site.config, 'header_pages').map((path) => join(site.sourceDir, textAt(path) ?? ''))
  const rankOf = ({ file, data }: Listed): number => {
    const stated = Number(data.nav_order ?? data.order ?? data.weight ?? NaN)
    if (!Number.isNaN(stated)) return stated
    if (withoutExtension(file) === join(site.sourceDir, 'index')) return -Number.MAX_SAFE_INTEGER
    return header.includes(file) ? header.indexOf(file) : Number.MAX_SAFE_INTEGER
  }
  const dayOf = ({ file, data }: Listed): string => dateOf(data) || nameOf(file)
  const files = new Set(published.map(({ file }) => file))
  return {
    entries: [
      ...nested(pages.toSorted((a, b) => rankOf(a) - rankOf(b))),
      ...posts.toSorted((a, b) => dayOf(a).localeCompare(dayOf(b), 'en')).map(({ file }) => ({ file })),
    ],
    isAside: (file) => !files.has(file),
  }
}
