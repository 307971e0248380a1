import type { Steps } from '../../diagnostics/steps.ts'
import type { Table } from '../../document/model.ts'
import { sum } from '../../graphics/lengths.ts'
import { containerDirection } from '../block-direction.ts'
import {
  columnBatches,
  isShortOfRoom,
  planColumns,
  unhurriedWidth,
  type ColumnNeed,
} from './column-widths.ts'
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
import { columnLeans, placeColumns, type PlannedColumn } from './spare-width.ts'
import { cellSidePadding, tableScope } from './table-look.ts'
import { columnsOf, withoutCoveredRows } from './table-parts.ts'
import { addRows } from './table-rows.ts'
import { withWholeWords } from './whole-words.ts'

// A table that nearly fills the measure looks like a mistake, so it is stretched.
const NEARLY_FULL = 0.7

export function* addTable(block: Table, scope: Scope, builder: FlowBuilder, addBlocks: AddBlocks): Steps {
  if (block.columnCount === 0)
    return block.caption && addCaption(block.caption, block.captionCss, scope, builder)
  const direction = containerDirection(block, scope)
  const measured = tableScope(scope)
  let columns = yield* measureColumns(block, measured)
  const asked = block.width && Math.min(scope.width, resolveExtent(block.width, scope.width))
  const room = { width: scope.width, padding: cellSidePadding(scope), em: measured.text.font.size }
  if (isShortOfRoom(columns, room)) columns = yield* withWholeWords(columns, block, measured)
  const batches = columnBatches(columns, room)

  for (const [from, to] of batches) {
    const table = withoutCoveredRows(batches.length === 1 ? block : columnsOf(block, from, to))
    const needs = withStatedWidths(columns.slice(from, to), table, asked || scope.width, room.padding)
    const widest = asked ? Math.min(scope.width, Math.max(asked, unhurriedWidth(needs, room))) : scope.width
    const plan = planColumns(needs, { ...room, width: widest })
    const planned = columnLeans(table, direction).map((lean, index) => ({
      width: plan.widths[index]! + 2 * plan.padding,
      lean,
      isStated: needs[index]!.stated !== undefined,
    }))
    const places = placeColumns(planned, asked ?? usualWidth(table, planned, scope))
    const width = places.edges.at(-1)!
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
        table.captionCss,
        { ...scope, tag, align: scope.align ?? (isCentred ? 'center' : undefined) },
        builder,
      )
      builder.space(scope.context.styles.blocks.image.captionGap * scope.scale)
      builder.restrictBreak('never')
    }
    yield* addRows(
      { table, scope: inner, direction, ...places, sidePadding: plan.padding, hasSpans, addBlocks },
      builder,
    )
    spaceBelow(scope, builder, marginBottom)
  }
}

/** Gives each column the widest width that one of its cells states. */
function withStatedWidths(
  columns: readonly ColumnNeed[],
  table: Table,
  tableWidth: number,
  padding: number,
): ColumnNeed[] {
  const needs = [...columns]
  const shares = (table.rows[0] ?? []).map(({ width }) => (width?.unit === '%' ? width.value : 100))
  const evenShare = sum(shares) < 90 ? tableWidth / columns.length : 0
  for (const { width, column, columnSpan } of table.rows.flat()) {
    if (!width?.value || columnSpan > 1) continue
    const need = needs[column]!
    // Shares that leave part of an unsized table unclaimed are no reason to wrap.
    const least = width.unit === '%' && !table.width ? Math.min(need.max + 2 * padding, evenShare) : 0
    needs[column] = { ...need, stated: Math.max(need.stated ?? 0, least, resolveExtent(width, tableWidth)) }
  }
  return needs
}

/** The width of a table whose source gives it none. */
function usualWidth(table: Table, columns: readonly PlannedColumn[], scope: Scope): number {
  const natural = sum(columns.map(({ width }) => width))
  if (columns.every(({ isStated }) => isStated)) return natural
  // A percentage is of the whole measure, so the other columns take the rest of it.
  const hasShares = table.rows.some((row) =>
    row.some(({ width, columnSpan }) => width?.unit === '%' && columnSpan === 1),
  )
  const isFull =
    hasShares || scope.context.styles.blocks.table.width === 'full' || natural > scope.width * NEARLY_FULL
  return isFull ? scope.width : natural
}
