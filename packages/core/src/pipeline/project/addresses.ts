import { decodeAddress } from '../../document/convert/anchors.ts'
import { element, isElement, textOf, type Chapter, type Element } from '../../document/element-tree.ts'
import { HEADING_TAGS } from '../../document/html/element-kinds.ts'
import { PAGE_FILE } from '../dialects/dialect-table.ts'
import type { Files } from './files.ts'
import { encodePath, folderOf, isElsewhere, isInside, join, pathFrom } from './paths.ts'
import type { Page, Project } from './project.ts'
import type { Recognised } from './recognise.ts'
import { mapElements, withAttributes } from './trees.ts'

const PAGE_ENDINGS = ['.md', '.mdx', '/index.md', '/index.mdx', '/README.md', '/readme.md']

/** The same for every spelling of one page's address. */
export function routeKey(route: string): string {
  return join(
    '/',
    route
      .replace(/\.html?$/i, '')
      .replace(PAGE_FILE, '')
      .replace(/(?:^|\/)(?:index|readme)$/i, ''),
  )
}

/** The files that a link's path may stand for. */
function spellings(file: string): string[] {
  const stem = file
    .replace(/\.html?$/i, '')
    .replace(PAGE_FILE, '')
    .replace(/\/index$/, '')
  return [file, file.replace(/\.html?$/i, '.md'), ...PAGE_ENDINGS.map((ending) => stem + ending)]
}

function split(address: string): { path: string; suffix: string } {
  const [, path = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(address) ?? []
  return { path: decodeAddress(path), suffix }
}

/** Finds what the links and pictures of one project's pages lead to. */
export class Addresses {
  private readonly project: Project
  private readonly sourceDir: string
  private readonly files: Files
  /** The path of each page in the document, by its file. */
  private readonly printed: ReadonlyMap<string, string>
  private readonly byRoute = new Map<string, string>()
  /** With no slash at the end. */
  private readonly site: string | undefined

  constructor({ project, root }: Recognised, printed: ReadonlyMap<string, string>, files: Files) {
    this.project = project
    this.sourceDir = project.sourceDir ?? root
    this.files = files
    this.printed = printed
    this.site = /^https?:\/\//i.test(project.siteUrl ?? '') ? project.siteUrl?.replace(/\/+$/, '') : undefined
    for (const [file, path] of [...printed].reverse()) this.byRoute.set(routeKey(this.routeOf(file)), path)
  }

  resolveIn(chapter: Chapter, page: Page): Chapter {
    const destinations = new Map<string, string>()
    const slugs = new Map<string, number>()
    const resolved = mapElements(chapter, (node) => {
      const { href, src } = node.attributes
      if (HEADING_TAGS.has(node.tag)) return this.withToolAnchor(node, slugs)
      if (node.tag === 'img' && src) return withAttributes(node, { src: this.picture(src, page) })
      if (node.tag !== 'a' || !href || href.startsWith('#')) return node
      const inside = this.pageAt(href, page)
      if (inside === undefined) return withAttributes(node, { href: this.onSite(href, page) })
      destinations.set(href.replace(/#.*/s, ''), inside)
      return node
    })
    return { ...resolved, destinations }
  }

  private routeOf(file: string): string {
    return this.project.routeOf?.(file) ?? `/${pathFrom(this.sourceDir, file)}`
  }

  private filesAt(path: string, page: Page): string[] {
    const usual = join(path.startsWith('/') ? this.sourceDir : folderOf(page.file), path)
    return [...(this.project.locate?.(path, page) ?? []), usual]
  }

  /** As a browser on the page's own address would take the path. */
  private routeAt(path: string, page: Page): string {
    return path.startsWith('/') ? path : `${this.routeOf(page.file).replace(/[^/]*$/, '')}${path}`
  }

  private picture(address: string, page: Page): string {
    const { path, suffix } = split(address)
    if (isElsewhere(address) || path === '') return address
    const file = this.filesAt(path, page).find((candidate) => this.files.isFile(candidate))
    return file ? encodePath(pathFrom(folderOf(page.file), file)) + suffix : address
  }

  private pageAt(address: string, page: Page): string | undefined {
    if (isElsewhere(address)) {
      // Beside a lone page, its own address on the site is another edition of it.
      const isOwn = page.inBook && this.site !== undefined && `${address}/`.startsWith(`${this.site}/`)
      return isOwn ? this.byRoute.get(routeKey(split(address.slice(this.site.length)).path)) : undefined
    }
    const { path } = split(address)
    const file = this.filesAt(path, page)
      .flatMap(spellings)
      .find((candidate) => this.printed.has(candidate))
    if (file) return this.printed.get(file)
    const route = this.routeAt(path, page)
    // A path that climbs out of the site leads to a neighbouring one.
    return join('/site', route).startsWith('/site') ? this.byRoute.get(routeKey(route)) : undefined
  }

  private onSite(address: string, page: Page): string {
    if (this.site === undefined || isElsewhere(address)) return address
    const { path, suffix } = split(address)
    const file = this.filesAt(path, page)
      .flatMap(spellings)
      .find(
        (candidate) =>
          PAGE_FILE.test(candidate) && isInside(this.sourceDir, candidate) && this.files.isFile(candidate),
      )
    const url = this.site + encodePath(file ? this.routeOf(file) : this.routeAt(path, page)) + suffix
    return URL.canParse(url) ? new URL(url).href : address
  }

  /** Lets a heading answer to the name that the tool gives it, too. */
  private withToolAnchor(heading: Element, uses: Map<string, number>): Element {
    const text = textOf(heading).trim()
    // A span is what a component, such as a badge, has become. Its words are no part of the name.
    const words = heading.children
      .filter((child) => !isElement(child, 'span'))
      .map(textOf)
      .join('')
    const slug = heading.attributes.id ? undefined : this.project.slug?.(words.trim())
    if (!slug) return heading
    const count = uses.get(slug) ?? 0
    uses.set(slug, count + 1)
    if (slug === text.toLowerCase().replaceAll(' ', '-')) return heading
    const anchor = element('a', heading.place, [], { id: count > 0 ? `${slug}-${count}` : slug })
    return { ...heading, children: [...heading.children, anchor] }
  }
}
