import { hasPercentage } from '../../css/length.ts'
import type { Size } from '../../css/style.ts'
import { runAtOnce, type Steps } from '../../diagnostics/steps.ts'
import type { Table, TableCell } from '../../document/model.ts'
import { fits, sum } from '../../graphics/lengths.ts'
import { containerDirection } from '../block-direction.ts'
import { across } from '../boxes/box.ts'
import { lengthIn } from '../css-scope.ts'
import { measureBlocks } from '../measure.ts'
import { resolveExtent } from '../pictures/image-size.ts'
import type { Scope } from '../scope.ts'
import {
  columnNeeds,
  type ColumnNeed,
  type ColumnPlan,
  type MeasuredCell,
  type WidthRange,
} from './column-widths.ts'
import type { PlannedColumn } from './spare-width.ts'
import { sidesOf, tableBoxesOf, type TableBoxes } from './table-boxes.ts'
import { cellScope, cellSidePadding } from './table-look.ts'

// The widths that the source asks of a table and its cells. A table's are those of its columns together.

export interface AskedWidth {
  readonly exact: number | undefined
  readonly least: number
  readonly most: number
  /** It is to be no wider than its content. */
  readonly isSnug: boolean
}

// A table that nearly fills the measure looks like a mistake, so it is stretched.
const NEARLY_FULL = 0.7
/** In em. Fixed columns that leave less than this for their text give way to the usual ones. */
const NARROWEST_FIXED = 1

function lengthOf(size: Size | undefined, scope: Scope, whole = scope.width): number | undefined {
  return size === undefined || typeof size === 'string' ? undefined : lengthIn(size, scope, whole)
}

/** `narrowest` is what its words need, which no `max-width` takes away. */
export function askedWidth(
  table: Table,
  boxes: TableBoxes | undefined,
  narrowest: number,
  scope: Scope,
): AskedWidth {
  const { own = {}, edge = [0, 0, 0, 0] } = boxes ?? {}
  const inside = (width: number | undefined): number | undefined =>
    width && Math.max(0, width - (own['box-sizing'] === 'content-box' ? 0 : across(edge)))
  const stated = inside(
    own.width === undefined
      ? table.width && resolveExtent(table.width, scope.width)
      : lengthOf(own.width, scope),
  )
  const room = scope.width - across(edge)
  const least = Math.min(room, inside(lengthOf(own['min-width'], scope)) ?? 0)
  const limited = (width: number): number => Math.min(room, Math.max(least, narrowest, width))
  const most = limited(inside(lengthOf(own['max-width'], scope)) ?? room)
  const exact = stated && Math.max(least, Math.min(most, stated))
  // The width is then that of a block, in which the table takes only what it needs.
  if (own.display === 'block')
    return { exact: undefined, least: 0, most: limited(exact ?? most), isSnug: true }
  return { exact, least, most, isSnug: typeof own.width === 'string' }
}

/** What each column needs beside the padding that all cells have. `scope` is already the table's. */
export function* measureCells(
  table: Table,
  boxes: TableBoxes | undefined,
  scope: Scope,
): Steps<ColumnNeed[]> {
  const themed = cellSidePadding(scope)
  const gutter = 2 * (boxes?.sidePadding ?? themed)
  const cells: MeasuredCell[] = []
  for (const [index, row] of table.rows.entries()) {
    const isInHead = index < table.headRowCount
    for (const cell of row) {
      const range = measureBlocks(cell.children, cellScope(cell, scope))
      if (!boxes) {
        cells.push({ cell, isInHead, ...range })
        continue
      }
      const sides = sidesOf(boxes.cells.get(cell)!, boxes, themed)
      const limit = (name: 'min-width' | 'max-width'): number | undefined => {
        const size = cell.css?.box?.[name]
        const length = typeof size === 'object' && hasPercentage(size) ? undefined : lengthOf(size, scope)
        return length && outerWidth(length, cell, boxes, themed)
      }
      const min = Math.max(range.min + sides, limit('min-width') ?? 0)
      const max = Math.max(min, Math.min(range.max + sides, limit('max-width') || Infinity))
      cells.push({ cell, isInHead, min: min - gutter, max: max - gutter, length: range.length ?? range.max })
    }
    yield
  }
  return columnNeeds(cells, table.columnCount, gutter)
}

