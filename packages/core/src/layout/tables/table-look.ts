import { extend } from '../../diagnostics/extend.ts'
import type { Table, TableCell } from '../../document/model.ts'
import { parseColor, type Color } from '../../graphics/color.ts'
import { scaleLook } from '../../theme/styles.ts'
import type { GridCell } from '../flow/flow.ts'
import { restyled, withCss } from '../css-scope.ts'
import type { Scope } from '../scope.ts'

/** The scope of a table's text, at a share of its usual size. */
export function tableScope(scope: Scope, shrink = 1): Scope {
  const { table, body, blocks } = scope.context.styles
  // A table inside a cell is already at a table's size.
  const factor = scope.within === 'cell' ? shrink : (table.font.size / body.font.size) * shrink
  const text =
    scope.within === 'cell'
      ? scaleLook(scope.text, shrink)
      : restyled(scaleLook(table, scope.scale * shrink), scope)
  const scale = scope.scale * factor
  const paragraphGap = Math.max(blocks.paragraph.marginBottom * 0.6, 2 * blocks.list.itemGap) * scale
  return { ...scope, text, scale, paragraphGap, align: undefined, listDepth: 0, within: 'cell' }
}

export function cellScope(cell: TableCell, around: Scope): Scope {
  const table = withCss(around, cell.css)
  const tabularFigures = cell.align === 'right'
  if (!cell.header && !tabularFigures) return table
  const weight = cell.header ? 600 : table.text.font.weight
  return { ...table, text: { ...table.text, font: extend(table.text.font, { weight, tabularFigures }) } }
}

export function cellSidePadding({ context, within, scale }: Scope): number {
  return context.styles.blocks.table.cellPadding * (within === 'cell' && scale < 0.9 ? scale : 1)
}

export interface CellPosition {
  readonly row: number
  readonly lastRow: number
  readonly headRowCount: number
  readonly rowCount: number
}

export function positionOf({ rowSpan }: TableCell, row: number, { headRowCount, rows }: Table): CellPosition {
  return { row, lastRow: row + rowSpan - 1, headRowCount, rowCount: rows.length }
}

export function hasSpans({ rows }: Table): boolean {
  return rows.some((row) => row.some((cell) => cell.columnSpan > 1 || cell.rowSpan > 1))
}

export function cellFill(
  cell: TableCell,
  { row, headRowCount }: CellPosition,
  scope: Scope,
): Color | undefined {
  const { colors } = scope.context.styles
  const own = cell.background === undefined ? undefined : parseColor(cell.background)
  const stripe = (row - headRowCount) % 2 === 1 ? colors.tableStripe : undefined
  const fill = own ?? (row < headRowCount ? colors.tableHeaderBackground : stripe)
  return fill?.alpha ? fill : undefined
}

/** `isSpanned` draws the whole grid, because without upright lines nobody can tell what a cell spans. */
export function cellLines(
  { row, lastRow, headRowCount, rowCount }: CellPosition,
  isSpanned: boolean,
  scope: Scope,
): Pick<GridCell, 'top' | 'bottom' | 'left' | 'right'> {
  const { blocks, colors } = scope.context.styles
  const { lines, borderWidth: width } = blocks.table
  if (width === 0) return {}
  const strong = { color: colors.border, width }
  if (lines === 'grid') return { top: strong, bottom: strong, left: strong, right: strong }
  const faint = { color: colors.subtleBorder, width }
  const outer = lines === 'ruled' ? { ...strong, width: width * 1.6 } : strong
  const between = lines === 'rows' || isSpanned ? faint : undefined
  const side = isSpanned && lines === 'rows' ? faint : undefined
  const endsHead = lastRow === headRowCount - 1
  return {
    top: row === 0 ? outer : undefined,
    bottom: lastRow === rowCount - 1 ? outer : endsHead ? strong : between,
    left: side,
    right: side,
  }
}
