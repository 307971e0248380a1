import type { Style } from '../../css/style.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import { sum } from '../../graphics/lengths.ts'
import { surroundingDirection } from '../block-direction.ts'
import { addBox, layoutAlone } from '../boxes/add-box.ts'
import { down, statedHeight, usedWidth, type Box } from '../boxes/box.ts'
import { DEEPEST_SECOND_LAYOUT } from '../boxes/positioned.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import type { Scope } from '../scope.ts'
import { flex } from './flexible-lengths.ts'
import { addGap, gapOf, placementOf, shareBefore, spread, type Item } from './items.ts'

/** Its items go straight into the stack, so a long column breaks over pages as any text does. */
export function* addFlexColumn(
  shown: readonly Item[],
  style: Style,
  scope: Scope,
  builder: FlowBuilder,
): Steps {
  const isReversed = style['flex-direction'] === 'column-reverse'
  const items = isReversed ? shown.toReversed() : shown
  const gap = gapOf(style, 'row', scope)
  const shares = items.map((item) => {
    const placement = placementOf(item, style, 'align')
    if (placement === 'stretch' && !item.box.isAuto[1] && !item.box.isAuto[3]) return undefined
    const share = shareBefore(placement, false, false)
    return surroundingDirection(scope) === 'rtl' ? 1 - share : share
  })

  const room = scope.arrangementDepth < DEEPEST_SECOND_LAYOUT ? (scope.boxHeight?.least ?? 0) : 0
  const spacing = sum(items.map(({ box }) => down(box.margin))) + gap * (items.length - 1)
  const heights = room > 0 ? yield* flexedHeights(items, shares, room - spacing) : undefined
  const spare = heights ? Math.max(0, room - spacing - sum(heights)) : 0
  const autoCount = sum(items.map(({ box }) => Number(box.isAuto[0]) + Number(box.isAuto[2])))
  const auto = autoCount > 0 ? spare / autoCount : 0
  const { 'justify-content': stated = 'start' } = style
  const placement =
    isReversed && stated === 'end'
      ? 'start'
      : isReversed && (stated === 'start' || stated === 'normal')
        ? 'end'
        : stated
  const { before, between } = spread(placement, autoCount > 0 ? 0 : spare, items.length)

  const start = builder.length
  let waiting = before
  for (const [index, { block, box }] of items.entries()) {
    const distance = waiting + (box.isAuto[0] ? auto : box.margin[0])
    if (builder.length === start) addGap(distance, true, builder)
    else builder.margin(distance)
    block.anchors?.forEach((name) => builder.anchor(name))
    // Heights that were shared out leave no room for the theme's margins.
    const own = withoutMargins(box, heights !== undefined || gap > 0)
    const height = heights?.[index] ?? statedHeight(box, 'height', box.style['flex-basis'] ?? 'auto')
    yield* addBox(own, builder, { share: shares[index], height: height || undefined })
    waiting = (box.isAuto[2] ? auto : box.margin[2]) + (index < items.length - 1 ? gap + between : 0)
    yield
  }
  builder.margin(autoCount > 0 ? 0 : waiting)
  if (heights && spare > 0) builder.keepTogether(start)
}

/** Those of items never collapse, so they are added between them. */
function withoutMargins(box: Box, dropsThemed: boolean): Box {
  const stated = dropsThemed ? { 'margin-top': 0, 'margin-bottom': 0 } : {}
  const content = dropsThemed ? { ...box.content, isWrapper: false } : box.content
  return {
    ...box,
    content,
    style: { ...box.style, ...stated, display: 'flow-root' },
    margin: [0, box.margin[1], 0, box.margin[3]],
  }
}

function* flexedHeights(
  items: readonly Item[],
  shares: readonly (number | undefined)[],
  room: number,
): Steps<number[]> {
  const flexibles = []
  for (const [index, { box }] of items.entries()) {
    const { style } = box
    const loose = box.content.sizeAt ? box : { ...box, style: { ...style, height: undefined } }
    const { height: least } = yield* layoutAlone(loose, {
      x: 0,
      width: usedWidth(box, shares[index] !== undefined),
    })
    const base =
      statedHeight(box, 'height', style['flex-basis'] ?? 'auto') ?? statedHeight(box, 'height') ?? least
    const most = statedHeight(box, 'max-height') ?? Infinity
    flexibles.push({
      base,
      least,
      most,
      grow: style['flex-grow'] ?? 0,
      shrink: (style['flex-shrink'] ?? 1) * base,
    })
  }
  // A box with only a least height grows with its items, and so squeezes none.
  return flex(
    flexibles,
    items[0]?.box.scope.boxHeight?.stated ? room : Math.max(room, sum(flexibles.map(({ base }) => base))),
  )
}
