import type { Steps } from '../../diagnostics/steps.ts'
import type { Block } from '../../document/model.ts'
import { eachSide } from '../../graphics/box-graphics.ts'
import { fits } from '../../graphics/lengths.ts'
import { addBlocks } from '../blocks.ts'
import { gridHeight, notesOf, type Flow, type GridCell, type Note } from '../flow/flow.ts'
import { FlowBuilder } from '../flow/flow-builder.ts'
import type { FloatPart } from '../flow/parts.ts'
import { floatBand } from '../pictures/floats.ts'
import { ownElement, type Scope } from '../scope.ts'
import { layoutAlone } from './add-box.ts'
import { boxOf } from './block-boxes.ts'
import { across, down, usedWidth, type Box } from './box.ts'

/** A float that has been laid out, from an `x` of 0, but has no place yet. */
export interface ReadyFloat {
  readonly box: Box
  readonly side: 'left' | 'right'
  readonly flow: Flow
  /** With its margins. */
  readonly width: number
  readonly height: number
}

/** A float of text that is taller than this share of a page is set as a column, which a page break can divide. */
const TALLEST_WHOLE_FLOAT = 0.5

export function floatSideOf({ css }: Block): 'left' | 'right' | undefined {
  const { float = 'none', position } = css?.box ?? {}
  return float === 'none' || position === 'absolute' || position === 'fixed' ? undefined : float
}

export function* prepareFloat(block: Block, scope: Scope): Steps<ReadyFloat> {
  const asked = boxOf(block, { ...ownElement(scope), within: scope.within === 'cell' ? 'cell' : 'aside' })
  const width = usedWidth(asked, true)
  // Its side margins have only what its content leaves them.
  const share = across(asked.margin) > 0 ? Math.min(1, (scope.width - width) / across(asked.margin)) : 1
  const box = { ...asked, margin: eachSide((side) => asked.margin[side] * (side % 2 ? share : 1)) }
  const { flow, height } = yield* layoutAlone(box, { x: 0, width })
  return {
    box,
    side: floatSideOf(block)!,
    flow,
    width: width + across(box.margin),
    height: height + down(box.margin),
  }
}

export function isTooTall({ flow, height }: ReadyFloat, scope: Scope): boolean {
  return height > scope.height * TALLEST_WHOLE_FLOAT && (flow.length > 1 || flow[0]?.grid !== undefined)
}

export interface PlacedFloat {
  readonly part: FloatPart
  readonly overhang: number
  readonly notes: readonly Note[]
}

/** Gives a float its place at the next slice, and makes the lines keep clear of it. */
export function placeFloat(float: ReadyFloat, scope: Scope, builder: FlowBuilder): PlacedFloat {
  const { box, side, flow } = float
  const { clear = 'none' } = box.style
  const cleared = builder.activeFloats().filter((other) => clear === 'both' || clear === other.side)
  let drop = Math.max(0, ...cleared.map(({ bottom }) => bottom - builder.y))
  // It may hang below another while the text goes on beside both, if there is room for text and the page holds them.
  const hasRoom = floatBand(scope, builder).width > scope.width / 4
  if (drop > 0 && !(hasRoom && drop + float.height < scope.height * TALLEST_WHOLE_FLOAT)) {
    builder.clearFloats(clear as 'both')
    drop = 0
  }
  while (
    drop === 0 &&
    builder.activeFloats().length > 0 &&
    !fits(float.width, floatBand(scope, builder).width + 0.01)
  )
    builder.clearFloats('first')

  const band = floatBand(scope, builder, drop)
  const start = side === 'left' ? band.x : Math.max(scope.x, band.x + band.width - float.width)
  const { margin } = box
  const y = drop + Math.max(-scope.text.lineHeight * 2, Math.min(margin[0], scope.height / 2))
  const overhang = Math.max(0.01, y + float.height - down(margin))
  builder.addFloat({
    side,
    edge: side === 'left' ? start + float.width : start,
    bottom: builder.y + overhang + margin[2],
  })
  const { left, right } = scope.context.design.theme.page.margin
  const x = Math.max(
    -left,
    Math.min(start + margin[3], scope.page.width + right - (float.width - across(margin))),
  )
  return {
    part: { kind: 'float', x, y, flow, isRaised: overhang > scope.text.lineHeight * 1.5 },
    overhang,
    notes: notesOf(flow),
  }
}

