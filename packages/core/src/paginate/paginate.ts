import { fits } from '../graphics/lengths.ts'
import { flowHeight, type Slice } from '../layout/flow/flow.ts'
import type { PagePlan } from '../layout/pages/page-plan.ts'
import type { Section } from '../layout/pages/section.ts'
import { balance, fillColumns, flush } from './columns.ts'
import { isSpent, pendingNotes, type Column, type Remainder } from './fill-column.ts'
import { placeWhole } from './fill-flow.ts'
import type { Page, Region } from './page.ts'
import { START } from './placement.ts'

export interface PaginationOptions {
  readonly plan: PagePlan
  /** Between a column's text and its notes. */
  readonly noteSeparator: number
  /** Notes follow the text at once, as on a page that ends where its content does. */
  readonly notesFollowText: boolean
  readonly rtl: boolean
}

/** Yields at least one page, and none that is blank unless the document is, or a section asks for a side. */
export function* paginate(sections: Iterable<Section>, options: PaginationOptions): Generator<Page> {
  const { plan } = options
  let offset = plan.usual.firstOffset
  let count = 0
  // A section with nothing to show can still hold anchors, which go to the next page that has something.
  let invisible: Region[] = []
  let held: Page | undefined
  for (const section of sections) {
    if (!section.banner && section.flow.every(isInvisible)) {
      const { placed } = placeWhole(section.flow)
      invisible.push({ x: 0, y: offset, scale: 1, placed })
      continue
    }
    const { side, page: name } = section.start
    if (held && side && side !== plan.sideOf(count)) {
      yield held
      const kind = { name, side: plan.sideOf(count++), isBlank: true }
      held = emptyPage({ matter: held.matter, kind, geometry: plan.geometryOf(kind) }, 0)
    }
    for (const page of sectionPages(section, count, offset, options)) {
      if (held) yield held
      count++
      held = { ...page, regions: [...invisible, ...page.regions] }
      invisible = []
    }
    offset = 0
  }
  const kind = { name: undefined, side: plan.sideOf(0), isFirst: true }
  const last = held ?? emptyPage({ matter: 'body', kind, geometry: plan.geometryOf(kind) }, offset)
  yield { ...last, regions: [...last.regions, ...invisible] }
}

function isInvisible({ height, overhang, parts }: Slice): boolean {
  return height + overhang === 0 && !parts.some((part) => part.kind === 'overlay' && !part.isFixed)
}

type Sheet = Pick<Page, 'matter' | 'kind' | 'geometry'>

function emptyPage(sheet: Sheet, contentHeight: number): Page {
  return { ...sheet, regions: [], noteRules: [], contentHeight }
}

/** `isFirst` if it would be the first page of the document. */
export function fitsOnePage(section: Section, isFirst: boolean, options: PaginationOptions): boolean {
  const [, second] = sectionPages(section, isFirst ? 0 : 2, 0, options)
  return second === undefined
}

/** `first` is the index of its first page. */
function* sectionPages(
  section: Section,
  first: number,
  offset: number,
  options: PaginationOptions,
): Generator<Page> {
  const { flow, banner, scale, matter, start } = section
  const { noteSeparator, plan } = options
  const sheetAt = (index: number): Sheet => {
    const opensRun = index === first && start.opensRun
    const kind = { name: start.page, side: plan.sideOf(index), isFirst: index === 0, opensRun }
    return { matter, kind, geometry: plan.geometryFor(kind, section.width) }
  }
  const heightAt = (index: number): number => sheetAt(index).geometry.contentHeight / scale
  let index = first
  let rest: Remainder = { cursor: START, notes: [] }
  let top = offset / scale
  let opening: Region[] = []

  if (banner) {
    if (!fits(top + flowHeight(banner.flow), heightAt(index))) {
      yield emptyPage(sheetAt(index++), offset)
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
    const room = { height: heightAt(index) - top, freshHeight: heightAt(index + 1), mustAdvance: top === 0 }
    let columns = fillColumns(section, rest, room, noteSeparator)
    const isLast = isSpent(flow, columns.at(-1)!.rest)
    if (isLast && section.columns > 1) columns = balance(section, rest, room, noteSeparator) ?? columns
    else if (!isLast && section.columns > 1)
      columns = columns.map((column) => flush(column, room, noteSeparator))
    if (isFirst && isLast && columns[0]!.notes.length === 0)
      top += (room.height - columns[0]!.text.height) * section.sink
    yield composePage(section, sheetAt(index++), columns, top, opening, options)
    rest = columns.at(-1)!.rest
    top = 0
    opening = []
    isFirst = false
  } while (!isSpent(flow, rest))
}

function composePage(
  { scale, columns: count, noteShift = 0 }: Section,
  sheet: Sheet,
  columns: readonly Column[],
  top: number,
  opening: readonly Region[],
  { noteSeparator, notesFollowText, rtl }: PaginationOptions,
): Page {
  const { geometry } = sheet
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
    if (notes.length > 0 && hasText)
      noteRules.push({ x: x + noteShift * scale, y: (notesY - noteSeparator * 0.35) * scale })
    contentHeight = Math.max(contentHeight, (notes.length > 0 ? notesY + notesHeight : textBottom) * scale)
  })
  return { ...sheet, regions, noteRules, contentHeight }
}
