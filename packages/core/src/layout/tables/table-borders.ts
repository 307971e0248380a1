import { SIDES, type Side, type Style } from '../../css/style.ts'
import type { Direction, Table, TableCell } from '../../document/model.ts'
import { eachSide, type Border, type Sides } from '../../graphics/box-graphics.ts'
import { isSameColor } from '../../graphics/color.ts'
import { borderOf } from '../boxes/box-paint.ts'
import { colorIn } from '../css-scope.ts'
import type { Line } from '../flow/flow.ts'
import type { Scope } from '../scope.ts'
import { cellLines, hasSpans, positionOf } from './table-look.ts'
import type { TableStyle } from './table-style.ts'

/** One side of a cell, where the borders of all that meet there have been collapsed into one. */
export interface Edge {
  /** The theme's has no `style`. */
  readonly line: Line | undefined
  /** Of the widest border that CSS puts along it. The theme's rules take no room. */
  readonly width: number
  readonly isOuter: boolean
}

interface Slot {
  readonly cell: TableCell
  readonly row: number
  readonly themed: Sides<Line | undefined>
}

type Claim = readonly [style: Style | undefined, side: Side]

const STRENGTH: Record<Border['style'], number> = { dotted: 0, dashed: 1, solid: 2, double: 3 }

export function collapsedEdges(
  table: Table,
  { own }: TableStyle,
  direction: Direction,
  scope: Scope,
): Map<TableCell, Sides<Edge>> {
  const isBare = SIDES.every((side) => own[`border-${side}-style`] === 'none')
  const { slots, grid } = slotsOf(table, isBare, scope)
  const [start, end] = direction === 'rtl' ? ([1, 3] as const) : ([3, 1] as const)

  const edgeOf = (slot: Slot, side: 0 | 1 | 2 | 3): Edge => {
    const { cell, row } = slot
    const isLevel = side % 2 === 0
    const isBefore = side === 0 || side === start
    const [near, far] = isLevel ? ([0, 2] as const) : [start, end]
    const neighbours = new Set<Slot | undefined>()
    for (let step = 0; step < (isLevel ? cell.columnSpan : cell.rowSpan); step++) {
      neighbours.add(
        isLevel
          ? grid[isBefore ? row - 1 : row + cell.rowSpan]?.[cell.column + step]
          : grid[row + step]?.[isBefore ? cell.column - 1 : cell.column + cell.columnSpan],
      )
    }
    const lines = [...neighbours].map((other) => {
      const [first, second] = isBefore ? [other, slot] : [slot, other]
      const claims = claimsBetween(first?.cell, second?.cell, SIDES[far]!, SIDES[near]!, own).filter(isStated)
      if (claims.length === 0) return slot.themed[side]
      return strongest(claims, first?.themed[far] ?? second?.themed[near], scope)
    })
    const isOuter = neighbours.has(undefined)
    return {
      // Where its neighbours differ, each draws its own part of a spanning cell's side.
      line: lines.every((line) => isSameLine(line, lines[0])) ? lines[0] : undefined,
      width: lines.reduce((most, line) => Math.max(most, line?.style ? line.width : 0), 0),
      isOuter,
    }
  }
  return new Map(slots.map((slot) => [slot.cell, eachSide((side) => edgeOf(slot, side))]))
}

/** Each cell, and the one that covers each row and column. */
function slotsOf(table: Table, isBare: boolean, scope: Scope): { slots: Slot[]; grid: Slot[][] } {
  const grid = table.rows.map((): Slot[] => [])
  // The theme would add a whole grid to the rules that a sheet has chosen.
  const isRuled = ({ css, rowStyles = [] }: TableCell): boolean =>
    [css?.box, ...rowStyles].some((style) => SIDES.some((side) => style?.[`border-${side}-style`]))
  const isSpanned = hasSpans(table) && !table.rows.some((row) => row.some(isRuled))
  const slots = table.rows.flatMap((cells, row) =>
    cells.map((cell) => {
      const lines = isBare ? {} : cellLines(positionOf(cell, row, table), isSpanned, scope)
      const slot = { cell, row, themed: eachSide((side) => lines[SIDES[side]!]) }
      for (const covered of grid.slice(row, row + cell.rowSpan))
        for (let step = 0; step < cell.columnSpan; step++) covered[cell.column + step] = slot
      return slot
    }),
  )
  return { slots, grid }
}

/** All that has a border between two cells, in the order that settles a tie. One is absent at the table's edge. */
function claimsBetween(
  first: TableCell | undefined,
  second: TableCell | undefined,
  far: Side,
  near: Side,
  table: Style,
): Claim[] {
  const isLevel = near === 'top'
  const isOuter = !first || !second
  const both = (styleOf: (cell: TableCell) => Style | undefined): Claim[] => [
    [first && styleOf(first), far],
    [second && styleOf(second), near],
  ]
  const partsSections = isLevel && first?.rowStyles?.[1] !== second?.rowStyles?.[1]
  return [
    ...both((cell) => cell.css?.box),
    ...(isLevel || isOuter ? both((cell) => cell.rowStyles?.[0]) : []),
    ...(partsSections || isOuter ? both((cell) => cell.rowStyles?.[1]) : []),
    ...(!isLevel || isOuter ? both((cell) => cell.columnStyle) : []),
    ...(isOuter ? both(() => table) : []),
  ]
}

function isStated(claim: Claim): claim is readonly [Style, Side] {
  const [style, side] = claim
  if (!style) return false
  return (
    (style[`border-${side}-style`] ?? style[`border-${side}-width`] ?? style[`border-${side}-color`]) !==
    undefined
  )
}

/** The widest wins, and then the most solid. */
function strongest(
  claims: readonly (readonly [Style, Side])[],
  themed: Line | undefined,
  scope: Scope,
): Border | undefined {
  let best: Border | undefined
  for (const [style, side] of claims) {
    const border = borderOf(style, side, scope, themed && { ...themed, style: 'solid' })
    if (!border) continue
    if (best && (border.width - best.width || STRENGTH[border.style] - STRENGTH[best.style]) <= 0) continue
    // The scope is the table's, and a row or a cell may have another colour of text.
    const isCurrent = style[`border-${side}-color`] === 'currentcolor'
    best = isCurrent && style.color ? { ...border, color: colorIn(style.color, scope) } : border
  }
  return best
}

function isSameLine(a: Line | undefined, b: Line | undefined): boolean {
  return a && b ? a.width === b.width && a.style === b.style && isSameColor(a.color, b.color) : a === b
}