/** For a table inside something that its content sizes. */
export function measureTable(table: Table, scope: Scope): WidthRange {
  const boxes = tableBoxesOf(table, containerDirection(table, scope), scope)
  const gutter = 2 * (boxes?.sidePadding ?? cellSidePadding(scope))
  const columns = runAtOnce(measureCells(table, boxes, scope))
  const total = (bound: 'min' | 'max'): number =>
    sum(columns.map((column) => column[bound] + gutter)) + (boxes ? across(boxes.edge) : 0)
  const width = boxes?.own.width
  const min = total('min')
  return { min, max: typeof width === 'number' ? Math.max(min, width) : total('max') }
}

/** What a cell of this CSS width takes of its columns. */
function outerWidth(width: number, cell: TableCell, boxes: TableBoxes, themed: number): number {
  const isWhole = cell.css?.box?.['box-sizing'] === 'border-box'
  return width + (isWhole ? boxes.spacing[0] : sidesOf(boxes.cells.get(cell)!, boxes, themed))
}

/** A table, with the width that its cells' percentages are of. */
export interface Sizing {
  readonly table: Table
  readonly boxes: TableBoxes | undefined
  readonly width: number
  readonly scope: Scope
}

function statedWidth(cell: TableCell, { table, boxes, width, scope }: Sizing): number | undefined {
  const spacing = boxes?.spacing[0] ?? 0
  const whole = width - spacing * table.columnCount
  const size = cell.css?.box?.width
  const length = lengthOf(size, scope, whole) ?? (cell.width && resolveExtent(cell.width, whole))
  if (!length) return undefined
  const isOfContent = typeof size === 'number' || (typeof size === 'object' && !hasPercentage(size))
  return boxes && isOfContent ? outerWidth(length, cell, boxes, cellSidePadding(scope)) : length + spacing
}

/** Gives each column the widest width that one of its cells states. */
export function withStatedWidths(
  columns: readonly ColumnNeed[],
  sizing: Sizing,
  padding: number,
): ColumnNeed[] {
  const { table } = sizing
  const needs = [...columns]
  const shares = (table.rows[0] ?? []).map(({ width }) => (width?.unit === '%' ? width.value : 100))
  const evenShare = sum(shares) < 90 ? sizing.width / columns.length : 0
  for (const cell of table.rows.flat()) {
    const stated = cell.columnSpan === 1 ? statedWidth(cell, sizing) : undefined
    if (stated === undefined) continue
    const need = needs[cell.column]!
    // Shares that leave part of an unsized table unclaimed are no reason to wrap.
    const least = cell.width?.unit === '%' && !table.width ? Math.min(need.max + 2 * padding, evenShare) : 0
    needs[cell.column] = { ...need, stated: Math.max(need.stated ?? 0, least, stated) }
  }
  return needs
}

/** For `table-layout: fixed`: the first row states the widths, and the other columns share the rest evenly. */
export function fixedPlan(sizing: Sizing): ColumnPlan | undefined {
  const { table, boxes, width, scope } = sizing
  if (boxes?.own['table-layout'] !== 'fixed') return undefined
  const stated = table.rows[0]!.flatMap((cell) =>
    new Array<number>(cell.columnSpan).fill((statedWidth(cell, sizing) ?? 0) / cell.columnSpan),
  )
  const open = stated.filter((column) => column === 0).length
  const widths = stated.map((column) =>
    open === 0 ? (column * width) / sum(stated) : column || (width - sum(stated)) / open,
  )
  const themed = cellSidePadding(scope)
  const isLegible = [...boxes.cells].every(
    ([{ column, columnSpan, children }, box]) =>
      children.length === 0 ||
      fits(
        sidesOf(box, boxes, themed) + NARROWEST_FIXED * scope.text.font.size,
        sum(widths.slice(column, column + columnSpan)),
      ),
  )
  if (!isLegible || widths.some((column) => column < 0)) return undefined
  const padding = boxes.sidePadding
  return { widths: widths.map((column) => column - 2 * padding), padding, scale: 1 }
}

/** The width of a table whose source gives it none. */
export function usualWidth(
  table: Table,
  columns: readonly PlannedColumn[],
  { least, most, isSnug }: AskedWidth,
  scope: Scope,
): number {
  const natural = sum(columns.map(({ width }) => width))
  if (columns.every(({ isStated }) => isStated)) return Math.max(least, natural)
  // A percentage is of the whole measure, so the other columns take the rest of it.
  const hasShares = table.rows.some((row) =>
    row.some(({ width, columnSpan }) => width?.unit === '%' && columnSpan === 1),
  )
  const isWide = scope.context.styles.blocks.table.width === 'full' || natural > scope.width * NEARLY_FULL
  return hasShares || (isWide && !isSnug) ? most : Math.max(least, natural)
}
