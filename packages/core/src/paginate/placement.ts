import type { GridCell, Note, Slice } from '../layout/flow/flow.ts'

/** A slice, or the part of a table row, that has its place on a page. */
export interface Placed {
  readonly slice: Slice
  /** From the top of the area being filled. */
  readonly y: number
  readonly height: number
  /** Below 1 if the slice had to shrink. */
  readonly scale: number
  /** The slice's own counts, or 0 at an edge where its row is cut. */
  readonly opens: number
  readonly closes: number
  readonly cells?: readonly PlacedCell[]
  /** Its row began on an earlier page. */
  readonly isContinued?: boolean
}

export interface PlacedCell {
  readonly cell: GridCell
  /** From the top of the slice. */
  readonly y: number
  readonly height: number
  readonly contentY: number
  readonly content: readonly Placed[]
  /** It began on an earlier page, and goes on to a later one. */
  readonly isContinued?: boolean
  readonly isCut?: boolean
}

/** Where a flow goes on. */
export interface Cursor {
  readonly index: number
  /** Set if the slice at `index` is a row that has been begun. */
  readonly grid?: GridCursor
}

export interface GridCursor {
  readonly row: number
  /** Of the cells that have been begun. */
  readonly cells: ReadonlyMap<GridCell, Cursor>
}

export const START: Cursor = { index: 0 }

export interface Room {
  readonly height: number
  /** What the next page would offer. Content is deferred only if that is better. */
  readonly freshHeight: number
  /** Nothing has been consumed on this page, so deferring everything would never end. */
  readonly mustAdvance: boolean
  /** Pictures keep their size. For trials, where a failure costs nothing. */
  readonly rigid?: boolean
}

export interface Filled {
  readonly placed: readonly Placed[]
  readonly height: number
  readonly next: Cursor
}

/** Calls back for each slice that begins here, those inside table cells too. */
export function eachSlice(placed: readonly Placed[], visit: (slice: Slice) => void): void {
  for (const { slice, cells, isContinued } of placed) {
    if (!isContinued) visit(slice)
    cells?.forEach((cell) => eachSlice(cell.content, visit))
  }
}

export function notesIn(placed: readonly Placed[]): Note[] {
  const notes: Note[] = []
  eachSlice(placed, (slice) => slice.notes.forEach((note) => notes.push(note)))
  return notes
}
