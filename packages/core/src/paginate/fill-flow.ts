import { fits } from '../graphics/lengths.ts'
import { insetAbove, insetBelow, type Flow, type Grid, type Slice } from '../layout/flow/flow.ts'
import { chooseBreak } from './choose-break.ts'
import { fillColumnsGrid } from './fill-columns-grid.ts'
import { fillGrid, type FilledGrid } from './fill-grid.ts'
import type { NoteReserve } from './note-reserve.ts'
import {
  notesIn,
  START,
  type Cursor,
  type Filled,
  type GridCursor,
  type Placed,
  type Room,
} from './placement.ts'

/** A picture shrinks to this share of the size that a fresh page would allow, rather than leave a gap. */
const ELASTIC_SCALE = 0.78
/** Rows tied by a spanning cell, and those of a page's layout, move together only if they take less of a page than this. */
const TALLEST_WHOLE_SPAN = 0.3
/** Anything taller than this share of a page is a picture of some kind, and shrinks to stay with its heading. */
const TALL_SLICE = 1 / 3
/** The rows of a flex box or grid give up no more of a page than this leaves, to make room for notes. */
const LEAST_LAYOUT_ROOM = 0.1
const SMALLEST_FORCED_SCALE = 0.3

/**
 * One step of pagination: places as much of a flow as the room holds, and says where to go on.
 * With `mustAdvance` it always consumes something, which is why every loop around it ends.
 * Inside a cell or a note there is no `reserve`: footnotes are the business of the flow outside.
 */
export function fillFlow(flow: Flow, from: Cursor, room: Room, reserve?: NoteReserve): Filled {
  return new Filling(flow, from, room, reserve).run()
}

/** Places a flow on an endless page. */
export function placeWhole(flow: Flow): Filled {
  return fillFlow(flow, START, { height: Infinity, freshHeight: Infinity, mustAdvance: true })
}

class Filling {
  private readonly flow: Flow
  private readonly from: Cursor
  private readonly room: Room
  private reserve: NoteReserve | undefined
  private readonly placed: Placed[] = []
  private bottom = 0
  /** The lowest edge of any floated picture. */
  private overhang = 0
  /** Checkpoints: how many slices stay if the page ends at the latest free break, or the latest tolerable one. */
  private freeBreak: number | undefined
  private tolerableBreak: number | undefined

  constructor(flow: Flow, from: Cursor, room: Room, reserve: NoteReserve | undefined) {
    this.flow = flow
    this.from = from
    this.room = room
    this.reserve = reserve
    this.freeBreak = room.mustAdvance ? undefined : 0
  }

  run(): Filled {
    for (let index = this.from.index; index < this.flow.length; index++) {
      const slice = this.flow[index]!
      const count = this.placed.length
      if (count > 0 && slice.breakBefore === 'page') return this.cutAt(count)
      if (count > 0 && slice.breakBefore === 'free')
        [this.freeBreak, this.tolerableBreak] = [count, undefined]
      if (count > 0 && slice.breakBefore === 'avoid') this.tolerableBreak = count
      const stop = slice.grid ? this.placeRows(slice, slice.grid) : this.placeSlice(slice, index)
      if (stop) return stop
    }
    return this.cutAt(this.placed.length)
  }

  /** Returns the finished filling if the page ends here. */
  private placeSlice(slice: Slice, index: number): Filled | undefined {
    const top = this.topOf(slice)
    const reserve = this.reserve?.withNotes(slice.notes)
    const limit = this.room.height - this.reserved(reserve)
    const isPicture = slice.elastic || (!slice.yields && slice.height > this.room.freshHeight * TALL_SLICE)
    const below = isPicture ? this.heldBelow(index) : insetBelow(slice)
    const bottom = Math.max(top + slice.height + below, top + slice.overhang, this.overhang)
    if (fits(bottom, limit)) return this.place(slice, top, 1, reserve)
    if (slice.yields && this.yieldAt(slice, top, limit - below)) return undefined

    const canShrink = fits(Math.max(this.overhang, top + slice.leastHeight + below), limit)
    const scale = canShrink ? (limit - top - below) / Math.max(slice.height, slice.overhang) : 0
    const freshRoom = this.room.freshHeight - this.heldAbove(slice, top) - below
    const freshScale = Math.min(1, freshRoom / slice.height)
    if (slice.elastic && !this.room.rigid && scale >= freshScale * ELASTIC_SCALE && scale > 0) {
      return this.place(slice, top, scale, reserve)
    }
    const cut = this.cutAtCheckpoint(fits(slice.height, freshRoom) || isPicture)
    if (cut) return cut
    // No break is allowed above this slice, so one rule or another must give way.
    if (this.placed.length > 0 && !(isPicture && scale >= SMALLEST_FORCED_SCALE))
      return this.cutAt(this.placed.length)
    if (scale >= SMALLEST_FORCED_SCALE) return this.place(slice, top, scale, reserve)
    // The notes, or the text held below, cannot share any page with it.
    const alone = (this.room.height - top - insetBelow(slice)) / Math.max(slice.height, slice.overhang)
    this.place(slice, top, alone > 0 ? Math.min(1, alone) : 1, reserve)
    return this.cutAt(1)
  }

