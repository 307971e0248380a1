import {
  classesOf,
  element,
  isBlank,
  textOf,
  type Chapter,
  type Element,
  type TreeNode,
} from '../../document/element-tree.ts'
import { HEADING_TAGS } from '../../document/html/element-kinds.ts'
import type { BookHeading, BookPage } from './project.ts'
import { mapElements, withAttributes } from './trees.ts'

export interface PageTitles {
  /** From its front matter. */
  readonly stated: string | undefined
  /** From its file's name. */
  readonly fallback: string
}

/** How the headings within a page count. Where only titles do, the numbers and the contents are those of the site. */
export interface Sections {
  readonly numbered: boolean
  readonly listed: boolean
}

const levelOf = ({ tag }: Element): number => Number(tag[1])
const wordsOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '')

const isContents = (node: TreeNode): boolean => node.kind === 'block' && node.block.type === 'contents'

/** A page's `[[toc]]` is for that page, and must not draw the whole book's contents there. */
const withoutContents = (nodes: readonly TreeNode[]): TreeNode[] => nodes.filter((node) => !isContents(node))

function headingsIn(nodes: readonly TreeNode[]): Element[] {
  return nodes.flatMap((node) =>
    node.kind !== 'element' ? [] : HEADING_TAGS.has(node.tag) ? node : headingsIn(node.children),
  )
}

/** Whether the page's first heading is its title, and not that of its first section. */
function hasOwnTitle(
  body: readonly TreeNode[],
  [first, ...others]: readonly Element[],
  known: readonly (string | undefined)[],
  isStated: boolean,
): boolean {
  if (!first) return false
  if (levelOf(first) === 1 || known.some((title) => title && wordsOf(title) === wordsOf(textOf(first))))
    return true
  const opening = body.find((node) => !isBlank(node) && textOf(node).trim() !== '')
  return !isStated && opening === first && others.every((other) => levelOf(other) > levelOf(first))
}

function atLevel(heading: Element, level: number, numbered: boolean, listed = true): Element {
  const moved = { ...heading, tag: `h${Math.min(level, 6)}` }
  const classes = [...(numbered ? [] : ['unnumbered']), ...(listed ? [] : ['unlisted'])]
  return classes.length > 0
    ? withAttributes(moved, { class: [...classesOf(heading), ...classes].join(' ') })
    : moved
}

/**
 * Gives a page one title at the level that the navigation puts it on, with its other headings below that and the
 * parts that it opens above.
 */
export function placeInBook(
  chapter: Chapter,
  page: BookPage,
  titles: PageTitles,
  sections: Sections,
): Chapter {
  const headings = headingsIn(chapter.body)
  const isTitled = hasOwnTitle(
    chapter.body,
    headings,
    [titles.stated, page.title],
    titles.stated !== undefined,
  )
  const top = headings
    .slice(isTitled ? 1 : 0)
    .reduce((least, heading) => Math.min(least, levelOf(heading)), 6)
  let count = 0
  const moved = mapElements({ ...chapter, body: withoutContents(chapter.body) }, (node) => {
    if (node.children.some(isContents)) return { ...node, children: withoutContents(node.children) }
    if (!HEADING_TAGS.has(node.tag)) return node
    if (count++ === 0 && isTitled) return atLevel(node, page.level, page.numbered)
    return atLevel(
      node,
      page.level + 1 + Math.max(0, levelOf(node) - top),
      page.numbered && sections.numbered,
      sections.listed,
    )
  })

  const place = { file: chapter.path, line: 1 }
  const made = ({ title = '', level, numbered }: BookHeading): Element =>
    atLevel(element('h1', place, [{ kind: 'text', value: title, place }]), level, numbered)
  const title = isTitled ? [] : [made({ ...page, title: titles.stated ?? page.title ?? titles.fallback })]
  const body = [...page.above.map(made), ...title, ...moved.body]
  return { ...moved, body, isBookPage: true, runsOn: page.runsOn }
}
