import { existsSync } from 'node:fs'
import { dirname, join, posix, resolve } from 'node:path'
import type { Consulted, JobContext } from '../job.ts'
import type { Page } from '../page.ts'
import { decodePath, encodePath, isInside, pathFrom, withoutBase } from '../paths.ts'
import { fileKey, firstRoute, routeKeys } from '../routes.ts'

const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i

function splitAddress(address: string): { path: string; suffix: string; fragment: string } {
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)([^#]*)(.*)$/s.exec(address) ?? []
  return { path: decodePath(path), suffix: query + fragment, fragment }
}

/** As a browser resolves it, so `..` stops at the root. */
function resolveUrlPath(from: string, path: string): string {
  const joined = path.startsWith('/') ? path : from.replace(/[^/]*$/, '') + path
  return posix.normalize(/(?:^|\/)\.\.?$/.test(joined) ? `${joined}/` : joined)
}

function relativePath(from: string, to: string): string {
  const route = posix.relative(posix.dirname(posix.join('/', from)), posix.join('/', to))
  return `./${route}${route && to.endsWith('/') ? '/' : ''}`
}

/** Turns the addresses in a site's pages into those that one PDF needs. */
export class Addresses {
  private readonly context: JobContext
  private readonly consulted: Consulted
  private readonly output: string
  private readonly chapters: ReadonlyMap<string, Page>
  /** The published address of the site's root, with its base, and without a slash at the end. */
  private readonly home: string | undefined

  constructor(pages: readonly Page[], output: string, context: JobContext, consulted: Consulted) {
    this.context = context
    this.consulted = consulted
    this.output = output
    this.chapters = new Map(pages.map((page) => [page.url, page]))
    const base = encodePath(context.layout.base).slice(0, -1)
    const siteUrl = context.layout.siteUrl?.replace(/\/+$/, '')
    this.home = siteUrl && (new URL(siteUrl).pathname.endsWith(base) ? siteUrl : siteUrl + base)
  }

  /** Internal where the target is in this PDF. Otherwise it leads to the site. */
  link(address: string, from: Page): string {
    const isPublished = this.home !== undefined && `${address}/`.startsWith(`${this.home}/`)
    if (ELSEWHERE.test(address) && !isPublished) return address
    const own = isPublished ? this.context.layout.base + address.slice(this.home.length + 1) : address
    const { path, suffix, fragment } = splitAddress(own)
    if (path === '') return address

    const url = this.pageAt(path, from)
    const chapter = url === undefined ? undefined : this.chapters.get(url)
    if (chapter === from) return fragment || '#'
    if (chapter) return encodePath(relativePath(from.path, chapter.path)) + fragment
    if (isPublished) return address
    const target = url ?? this.sitePaths(path, from)[0]
    // With no address for the site, a relative link still works in a PDF that is read where it was published.
    if (this.home === undefined) return encodePath(relativePath(this.output, target)) + suffix
    return this.home + encodePath(target) + suffix
  }

  /** A path from the page's file, or from the public folder. An image that is nowhere keeps its address. */
  image(address: string, from: Page): string {
    const { path, suffix } = splitAddress(address)
    if (ELSEWHERE.test(address) || path === '') return address
    const { root, sourceDir, publicDir } = this.context.layout
    const folder = dirname(resolve(root, from.path))
    const aliased = /^[@~]\/?(.*)/s.exec(path)?.[1]
    const folders = publicDir === undefined ? [sourceDir, root] : [publicDir, sourceDir, root]
    const candidates = [
      ...(path.startsWith('/') ? [] : [resolve(folder, path)]),
      ...(aliased === undefined ? [] : [join(sourceDir, aliased)]),
      ...this.sitePaths(path, from).flatMap((url) => folders.map((start) => join(start, url))),
    ]
    for (const file of candidates) {
      const isPublic = publicDir !== undefined && isInside(publicDir, file)
      if (!isPublic && !isInside(root, file)) continue
      this.consulted.files.add(file)
      if (!existsSync(file)) continue
      return encodePath(isPublic ? `/${pathFrom(publicDir, file)}` : `./${pathFrom(folder, file)}`) + suffix
    }
    return address
  }

  /** What a path may mean from the site's root, likeliest first. Authors write it both with the base and without. */
  private sitePaths(path: string, from: Page): [string, ...string[]] {
    const { base, dialect } = this.context.layout
    const written = resolveUrlPath(from.url, path)
    const bare = path.startsWith('/') && base !== '/' ? withoutBase(written, base) : undefined
    if (bare === undefined) return [written]
    // VitePress adds the base to every link, where other hosts leave that to the author.
    return dialect === 'vitepress' ? [written, bare] : [bare, written]
  }

  private pageAt(path: string, from: Page): string | undefined {
    const { layout, routes } = this.context
    const start = path.startsWith('/') ? layout.sourceDir : dirname(resolve(layout.root, from.path))
    const file = pathFrom(layout.root, join(start, path))
    const asRoute = this.sitePaths(path, from).flatMap(routeKeys)
    const stem = file.replace(/\.html$/, '')
    const keys = /\.(?:mdx?|markdown)$/i.test(path)
      ? [fileKey(file), ...asRoute]
      : [...asRoute, ...['.md', '.mdx', '/index.md'].map((ending) => fileKey(stem + ending))]
    return firstRoute(keys, (key) => {
      this.consulted.routes.add(key)
      return routes.get(key)
    })
  }
}
