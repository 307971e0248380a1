import { existsSync } from 'node:fs'
import { join, posix, resolve } from 'node:path'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Warning } from '@markset/core/diagnostics/warning'
import { inBookOrder } from './book-order.ts'
import type { Job, JobContext } from './job.ts'
import { booksOf, type SiteOptions, type SiteRenderOptions } from './options.ts'
import { isPrintable, pageMatcher, readPage, selector, type Page } from './page.ts'
import { besideHtml } from './paths.ts'
import { routeTable } from './routes.ts'
import type { Site, SiteLayout } from './site.ts'

export interface Plan extends JobContext {
  readonly jobs: readonly Job[]
  /** What the pages that are left out would have given. */
  readonly omitted: readonly string[]
  readonly warnings: readonly Warning[]
}

/** Without the options that do not describe the output. */
function drawingOptions({
  signal,
  onWarning,
  baseDir,
  ...options
}: SiteRenderOptions = {}): SiteRenderOptions {
  return options
}

function layoutOf(
  { dialect, root, sourceDir, publicDir, base, siteUrl }: Site,
  options: SiteOptions,
): SiteLayout {
  return {
    dialect,
    root: resolve(root, options.render?.baseDir ?? '.'),
    sourceDir,
    publicDir,
    base,
    siteUrl: options.siteUrl ?? siteUrl,
  }
}

function describeJob(job: Job): string {
  return job.kind === 'book' ? 'a book' : job.page.path
}

function refuseSharedOutputs(jobs: readonly Job[]): void {
  const byOutput = new Map<string, Job>()
  for (const job of jobs) {
    const other = byOutput.get(job.output)
    if (other) {
      const reason = `${describeJob(other)} and ${describeJob(job)} would both be written to ${job.output}`
      throw new MarksetError('invalid-option', reason, { hint: 'rename one of them, or exclude the page' })
    }
    byOutput.set(job.output, job)
  }
}

/** Reads the pages, and decides which files to make. Nothing is drawn or written. */
export async function planSite(site: Site, options: SiteOptions): Promise<Plan> {
  const layout = layoutOf(site, options)
  const all = await Promise.all(site.pages.map((page) => readPage(page, layout)))
  const routes = routeTable(all)
  const isSelected = selector(options)
  const isWanted = (page: Page): boolean => isSelected(page.name) && isPrintable(page.data)
  const pages = all.filter(isWanted)
  const render = drawingOptions(options.render)
  const siteTitle = site.title
  const warnings: Warning[] = []

  const jobs: Job[] = []
  for (const page of pages) {
    if (options.pages ?? true) jobs.push({ kind: 'page', output: besideHtml(page.html, 'pdf'), page, render })
    if (options.cards)
      jobs.push({ kind: 'card', output: besideHtml(page.html, 'png'), page, siteTitle, render })
  }
  for (const book of booksOf(options)) {
    const isInBook = selector(book)
    const chapters = pages.filter((page) => isInBook(page.name) && !/^\/404(?:\.html|\/)?$/.test(page.url))
    const output = posix.join('.', book.output.replaceAll('\\', '/'))
    if (chapters.length === 0) {
      const hint = "check include and exclude: globs start at the site's source folder"
      warnings.push({ code: 'empty-book', message: `${output} has no pages, and is not written`, hint })
      continue
    }
    warnings.push(...unmatchedOrder(book.order, all))
    jobs.push({
      kind: 'book',
      output,
      pages: inBookOrder(chapters, { sidebar: site.sidebar, order: book.order, routes }),
      title: book.title,
      siteTitle,
      render: { ...render, ...drawingOptions(book.render) },
    })
  }
  refuseSharedOutputs(jobs)

  const isFree = ({ output }: Job): boolean => {
    if (!site.publicDir || site.publicDir === site.outDir || !existsSync(join(site.publicDir, output)))
      return true
    const message = `${output} is not written, because the public folder has a file of that name`
    warnings.push({ code: 'output-taken', message, hint: 'rename that file, or exclude the page' })
    return false
  }
  const omitted = all
    .filter((page) => !isWanted(page))
    .flatMap(({ html }) => [besideHtml(html, 'pdf'), besideHtml(html, 'png')])
  return { layout, routes, jobs: jobs.filter(isFree), omitted, warnings }
}

function unmatchedOrder(order: readonly string[] = [], pages: readonly Page[]): Warning[] {
  return order
    .filter((glob) => !pages.some(pageMatcher(glob)))
    .map((glob) => ({
      code: 'unknown-page',
      message: `"${glob}" in book.order names no page`,
      hint: "paths start at the site's source folder",
    }))
}
