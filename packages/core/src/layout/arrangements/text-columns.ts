import type { Style } from '../../css/style.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import type { Block } from '../../document/model.ts'
import { fits } from '../../graphics/lengths.ts'
import { surroundingDirection } from '../block-direction.ts'
import { addBlocks } from '../blocks.ts'
import { borderOf } from '../boxes/box-paint.ts'
import { lengthIn } from '../css-scope.ts'
import { flowHeight, insetAbove, insetBelow, type Flow, type GridCell } from '../flow/flow.ts'
import { FlowBuilder } from '../flow/flow-builder.ts'
import type { Scope } from '../scope.ts'
import { gapOf } from './items.ts'

/** In em. */
const NARROWEST_COLUMN = 3

export function columnPlan(style: Style, scope: Scope): { count: number; gap: number } {
  const em = scope.text.font.size
  const gap = gapOf(style, 'column', scope, em)
  const { 'column-count': count = 'auto', 'column-width': width = 'auto' } = style
  const narrowest = Math.max(NARROWEST_COLUMN * em, 1, width === 'auto' ? 0 : lengthIn(width, scope))
  const fitting = Math.floor((scope.width + gap) / (narrowest + gap) + 1e-6)
  return { count: Math.max(1, Math.min(count === 'auto' ? Infinity : count, fitting)), gap }
}

const spansAll = ({ css, type }: Block): boolean =>
  css?.box?.['column-span'] === 'all' || type === 'pageBreak'

/** A block that spans the columns reaches out of the plain boxes around it. */
function withSpannersOutside(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => {
    if (block.type !== 'group' || spansAll(block)) return block
    const children = withSpannersOutside(block.children)
    if (!children.some(spansAll)) return block
    const pieces: Block[] = []
    let run: Block[] | undefined
    for (const child of children) {
      if (spansAll(child)) pieces.push(child)
      else if (run) run.push(child)
      else
        pieces.push({
          ...block,
          anchors: pieces.length === 0 ? block.anchors : undefined,
          children: (run = [child]),
        })
      if (spansAll(child)) run = undefined
    }
    return pieces
  })
}

export function* addTextColumns(
  children: readonly Block[],
  style: Style,
  scope: Scope,
  builder: FlowBuilder,
): Steps {
  const { count, gap } = columnPlan(style, scope)
  if (count === 1) return yield* addBlocks(children, scope, builder)
  const blocks = withSpannersOutside(children)
  for (let start = 0; start < blocks.length;) {
    let end = start + 1
    const spans = spansAll(blocks[start]!)
    while (end < blocks.length && spansAll(blocks[end]!) === spans) end++
    const run = blocks.slice(start, end)
    const balances = end < blocks.length || style['column-fill'] !== 'auto'
    yield* spans
      ? addBlocks(run, scope, builder)
      : addRun(run, { count, gap, balances, style }, scope, builder)
    start = end
  }
}

interface Columns {
  readonly count: number
  readonly gap: number
  readonly balances: boolean
  readonly style: Style
}

function* addRun(
  blocks: readonly Block[],
  { count, gap, balances, style }: Columns,
  scope: Scope,
  builder: FlowBuilder,
): Steps {
  const width = (scope.width - gap * (count - 1)) / count
  const inner = new FlowBuilder()
  const within = scope.within === 'main' ? 'container' : scope.within
  yield* addBlocks(blocks, { ...scope, width, within, boxHeight: undefined }, inner)
  inner.clearFloats()
  const flow = inner.finish()
  if (flow.length === 0) return

  const isRtl = surroundingDirection(scope) === 'rtl'
  const rule = borderOf(style, 'column-rule', scope)
  const cells = Array.from({ length: count }, (_cell, index): GridCell => {
    const shift = (isRtl ? count - 1 - index : index) * (width + gap)
    // A cell reaches to the middle of the gaps beside it, where the rule is.
    const place = { x: scope.x + shift - gap / 2, width: width + gap, shift }
    return {
      row: 0,
      lastRow: 0,
      ...place,
      flow,
      sink: 0,
      [isRtl ? 'right' : 'left']: index > 0 ? rule : undefined,
    }
  })
  const level = levelHeight(flow, count)
  const height = balances
    ? level
    : Math.max(level, Math.min(flowHeight(flow), scope.boxHeight?.least || scope.height))
  const grid = {
    rowCount: 1,
    cells,
    padding: 0,
    leastRowHeight: 0,
    isLayout: true,
    columns: { height, balances },
  }
  builder.add({ height, grid, pivot: scope.x })
  // The space after their last block was dropped at the foot of its column.
  const last = blocks.at(-1)!
  const margin = last.css?.box?.['margin-bottom']
  if (margin !== undefined && margin !== 'auto') builder.space(lengthIn(margin, scope))
  else if (last.type !== 'group' || !last.css?.box) builder.space(scope.paragraphGap)
}

/** The least height at which so many columns hold a flow, if it breaks only where it freely may. */
function levelHeight(flow: Flow, count: number): number {
  const tops = [0]
  for (const [index, slice] of flow.entries())
    tops[index + 1] = tops[index]! + slice.height + (flow[index + 1]?.gap ?? 0)
  /** The tallest column, or nothing if more columns are needed. */
  const tallestWithin = (limit: number): number | undefined => {
    let [start, tallest] = [0, 0]
    for (let column = 0; column < count && start < flow.length; column++) {
      const origin = tops[start]! - flow[start]!.lead - insetAbove(flow[start]!)
      let [end, height, lowest] = [start, 0, 0]
      for (let index = start; index < flow.length; index++) {
        const slice = flow[index]!
        lowest = Math.max(
          lowest,
          tops[index]! - origin + Math.max(slice.overhang, slice.height + insetBelow(slice)),
        )
        if (!fits(lowest, limit)) break
        const rule = flow[index + 1]?.breakBefore ?? 'page'
        if (rule === 'free' || rule === 'page') [end, height] = [index + 1, lowest]
        if (rule === 'page') break
      }
      ;[start, tallest] = [end, Math.max(tallest, height)]
    }
    return start === flow.length ? tallest : undefined
  }
  let [low, high] = [0, flowHeight(flow) * 2]
  high = tallestWithin(high) ?? high / 2
  while (high - low > 0.5) {
    const tallest = tallestWithin((low + high) / 2)
    if (tallest === undefined) low = (low + high) / 2
    else high = tallest
  }
  return high
}
