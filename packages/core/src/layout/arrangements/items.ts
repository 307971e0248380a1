import type { Placement, Style } from '../../css/style.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import type { Arrangement, Block } from '../../document/model.ts'
import { walk } from '../../document/walk.ts'
import { fits } from '../../graphics/lengths.ts'
import { layoutAlone, type LoneBox, type Placing } from '../boxes/add-box.ts'
import { boxOf } from '../boxes/block-boxes.ts'
import { down, limitHeight, statedHeight, type Box } from '../boxes/box.ts'
import { addPositioned, DEEPEST_SECOND_LAYOUT, isPositioned } from '../boxes/positioned.ts'
import { lengthIn } from '../css-scope.ts'
import { flowBaseline, gridHeight, type Frame, type GridCell } from '../flow/flow.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { ownElement, type Scope } from '../scope.ts'

// What flex boxes and grids share.

export interface Item {
  readonly block: Block
  readonly box: Box
  /** Its place in the source, which is the order of reading. */
  readonly index: number
}

export interface LaidItem extends Item, LoneBox {
  readonly placing: Placing
}

export function itemScope(scope: Scope): Scope {
  const within = scope.within === 'main' ? 'container' : scope.within
  return { ...scope, within, arrangementDepth: scope.arrangementDepth + 1 }
}

/** In the order in which they are shown. */
export function itemsOf({ children }: Arrangement, scope: Scope): Item[] {
  const inner = itemScope(scope)
  return children
    .filter((block) => block.type !== 'pageBreak' && !isPositioned(block))
    .map((block, index) => ({ block, index, box: boxOf(block, ownElement(inner)) }))
    .sort((a, b) => (a.box.style.order ?? 0) - (b.box.style.order ?? 0))
}

export function* addPositionedChildren({ children }: Arrangement, scope: Scope, builder: FlowBuilder): Steps {
  for (const block of children.filter(isPositioned)) {
    block.anchors?.forEach((name) => builder.anchor(name))
    yield* addPositioned(block, scope, builder)
  }
}

export function gapOf(style: Style, axis: 'row' | 'column', scope: Scope, usual = 0): number {
  const gap = style[`${axis}-gap`] ?? 'normal'
  if (gap === 'normal') return usual
  return Math.max(0, lengthIn(gap, scope, axis === 'column' ? scope.width : (scope.boxHeight?.least ?? 0)))
}

export function placementOf({ box }: Item, container: Style, axis: 'align' | 'justify'): Placement {
  const own = box.style[`${axis}-self`] ?? 'normal'
  const placement = own === 'normal' ? (container[`${axis}-items`] ?? 'normal') : own
  return placement === 'normal' ? 'stretch' : placement
}

/** The part of the spare room that goes before an item. An automatic margin takes it all. */
export function shareBefore(placement: Placement, isAutoBefore: boolean, isAutoAfter: boolean): number {
  if (isAutoBefore || isAutoAfter) return isAutoBefore ? (isAutoAfter ? 0.5 : 1) : 0
  return placement === 'center' ? 0.5 : placement === 'end' ? 1 : 0
}

/** Shares out spare room among so many things in a row. */
export function spread(
  placement: Placement | undefined,
  spare: number,
  count: number,
): { before: number; between: number } {
  const room = Math.max(0, spare)
  switch (placement) {
    case 'space-between':
      return { before: 0, between: count > 1 ? room / (count - 1) : 0 }
    case 'space-around':
      return { before: room / count / 2, between: room / count }
    case 'space-evenly':
      return { before: room / (count + 1), between: room / (count + 1) }
    default:
      return { before: room * shareBefore(placement ?? 'start', false, false), between: 0 }
  }
}

export function* layItem(item: Item, placing: Placing): Steps<LaidItem> {
  const lone = yield* layoutAlone(item.box, placing, item.block.anchors)
  yield
  return { ...item, ...lone, placing }
}