  /** Cuts empty room short, unless its box would be better off on a fresh page. */
  private yieldAt(slice: Slice, top: number, limit: number): boolean {
    const freshRoom = this.room.freshHeight - this.heldAbove(slice, top) - insetBelow(slice)
    const canMove = this.freeBreak !== undefined && fits(slice.height, freshRoom)
    if ((slice.yields === 'reluctantly' && canMove) || !fits(Math.max(this.bottom, this.overhang), limit))
      return false
    // The frames that begin with it need their room.
    if (slice.opens > 0 && slice.yields === 'reluctantly' && !fits(top, limit)) return false
    const y = Math.min(top, limit)
    this.placed.push({ slice, y, height: limit - y, scale: 1, opens: slice.opens, closes: slice.closes })
    this.bottom = limit
    return true
  }

  private placeRows(slice: Slice, grid: Grid): Filled | undefined {
    const begun = this.placed.length === 0 ? this.from.grid : undefined
    const top = begun ? insetAbove(slice, 0) : this.topOf(slice)
    const rows = this.fitRows(slice, grid, begun, top, false)
    if (rows && !rows.next) return this.placeCells(slice, top, rows)

    const freshRoom = this.room.freshHeight - this.heldAbove(slice, top) - insetBelow(slice)
    const wholeHeight = grid.rowCount > 1 || grid.isLayout ? freshRoom * TALLEST_WHOLE_SPAN : freshRoom
    const movesWhole = !begun && this.freeBreak !== undefined && fits(slice.height, wholeHeight)
    if (rows && !movesWhole) return this.placeCells(slice, top, rows)
    const cut = this.cutAtCheckpoint(true)
    if (cut) return cut
    // A heading or a table's head is above, at the top of the page. The row starts here if it possibly can.
    const isCramped = this.placed.length > 0 && this.room.height - top < this.room.freshHeight * TALL_SLICE
    if (isCramped) return this.cutAt(this.placed.length)
    return this.placeCells(slice, top, this.fitRows(slice, grid, begun, top, true)!)
  }

  /** As much of the rows as fits together with the start of its notes. */
  private fitRows(
    slice: Slice,
    grid: Grid,
    from: GridCursor | undefined,
    top: number,
    force: boolean,
  ): FilledGrid | undefined {
    const below = Math.max(insetBelow(slice), insetBelow(slice, 0))
    const freshHeight = this.room.freshHeight - insetAbove(slice, 0) - below
    const free = this.room.height - top - below
    const fill = (height: number): FilledGrid | undefined =>
      (grid.columns ? fillColumnsGrid : fillGrid)(
        grid,
        from,
        { ...this.room, height, freshHeight, mustAdvance: force },
        fillFlow,
      )
    let height = free - this.reserved(this.reserve)
    if (!force && !from && !fits(slice.leastHeight, height)) return undefined
    for (;;) {
      const rows = fill(height)
      if (!rows || !this.reserve) return rows
      const notes = notesIn(rows.cells.flatMap((cell) => cell.content))
      if (notes.length === 0 || fits(rows.height + this.reserve.withNotes(notes).least, free)) return rows
      // Each try has a fifth less room, so this ends.
      height = Math.min(height, rows.height) * 0.8
      if (height < (grid.leastRowHeight * 2 || freshHeight * LEAST_LAYOUT_ROOM) || height <= 1)
        return force ? rows : undefined
    }
  }

