import type { Length } from '../../css/length.ts'
import { isOutOfFlow, type Style } from '../../css/style.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import { fits } from '../../graphics/lengths.ts'
import { over } from '../../theme/styles.ts'
import { surroundingDirection } from '../block-direction.ts'
import { lengthIn } from '../css-scope.ts'
import { flowHeight, type Effect, type Flow, type FrameLook } from '../flow/flow.ts'
import { FlowBuilder } from '../flow/flow-builder.ts'
import type { EdgeRule } from '../flow/slice-content.ts'
import { besideFloats } from '../pictures/floats.ts'
import { onFill, type Positioner, type Scope } from '../scope.ts'
import { gradientTone } from './backgrounds.ts'
import { across, askedHeight, contentRange, down, limitHeight, usedWidth, type Box } from './box.ts'
import { opacityOf } from './box-paint.ts'
import { DEEPEST_SECOND_LAYOUT } from './positioned.ts'

/** Where a box's border box goes. */
export interface Placing {
  readonly x: number
  readonly width: number
  /** In place of its own. */
  readonly height?: number
}

/** The share of a page up to which a box that is drawn is better whole. */
const TALLEST_SHORT_BOX = 0.5

/** Adds a box to the stack. `share` is the part of the spare width that goes before one that only its content sizes. */
export function* addBox(
  box: Box,
  builder: FlowBuilder,
  { share, height }: { share?: number; height?: number } = {},
): Steps {
  const { style, margin, scope, content } = box
  const limited = (length: number): number => Math.max(-scope.height, Math.min(length, scope.height * 0.75))
  if (style['break-before'] === 'avoid') builder.restrictBreak('avoid')
  if (style['break-before'] === 'column' && scope.within === 'container') builder.restrictBreak('page')
  if (style['margin-top'] === undefined) builder.space(content.space?.[0] ?? 0)
  builder.margin(limited(margin[0]))
  if (content.clearsFloats) builder.clearFloats()
  else if (style.clear && style.clear !== 'none') builder.clearFloats(style.clear)

  const room = isApart(style) ? roomBesideFloats(box, builder) : scope
  const start = builder.length
  const used = yield* addPlaced(box, { ...placeAcross(box, room, share), height }, builder)
  if (style['break-inside'] === 'avoid' && fits(used, scope.height)) builder.keepTogether(start)
  else if (box.paint && used <= scope.height * TALLEST_SHORT_BOX) builder.preferWhole(start)

  if (style['margin-bottom'] === undefined) builder.space(content.space?.[1] ?? 0)
  builder.margin(limited(margin[2]))
  if (style['break-after'] === 'avoid') builder.restrictBreak('never')
  if (style['break-after'] === 'column' && scope.within === 'container') builder.restrictBreak('page')
}

/** A block formatting context: no margin or float crosses its edges. */
function isApart(style: Style): boolean {
  const { display = 'block', overflow = 'visible' } = style
  const hasColumns =
    (style['column-count'] ?? 'auto') !== 'auto' || (style['column-width'] ?? 'auto') !== 'auto'
  return (
    (display !== 'block' && display !== 'list-item') ||
    overflow !== 'visible' ||
    hasColumns ||
    (style['align-content'] ?? 'normal') !== 'normal' ||
    isOutOfFlow(style)
  )
}

function roomBesideFloats(box: Box, builder: FlowBuilder): Pick<Scope, 'x' | 'width'> {
  const { scope, margin } = box
  const beside = besideFloats(scope, builder)
  if (beside === scope) return scope
  // Its margins may lie under the floats.
  const x = Math.max(scope.x, beside.x - margin[3])
  const width = Math.min(scope.x + scope.width, beside.x + beside.width + margin[1]) - x
  if (box.style.width === undefined || fits(usedWidth(box, false) + across(margin), width))
    return { x, width }
  builder.clearFloats()
  return scope
}

