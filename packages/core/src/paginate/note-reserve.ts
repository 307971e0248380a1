import { flowHeight, type Note } from '../layout/flow/flow.ts'

// A note longer than this share of the page spills over, and leaves the rest to the text.
const LONG_NOTE = 0.5

/** The height that the foot of a page must keep for its notes. Only the last of them may be cut. */
export class NoteReserve {
  /** The separator and all notes but the last. */
  private readonly settled: number
  private readonly last: { readonly height: number; readonly start: number } | undefined
  private readonly pageHeight: number

  private constructor(settled: number, last: NoteReserve['last'], pageHeight: number) {
    this.settled = settled
    this.last = last
    this.pageHeight = pageHeight
  }

  static empty(separator: number, pageHeight: number): NoteReserve {
    return new NoteReserve(separator, undefined, pageHeight)
  }

  /** With just the first lines of the last note. */
  get least(): number {
    return this.last ? this.settled + this.last.start : 0
  }

  /** With the last note whole, unless it is long. More text is added only if this much stays free. */
  get wanted(): number {
    return this.last ? this.settled + Math.min(this.last.height, this.pageHeight * LONG_NOTE) : 0
  }

  /** `from` is the slice at which a spilled note goes on. */
  withNote({ flow, gap }: Note, from = 0): NoteReserve {
    let firstBreak = from + 1
    while (firstBreak < flow.length && flow[firstBreak]!.breakBefore !== 'free') firstBreak++
    const start = Math.min(flowHeight(flow, from, firstBreak), this.pageHeight * LONG_NOTE)
    const settled = this.settled + (this.last ? this.last.height + gap : 0)
    return new NoteReserve(settled, { height: flowHeight(flow, from), start }, this.pageHeight)
  }

  withNotes(notes: readonly Note[]): NoteReserve {
    return notes.reduce<NoteReserve>((reserve, note) => reserve.withNote(note), this)
  }
}
