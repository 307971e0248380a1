import type { Steps } from '../../diagnostics/steps.ts'
import type { Block, Direction, Table, TableCell } from '../../document/model.ts'
import { fits } from '../../graphics/lengths.ts'
import type { Tag } from '../../graphics/structure.ts'
import { flowHeight, gridHeight, type Grid, type GridCell } from '../flow/flow.ts'
import { FlowBuilder } from '../flow/flow-builder.ts'
import { affordablePadding, childTag, inset, onFill, type AddBlocks, type Scope } from '../scope.ts'
import type { ColumnPlaces } from './spare-width.ts'
import { cellFill, cellLines, cellScope, cellSidePadding } from './table-look.ts'

// Of the side padding. A line's leading already gives it room above and below.
const VERTICAL_PADDING = { grid: 0.55, rows: 0.55, ruled: 0.38 }
// A head taller than this share of the page would leave too little for rows, so it is not repeated.
const TALLEST_REPEATED_HEAD = 0.4

/** A table whose columns have their places. */
interface Setting extends ColumnPlaces {
  readonly table: Table
  readonly scope: Scope
  readonly direction: Direction
  readonly sidePadding: number
  readonly hasSpans: boolean
  readonly addBlocks: AddBlocks
}

export function* addRows(setting: Setting, builder: FlowBuilder): Steps {
  const { table, scope } = setting
  const hasBody = table.rows.length > table.headRowCount
  const headBuilder = new FlowBuilder()
  const headRange = {
    from: 0,
    to: table.headRowCount,
    // PDF/UA allows a THead only beside a TBody.
    parent: hasBody ? childTag(scope.tag, 'THead') : scope.tag,
    height: scope.height,
  }
  yield* layoutGrids(setting, headRange, (grid) => {
    const content = { height: gridHeight(grid), grid, pivot: scope.x }
    headBuilder.add(content)
    builder.add(content)
    if (hasBody) builder.restrictBreak('never')
  })
  if (!hasBody) return

  const head = headBuilder.finish()
  const headHeight = flowHeight(head)
  const repeats = head.length > 0 && fits(headHeight, scope.height * TALLEST_REPEATED_HEAD)
  const repeat = repeats ? { flow: head, height: headHeight } : undefined
  const height = scope.height - (repeat?.height ?? 0)
  const bodyRange = {
    from: table.headRowCount,
    to: table.rows.length,
    parent: childTag(scope.tag, 'TBody'),
    height,
  }
  const heights: number[] = []
  const body = layoutGrids(setting, bodyRange, (grid, isLast) => {
    const index = heights.push(gridHeight(grid)) - 1
    // One short row alone at either end of a table is a widow or an orphan.
    const isAtEnd = index === 1 || (index > 1 && isLast)
    if (isAtEnd && heights[index]! + heights[index - 1]! < height / 6) builder.restrictBreak('avoid')
    builder.add({ height: heights[index]!, grid, pivot: scope.x })
  })
  yield* builder.framed({ x: scope.x, width: scope.width, padding: 0, cutPadding: 0, repeat }, body)
}

interface RowRange {
  readonly from: number
  readonly to: number
  readonly parent: Tag
  /** What a fresh page leaves for them. */
  readonly height: number
}

/** Lays out a range of rows. Those that a spanning cell ties together make one grid. */
function* layoutGrids(
  setting: Setting,
  { from, to, parent, height }: RowRange,
  add: (grid: Grid, isLast: boolean) => void,
): Steps {
  const { table, scope } = setting
  const share = VERTICAL_PADDING[scope.context.styles.blocks.table.lines] * Math.min(1, scope.scale / 0.9)
  const padding = affordablePadding(scope, cellSidePadding(scope) * share)
  const leastRowHeight = scope.text.lineHeight / 2 + 2 * padding
  let cells: GridCell[] = []
  let first = from
  let reach = from
  for (let row = from; row < to; row++) {
    const rowScope = { ...scope, height: height - 2 * padding, tag: childTag(parent, 'TR') }
    const rowSetting = { row, firstRow: first, usualAlignment: rowAlignment(table.rows[row]!), rowScope }
    for (const cell of table.rows[row]!) {
      cells.push(yield* layoutCell(cell, rowSetting, setting))
      reach = Math.max(reach, row + cell.rowSpan - 1)
    }
    if (reach > row) continue
    add({ rowCount: row - first + 1, cells, padding, leastRowHeight }, row === to - 1)
    cells = []
    first = row + 1
  }
}

const SINK = { top: 0, middle: 0.5, bottom: 1 }

/** Text reads across a row by its first lines, but beside a picture it looks right only in the middle. */
function rowAlignment(cells: readonly TableCell[]): keyof typeof SINK {
  const isPicture = (block: Block): boolean =>
    block.type === 'paragraph' && block.children.some(({ type }) => type === 'image')
  return cells.some((cell) => cell.children.some(isPicture)) ? 'middle' : 'top'
}

interface RowSetting {
  readonly row: number
  /** Of its grid. */
  readonly firstRow: number
  readonly usualAlignment: keyof typeof SINK
  readonly rowScope: Scope
}

function* layoutCell(
  cell: TableCell,
  { row, firstRow, usualAlignment, rowScope }: RowSetting,
  setting: Setting,
): Steps<GridCell> {
  const { table, edges, insets, sidePadding, direction } = setting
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
  const padded = inset(
    { ...scope, x, width },
    direction,
    sidePadding + insets[column]!.start,
    sidePadding + insets[column + columnSpan - 1]!.end,
  )
  const content = { ...padded, tag, align: cell.align }
  yield* setting.addBlocks(cell.children, content, builder)
  return {
    row: row - firstRow,
    lastRow: position.lastRow - firstRow,
    x,
    width,
    flow: builder.finish(),
    sink: SINK[cell.verticalAlign ?? (isInHead ? 'bottom' : usualAlignment)],
    fill,
    ...cellLines(position, setting.hasSpans, rowScope),
    tag,
  }
}
