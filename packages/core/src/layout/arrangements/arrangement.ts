import type { Steps } from '../../diagnostics/steps.ts'
import type { Arrangement } from '../../document/model.ts'
import { outerRange } from '../boxes/box.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { measureBlocks, widest } from '../measure.ts'
import type { Scope } from '../scope.ts'
import type { WidthRange } from '../tables/column-widths.ts'
import { addFlexColumn } from './flex-column.ts'
import { addFlexRow, measureFlexRow } from './flex-row.ts'
import { addGrid, measureGrid } from './grid.ts'
import { addPositionedChildren, itemsOf } from './items.ts'
import { addTextColumns, columnPlan } from './text-columns.ts'

const isColumn = ({ style }: Arrangement): boolean => style['flex-direction']?.startsWith('column') ?? false

export function* addArrangement(block: Arrangement, scope: Scope, builder: FlowBuilder): Steps {
  const { kind, style, children } = block
  if (kind === 'columns') return yield* addTextColumns(children, style, scope, builder)
  yield* addPositionedChildren(block, scope, builder)
  const add = kind === 'grid' ? addGrid : isColumn(block) ? addFlexColumn : addFlexRow
  // A page break between two items divides the box.
  for (let start = 0, end = 0; end <= children.length; end++) {
    if (end < children.length && children[end]!.type !== 'pageBreak') continue
    const items = itemsOf({ ...block, children: children.slice(start, end) }, scope)
    for (const { box } of items.toSorted((a, b) => a.index - b.index))
      if (box.scope.tag !== scope.tag) builder.attach({ kind: 'element', tag: box.scope.tag })
    if (items.length > 0) yield* add(items, style, scope, builder)
    if (
      end < children.length &&
      (scope.within === 'main' || scope.within === 'container') &&
      !scope.context.design.singlePage
    )
      builder.restrictBreak('page')
    start = end + 1
  }
}

export function measureArrangement(block: Arrangement, scope: Scope): WidthRange {
  const { kind, style } = block
  if (kind === 'columns') {
    const [{ min, max }, { count, gap }] = [measureBlocks(block.children, scope), columnPlan(style, scope)]
    return { min, max: (max + gap) * count - gap }
  }
  const items = itemsOf(block, scope)
  if (kind === 'grid') return measureGrid(items, style, scope)
  return isColumn(block)
    ? widest(items.map(({ box }) => outerRange(box)))
    : measureFlexRow(items, style, scope)
}
