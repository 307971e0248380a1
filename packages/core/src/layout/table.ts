import type { Direction, Table, TableCell } from '../document/model.ts'
import type { Tag } from '../graphics/structure.ts'
import { containerDirection } from './block-direction.ts'
import { columnBatches, planColumns, sum, type ColumnPlan, type WidthRange } from './column-widths.ts'
import { fits } from './fits.ts'
import { flowHeight, type Grid, type GridCell } from './flow.ts'
import { FlowBuilder } from './flow-builder.ts'
import { resolveExtent } from './image-size.ts'
import { measureColumns } from './measure.ts'
import { addCaption } from './pictures.ts'
import {
  affordablePadding,
  alignedX,
  childTag,
  onFill,
  spaced,
  startSide,
  type AddBlocks,
  type Scope,
} from './scope.ts'
import { cellFill, cellLines, cellScope, cellSidePadding, tableScope } from './table-look.ts'

// Of the side padding. A line's leading already gives it room above and below.
const VERTICAL_PADDING = 0.55
// A head taller than this share of the page would leave too little for rows, so it is not repeated.
const TALLEST_REPEATED_HEAD = 0.4
// A table that nearly fills the measure looks like a mistake, so it is stretched.
const NEARLY_FULL = 0.8

/** A table whose columns have their places. */
interface Setting {
  readonly table: Table
  readonly scope: Scope
  readonly direction: Direction
  /** Distances from the side where the table starts; one more than there are columns. */
  readonly edges: readonly number[]
  readonly sidePadding: number
  readonly hasSpans: boolean
  readonly addBlocks: AddBlocks
}

export function addTable(block: Table, scope: Scope, builder: FlowBuilder, addBlocks: AddBlocks): void {
  if (block.columnCount === 0) return block.caption && addCaption(block.caption, scope, builder)
  const direction = containerDirection(block, scope)
  const measured = tableScope(scope)
  const columns = measureColumns(block, measured)
  const asked = block.width && Math.min(scope.width, resolveExtent(block.width, scope.width))
  const room = { width: scope.width, padding: cellSidePadding(scope), em: measured.text.font.size }
  const batches = columnBatches(columns, room)

  for (const [from, to] of batches) {
    const table = batches.length === 1 ? block : columnsOf(block, from, to)
    const plan = planColumns(
      withAskedWidths(columns.slice(from, to), table, asked ?? scope.width, room.padding),
      room,
    )
    const edges = columnEdges(plan, asked, scope)
    const width = edges.at(-1)!
    const isCentred = scope.context.styles.blocks.table.align === 'center' && scope.within === 'main'
    const x = alignedX(scope, width, scope.align ?? (isCentred ? 'center' : startSide(direction)))
    const tag = childTag(scope.tag, 'Table')
    const inner = { ...tableScope(scope, plan.scale), x, width, tag, containerDir: direction }
    const hasSpans = table.rows.some((row) => row.some((cell) => cell.columnSpan > 1 || cell.rowSpan > 1))
    spaced(scope, builder, scope.context.styles.blocks.table.marginBottom, () => {
      if (table.caption) {
        addCaption(
          table.caption,
          { ...scope, tag, align: scope.align ?? (isCentred ? 'center' : undefined) },
          builder,
        )
        builder.space(scope.context.styles.blocks.image.captionGap * scope.scale)
        builder.restrictBreak('never')
      }
      addRows(
        { table, scope: inner, direction, edges, sidePadding: plan.padding, hasSpans, addBlocks },
        builder,
      )
    })
  }
}

/** The part of a table in a range of its columns. A cell's content stays with the column that it starts in. */
function columnsOf(table: Table, from: number, to: number): Table {
  const clip = (cell: TableCell): TableCell[] => {
    const start = Math.max(cell.column, from)
    const columnSpan = Math.min(cell.column + cell.columnSpan, to) - start
    const children = start === cell.column ? cell.children : []
    return columnSpan > 0 ? [{ ...cell, column: start - from, columnSpan, children }] : []
  }
  const rows = table.rows.map((row) => row.flatMap(clip))
  return { ...table, rows, columnCount: to - from, caption: from === 0 ? table.caption : undefined }
}

/** A width in the source stands in for a column's unwrapped width. It never forces a word to break. */
function withAskedWidths(
  columns: readonly WidthRange[],
  table: Table,
  tableWidth: number,
  padding: number,
): WidthRange[] {
  const ranges = [...columns]
  for (const { width, column, columnSpan } of table.rows.flat()) {
    if (!width || columnSpan > 1) continue
    const { min } = ranges[column]!
    ranges[column] = { min, max: Math.max(min, resolveExtent(width, tableWidth) - 2 * padding) }
  }
  return ranges
}

function columnEdges({ widths, padding }: ColumnPlan, asked: number | undefined, scope: Scope): number[] {
  const outer = widths.map((width) => width + 2 * padding)
  const natural = sum(outer)
  const isFull = scope.context.styles.blocks.table.width === 'full' || natural > scope.width * NEARLY_FULL
  const stretch = Math.max(natural, asked ?? (isFull ? scope.width : 0)) / natural
  const edges = [0]
  for (const width of outer) edges.push(edges.at(-1)! + width * stretch)
  return edges
}

