import { formatNumber } from '../css/counter-styles.ts'
import type { Outline, OutlineEntry } from '../layout/outline.ts'
import type { Page } from '../paginate/page.ts'
import { eachPart } from '../paginate/page-parts.ts'
import type { Bookmark, Folio } from './paint-page.ts'

export function formatFolio({ number, roman }: Folio): string {
  return formatNumber(number, roman ? 'lower-roman' : 'decimal')
}

/** The index of the page that each anchor is on. */
export function locateAnchors(pages: readonly Page[]): Map<string, number> {
  const located = new Map<string, number>()
  pages.forEach((page, index) =>
    eachPart(page, (part) => part.kind === 'anchor' && located.set(part.name, index)),
  )
  return located
}

/** For each page, the first major heading that starts on it, else the last one before it. */
export function runningHeadings(
  outline: Outline,
  located: ReadonlyMap<string, number>,
  pageCount: number,
): string[] {
  const starting = new Map<number, OutlineEntry[]>()
  for (const entry of outline.entries.values()) {
    const page = located.get(entry.heading.id)
    if (page === undefined || (entry.depth > 0 && entry.heading.level > 2)) continue
    if (starting.get(page)?.push(entry) === undefined) starting.set(page, [entry])
  }
  let current = ''
  return Array.from({ length: pageCount }, (_page, index) => {
    const entries = starting.get(index) ?? []
    const shown = entries[0]?.label ?? current
    current = entries.at(-1)?.label ?? current
    return shown
  })
}

export function bookmarksOf({ entries }: Outline): Bookmark[] {
  const roots: Bookmark[] = []
  const open: { level: number; children: Bookmark[] }[] = []
  for (const { heading, label } of entries.values()) {
    if (label === '') continue
    while ((open.at(-1)?.level ?? 0) >= heading.level) open.pop()
    const children: Bookmark[] = []
    ;(open.at(-1)?.children ?? roots).push({ title: label, anchor: heading.id, children })
    open.push({ level: heading.level, children })
  }
  return roots
}