export function addFloat(float: ReadyFloat, scope: Scope, builder: FlowBuilder): void {
  const { part, overhang, notes } = placeFloat(float, scope, builder)
  builder.addAside({ height: 0, overhang, notes, parts: [part], pivot: part.x })
}

/** Adds the floats that stand together from `start` on, and gives the index of the first block that is left. */
export function* addFloats(
  blocks: readonly Block[],
  start: number,
  scope: Scope,
  builder: FlowBuilder,
): Steps<number> {
  const row: ReadyFloat[] = []
  let [index, taken] = [start, 0]
  for (; index < blocks.length && floatSideOf(blocks[index]!); index++) {
    const block = blocks[index]!
    const box = boxOf(block, scope)
    const isBeside =
      (box.style.clear ?? 'none') === 'none' &&
      fits(taken + usedWidth(box, true) + across(box.margin), scope.width + 0.01)
    if (row.length > 0 && !isBeside) break
    block.anchors?.forEach((name) => builder.anchor(name))
    row.push(yield* prepareFloat(block, scope))
    taken += row.at(-1)!.width
  }
  if (row.some((float) => isTooTall(float, scope)))
    return index + (yield* addAsColumns(row, blocks.slice(index), scope, builder))
  for (const float of row) addFloat(float, scope, builder)
  return index
}

/** Sets floats side by side as a row that can be split, with as many of the next blocks as run beside them. Gives their number. */
export function* addAsColumns(
  row: readonly ReadyFloat[],
  next: readonly Block[],
  scope: Scope,
  builder: FlowBuilder,
): Steps<number> {
  builder.clearFloats()
  let [left, right] = [scope.x, scope.x + scope.width]
  const cells = row.map(({ side, width, flow, box: { margin } }): GridCell => {
    const x = side === 'left' ? (left += width) - width : (right -= width)
    const [above, below] = [margin[0], margin[2]].map((length) =>
      Math.max(0, Math.min(length, scope.height / 8)),
    )
    return {
      row: 0,
      lastRow: 0,
      x,
      width,
      shift: Math.max(scope.x, x) + Math.max(0, margin[3]),
      flow,
      sink: 0,
      above,
      below,
    }
  })

  const tallest = Math.max(...row.map(({ height }) => height))
  const beside = new FlowBuilder()
  let count = 0
  for (; right - left >= scope.width / 4 && count < next.length && beside.y < tallest; count++) {
    const block = next[count]!
    if (block.type === 'pageBreak' || (block.css?.box?.clear ?? 'none') !== 'none') break
    // A margin that was to keep it clear of the floats has done that already.
    const { margin } = boxOf(block, scope)
    const x = Math.max(scope.x, left - Math.max(0, margin[3]))
    const width = Math.min(scope.x + scope.width, right + Math.max(0, margin[1])) - x
    yield* addBlocks([block], { ...scope, x, width, within: 'container' }, beside)
  }
  const { isHolding } = beside
  const flow = beside.finish()
  if (flow.length > 0) cells.push({ row: 0, lastRow: 0, x: left, width: right - left, flow, sink: 0 })
  const grid = { rowCount: 1, cells, padding: 0, leastRowHeight: 0, isLayout: true }
  for (const { box } of row)
    if (box.scope.tag !== scope.tag) builder.attach({ kind: 'element', tag: box.scope.tag })
  builder.add({ height: gridHeight(grid), grid, pivot: scope.x })
  builder.space(scope.paragraphGap)
  if (isHolding) builder.restrictBreak('never')
  return count
}