function addRows(setting: Setting, builder: FlowBuilder): void {
  const { table, scope } = setting
  const headBuilder = new FlowBuilder()
  for (const grid of grids(setting, 0, table.headRowCount, childTag(scope.tag, 'THead'), scope.height)) {
    const content = { height: gridHeight(grid), grid, pivot: scope.x }
    headBuilder.add(content)
    builder.add(content)
    if (table.rows.length > table.headRowCount) builder.restrictBreak('never')
  }
  if (table.rows.length === table.headRowCount) return

  const head = headBuilder.finish()
  const headHeight = flowHeight(head)
  const repeats = head.length > 0 && fits(headHeight, scope.height * TALLEST_REPEATED_HEAD)
  const repeat = repeats ? { flow: head, height: headHeight } : undefined
  const height = scope.height - (repeat?.height ?? 0)
  const body = grids(setting, table.headRowCount, table.rows.length, childTag(scope.tag, 'TBody'), height)
  builder.framed({ x: scope.x, width: scope.width, padding: 0, cutPadding: 0, repeat }, () => {
    const heights = body.map(gridHeight)
    body.forEach((grid, index) => {
      // One short row alone at either end of a table is a widow or an orphan.
      const isAtEnd = index === 1 || (index > 1 && index === body.length - 1)
      if (isAtEnd && heights[index]! + heights[index - 1]! < height / 6) builder.restrictBreak('avoid')
      builder.add({ height: heights[index]!, grid, pivot: scope.x })
    })
  })
}

/** Lays out a range of rows. Those that a spanning cell ties together make one grid. */
function grids(setting: Setting, from: number, to: number, parent: Tag, height: number): Grid[] {
  const { table, scope } = setting
  const padding = affordablePadding(
    scope,
    cellSidePadding(scope) * VERTICAL_PADDING * Math.min(1, scope.scale / 0.9),
  )
  const leastRowHeight = scope.text.lineHeight / 2 + 2 * padding
  const result: Grid[] = []
  let cells: GridCell[] = []
  let first = from
  let reach = from
  for (let row = from; row < to; row++) {
    const rowScope = { ...scope, height: height - 2 * padding, tag: childTag(parent, 'TR') }
    for (const cell of table.rows[row]!) {
      cells.push(layoutCell(cell, row, first, setting, rowScope))
      reach = Math.max(reach, row + cell.rowSpan - 1)
    }
    if (reach > row) continue
    result.push({ rowCount: row - first + 1, cells, padding, leastRowHeight })
    cells = []
    first = row + 1
  }
  return result
}

const SINK = { top: 0, middle: 0.5, bottom: 1 }

function layoutCell(
  cell: TableCell,
  row: number,
  firstRow: number,
  setting: Setting,
  rowScope: Scope,
): GridCell {
  const { table, edges, sidePadding, direction } = setting
  const { column, columnSpan, rowSpan } = cell
  const start = edges[column]!
  const width = edges[column + columnSpan]! - start
  const x = rowScope.x + (direction === 'rtl' ? rowScope.width - start - width : start)
  const position = {
    row,
    lastRow: row + rowSpan - 1,
    headRowCount: table.headRowCount,
    rowCount: table.rows.length,
  }
  const isInHead = row < table.headRowCount
  const tag = childTag(rowScope.tag, cell.header ? 'TH' : 'TD', {
    scope: cell.header ? (isInHead ? 'Column' : 'Row') : undefined,
    rowSpan: rowSpan > 1 ? rowSpan : undefined,
    columnSpan: columnSpan > 1 ? columnSpan : undefined,
  })
  const fill = cellFill(cell, position, rowScope)
  const scope = onFill(cellScope(cell, rowScope), fill)
  const builder = new FlowBuilder()
  const content = { ...scope, x: x + sidePadding, width: width - 2 * sidePadding, tag, align: cell.align }
  setting.addBlocks(cell.children, content, builder)
  return {
    row: row - firstRow,
    lastRow: position.lastRow - firstRow,
    x,
    width,
    flow: builder.finish(),
    sink: SINK[cell.verticalAlign ?? (isInHead ? 'bottom' : 'top')],
    fill,
    ...cellLines(position, setting.hasSpans, rowScope),
    tag,
  }
}

function gridHeight({ cells, rowCount, padding, leastRowHeight }: Grid): number {
  const edges = Array.from({ length: rowCount + 1 }, () => 0)
  let settled = 0
  const settle = (upTo: number): void => {
    for (; settled < upTo; settled++)
      edges[settled + 1] = Math.max(edges[settled + 1]!, edges[settled]! + leastRowHeight)
  }
  // Cells come in order of their first row, whose top is final by then.
  for (const { row, lastRow, flow } of cells) {
    settle(row)
    edges[lastRow + 1] = Math.max(edges[lastRow + 1]!, edges[row]! + flowHeight(flow) + 2 * padding)
  }
  settle(rowCount)
  return edges[rowCount]!
}