function placeAcross(box: Box, room: Pick<Scope, 'x' | 'width'>, share: number | undefined): Placing {
  const { scope, margin, isAuto, style, content } = box
  const [leftmost, rightmost] = sheetEdges(scope)
  const left = Math.max(leftmost, room.x + margin[3])
  const right = Math.min(rightmost, room.x + room.width - margin[1])
  const width = usedWidth(box, share !== undefined, right - left)
  const spare = right - left - width
  if (spare < 0) return { x: Math.max(room.x, Math.min(left, room.x + room.width - width)), width }
  const isCentred =
    content.isCentred && style['margin-left'] === undefined && style['margin-right'] === undefined
  const usual = isCentred ? 0.5 : (share ?? (surroundingDirection(scope) === 'rtl' ? 1 : 0))
  return { x: left + spare * (isAuto[3] ? (isAuto[1] ? 0.5 : 1) : isAuto[1] ? 0 : usual), width }
}

/** As far as a negative margin or an offset may take a box. */
export function sheetEdges({ x, width, page, context }: Scope): [number, number] {
  const { left, right } = context.design.theme.page.margin
  return [Math.min(x, -left), Math.max(x + width, page.width + right)]
}

/** Adds the border box alone, and gives its height. */
export function* addPlaced(box: Box, placing: Placing, builder: FlowBuilder, isItem = false): Steps<number> {
  const { style, scope, content, paint } = box
  const { x, width } = placing
  const isPicture = content.sizeAt !== undefined
  for (const [name, value] of Object.entries(content.strings ?? {}))
    builder.attach({ kind: 'string', name, value })
  const [top, right, bottom, left] = isPicture ? [0, 0, 0, 0] : box.edge
  const stated = placing.height ?? askedHeight(box, width)
  const least = isPicture
    ? 0
    : Math.max(0, Math.min(limitHeight(box, stated ?? 0), scope.height) - top - bottom)
  const container = (style.position ?? 'static') === 'static' ? undefined : { width: 0, height: 0 }
  const isClosedAtCuts = style['box-decoration-break'] === 'clone'
  const look: FrameLook = {
    x,
    width,
    padding: top,
    paddingBelow: bottom,
    cutPadding: !paint
      ? 0
      : isClosedAtCuts
        ? Math.min(top, bottom)
        : Math.min(top, bottom, scope.text.lineHeight) / 2,
    paint: isPicture ? undefined : paint,
    isClosedAtCuts,
    clips: style.overflow === 'hidden' && paint?.radii !== undefined,
    effect: effectOf(box, placing),
    container,
  }

  const apart = isItem || isApart(style)
  const edgeRule = (side: 'top' | 'bottom', isSealed: boolean): EdgeRule => ({
    seals: apart || isSealed,
    passes: content.isWrapper
      ? !isSealed || style[`margin-${side}`] === undefined
      : !content.space && style[`margin-${side}`] === undefined,
  })
  // Padding gives way before the text does.
  const sides =
    width < left + right + 0.01 && !isPicture
      ? Math.max(0, width - contentRange(box).min + left + right) / (left + right || 1)
      : 1
  const positioner: Positioner | undefined = container && { container, waiting: [] }
  const inner: Scope = {
    ...onBackground(box),
    x: x + left * sides,
    width: Math.max(0, width - (left + right) * sides),
    height: scope.height - top - bottom,
    positioner: positioner ?? scope.positioner,
    boxHeight: least > 0 || stated !== undefined ? { least, stated: stated !== undefined } : undefined,
  }
  const sunk = yield* sinkOf(box, placing, inner, least)
  const height = yield* builder.framed(
    { ...look, padding: top + sunk },
    addContent(box, placing, inner, builder),
    {
      above: edgeRule('top', top > 0),
      below: edgeRule('bottom', bottom > 0 || least > 0),
      leastHeight: least - sunk,
      room: Math.max(0, inner.height - 2 * scope.text.lineHeight),
      isApart: apart,
    },
  )
  if (!positioner) return height
  const widthOf = (side: number): number => paint?.borders[side]?.width ?? 0
  Object.assign(positioner.container, {
    width: width - widthOf(1) - widthOf(3),
    height: Math.min(height, scope.height) - widthOf(0) - widthOf(2),
  })
  for (const place of positioner.waiting) yield* place()
  return height
}

