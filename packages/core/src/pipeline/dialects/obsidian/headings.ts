import type { Heading, Root } from 'mdast'
import { setAttributes } from '../../../document/markdown/refine/attributes.ts'
import { textAt } from '../../project/page-data.ts'
import type { ParsedPage } from '../../project/project.ts'
import { visitNodes } from '../../project/trees.ts'
import { keysOf } from './parts.ts'
import { plainProperties } from './properties.ts'
import { noteName } from './vault.ts'
import { headingKey } from './wiki-link.ts'

const depthOf = (level: number): Heading['depth'] => Math.min(level, 6) as Heading['depth']

/** Obsidian shows a file's name above its text, so many notes have no title, or use `#` for their sections. */
function addTitle(tree: Root, own: readonly Heading[], page: ParsedPage): void {
  const stated = textAt(plainProperties(page.data), 'title')
  if (page.path === undefined || (stated !== undefined && !page.inBook)) return
  const title = stated ?? noteName(page.file)
  const [first, ...others] = own
  const isTop = ({ depth }: Heading): boolean => depth === 1
  const repeatsTitle =
    first && (first === tree.children[0] || isTop(first)) && keysOf(first).includes(headingKey(title))
  const isTitled =
    first && tree.children.includes(first) && (repeatsTitle || (isTop(first) && !others.some(isTop)))
  const sections = isTitled ? others : own
  if (sections.some(isTop)) for (const heading of sections) heading.depth = depthOf(heading.depth + 1)
  if (isTitled) {
    first.depth = 1
    // In a book, the tags or the banner above a title would seem to end the note before.
    if (page.inBook) tree.children.unshift(...tree.children.splice(tree.children.indexOf(first), 1))
  } else
    tree.children.unshift({
      type: 'heading',
      depth: 1,
      children: [{ type: 'text', value: title }],
      data: { hProperties: { class: 'inline-title' } },
    })
}

/** Gives a note one title, and moves the headings of what it embeds below the heading that the embed stands under. */
export function arrangeHeadings(
  tree: Root,
  page: ParsedPage,
  isPrinted: (path: string | undefined) => boolean,
): void {
  const headings: Heading[] = []
  visitNodes(tree, (node) => node.type === 'heading' && headings.push(node))
  addTitle(
    tree,
    headings.filter((node) => page.placeOf(node).file === page.path),
    page,
  )

  const open = [{ file: page.path, shift: 0, least: 1, last: 1 }]
  for (const heading of headings) {
    const { file } = page.placeOf(heading)
    open.length = open.findIndex((note) => note.file === file) + 1 || open.length
    let note = open.at(-1)!
    if (note.file !== file) {
      note = { file, shift: note.last + 1 - heading.depth, least: note.last + 1, last: 0 }
      open.push(note)
    }
    note.last = heading.depth = depthOf(Math.max(note.least, heading.depth + note.shift))
    // The contents list a heading once, in its own note.
    if (file !== page.path && isPrinted(file)) setAttributes(heading, { class: 'unlisted unnumbered' })
  }
}
