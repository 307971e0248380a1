import { fits } from '../graphics/lengths.ts'
import { flowHeight } from '../layout/flow/flow.ts'
import type { PageGeometry } from '../layout/pages/page-geometry.ts'
import type { Section } from '../layout/pages/section.ts'
import { balance, fillColumns, flush } from './columns.ts'
import { isSpent, pendingNotes, type Column, type Remainder } from './fill-column.ts'
import { placeWhole } from './fill-flow.ts'
import type { Page, Region } from './page.ts'
import { START } from './placement.ts'

export interface PaginationOptions {
  readonly geometry: PageGeometry
  /** Between a column's text and its notes. */
  readonly noteSeparator: number
  /** Notes follow the text at once, as on a page that ends where its content does. */
  readonly notesFollowText: boolean
  readonly rtl: boolean
}

/** Yields at least one page, and none that is blank unless the document is. */
export function* paginate(sections: Iterable<Section>, options: PaginationOptions): Generator<Page> {
  let offset = options.geometry.firstOffset
  // A section with nothing to show can still hold anchors, which go to the next page that has something.
  let invisible: Region[] = []
  let held: Page | undefined
  for (const section of sections) {
    if (!section.banner && section.flow.every((slice) => slice.height + slice.overhang === 0)) {
      const { placed } = placeWhole(section.flow)
      invisible.push({ x: 0, y: offset, scale: 1, placed })
      continue
    }
    for (const page of sectionPages(section, offset, options)) {
      if (held) yield held
      held = { ...page, regions: [...invisible, ...page.regions] }
      invisible = []
    }
    offset = 0
  }
  const last = held ?? { matter: 'body', regions: [], noteRules: [], contentHeight: offset }
  yield { ...last, regions: [...last.regions, ...invisible] }
}

export function fitsOnePage(section: Section, options: PaginationOptions): boolean {
  const [, second] = sectionPages(section, 0, options)
  return second === undefined
}

function* sectionPages(section: Section, offset: number, options: PaginationOptions): Generator<Page> {
  const { flow, banner, scale } = section
  const { noteSeparator } = options
  const freshHeight = options.geometry.contentHeight / scale
  let rest: Remainder = { cursor: START, notes: [] }
  let top = offset / scale
  let opening: Region[] = []

  if (banner) {
    if (!fits(top + flowHeight(banner.flow), freshHeight)) {
      yield { matter: section.matter, regions: [], noteRules: [], contentHeight: offset }
      top = 0
    }
    const { placed, height } = placeWhole(banner.flow)
    opening = [{ x: 0, y: top, scale, placed }]
    top += height + banner.gap
    rest = { cursor: START, notes: pendingNotes(placed) }
  }

  let isFirst = true
  do {
    // Below a title or a caller's own drawing, all may be deferred: the next page is a fresh one.
    const room = { height: freshHeight - top, freshHeight, mustAdvance: top === 0 }
    let columns = fillColumns(section, rest, room, noteSeparator)
    const isLast = isSpent(flow, columns.at(-1)!.rest)
    if (isLast && section.columns > 1) columns = balance(section, rest, room, noteSeparator) ?? columns
    else if (!isLast && section.columns > 1)
      columns = columns.map((column) => flush(column, room, noteSeparator))
    if (isFirst && isLast && columns[0]!.notes.length === 0)
      top += (room.height - columns[0]!.text.height) * section.sink
    yield composePage(section, columns, top, opening, options)
    rest = columns.at(-1)!.rest
    top = 0
    opening = []
    isFirst = false
  } while (!isSpent(flow, rest))
}

function composePage(
  { matter, scale, columns: count }: Section,
  columns: readonly Column[],
  top: number,
  opening: readonly Region[],
  { geometry, noteSeparator, notesFollowText, rtl }: PaginationOptions,
): Page {
  const regions = [...opening]
  const noteRules: Page['noteRules'][number][] = []
  let contentHeight = 0
  columns.forEach(({ text, notes, notesHeight }, index) => {
    const x = (rtl ? count - 1 - index : index) * (geometry.columnWidth + geometry.columnGap)
    regions.push({ x, y: top * scale, scale, placed: text.placed })
    const textBottom = top + text.height
    const hasText = text.placed.length > 0
    // With no text above them, notes that spill past the end of a section start at the top.
    const followingY = textBottom + (hasText ? noteSeparator : 0)
    const notesY = notesFollowText || !hasText ? followingY : geometry.contentHeight / scale - notesHeight
    for (const { y, placed } of notes) regions.push({ x, y: (notesY + y) * scale, scale, placed })
    if (notes.length > 0 && hasText) noteRules.push({ x, y: (notesY - noteSeparator * 0.35) * scale })
    contentHeight = Math.max(contentHeight, (notes.length > 0 ? notesY + notesHeight : textBottom) * scale)
  })
  return { matter, regions, noteRules, contentHeight }
}
