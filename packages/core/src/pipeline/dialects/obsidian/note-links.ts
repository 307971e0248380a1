import type { Nodes, Parent, PhrasingContent, Root, RootContent } from 'mdast'
import type { Place } from '../../../diagnostics/warning.ts'
import { decodeAddress } from '../../../document/convert/anchors.ts'
import { classesOf, type Element } from '../../../document/element-tree.ts'
import { encodePath, extensionOf, folderOf, isElsewhere, pathFrom } from '../../project/paths.ts'
import type { Page, ParsedPage } from '../../project/project.ts'
import { visitNodes, withAttributes } from '../../project/trees.ts'
import { PAGE_FILE } from '../dialect-table.ts'
import { blockAt, keysOf } from './parts.ts'
import { aliasesOf } from './properties.ts'
import { nameKey, noteName, type Vault } from './vault.ts'
import { headingAt, headingKey } from './wiki-link.ts'

function split(address: string): { path: string; suffix: string } {
  const [, path = '', suffix = ''] = /^([^#]*)(.*)$/s.exec(address) ?? []
  return { path: decodeAddress(path), suffix }
}

const anchor = (id: string): PhrasingContent => ({
  type: 'html',
  value: `<a id="${id.replace(/[&"<]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"></a>`,
})

/** Joins the notes of one document. Every page is rewritten before any is parsed, so by then it knows them all. */
export class NoteLinks {
  private readonly vault: Vault
  /** The block ids of each note that is printed, with their lines. */
  private readonly printed = new Map<string, Map<string, number>>()
  private readonly byName = new Map<string, string>()
  /** What links have after their `#`, by the key of the last heading in it. */
  private readonly subpaths = new Map<string, Set<string>>()

  constructor(vault: Vault) {
    this.vault = vault
  }

  addPage({ file, data }: Page): void {
    this.printed.set(file, new Map())
    this.byName.set(nameKey(noteName(file)), file)
    for (const alias of aliasesOf(data).map(nameKey))
      if (!this.byName.has(alias)) this.byName.set(alias, file)
  }

  isPrinted(file: string): boolean {
    return this.printed.has(file)
  }

  addBlock(file: string, id: string, { line = 1 }: Place): void {
    this.printed.get(file)?.set(id, line)
  }

  expect(subpath: string): void {
    const key = subpath.startsWith('^') ? subpath.toLowerCase() : headingKey(subpath.replace(/.*#/, ''))
    this.subpaths.set(key, (this.subpaths.get(key) ?? new Set<string>()).add(subpath))
  }

  /** Lets the headings and blocks that links name answer to those very words. */
  addAnchors(tree: Root, page: ParsedPage): void {
    const isOwn = (node: Nodes): boolean => page.placeOf(node).file === page.path
    const headings = tree.children
      .filter((node) => node.type === 'heading')
      .filter(isOwn)
      .map((node) => ({ node, depth: node.depth, keys: keysOf(node) }))
    for (const key of new Set(headings.flatMap(({ keys }) => keys))) {
      for (const subpath of this.subpaths.get(key) ?? [])
        headingAt(headings, subpath)?.node.children.push(anchor(subpath))
    }

    const startOf = (node: Nodes): number => (isOwn(node) ? page.placeOf(node).line : undefined) ?? Infinity
    for (const [id, line] of this.printed.get(page.file) ?? []) {
      if (!this.subpaths.has(id.toLowerCase())) continue
      const { node, parent = tree } = blockAt(tree, line, startOf) ?? {}
      const first = node?.type === 'listItem' ? node.children[0] : undefined
      const siblings: RootContent[] = (node?.type === 'listItem' ? (node as Parent) : parent).children
      if (first?.type === 'paragraph') first.children.unshift(anchor(id))
      else
        siblings.splice(Math.max(0, node ? siblings.indexOf(node) : 0), 0, {
          type: 'paragraph',
          children: [anchor(id)],
        })
    }
  }

  /** The Markdown links and pictures of an embedded note start from that note. `fileOf` undoes a place's spelling. */
  rebase(tree: Root, page: ParsedPage, fileOf: (path: string) => string): void {
    visitNodes(tree, (node) => {
      if (!('url' in node) || isElsewhere(node.url)) return
      const written = page.placeOf(node).file
      if (written === undefined || written === page.path) return
      const { path, suffix } = split(node.url)
      const file = this.vault.find(path, fileOf(written))
      if (file) node.url = encodePath(`/${pathFrom(this.vault.root, file)}`) + suffix
    })
  }

  /** A link to a note that is in the document leads there. One to any other note is only its label. */
  resolve(link: Element, page: Page): Element {
    const { href, ...others } = link.attributes
    const isWiki = classesOf(link).includes('internal-link')
    // Such an address opens something in the application, on its author's machine.
    if (href?.startsWith('obsidian:')) return { ...link, tag: 'span', attributes: others }
    if (href === undefined || isElsewhere(href) || href.startsWith('#')) return link
    const { path, suffix } = split(href)
    const file =
      this.vault.find(path, page.file) ??
      this.byName.get(nameKey(noteName(path))) ??
      this.byName.get(nameKey(path))
    if (file === page.file && suffix) return withAttributes(link, { href: suffix })
    if (file && this.printed.has(file) && page.path !== undefined)
      return withAttributes(link, { href: `./${encodePath(pathFrom(folderOf(page.file), file))}${suffix}` })
    const isNote = PAGE_FILE.test(file ?? path) || (!file && extensionOf(path) === '' && !path.endsWith('/'))
    return isWiki || isNote ? { ...link, tag: 'span', attributes: others } : link
  }
}
