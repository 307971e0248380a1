import { fits } from '../graphics/lengths.ts'
import type { Flow, Note } from '../layout/flow/flow.ts'
import { fillFlow } from './fill-flow.ts'
import { NoteReserve } from './note-reserve.ts'
import { notesIn, START, type Cursor, type Filled, type Placed, type Room } from './placement.ts'

export interface PendingNote {
  readonly note: Note
  readonly cursor: Cursor
}

/** All that is left of a section. */
export interface Remainder {
  readonly cursor: Cursor
  /** Notes that spilled from the column before, in order. */
  readonly notes: readonly PendingNote[]
}

export interface Column {
  readonly text: Filled
  /** With `y` from the top of the first note. */
  readonly notes: readonly { readonly y: number; readonly placed: readonly Placed[] }[]
  readonly notesHeight: number
  readonly rest: Remainder
}

export function isSpent(flow: Flow, { cursor, notes }: Remainder): boolean {
  return cursor.index >= flow.length && notes.length === 0
}

export function pendingNotes(placed: readonly Placed[]): PendingNote[] {
  return notesIn(placed).map((note) => ({ note, cursor: START }))
}

/** Fills one column with text, and its foot with notes. `separator` is the room between the two. */
export function fillColumn(flow: Flow, from: Remainder, room: Room, separator: number): Column {
  const reserve = from.notes.reduce(
    (sum, { note, cursor }) => sum.withNote(note, cursor.index),
    NoteReserve.empty(separator, room.freshHeight),
  )
  // A spilled note that goes on is progress too, so the text may wait for it.
  const mustAdvance = room.mustAdvance && from.notes.length === 0
  const text = fillFlow(flow, from.cursor, { ...room, mustAdvance }, reserve)

  const waiting = [...from.notes, ...pendingNotes(text.placed)]
  const isBare = text.placed.length === 0
  const foot = room.height - (isBare ? 0 : text.height + separator)
  const notes: Column['notes'][number][] = []
  let notesHeight = 0
  let done = 0
  for (; done < waiting.length; done++) {
    const { note, cursor } = waiting[done]!
    const y = done === 0 ? 0 : notesHeight + note.gap
    if (!fits(y, foot)) break
    const noteRoom = { ...room, height: foot - y, mustAdvance: room.mustAdvance && isBare && done === 0 }
    const filled = fillFlow(note.flow, cursor, noteRoom)
    if (filled.placed.length === 0) break
    notes.push({ y, placed: filled.placed })
    notesHeight = y + filled.height
    if (filled.next.index >= note.flow.length) continue
    waiting[done] = { note, cursor: filled.next }
    break
  }
  return { text, notes, notesHeight, rest: { cursor: text.next, notes: waiting.slice(done) } }
}
