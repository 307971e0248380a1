import type { Style } from '../../css/style.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import type { Direction, Table, TableCell } from '../../document/model.ts'
import { layoutAlone } from '../boxes/add-box.ts'
import { openBox } from '../boxes/box.ts'
import type { Flow, GridCell } from '../flow/flow.ts'
import { FlowBuilder } from '../flow/flow-builder.ts'
import { measureBlocks } from '../measure.ts'
import { affordablePadding, childTag, inset, onFill, type AddBlocks, type Scope } from '../scope.ts'
import { cellGround, type Ground } from './cell-ground.ts'
import type { ColumnPlan } from './column-widths.ts'
import type { ColumnPlaces } from './spare-width.ts'
import { sidesOf, type CellBox, type TableBoxes } from './table-boxes.ts'
import { cellFill, cellLines, cellScope, positionOf } from './table-look.ts'

/** A table whose columns have their places. */
export interface Setting extends ColumnPlaces {
  readonly table: Table
  readonly boxes: TableBoxes | undefined
  readonly scope: Scope
  readonly direction: Direction
  readonly plan: ColumnPlan
  /** The theme's side padding, before the plan tightened it. */
  readonly themedPadding: number
  readonly hasSpans: boolean
  readonly hasOwnStripes: boolean
  readonly canBreakPage: boolean
  readonly addBlocks: AddBlocks
}

export interface RowSetting {
  readonly row: number
  /** Of its grid. */
  readonly firstRow: number
  readonly usualAlignment: keyof typeof SINK
  /** The theme's, above and below a cell's content. */
  readonly padding: number
  /** Its `height` is what a fresh page leaves for the row. */
  readonly rowScope: Scope
}

const SINK = { top: 0, baseline: 0, middle: 0.5, bottom: 1 }

export function* layoutCell(cell: TableCell, rowSetting: RowSetting, setting: Setting): Steps<GridCell> {
  const { row, firstRow, usualAlignment, padding, rowScope } = rowSetting
  const { table, boxes, edges, insets, plan, direction } = setting
  const { column, columnSpan, rowSpan } = cell
  const [spacing = 0, gapBelow = 0] = boxes?.spacing ?? []
  const start = edges[column]! + spacing / 2
  const width = Math.max(0, edges[column + columnSpan]! - start - spacing / 2)
  const offset = direction === 'rtl' ? rowScope.width - start - width : start
  const x = rowScope.x + offset
  const position = positionOf(cell, row, table)
  const isInHead = row < table.headRowCount
  const tag = childTag(rowScope.tag, cell.header ? 'TH' : 'TD', {
    scope: cell.header ? (isInHead ? 'Column' : 'Row') : undefined,
    rowSpan: rowSpan > 1 ? rowSpan : undefined,
    columnSpan: columnSpan > 1 ? columnSpan : undefined,
  })
  const themed = setting.hasOwnStripes && !isInHead ? undefined : cellFill(cell, position, rowScope)
  const ground: Ground = boxes
    ? cellGround(cell, themed, boxes, rowScope, offset)
    : { fill: themed, scope: onFill(rowScope, themed) }

  const box = boxes?.cells.get(cell)
  const [left, right] = box ? sideInsets(box, width, setting) : [plan.padding, plan.padding]
  const insetAt = (side: 0 | 2): number =>
    box ? affordablePadding(setting.scope, (box.padding[side] ?? padding) + box.border[side]) : padding
  const [above, below] = [insetAt(0), insetAt(2) + gapBelow]
  const padded = inset(
    { ...cellScope(cell, ground.scope), x, width, height: rowScope.height - (above + below) },
    direction,
    (direction === 'rtl' ? right : left) + insets[column]!.start,
    (direction === 'rtl' ? left : right) + insets[column + columnSpan - 1]!.end,
  )
  const placed = {
    row: row - firstRow,
    lastRow: position.lastRow - firstRow,
    x,
    width,
    flow: yield* layoutContent(cell, { ...padded, tag, align: cell.align }, setting.addBlocks),
    sink: SINK[cell.verticalAlign ?? usualAlignment],
    fill: ground.fill,
    tag,
  }
  if (!box) return { ...placed, ...cellLines(position, setting.hasSpans, rowScope) }
  const { 0: top, 1: rightLine, 2: bottom, 3: leftLine } = box.lines
  const lines = { top, bottom, left: leftLine, right: rightLine }
  return { ...placed, ...lines, above, below, gapBelow, paint: ground.paint }
}

/** Left and right. Where the plan has tightened a crowded table, both paddings give way alike. */
function sideInsets(box: CellBox, width: number, { boxes, plan, themedPadding }: Setting): [number, number] {
  const { 1: right = themedPadding, 3: left = themedPadding } = box.padding
  const asked = sidesOf(box, boxes!, themedPadding)
  const planned = 2 * plan.padding + (asked - 2 * boxes!.sidePadding) * plan.scale
  const share = left + right > 0 ? Math.max(0, 1 - (asked - planned) / (left + right)) : 0
  const insets = [left * share + box.border[3], right * share + box.border[1]] as const
  const fitting = Math.min(1, width / (insets[0] + insets[1]) || 0)
  return [insets[0] * fitting, insets[1] * fitting]
}

function* layoutContent(cell: TableCell, scope: Scope, addBlocks: AddBlocks): Steps<Flow> {
  const { children, css, rowStyles = [] } = cell
  const opacity = [css?.box, ...rowStyles].reduce((product, style) => product * (style?.opacity ?? 1), 1)
  const position = (css?.box?.position ?? 'static') === 'static' ? undefined : 'relative'
  // A box keeps the margins of styled blocks inside the cell.
  const needsBox = opacity < 1 || position || (css?.box && children.some((block) => block.css?.box))
  if (!needsBox) {
    const builder = new FlowBuilder()
    for (const [name, value] of Object.entries(css?.strings ?? {}))
      builder.attach({ kind: 'string', name, value })
    yield* addBlocks(children, scope, builder)
    return builder.finish()
  }
  const style: Style = { opacity, position }
  const content = {
    add: (inner: Scope, builder: FlowBuilder) => addBlocks(children, inner, builder),
    measure: (inner: Scope) => measureBlocks(children, inner),
    strings: css?.strings,
  }
  return (yield* layoutAlone(openBox(style, content, scope), { x: scope.x, width: scope.width })).flow
}