export const outerHeight = ({ height, box }: LaidItem): number => height + down(box.margin)

/** From the top of its margin. One with no text has it at its bottom edge. */
export function baselineOf({ flow, height, box }: LaidItem): number {
  return box.margin[0] + (flowBaseline(flow, 'first') ?? height)
}

/** Whether more height would move anything inside it. Otherwise its background need only be drawn longer. */
function usesHeight(block: Block): boolean {
  let uses = false
  walk([block], {
    block(inner) {
      const { height, position = 'static' } = inner.css?.box ?? {}
      uses ||= inner.type === 'arrangement' || position === 'absolute' || typeof height === 'object'
    },
  })
  return uses
}

export interface CellPlace {
  readonly row: number
  readonly lastRow: number
  /** Of the rows that it spans. */
  readonly height: number
  readonly placement: Placement
  /** Above and below it, besides its margins. */
  readonly drop?: number
  readonly gapBelow?: number
}

export function* cellOf(
  laid: LaidItem,
  { row, lastRow, height, placement, drop = 0, gapBelow = 0 }: CellPlace,
): Steps<GridCell> {
  const { box, placing } = laid
  const { margin, isAuto, scope } = box
  const isStretched =
    placement === 'stretch' &&
    !isAuto[0] &&
    !isAuto[2] &&
    statedHeight(box, 'height') === undefined &&
    !box.content.sizeAt
  const tall = limitHeight(box, height - down(margin))
  const isCapped = !fits(height - down(margin), tall)
  const setsAgain =
    isStretched &&
    !fits(tall, laid.height) &&
    fits(tall, scope.height) &&
    scope.arrangementDepth < DEEPEST_SECOND_LAYOUT &&
    (isCapped || usesHeight(laid.block))
  const { flow } = setsAgain ? yield* layItem(laid, { ...placing, height: tall }) : laid
  let outermost: Frame | undefined = flow[0]?.frame
  while (outermost?.parent) outermost = outermost.parent
  const limited = (length: number): number => Math.max(-scope.height / 8, Math.min(length, scope.height / 4))
  return {
    row,
    lastRow,
    x: placing.x,
    width: placing.width,
    flow,
    sink: shareBefore(placement, isAuto[0], isAuto[2]),
    above: limited(margin[0] + drop),
    below: limited(margin[2] + gapBelow),
    stretched: isStretched && !isCapped ? outermost : undefined,
  }
}

/** `rowHeights` are those that rows are asked to have, beyond what their content needs. */
export function addRows(
  items: readonly LaidItem[],
  cells: readonly GridCell[],
  rowHeights: readonly number[],
  scope: Scope,
  builder: FlowBuilder,
): void {
  const inOrder = cells
    .map((cell, at) => ({ cell, index: items[at]!.index }))
    .sort((a, b) => a.cell.row - b.cell.row || a.index - b.index)
  const grid = {
    rowCount: rowHeights.length,
    cells: inOrder.map(({ cell }) => cell),
    padding: 0,
    leastRowHeight: 0,
    rowHeights: rowHeights.map((height) => Math.min(height, scope.height)),
    isLayout: true,
  }
  const height = gridHeight(grid)
  const [first] = grid.cells
  const baseline = first && flowBaseline(first.flow, 'first')
  builder.add({
    height,
    grid,
    pivot: scope.x,
    baseline: baseline === undefined ? baseline : baseline + (first!.above ?? 0),
  })
  // A short row that ends in a heading is a heading.
  if (items.some(({ isHolding }) => isHolding) && height < scope.height / 8) builder.restrictBreak('never')
}

/** Room between two rows vanishes at a page break. Room before the first is a part of the box. */
export function addGap(gap: number, isFirst: boolean, builder: FlowBuilder): void {
  if (gap <= 0) return
  if (!isFirst) return builder.skip(gap)
  builder.addRoom(gap, 'freely')
  builder.restrictBreak('never')
}
