import type { Direction, Table } from '../../document/model.ts'
import { sum } from '../../graphics/lengths.ts'

/** The side of its column that text keeps to. */
export type Lean = 'start' | 'center' | 'end'

export interface ColumnPlaces {
  /** Distances from the side where the table starts; one more than there are columns. */
  readonly edges: readonly number[]
  /** What each column keeps clear at its two sides, beyond its padding. */
  readonly insets: readonly { readonly start: number; readonly end: number }[]
}

export interface PlannedColumn {
  /** With its padding. */
  readonly width: number
  readonly lean: Lean
  /** The source states its width, so it takes none of the spare. */
  readonly isStated: boolean
}

/** How most cells of each column's body are aligned. */
export function columnLeans(table: Table, direction: Direction): Lean[] {
  const votes = Array.from({ length: table.columnCount }, () => ({ start: 0, center: 0, end: 0 }))
  const endSide = direction === 'rtl' ? 'left' : 'right'
  const body = table.rows.slice(table.headRowCount)
  for (const { column, columnSpan, align } of (body.length > 0 ? body : table.rows).flat()) {
    if (columnSpan === 1) votes[column]![align === 'center' ? align : align === endSide ? 'end' : 'start']++
  }
  return votes.map(({ start, center, end }) =>
    start >= Math.max(center, end) ? 'start' : center >= end ? 'center' : 'end',
  )
}

/**
 * Widens a table to `width`, so that the text of any two neighbours moves apart by the same amount. Styled cells
 * must keep their padding, so their columns grow `inProportion` instead.
 */
export function placeColumns(
  columns: readonly PlannedColumn[],
  width: number,
  inProportion = false,
): ColumnPlaces {
  const natural = sum(columns.map((column) => column.width))
  const spare = Math.max(0, width - natural)
  const shares = columns.map((column, index) => ({
    start: shareOfGap(column, columns[index - 1], 'start'),
    end: shareOfGap(column, columns[index + 1], 'end'),
  }))
  const total = inProportion ? 0 : sum(shares.map(({ start, end }) => start + end))
  const gap = total > 0 ? spare / total : 0
  // With no gap to open, the columns that may grow do so in proportion. If all are stated, all do.
  const growing = columns.some(({ isStated }) => !isStated)
    ? columns.filter(({ isStated }) => !isStated)
    : columns
  const growth = total > 0 ? 0 : spare / sum(growing.map((column) => column.width)) || 0

  const edges = [0]
  const insets = columns.map((column, index) => {
    const { start, end } = shares[index]!
    const grown = column.width * (growing.includes(column) ? 1 + growth : 1)
    edges.push(edges.at(-1)! + grown + (start + end) * gap)
    return { start: column.lean === 'start' ? start * gap : 0, end: column.lean === 'end' ? end * gap : 0 }
  })
  return { edges, insets }
}

/** How much of the gap at one of its sides lies within a column. Where it can, a gap lies at a ragged side. */
function shareOfGap(
  column: PlannedColumn,
  neighbour: PlannedColumn | undefined,
  side: 'start' | 'end',
): number {
  if (column.isStated) return 0
  if (column.lean === 'center') return 0.5
  const isRagged = column.lean !== side
  if (!neighbour) return isRagged && side === 'end' ? 1 : 0
  return neighbour.isStated || neighbour.lean === column.lean ? Number(isRagged) : 0.5
}
