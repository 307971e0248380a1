import type { Steps } from '../../diagnostics/steps.ts'
import type { Table, TableCell } from '../../document/model.ts'
import { sum } from '../../graphics/lengths.ts'
import { containerDirection } from '../block-direction.ts'
import { columnBatches, planColumns, type ColumnNeed, type ColumnPlan } from './column-widths.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { resolveExtent } from '../pictures/image-size.ts'
import { measureColumns } from '../measure.ts'
import { addCaption } from '../pictures/pictures.ts'
import {
  alignedX,
  childTag,
  spaceAbove,
  spaceBelow,
  startSide,
  type AddBlocks,
  type Scope,
} from '../scope.ts'
import { cellSidePadding, tableScope } from './table-look.ts'
import { addRows } from './table-rows.ts'

// A table that nearly fills the measure looks like a mistake, so it is stretched.
const NEARLY_FULL = 0.7

export function* addTable(block: Table, scope: Scope, builder: FlowBuilder, addBlocks: AddBlocks): Steps {
  if (block.columnCount === 0) return block.caption && addCaption(block.caption, scope, builder)
  const direction = containerDirection(block, scope)
  const measured = tableScope(scope)
  const columns = yield* measureColumns(block, measured)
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
    const { marginBottom } = scope.context.styles.blocks.table
    spaceAbove(scope, builder, marginBottom)
    if (table.caption) {
      addCaption(
        table.caption,
        { ...scope, tag, align: scope.align ?? (isCentred ? 'center' : undefined) },
        builder,
      )
      builder.space(scope.context.styles.blocks.image.captionGap * scope.scale)
      builder.restrictBreak('never')
    }
    yield* addRows(
      { table, scope: inner, direction, edges, sidePadding: plan.padding, hasSpans, addBlocks },
      builder,
    )
    spaceBelow(scope, builder, marginBottom)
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
  columns: readonly ColumnNeed[],
  table: Table,
  tableWidth: number,
  padding: number,
): ColumnNeed[] {
  const ranges = [...columns]
  const shares = (table.rows[0] ?? []).map(({ width }) => (width?.unit === '%' ? width.value : 100))
  const evenShare = sum(shares) < 90 ? tableWidth / columns.length - 2 * padding : 0
  for (const { width, column, columnSpan } of table.rows.flat()) {
    if (!width || columnSpan > 1) continue
    const { min, max: unwrapped } = columns[column]!
    // Shares that leave part of an unsized table unclaimed are no reason to wrap.
    const least = width.unit === '%' && !table.width ? Math.min(unwrapped, evenShare) : 0
    const max = Math.max(min, least, resolveExtent(width, tableWidth) - 2 * padding)
    ranges[column] = { min, body: max, max }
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
