// The names that MkDocs gives to headings, and the autorefs plugin's `[text][name]`, which finds them on any page.
import { decodeAddress } from '../../../document/convert/anchors.ts'
import { element, textOf, type Element, type TreeNode } from '../../../document/element-tree.ts'
import { HEADING_TAGS } from '../../../document/html/element-kinds.ts'
import { encodePath, folderOf, join, pathFrom } from '../../project/paths.ts'
import { withAttributes } from '../../project/trees.ts'
import type { Site } from './site.ts'

/** Marks a reference until every page has been read. */
export const REFERENCE_SCHEME = 'autoref:'

const NAMED = /\{:? *#([^\s{}]+)[^{}\n]*\}|<a id="([^"]+)">|^#{1,6} +([^{\n]+)$/gm

/** Python-Markdown keeps only ASCII. A `slugify` of the site's own is nearly always one that keeps every letter. */
export function slugOf(heading: string, site: Site): string {
  if (site.extension('toc')?.slugify !== undefined)
    return heading
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .trim()
      .toLowerCase()
      .replaceAll(' ', '-')
  const ascii = heading.normalize('NFKD').replace(/[^\w\s-]/g, '')
  return ascii
    .trim()
    .toLowerCase()
    .replace(/[-\s]+/g, '-')
}

/** Lets a repeated heading answer to MkDocs's `name_1` too. */
export function repeatNamer(site: Site): (node: Element) => Element {
  const uses = new Map<string, number>()
  return (node) => {
    const isTab = node.tag === 'summary' && site.extension('tabbed')?.slugify !== undefined
    if (!(isTab || HEADING_TAGS.has(node.tag)) || node.attributes.id) return node
    const slug = slugOf(textOf(node), site)
    const count = uses.get(slug) ?? (slug ? 0 : 1)
    uses.set(slug, count + 1)
    if (count === 0 && !isTab) return node
    const anchor = element('a', node.place, [], { id: count > 0 ? `${slug}_${count}` : slug })
    return { ...node, children: [...node.children, anchor] }
  }
}

export class References {
  private readonly site: Site
  private readonly filesByName = new Map<string, string[]>()
  private readonly directives = new Map<string, readonly string[]>()

  constructor(site: Site) {
    this.site = site
  }

  learn(markdown: string, file: string, directives: readonly string[]): void {
    this.directives.set(file, directives)
    for (const [, listed, tagged, heading = ''] of markdown.matchAll(NAMED)) {
      const name = listed ?? tagged ?? slugOf(heading.replace(/<[^<>]*>|\]\([^()]*\)/g, ''), this.site)
      this.filesByName.set(name, [...(this.filesByName.get(name) ?? []), file])
    }
  }

  /** A link into what a directive would have written leads to its placeholder. */
  private toPlaceholder(link: Element, file: string): Element {
    const [path = '', name] = link.attributes.href?.split('#') ?? []
    const target = path === '' ? file : join(folderOf(file), decodeAddress(path))
    const directives = this.directives.get(target) ?? []
    if (!name || directives.length === 0 || this.filesByName.get(name)?.includes(target)) return link
    const nearest = directives.find((directive) => name.startsWith(`${directive}.`)) ?? directives[0]
    return withAttributes(link, { href: `${path}#${nearest}` })
  }

  /** A reference to what only mkdocstrings would write keeps its text. */
  resolve(node: Element, file: string): TreeNode | TreeNode[] {
    const { href } = node.attributes
    if (!href?.startsWith(REFERENCE_SCHEME)) return this.toPlaceholder(node, file)
    const written = decodeAddress(href.slice(REFERENCE_SCHEME.length))
    const name = this.filesByName.has(written) ? written : slugOf(written, this.site)
    const files = this.filesByName.get(name) ?? []
    const target = files.includes(file) ? file : files[0]
    if (target === undefined) return [...node.children]
    return withAttributes(node, { href: `${encodePath(pathFrom(folderOf(file), target))}#${name}` })
  }
}