  private placeCells(slice: Slice, y: number, rows: FilledGrid): Filled | undefined {
    const { cells, next } = rows
    const isContinued = this.placed.length === 0 && this.from.grid !== undefined
    const height = Math.max(rows.height, isContinued ? 0 : slice.leastHeight)
    const placed = {
      slice,
      y,
      height,
      scale: 1,
      opens: isContinued ? 0 : slice.opens,
      closes: next ? 0 : slice.closes,
      cells,
      isContinued,
    }
    this.placed.push(placed)
    this.bottom = y + height
    this.reserve = this.reserve?.withNotes(notesIn([placed]))
    if (!next) return undefined
    const filled = this.cutAt(this.placed.length)
    return { ...filled, next: { index: filled.next.index - 1, grid: next } }
  }

  private place(slice: Slice, y: number, scale: number, reserve: NoteReserve | undefined): undefined {
    const height = Math.max(slice.height * scale, slice.leastHeight)
    this.placed.push({ slice, y, height, scale, opens: slice.opens, closes: slice.closes })
    this.bottom = y + height
    if (slice.overhang > 0) this.overhang = Math.max(this.overhang, y + slice.overhang * scale)
    this.reserve = reserve
  }

  private topOf(slice: Slice): number {
    const [first] = this.placed
    // No negative margin lifts a slice above where the page's content begins.
    if (first) return Math.max(this.bottom + slice.gap, Math.min(0, first.y))
    if (slice.lead <= 0) return slice.lead + insetAbove(slice)
    // A margin at the top of a page gives way before the content does.
    const { freshHeight } = this.room
    const needed = insetAbove(slice) + Math.min(slice.height, freshHeight * TALL_SLICE) + insetBelow(slice)
    return Math.max(0, Math.min(slice.lead, freshHeight - needed)) + insetAbove(slice)
  }

  /** Where the page could end, the notes so far come before more text. Elsewhere the text has to go on. */
  private reserved(reserve: NoteReserve | undefined): number {
    const canEnd = this.freeBreak === this.placed.length
    return Math.max(reserve?.least ?? 0, canEnd ? (this.reserve?.wanted ?? 0) : 0)
  }

  /** The height of what would move to a fresh page with this slice, above it. */
  private heldAbove(slice: Slice, top: number): number {
    const first = this.placed[this.freeBreak ?? 0]
    return first ? top - first.y + insetAbove(first.slice, first.opens) : insetAbove(slice)
  }

  /** The height of what cannot be parted from a picture, below it: a caption. */
  private heldBelow(index: number): number {
    let height = 0
    let last = this.flow[index]!
    for (let next = index + 1; this.flow[next]?.breakBefore === 'never'; next++) {
      const slice = this.flow[next]!
      if (height + slice.gap + slice.height > this.room.freshHeight * TALL_SLICE) break
      height += slice.gap + slice.height
      last = slice
    }
    return height + insetBelow(last)
  }

  /** Goes back to the free break if a fresh page would hold what follows it, else to a tolerable one. */
  private cutAtCheckpoint(freshPageIsBetter: boolean): Filled | undefined {
    const count = freshPageIsBetter
      ? (this.freeBreak ?? this.tolerableBreak)
      : (this.tolerableBreak ?? this.freeBreak)
    if (count === undefined) return undefined
    // A cell or a note breaks where it must: the page around it has made the choice.
    return this.cutAt(count === this.freeBreak && this.reserve ? this.bestBreak(count, this.reserve) : count)
  }

  private bestBreak(latest: number, reserve: NoteReserve): number {
    const { flow, placed, room } = this
    const limit = room.height - reserve.wanted
    const mayBeEmpty = !room.mustAdvance && !room.rigid
    return chooseBreak(
      { flow, start: this.from.index, placed, limit, pageHeight: room.freshHeight, mayBeEmpty },
      latest,
    )
  }

  private cutAt(count: number): Filled {
    const placed = this.placed.slice(0, count)
    const last = placed.at(-1)
    if (!last) return { placed, height: 0, next: this.from }
    const lowest = placed.reduce((most, { y, slice, scale }) => Math.max(most, y + slice.overhang * scale), 0)
    const height = Math.max(lowest, last.y + last.height + insetBelow(last.slice, last.closes))
    return { placed, height, next: { index: this.from.index + count } }
  }
}
