import type { Size, Style } from '../../css/style.ts'
import { hasPercentage } from '../../css/length.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import type { Block, TableCell } from '../../document/model.ts'
import { fits, sum } from '../../graphics/lengths.ts'
import type { Tag } from '../../graphics/structure.ts'
import { down } from '../boxes/box.ts'
import { lengthIn } from '../css-scope.ts'
import { flowBaseline, flowHeight, gridHeight, type Grid, type GridCell } from '../flow/flow.ts'
import { FlowBuilder } from '../flow/flow-builder.ts'
import { affordablePadding, childTag, type Scope } from '../scope.ts'
import { layoutCell, type RowSetting, type Setting } from './table-cell.ts'
import { cellSidePadding } from './table-look.ts'

// Of the side padding. A line's leading already gives it room above and below.
const VERTICAL_PADDING = { grid: 0.55, rows: 0.55, ruled: 0.38 }
// A head taller than this share of the page would leave too little for rows, so it is not repeated.
const TALLEST_REPEATED_HEAD = 0.4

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
  const frame = { x: scope.x, width: scope.width, padding: 0, cutPadding: 0, repeat }
  yield* builder.framed(frame, addBody(setting, bodyRange, headHeight, builder))
}

function* addBody(setting: Setting, range: RowRange, headHeight: number, builder: FlowBuilder): Steps {
  const { table, scope, canBreakPage } = setting
  const grids: Grid[] = []
  const firstRows: number[] = []
  yield* layoutGrids(setting, range, (grid, firstRow) => {
    grids.push(grid)
    firstRows.push(firstRow)
  })
  const stylesOf = (row: number): readonly Style[] | undefined => table.rows[row]![0]?.rowStyles
  let previous = 0
  for (const [index, grid] of stretched(grids, headHeight, setting).entries()) {
    const height = gridHeight(grid)
    // One short row alone at either end of a table is a widow or an orphan.
    const isAtEnd = index === 1 || (index > 1 && index === grids.length - 1)
    if (isAtEnd && height + previous < range.height / 6) builder.restrictBreak('avoid')
    const row = firstRows[index]!
    const rule = index > 0 ? breakBetween(stylesOf(row - 1), stylesOf(row)) : undefined
    if (rule === 'avoid' || (rule && canBreakPage)) builder.restrictBreak(rule)
    builder.add({ height, grid, pivot: scope.x })
    previous = height
  }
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
  add: (grid: Grid, firstRow: number) => void,
): Steps {
  const { table, scope, boxes } = setting
  const share = VERTICAL_PADDING[scope.context.styles.blocks.table.lines] * Math.min(1, scope.scale / 0.9)
  const padding = affordablePadding(scope, cellSidePadding(scope) * share)
  const themedHeight = scope.text.lineHeight / 2 + 2 * padding
  let cells: GridCell[] = []
  let rowHeights: number[] = []
  let first = from
  let reach = from
  for (let row = from; row < to; row++) {
    const members = table.rows[row]!
    const rowScope = { ...scope, height, tag: childTag(parent, 'TR') }
    const rowSetting = {
      row,
      firstRow: first,
      usualAlignment: rowAlignment(members, row < table.headRowCount),
      padding,
      rowScope,
    }
    const laid: GridCell[] = []
    for (const cell of members) {
      laid.push(yield* layoutCell(cell, rowSetting, setting))
      reach = Math.max(reach, row + cell.rowSpan - 1)
    }
    for (const cell of boxes ? onBaseline(members, laid) : laid) cells.push(cell)
    if (boxes) rowHeights.push(Math.min(height, askedRowHeight(members, laid, themedHeight, setting)))
    if (reach > row) continue
    const grid = { rowCount: row - first + 1, cells, padding, leastRowHeight: themedHeight }
    const leastRowHeight = rowHeights.reduce((least, asked) => Math.min(least, asked), themedHeight)
    const isLayout = members[0]?.rowStyles?.[0]?.['break-inside'] === 'auto'
    add(boxes ? { ...grid, leastRowHeight, rowHeights, isLayout } : grid, first)
    cells = []
    rowHeights = []
    first = row + 1
  }
}

