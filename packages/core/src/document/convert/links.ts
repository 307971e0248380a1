import type { Place, Warn } from '../../diagnostics/warning.ts'
import type { Chapter } from '../element-tree.ts'
import type { LinkTarget } from '../model.ts'
import { AnchorNames, ChapterAnchors, decodeAddress } from './anchors.ts'

const SAFE_SCHEMES = new Set(['http', 'https', 'mailto', 'tel'])
const PAGE_EXTENSION = /\.(?:md|markdown|mdx|html?)$/i

function schemeOf(url: string): string | undefined {
  return /^([a-z][a-z\d+.-]*):/i.exec(url)?.[1]?.toLowerCase()
}

export function hasSafeScheme(url: string): boolean {
  const scheme = schemeOf(url)
  return scheme === undefined || SAFE_SCHEMES.has(scheme)
}

export interface LinkedChapter {
  readonly chapter: Chapter
  readonly anchors: ChapterAnchors
  /** The anchor at the chapter's start, once a link needs one. */
  top?: string
}

/** Knows every destination in the document, and so where each link leads. */
export class Links {
  readonly chapters: readonly LinkedChapter[]
  private readonly names = new AnchorNames()
  private readonly byPath = new Map<string | undefined, LinkedChapter>()
  private readonly byPage = new Map<string, LinkedChapter>()
  private readonly byFileName = new Map<string, LinkedChapter>()
  private readonly warn: Warn

  constructor(chapters: readonly Chapter[], warn: Warn) {
    this.warn = warn
    this.chapters = chapters.map((chapter) => ({ chapter, anchors: new ChapterAnchors(chapter, this.names) }))
    for (const linked of this.chapters.toReversed()) {
      if (linked.chapter.path === undefined) continue
      const page = pageKey(linked.chapter.path)
      this.byPath.set(linked.chapter.path, linked)
      this.byPage.set(page, linked)
      this.byFileName.set(page.slice(page.lastIndexOf('/') + 1).toLowerCase(), linked)
    }
  }

  /** Nothing, with a warning, for an address that is unsafe or that names an absent anchor. */
  resolve(href: string, from: LinkedChapter, place: Place): LinkTarget | undefined {
    // Viewers pass over control characters, so these must not hide a scheme.
    const url = href.replace(/\p{Cc}/gu, '').trim()
    if (url === '') return undefined
    const known = this.byPath.get(from.chapter.destinations?.get(href.replace(/#.*/s, '')))
    const scheme = schemeOf(url)
    if (scheme !== undefined && !known) {
      if (SAFE_SCHEMES.has(scheme)) return { kind: 'external', url }
      const message = `a link to a "${scheme}:" address is kept as plain text`
      this.warn({
        code: 'unsafe-link',
        message,
        hint: 'use http, https, mailto, tel or a relative address',
        ...place,
      })
      return undefined
    }
    // Left as it is, a PDF viewer would take this for a network share.
    if (/^[/\\]{2}/.test(url)) return { kind: 'external', url: `https://${url.slice(2)}` }

    const hash = url.indexOf('#')
    const [path, fragment] = hash < 0 ? [url, ''] : [url.slice(0, hash), url.slice(hash + 1)]
    const target = path === '' ? from : (known ?? this.chapterAt(path, from))
    if (!target) return { kind: 'external', url }
    const anchor = fragment === '' ? this.topOf(target) : this.anchorIn(target, fragment, path === '')
    if (anchor !== undefined) return { kind: 'internal', anchor }
    this.warn({
      code: 'missing-anchor',
      message: `the link to "${decodeAddress(url)}" leads nowhere: no heading or anchor has that name`,
      hint: 'correct the link, or add {#name} to a heading',
      ...place,
    })
    return target === from ? undefined : { kind: 'internal', anchor: this.topOf(target) }
  }

  /** For `[[Heading]]`, `[[#Heading]]`, `[[file]]` and `[[file#Heading]]`. The file at hand is tried first. */
  crossReference(name: string, from: LinkedChapter): LinkTarget | undefined {
    const hash = name.indexOf('#')
    const fileName = pageKey(hash < 0 ? name : name.slice(0, hash)).toLowerCase()
    const file = hash === 0 ? from : this.byFileName.get(fileName.slice(fileName.lastIndexOf('/') + 1))
    let anchor = from.anchors.findHeading(name)
    for (const { anchors } of this.chapters) anchor ??= anchors.findHeading(name)
    if (file) anchor ??= hash < 0 ? this.topOf(file) : file.anchors.findHeading(name.slice(hash + 1))
    return anchor === undefined ? undefined : { kind: 'internal', anchor }
  }

  private anchorIn(target: LinkedChapter, fragment: string, searchAll: boolean): string | undefined {
    let anchor = target.anchors.find(fragment)
    if (/^(?:top|readme)$/i.test(fragment)) anchor ??= this.topOf(target)
    // Chapters written to be joined, as for Pandoc, link to each other by fragment alone.
    if (searchAll) for (const { anchors } of this.chapters) anchor ??= anchors.find(fragment)
    return anchor
  }

  private topOf(target: LinkedChapter): string {
    return (target.top ??= this.names.claim('top'))
  }

  private chapterAt(address: string, { chapter }: LinkedChapter): LinkedChapter | undefined {
    const path = decodeAddress(address.replace(/\?.*/, ''))
    const folder = (chapter.path ?? '').replace(/[^/\\]*$/, '')
    if (!path.startsWith('/')) return this.pageAt(folder + path, address)
    // The root is not known, so each folder above the file is tried, nearest first.
    const parts = folder.split(/[/\\]/)
    let found: LinkedChapter | undefined
    while (!found && parts.pop() !== undefined && this.chapters.length > 1) {
      found = this.pageAt(parts.length > 0 ? parts.join('/') + path : path.slice(1), address)
    }
    return found
  }

  private pageAt(path: string, address: string): LinkedChapter | undefined {
    const key = pageKey(path)
    // Beside a lone file, `guide.html` or `./` is another edition of it, and not a part of this document.
    if (this.chapters.length === 1)
      return /\.(?:md|markdown)$/i.test(address) ? this.byPage.get(key) : undefined
    const folder = key === '' ? '' : `${key}/`
    return this.byPage.get(key) ?? this.byPage.get(`${folder}index`) ?? this.byPage.get(`${folder}README`)
  }
}

/** A path with its dots resolved and without its extension, so that `./b.md` and `b.html` name one page. */
function pageKey(path: string): string {
  const parts: string[] = []
  for (const part of path.normalize('NFC').split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop()
    else if (part !== '.' && part !== '') parts.push(part)
  }
  return parts.join('/').replace(PAGE_EXTENSION, '')
}
