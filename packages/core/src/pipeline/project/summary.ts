// The `SUMMARY.md` of mdBook and GitBook.
import { DEFAULT_LIMITS } from '../../diagnostics/limits.ts'
import { runAtOnce } from '../../diagnostics/steps.ts'
import { admitSources, parseSource } from '../../document/chapters.ts'
import { decodeAddress } from '../../document/convert/anchors.ts'
import { isElement, textOf, type TreeNode } from '../../document/element-tree.ts'
import { HEADING_TAGS } from '../../document/html/element-kinds.ts'
import { toElements } from '../../document/markdown/to-elements.ts'
import type { Reading } from '../../document/source.ts'
import { folderOf, isElsewhere, join } from './paths.ts'
import type { Entry } from './project.ts'

const READING: Reading = { flavor: 'extended', limits: DEFAULT_LIMITS, warn: () => {} }
const CHAPTER_FILE = /\.(?:md|markdown|mdown|mkd|mdx|txt)$/i

/**
 * Links in lists are chapters, and those outside are prefaces and appendices. Headings start parts, but for an
 * opening `#` one, which is the summary's own title.
 */
export function readSummary(markdown: string, file: string, path: string): Entry[] {
  const [source = { markdown }] = admitSources([{ markdown, path }], READING)
  const blocks = toElements(runAtOnce(parseSource(source, READING)).root, path, READING).body
  const entries: Entry[] = []
  let siblings = entries
  for (const [index, block] of blocks.filter((node) => node.kind === 'element').entries()) {
    if (isElement(block, 'ul', 'ol')) {
      for (const entry of chaptersIn([block], folderOf(file))) siblings.push(entry)
      continue
    }
    const { tag, place } = block as Extract<TreeNode, { kind: 'element' }>
    const links = linksIn([block], folderOf(file))
    if (links.length > 0) {
      for (const link of links) entries.push({ ...link, numbered: false })
      siblings = entries
    } else if (HEADING_TAGS.has(tag) && (index > 0 || tag !== 'h1')) {
      entries.push({ title: textOf(block).trim(), children: (siblings = []), place })
    }
  }
  return entries
}

function chaptersIn(nodes: readonly TreeNode[], folder: string): Entry[] {
  const isList = (node: TreeNode): boolean => isElement(node, 'ul', 'ol')
  const items = nodes.flatMap((node) => (node.kind === 'element' && isList(node) ? node.children : []))
  return items.flatMap((item): Entry[] => {
    if (item.kind !== 'element') return []
    const label = item.children.filter((child) => !isList(child))
    const children = chaptersIn(item.children, folder)
    const [link, ...others] = linksIn(label, folder)
    if (link) return [{ ...link, children }, ...others]
    const title = label.map(textOf).join('').trim()
    return children.length > 0 ? [{ title, children, numbered: true, place: item.place }] : []
  })
}

function linksIn(nodes: readonly TreeNode[], folder: string): Entry[] {
  return nodes.flatMap((node): Entry[] => {
    if (node.kind !== 'element' && node.kind !== 'text') return []
    const entryFor = (title: string, address: string): Entry[] => {
      const place = { file: node.place.file, line: node.place.line }
      if (address === '') return [{ title, numbered: true, place }]
      const path = decodeAddress(address.replace(/[#?].*/, '')).replace(/[/\\]$/, '/README.md')
      return isElsewhere(address) || !CHAPTER_FILE.test(path)
        ? []
        : [{ title, file: join(folder, path), place }]
    }
    if (node.kind === 'element') {
      const { href } = node.attributes
      return href === undefined ? linksIn(node.children, folder) : entryFor(textOf(node).trim(), href)
    }
    // mdBook accepts a path with spaces in it, which CommonMark leaves as text.
    const loose = node.literal ? [] : [...node.value.matchAll(/(?:\[([^[\]\n]*))?\]\(([^()\n]+)\)/g)]
    return loose.flatMap(([, title = '', address = '']) => entryFor(title, address))
  })
}

/** Every entry that is a page, in order. */
export function pagesAmong(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => [...(entry.file ? [entry] : []), ...pagesAmong(entry.children ?? [])])
}