/** How far `align-content` lowers the content of a block that is `least` tall inside. */
function* sinkOf(box: Box, placing: Placing, inner: Scope, least: number): Steps<number> {
  const { 'align-content': placement, display = 'block' } = box.style
  const share =
    placement === 'end' ? 1 : /^(?:center|space-around|space-evenly)$/.test(placement ?? '') ? 0.5 : 0
  if (share * least === 0 || /flex|grid/.test(display) || inner.arrangementDepth >= DEEPEST_SECOND_LAYOUT)
    return 0
  const trial = new FlowBuilder()
  const scope = {
    ...inner,
    positioner: inner.positioner && { ...inner.positioner, waiting: [] },
    arrangementDepth: inner.arrangementDepth + 1,
  }
  const edge = { seals: true, passes: false }
  const look = { x: inner.x, width: inner.width, padding: 0, cutPadding: 0 }
  const rules = { above: edge, below: edge, isApart: true }
  const height = yield* trial.framed(look, addContent(box, placing, scope, trial), rules)
  return Math.max(0, least - height) * share
}

function* addContent(box: Box, placing: Placing, inner: Scope, builder: FlowBuilder): Steps {
  const steps = box.content.add(inner, builder, box, placing.height)
  if (steps) yield* steps
}

function onBackground({ style, scope, paint }: Box): Scope {
  const tone = gradientTone(style, scope)
  const filled = onFill(
    scope,
    tone ? over(tone, over(paint?.fill ?? scope.backdrop, scope.backdrop)) : paint?.fill,
  )
  const isStated = (style['background-color'] !== undefined && !!paint?.fill?.alpha) || !!paint?.layers.length
  return isStated ? { ...filled, isBackdropStated: true } : filled
}

function effectOf({ style, scope }: Box, { x, width }: Placing): Effect | undefined {
  const { position = 'static', 'z-index': level = 'auto' } = style
  const opacity = opacityOf(style)
  if (position === 'static' && opacity === 1) return undefined
  const offset = (start: Length | 'auto' = 'auto', end: Length | 'auto' = 'auto', whole = 0): number => {
    if (position !== 'relative') return 0
    return start !== 'auto'
      ? lengthIn(start, scope, whole)
      : end !== 'auto'
        ? -lengthIn(end, scope, whole)
        : 0
  }
  const [leftmost, rightmost] = sheetEdges(scope)
  const dx = Math.max(
    leftmost - x,
    Math.min(offset(style.left, style.right, scope.width), rightmost - x - width),
  )
  const dy = offset(style.top, style.bottom, scope.boxHeight?.stated ? scope.boxHeight.least : 0)
  return { dx, dy, opacity, stacking: position === 'static' ? [] : [level] }
}

/** A box on its own, as an item of a row, a float or a word in a line. Its margins are the caller's business. */
export interface LoneBox {
  readonly flow: Flow
  readonly height: number
  /** It ends in a heading. */
  readonly isHolding: boolean
}

export function* layoutAlone(box: Box, placing: Placing, anchors: readonly string[] = []): Steps<LoneBox> {
  const builder = new FlowBuilder()
  anchors.forEach((name) => builder.anchor(name))
  const room = {
    ...box,
    scope: {
      ...box.scope,
      height: box.scope.height - Math.min(Math.max(0, down(box.margin)), box.scope.height / 2),
    },
  }
  const height = yield* addPlaced(room, placing, builder, true)
  if (box.style['break-inside'] === 'avoid' && fits(height, room.scope.height)) builder.keepTogether(0)
  const { isHolding } = builder
  const flow = builder.finish()
  return { flow, height: flowHeight(flow), isHolding }
}
