import type { Side } from '../../css/style.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import type { Block } from '../../document/model.ts'
import { fits } from '../../graphics/lengths.ts'
import { surroundingDirection } from '../block-direction.ts'
import { lengthIn } from '../css-scope.ts'
import { notesOf, type Container, type Note } from '../flow/flow.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import type { Overlay, OverlayPart } from '../flow/parts.ts'
import type { Scope } from '../scope.ts'
import { addBox, layoutAlone } from './add-box.ts'
import { boxOf } from './block-boxes.ts'
import { across, down, statedHeight, usedWidth } from './box.ts'

export function isPositioned({ css }: Block): boolean {
  return css?.box?.position === 'absolute' || css?.box?.position === 'fixed'
}

/** Nothing for a box that no sheet of paper would hold. `x` is where it stood. */
export function* overlayPart(
  block: Block,
  x: number,
  scope: Scope,
): Steps<{ part: OverlayPart; notes: Note[] } | undefined> {
  const isFixed = block.css!.box!.position === 'fixed'
  const positioner = isFixed ? undefined : scope.positioner
  // Until its container has a size, it is laid out in what is known, to see whether it fits at all.
  const overlay = yield* layoutOverlay(
    block,
    scope,
    positioner ? { ...scope.page, width: Math.max(scope.width, scope.page.width / 4) } : scope.page,
  )
  const { top, bottom } = scope.context.design.theme.page.margin
  if (!fits(overlay.height, scope.page.height + top + bottom)) return undefined
  const part: OverlayPart = {
    kind: 'overlay',
    x,
    container: positioner?.container,
    page: scope.page,
    isFixed,
    overlay,
  }
  if (scope.arrangementDepth < DEEPEST_SECOND_LAYOUT)
    positioner?.waiting.push(function* () {
      part.overlay = yield* layoutOverlay(block, scope, positioner.container)
    })
  return { part, notes: notesOf(overlay.flow) }
}

/** Each level of boxes that are laid out twice doubles the work. */
export const DEEPEST_SECOND_LAYOUT = 5

export function* addPositioned(block: Block, scope: Scope, builder: FlowBuilder): Steps {
  const made = yield* overlayPart(block, scope.x, scope)
  if (made) return builder.addAside({ height: 0, parts: [made.part], notes: made.notes, yields: 'freely' })
  scope.context.warn?.({
    code: 'unsupported-css',
    message: 'a positioned box is taller than the page, so it is set in the run of the text',
    hint: 'make it shorter, or remove its position',
    ...block.place,
  })
  yield* addBox(boxOf(block, scope), builder)
}

function* layoutOverlay(block: Block, outer: Scope, container: Container): Steps<Overlay> {
  const { margin: paper } = outer.context.design.theme.page
  const box = boxOf(block, {
    ...outer,
    x: 0,
    width: container.width,
    height: outer.page.height + paper.top + paper.bottom,
    boxHeight: { least: container.height, stated: true },
    within: 'aside',
    arrangementDepth: outer.arrangementDepth + 1,
  })
  const { style, margin, isAuto, scope } = box
  const offset = (side: Side): number | undefined => {
    const length = style[side] ?? 'auto'
    return length === 'auto'
      ? undefined
      : lengthIn(length, scope, side === 'top' || side === 'bottom' ? container.height : container.width)
  }
  const [top, right, bottom, left] = [offset('top'), offset('right'), offset('bottom'), offset('left')]
  const spansAcross = left !== undefined && right !== undefined
  const room = container.width - (left ?? 0) - (right ?? 0) - across(margin)
  // With a width of its own, or beside its container, it may be as wide as the sheet.
  const sheetWidth = scope.page.width + paper.left + paper.right
  const isLoose = style.width !== undefined && style.width !== 'auto'
  const width = usedWidth(
    box,
    !spansAcross,
    isLoose ? sheetWidth : Math.min(sheetWidth, room > 0 ? room : sheetWidth / 4),
  )
  const tall = container.height - (top ?? 0) - (bottom ?? 0) - down(margin)
  const spansDown = top !== undefined && bottom !== undefined
  const isStretched = spansDown && statedHeight(box, 'height') === undefined && !box.content.sizeAt
  const { flow, height } = yield* layoutAlone(box, {
    x: 0,
    width,
    height: isStretched ? Math.max(0, tall) : undefined,
  })

  const fromRight =
    right !== undefined && (left === undefined || (surroundingDirection(scope) === 'rtl' && !isAuto[3]))
  const centring = (spans: boolean, start: 0 | 3, spare: number): number =>
    spans && isAuto[start] ? Math.max(0, spare) * (isAuto[(start + 2) % 4] ? 0.5 : 1) : 0
  return {
    flow,
    width,
    height,
    top,
    bottom,
    left: fromRight ? undefined : left,
    right,
    dx: fromRight ? -margin[1] : margin[3] + centring(spansAcross, 3, room - width),
    dy:
      top === undefined && bottom !== undefined
        ? -margin[2]
        : margin[0] + centring(spansDown, 0, tall - height),
  }
}
