import type { Border, BoxPaint } from '../../graphics/box-graphics.ts'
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
  /** The margin that stays above it at the top of a page: CSS's, at the start of a flow or after a forced break. */
  readonly lead: number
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
  /** Empty room, which is cut short at a page's end: at once, or only if a fresh page would not hold its box either. */
  readonly yields: 'freely' | 'reluctantly' | undefined
  /** Of its first text, from its top. */
  readonly baseline: number | undefined
  readonly grid: Grid | undefined
}

export interface Line {
  readonly color: Color
  readonly width: number
  readonly style?: Border['style']
}

/** What positioned boxes are placed in. Layout knows its size, and only painting where it is. */
export interface Container {
  readonly width: number
  readonly height: number
}

/** What a frame does to all that is inside it. */
export interface Effect {
  readonly dx: number
  readonly dy: number
  readonly opacity: number
  /** The `z-index` of each positioned box, outermost first. */
  readonly stacking: readonly (number | 'auto')[]
}

/** The panel around a quote, a callout or code, or a box of CSS. Each page shows its own fragment of it. */
export interface FrameLook {
  readonly x: number
  readonly width: number
  readonly padding: number
  /** Where it differs from the padding above. */
  readonly paddingBelow?: number
  /** In place of the padding, at an edge where a page break cuts the frame. */
  readonly cutPadding: number
  readonly fill?: Color
  readonly radius?: number
  readonly border?: Line
  readonly bar?: Line & { readonly side: 'left' | 'right' }
  /** In place of the four above. */
  readonly paint?: BoxPaint
  /** It has its borders and corners at a cut too. */
  readonly isClosedAtCuts?: boolean
  /** Pictures and backgrounds inside it keep within its round corners. */
  readonly clips?: boolean
  readonly effect?: Effect
  readonly container?: Container
  /** A table's head, shown again above each later fragment. */
  readonly repeat?: { readonly flow: Flow; readonly height: number }
}

export interface Frame extends FrameLook {
  readonly parent: Frame | undefined
  /** From its edges to its first and last slices: its padding, and the margins that stay inside it. */
  readonly above: number
  readonly below: number
  /** Its own effect, with those of the frames around it. */
  readonly totalEffect: Effect | undefined
}

export interface Note {
  readonly flow: Flow
  /** Between this note and the one before it. */
  readonly gap: number
}

/** One row of a table, a flex box or a grid, or several that spanning cells tie together. */
export interface Grid {
  readonly rowCount: number
  readonly cells: readonly GridCell[]
  /** Above and below each cell's content. */
  readonly padding: number
  readonly leastRowHeight: number
  /** Of single rows, where more is asked for them than their content needs. */
  readonly rowHeights?: readonly number[]
  /** It is a part of the page's layout, so unless it is short it is split rather than moved whole. */
  readonly isLayout?: boolean
  /** Its cells are columns, through which one flow runs. `height` is the least at which they hold all of it. */
  readonly columns?: { readonly height: number; readonly balances: boolean }
}

export interface GridCell {
  readonly row: number
  readonly lastRow: number
  readonly x: number
  readonly width: number
  readonly flow: Flow
  /** The share of spare height that goes above the content. */
  readonly sink: number
  /** Around its content, in place of the grid's padding. */
  readonly above?: number
  readonly below?: number
  /** How far to the right its flow is drawn from where it was laid out. */
  readonly shift?: number
  /** The outermost frame of its flow, if that is as tall as the cell. */
  readonly stretched?: Frame
  readonly fill?: Color
  /** Drawn over all of it, less `gapBelow`. */
  readonly paint?: BoxPaint
  readonly gapBelow?: number
  readonly top?: Line
  readonly bottom?: Line
  readonly left?: Line
  readonly right?: Line
  readonly tag?: Tag
}

export function paddingAbove(frame: Frame, begins: boolean): number {
  return begins ? frame.above : frame.cutPadding + (frame.repeat?.height ?? 0)
}

export function paddingBelow(frame: Frame, ends: boolean): number {
  return ends ? frame.below : frame.cutPadding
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
    const top = index === from ? slice.lead + insetAbove(slice) : bottom + slice.gap
    bottom = top + slice.height
    height = Math.max(height, top + slice.overhang, index === to - 1 ? bottom + insetBelow(slice) : 0)
  }
  return height
}

export function gridHeight({ cells, rowCount, padding, leastRowHeight, rowHeights }: Grid): number {
  const edges = Array.from({ length: rowCount + 1 }, () => 0)
  let settled = 0
  const settle = (upTo: number): void => {
    for (; settled < upTo; settled++)
      edges[settled + 1] = Math.max(
        edges[settled + 1]!,
        edges[settled]! + (rowHeights?.[settled] ?? leastRowHeight),
      )
  }
  // Cells come in order of their first row, whose top is final by then.
  for (const { row, lastRow, flow, above = padding, below = padding } of cells) {
    settle(row)
    edges[lastRow + 1] = Math.max(edges[lastRow + 1]!, edges[row]! + flowHeight(flow) + (above + below))
  }
  settle(rowCount)
  return edges[rowCount]!
}

/** From the top of a flow to the baseline of its first or last line of text. */
export function flowBaseline(flow: Flow, which: 'first' | 'last'): number | undefined {
  let baseline: number | undefined
  let bottom = 0
  for (const [index, slice] of flow.entries()) {
    const top = index === 0 ? slice.lead + insetAbove(slice) : bottom + slice.gap
    if (slice.baseline !== undefined) baseline = top + slice.baseline
    if (baseline !== undefined && which === 'first') break
    bottom = top + slice.height
  }
  return baseline
}

/** Those that start anywhere in a flow. */
export function notesOf(flow: Flow): Note[] {
  return flow.flatMap(({ notes, grid }) => {
    const cells = grid?.columns ? grid.cells.slice(0, 1) : (grid?.cells ?? [])
    return [...notes, ...cells.flatMap((cell) => notesOf(cell.flow))]
  })
}

/** The padding below a slice, of the frames that end with it. */
export function insetOfClosed({ frame: innermost, closes }: Slice): number {
  let inset = 0
  for (let frame = innermost, depth = 0; frame && depth < closes; frame = frame.parent, depth++)
    inset += frame.below
  return inset
}

export function combinedEffect(outer: Effect | undefined, own: Effect | undefined): Effect | undefined {
  if (!outer || !own) return outer ?? own
  const stacking = [...outer.stacking, ...own.stacking]
  return { dx: outer.dx + own.dx, dy: outer.dy + own.dy, opacity: outer.opacity * own.opacity, stacking }
}