/** Text reads across a row by its first lines, but beside a picture, or in a tall row, it belongs in the middle. */
function rowAlignment(cells: readonly TableCell[], isInHead: boolean): RowSetting['usualAlignment'] {
  const isPicture = (block: Block): boolean =>
    block.type === 'picture' ||
    (block.type === 'paragraph' && block.children.some(({ type }) => type === 'image'))
  if (cells.some(({ css, rowStyles }) => typeof (css?.box?.height ?? rowStyles?.[0]?.height) === 'number'))
    return 'middle'
  if (isInHead) return 'bottom'
  return cells.some((cell) => cell.children.some(isPicture)) ? 'middle' : 'top'
}

/** Lowers the cells with `vertical-align: baseline` until their first lines are level. */
function onBaseline(members: readonly TableCell[], cells: readonly GridCell[]): GridCell[] {
  const baselines = cells.map(({ flow, above = 0 }, index) => {
    const baseline = members[index]!.verticalAlign === 'baseline' ? flowBaseline(flow, 'first') : undefined
    return baseline === undefined ? undefined : above + baseline
  })
  const lowest = baselines.reduce<number>((most, baseline = 0) => Math.max(most, baseline), 0)
  return cells.map((cell, index) => ({ ...cell, above: cell.above! + lowest - (baselines[index] ?? lowest) }))
}

/** A percentage counts for nothing, since no table is cut to a height. */
function heightOf(size: Size | undefined, scope: Scope): number {
  return size === undefined || typeof size === 'string' || hasPercentage(size) ? 0 : lengthIn(size, scope)
}

function askedRowHeight(
  members: readonly TableCell[],
  cells: readonly GridCell[],
  themedHeight: number,
  { boxes, scope }: Setting,
): number {
  const gap = boxes!.spacing[1]
  const stated = members.reduce(
    (most, { css, rowSpan }, index) => {
      const { above = 0, below = 0 } = cells[index]!
      const height = heightOf(css?.box?.height, scope)
      const insets = css?.box?.['box-sizing'] === 'border-box' ? 0 : above + below - gap
      return height > 0 ? Math.max(most, (height + insets) / rowSpan) : most
    },
    heightOf(members[0]?.rowStyles?.[0]?.height, scope),
  )
  if (stated > 0) return stated + gap
  return members.some(({ css }) => css?.box?.['padding-top'] !== undefined) ? 1 : themedHeight
}

/** Shares out what the rows lack of the table's own height. `above` is the height of its head. */
function stretched(grids: readonly Grid[], above: number, { boxes, scope }: Setting): readonly Grid[] {
  if (!boxes) return grids
  const asked = Math.max(heightOf(boxes.own.height, scope), heightOf(boxes.own['min-height'], scope))
  if (asked === 0) return grids
  const heights = grids.map(gridHeight)
  const factor = (Math.min(asked - down(boxes.edge), scope.height) - above) / sum(heights)
  if (factor <= 1) return grids
  return grids.map((grid, index) => ({
    ...grid,
    rowHeights: new Array<number>(grid.rowCount).fill((heights[index]! * factor) / grid.rowCount),
  }))
}

/** What two rows and their sections say of a page break between them. */
function breakBetween(
  [above, aboveSection]: readonly Style[] = [],
  [below, belowSection]: readonly Style[] = [],
): 'page' | 'avoid' | undefined {
  const inOneSection = aboveSection === belowSection
  const values = [above?.['break-after'], below?.['break-before']]
  if (inOneSection) values.push(belowSection?.['break-inside'])
  else values.push(aboveSection?.['break-after'], belowSection?.['break-before'])
  if (values.some((value) => value === 'page' || value === 'left' || value === 'right')) return 'page'
  return values.includes('avoid') ? 'avoid' : undefined
}
