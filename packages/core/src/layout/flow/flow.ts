import type { Color } from '../../graphics/color.ts'
import type { Tag } from '../../graphics/structure.ts'
import type { Part } from './parts.ts'

/**
 * Laid-out content: a stack of slices, between which a page may break. Nesting survives only as frames, so
 * the paginator needs nothing but heights and break rules.
 */
export type Flow = readonly Slice[]

/** `avoid` guards widows and orphans. `never` holds a heading to its text, and gives way only after that. */
export type BreakRule = 'free' | 'avoid' | 'never' | 'page'

/** A line of text, a picture or a table row. */
export interface Slice {
  readonly height: number
  /** From the slice above, when they share a page: margins, and the padding of frames that end or begin. */
  readonly gap: number
  readonly breakBefore: BreakRule
  /** How many short blocks a break before it would divide. They stay whole where that costs little room. */
  readonly splitsBlocks: number
  /** Whether a break before it would divide a paragraph that is held to the block after it. */
  readonly splitsLeadIn: boolean
  readonly parts: readonly Part[]
  /** Anchors, and the list marker of a picture or a row. They stay as they are when the slice shrinks. */
  readonly attachments: readonly Part[]
  /** What its list marker needs, however its content shrinks or is cut. */
  readonly leastHeight: number
  /** The innermost frame around it. */
  readonly frame: Frame | undefined
  /** How many frames, counted from the innermost, begin and end with this slice. */
  readonly opens: number
  readonly closes: number
  /** Footnotes that must start on its page. */
  readonly notes: readonly Note[]
  /** How far a floated picture hangs below the slice's top. */
  readonly overhang: number
  /** The x that stays in place if the slice must shrink. */
  readonly pivot: number
  /** A picture may shrink a little to fill the rest of a page. */
  readonly elastic: boolean
  readonly grid: Grid | undefined
}

export interface Line {
  readonly color: Color
  readonly width: number
}

/** The panel around a quote, a callout or code. Each page shows its own fragment of it. */
export interface FrameLook {
  readonly x: number
  readonly width: number
  readonly padding: number
  /** In place of the padding, at an edge where a page break cuts the frame. */
  readonly cutPadding: number
  readonly fill?: Color
  readonly radius?: number
  readonly border?: Line
  readonly bar?: Line & { readonly side: 'left' | 'right' }
  /** A table's head, shown again above each later fragment. */
  readonly repeat?: { readonly flow: Flow; readonly height: number }
}

export interface Frame extends FrameLook {
  readonly parent: Frame | undefined
}

export interface Note {
  readonly flow: Flow
  /** Between this note and the one before it. */
  readonly gap: number
}

/** One table row, or several that spanning cells tie together. */
export interface Grid {
  readonly rowCount: number
  readonly cells: readonly GridCell[]
  /** Above and below each cell's content. */
  readonly padding: number
  readonly leastRowHeight: number
}

export interface GridCell {
  readonly row: number
  readonly lastRow: number
  readonly x: number
  readonly width: number
  readonly flow: Flow
  /** The share of spare height that goes above the content. */
  readonly sink: number
  readonly fill: Color | undefined
  readonly top: Line | undefined
  readonly bottom: Line | undefined
  readonly sides: Line | undefined
  readonly tag: Tag
}

export function paddingAbove(frame: Frame, begins: boolean): number {
  return begins ? frame.padding : frame.cutPadding + (frame.repeat?.height ?? 0)
}

export function paddingBelow(frame: Frame, ends: boolean): number {
  return ends ? frame.padding : frame.cutPadding
}

/** The room that frames take above a slice that is the first on its page. */
export function insetAbove(slice: Slice, opens = slice.opens): number {
  let inset = 0
  for (let frame = slice.frame, depth = 0; frame; frame = frame.parent, depth++) {
    inset += paddingAbove(frame, depth < opens)
  }
  return inset
}

/** The room that frames take below a slice that is the last on its page. */
export function insetBelow(slice: Slice, closes = slice.closes): number {
  let inset = 0
  for (let frame = slice.frame, depth = 0; frame; frame = frame.parent, depth++) {
    inset += paddingBelow(frame, depth < closes)
  }
  return inset
}

/** The height of a stretch of a flow, if it had a page to itself. */
export function flowHeight(flow: Flow, from = 0, to = flow.length): number {
  let bottom = 0
  let height = 0
  for (let index = from; index < to; index++) {
    const slice = flow[index]!
    const top = index === from ? insetAbove(slice) : bottom + slice.gap
    bottom = top + slice.height
    height = Math.max(height, top + slice.overhang, index === to - 1 ? bottom + insetBelow(slice) : 0)
  }
  return height
}
