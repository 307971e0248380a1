import { escapeXml } from '@markset/core/graphics/escape-xml'
import { vitePressSlug } from '@markset/core/pipeline/dialects/vitepress/slug'
import { decodeHTMLAttribute } from 'entities/decode'
import type { Heading, Nodes, Root } from 'mdast'
import type { Plugin } from 'unified'
import { textAt, type Page } from '../page.ts'
import type { Dialect } from '../site.ts'
import type { Addresses } from './addresses.ts'

const HTML_ADDRESS =
  /(<(a|img|source)\s(?:[^<>"']|"[^"]*"|'[^']*')*?(?<=\s)(?:href|src|srcset)\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi

function descendants(root: Nodes): Nodes[] {
  const found: Nodes[] = []
  const pending = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node)
    const title = node.type === 'callout' ? (node.title ?? []) : []
    const children = 'children' in node ? [...title, ...node.children] : []
    for (const child of children.reverse()) pending.push(child)
  }
  return found
}

function textOf(heading: Heading): string {
  const texts = descendants(heading).map((node) =>
    node.type === 'text' || node.type === 'inlineCode' ? node.value : '',
  )
  return texts.join('').trim()
}

function rewriteAddresses(nodes: readonly Nodes[], page: Page, addresses: Addresses): void {
  const images = new Set(nodes.flatMap((node) => (node.type === 'imageReference' ? node.identifier : [])))
  const rewrite = (address: string, isImage: boolean): string =>
    isImage ? addresses.image(address, page) : addresses.link(address, page)
  for (const node of nodes) {
    if (node.type === 'link' || node.type === 'image') node.url = rewrite(node.url, node.type === 'image')
    else if (node.type === 'definition') node.url = rewrite(node.url, images.has(node.identifier))
    else if (node.type === 'html') {
      node.value = node.value.replace(
        HTML_ADDRESS,
        (_, lead: string, tag: string, ...spellings: unknown[]) => {
          const address = decodeHTMLAttribute(spellings.slice(0, 3).join('')).trim()
          return `${lead}"${escapeXml(rewrite(address, tag.toLowerCase() !== 'a'))}"`
        },
      )
    }
  }
}

/** Lets each heading answer to the name that VitePress gives it, too. */
function addVitePressAnchors(headings: readonly Heading[]): void {
  const uses = new Map<string, number>()
  for (const heading of headings) {
    const slug = vitePressSlug(textOf(heading))
    const count = uses.get(slug) ?? 0
    uses.set(slug, count + 1)
    if (slug === '' || slug === textOf(heading).toLowerCase().replaceAll(' ', '-')) continue
    heading.children.push({ type: 'html', value: `<a id="${count > 0 ? `${slug}-${count}` : slug}"></a>` })
  }
}

/** On the site it is the layout that prints a title from the front matter. */
function addTitle(tree: Root, nodes: readonly Nodes[], title: string, dialect: Dialect): void {
  const opening = tree.children.find((node) => node.type !== 'html' && node.type !== 'definition')
  const isTitle = (node: Nodes): boolean =>
    node.type === 'heading'
      ? node.depth === 1 && (dialect === 'vitepress' || node === opening || textOf(node) === title)
      : node.type === 'html' && /<h1[\s>]/i.test(node.value)
  if (!nodes.some(isTitle))
    tree.children.unshift({ type: 'heading', depth: 1, children: [{ type: 'text', value: title }] })
}

/** The remark plugin that makes pages of a site into chapters of a PDF. */
export function remarkSite(pages: readonly Page[], dialect: Dialect, addresses: Addresses): Plugin<[], Root> {
  const byPath = new Map(pages.map((page) => [page.path, page]))
  return function () {
    // Eleventy has no indented code, so templates and shortcodes indent freely.
    if (dialect === 'eleventy')
      this.data('micromarkExtensions')?.push({ disable: { null: ['codeIndented'] } })
    return (tree, file) => {
      const page = byPath.get(file.path)
      if (!page) return
      const nodes = descendants(tree)
      rewriteAddresses(nodes, page, addresses)
      if (dialect === 'vitepress') addVitePressAnchors(nodes.filter((node) => node.type === 'heading'))
      const title = textAt(page.data, 'title')
      if (title) addTitle(tree, nodes, title, dialect)
    }
  }
}
