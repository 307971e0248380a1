import { MarksetError } from '../../diagnostics/markset-error.ts'
import { readFrontMatter } from '../../document/front-matter.ts'
import { routeKey } from './addresses.ts'
import type { Files } from './files.ts'
import type { PageData } from './page-data.ts'
import { join } from './paths.ts'
import type { Page } from './project.ts'

/** The front matter of the pages met so far, for a tool that takes a page's order and address from there. */
export class PageIndex {
  private readonly files: Files
  private readonly route: (file: string, data: PageData) => string
  private readonly known = new Map<string, PageData>()
  private readonly byRoute = new Map<string, string>()

  constructor(files: Files, route: (file: string, data: PageData) => string) {
    this.files = files
    this.route = route
  }

  add(file: string, data: PageData): PageData {
    this.known.set(file, data)
    this.byRoute.set(routeKey(this.route(file, data)), file)
    return data
  }

  /** A page's faults are reported when it is printed. */
  async read(file: string): Promise<PageData> {
    const known = this.known.get(file)
    if (known) return known
    const text = await this.files.read(file).catch((error: unknown) => {
      if (!(error instanceof MarksetError) || error.code === 'aborted') throw error
      return ''
    })
    return this.add(file, (await readFrontMatter(text, { warn: () => {} }))?.data ?? {})
  }

  routeOf(file: string): string {
    return this.route(file, this.known.get(file) ?? {})
  }

  /** Where a browser on the page would take a path, from the site's own root. `base` is that root's path. */
  resolve(path: string, page: Page, base: string): string {
    if (!path.startsWith('/')) return join(this.routeOf(page.file).replace(/[^/]*$/, ''), path)
    return `${path}/`.startsWith(`${base}/`) ? join('/', path.slice(base.length)) : path
  }

  pagesAt(route: string): string[] {
    const file = this.byRoute.get(routeKey(route))
    return file ? [file] : []
  }
}

/** Fills the `:year` and the like of a permalink. `date` starts as `2031-05-04` does. */
export function fillPermalink(
  pattern: string,
  date: string,
  parts: Readonly<Record<string, string>>,
): string {
  const [, year = '', month = '', day = ''] = /^(\d{4})-(\d\d)-(\d\d)/.exec(date) ?? []
  const all = new Map(Object.entries({ year, month, day, ...parts }))
  return `/${pattern.replace(/:([a-z_]+)/g, (_, name: string) => all.get(name) ?? '')}`.replace(
    /\/{2,}/g,
    '/',
  )
}

/** TOML gives a date where YAML gives text. */
export function dateOf({ date }: PageData): string {
  return date instanceof Date ? date.toISOString() : typeof date === 'string' ? date : ''
}
