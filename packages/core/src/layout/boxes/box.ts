import { hasPercentage } from '../../css/length.ts'
import { SIDES, type Size as CssSize, type Style } from '../../css/style.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import type { BlockCss } from '../../document/model.ts'
import { eachSide, type BoxPaint, type Sides } from '../../graphics/box-graphics.ts'
import { lengthIn } from '../css-scope.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import type { Size } from '../pictures/image-size.ts'
import type { Scope } from '../scope.ts'
import type { WidthRange } from '../tables/column-widths.ts'
import { boxPaintOf, type ThemedPaint } from './box-paint.ts'

/** What is in a box, and what the theme makes of it. */
export interface BoxContent extends ThemedPaint {
  readonly padding?: Sides<number>
  /** The theme's margins, where `add` does not ask for them itself. */
  readonly space?: readonly [above: number, below: number]
  /** It only wraps other blocks, whose margins are their own. */
  readonly isWrapper?: boolean
  /** It starts below a float, where others have their lines beside it. */
  readonly clearsFloats?: boolean
  readonly isCentred?: boolean
  readonly strings?: BlockCss['strings']
  /** A picture draws its own box, so it is given the whole of that, and any height that is forced on it. */
  add(scope: Scope, builder: FlowBuilder, box: Box, height: number | undefined): Steps | void
  measure(scope: Scope): WidthRange
  /** For a picture: its size, when that of its content box is fixed along neither, one or both axes. */
  readonly sizeAt?: (width?: number, height?: number) => Size
}

/** A box whose lengths are known, but for its width and height. */
export interface Box {
  readonly style: Style
  /** Its own text, in the room of the box around it. */
  readonly scope: Scope
  readonly content: BoxContent
  /** An automatic one is 0 here. */
  readonly margin: Sides<number>
  readonly isAuto: Sides<boolean>
  /** Border and padding. */
  readonly edge: Sides<number>
  readonly paint: BoxPaint | undefined
}

/** In lines: what a box's edges must leave of a page. */
const LEAST_LINES = 3

export function openBox(style: Style, content: BoxContent, scope: Scope): Box {
  const paint = boxPaintOf(style, scope, content)
  const margins = eachSide((side) => style[`margin-${SIDES[side]!}`] ?? 0)
  const asked = eachSide((side) => {
    const padding = style[`padding-${SIDES[side]!}`]
    const length =
      padding === undefined ? (content.padding?.[side] ?? 0) : Math.max(0, lengthIn(padding, scope))
    return length + (paint?.borders[side]?.width ?? 0)
  })
  // Edges give way before the text does.
  const down = Math.max(0, scope.height - LEAST_LINES * scope.text.lineHeight) / (asked[0] + asked[2])
  return {
    style,
    scope,
    content,
    paint,
    margin: eachSide((side) => (margins[side] === 'auto' ? 0 : lengthIn(margins[side], scope))),
    isAuto: eachSide((side) => margins[side] === 'auto'),
    edge: down < 1 ? eachSide((side) => asked[side] * (side % 2 === 0 ? down : 1)) : asked,
  }
}

export const across = (sides: Sides<number>): number => sides[1] + sides[3]
export const down = (sides: Sides<number>): number => sides[0] + sides[2]

const contentRanges = new WeakMap<Box, WidthRange>()

/** The narrowest and the widest that its content can usefully make it. */
export function contentRange(box: Box): WidthRange {
  let range = contentRanges.get(box)
  if (!range) {
    const { min, max } = box.content.sizeAt ? pictureRange(box) : box.content.measure(box.scope)
    contentRanges.set(box, (range = { min: min + across(box.edge), max: max + across(box.edge) }))
  }
  return range
}

function pictureRange(box: Box): WidthRange {
  const height = statedHeight(box, 'height')
  const inside = (outer: number | undefined): number | undefined =>
    outer === undefined ? outer : outer - down(box.edge)
  const natural = box.content.sizeAt!(undefined, inside(height))
  const limited = limitHeight(box, natural.height + down(box.edge))
  const { width } =
    height === undefined && limited !== natural.height + down(box.edge)
      ? box.content.sizeAt!(undefined, inside(limited))
      : natural
  return { min: width, max: width }
}

// All widths and heights from here on are those of the border box.

export function sizeToWidth(box: Box, size: CssSize | undefined, room = box.scope.width): number | undefined {
  if (size === undefined || size === 'auto') return undefined
  if (typeof size === 'string') {
    const { min, max } = contentRange(box)
    return size === 'min-content'
      ? min
      : size === 'max-content'
        ? max
        : Math.min(max, Math.max(min, room - across(box.margin)))
  }
  const length = lengthIn(size, box.scope, room)
  return box.style['box-sizing'] === 'border-box'
    ? Math.max(length, across(box.edge))
    : Math.max(0, length) + across(box.edge)
}

export function limitWidth(box: Box, width: number): number {
  const [least = 0, most = Infinity] = [
    sizeToWidth(box, box.style['min-width']),
    sizeToWidth(box, box.style['max-width']),
  ]
  return Math.max(least, Math.min(width, most), across(box.edge))
}

/** In em. A box that is narrower than this may be too narrow for one of its words, and is then widened. */
const SUSPECT_WIDTH = 12

/** `shrinks` if, with no width of its own, it is only as wide as its content. It is never wider than its room. */
export function usedWidth(box: Box, shrinks: boolean, room = box.scope.width - across(box.margin)): number {
  const stated = sizeToWidth(box, box.style.width)
  const isLoose = shrinks || box.content.sizeAt !== undefined || box.style.display === 'table'
  const automatic = (): number =>
    isLoose ? Math.min(contentRange(box).max, Math.max(contentRange(box).min, room)) : room
  let width = limitWidth(box, stated ?? automatic())
  if (!box.content.sizeAt && width - across(box.edge) < SUSPECT_WIDTH * box.scope.text.font.size)
    width = Math.max(width, contentRange(box).min)
  return Math.max(0, Math.min(width, Math.max(room, Math.min(box.scope.width, contentFloor(box, room)))))
}

/** Margins give way before the content does. */
function contentFloor(box: Box, room: number): number {
  return room < across(box.edge) + SUSPECT_WIDTH * box.scope.text.font.size ? contentRange(box).min : 0
}

/** A picture that is sized by a percentage has no least width. */
export function isFluidPicture({ content, style }: Box): boolean {
  const isShare = (size: CssSize | undefined): boolean => typeof size === 'object' && hasPercentage(size)
  return content.sizeAt !== undefined && (isShare(style.width) || isShare(style['max-width']))
}

/** What it needs of the box around it, margins and all. A percentage of that box cannot be known yet. */
export function outerRange(box: Box): WidthRange {
  const fixed = (name: 'width' | 'min-width' | 'max-width'): number | undefined => {
    const size = box.style[name]
    return typeof size === 'object' && hasPercentage(size) ? undefined : sizeToWidth(box, size)
  }
  const [width, least = 0, most = Infinity] = [fixed('width'), fixed('min-width'), fixed('max-width')]
  const { min, max } = width === undefined ? contentRange(box) : { min: width, max: width }
  const outer = (inner: number): number =>
    Math.max(0, Math.max(least, Math.min(inner, most)) + across(box.margin))
  return { min: outer(isFluidPicture(box) ? 0 : min), max: outer(max) }
}

export function statedHeight(
  { style, scope, edge }: Box,
  name: 'height' | 'min-height' | 'max-height',
  size = style[name],
): number | undefined {
  if (size === undefined || typeof size === 'string' || (hasPercentage(size) && !scope.boxHeight?.stated))
    return undefined
  const length = lengthIn(size, scope, scope.boxHeight?.least ?? 0)
  return style['box-sizing'] === 'border-box'
    ? Math.max(length, down(edge))
    : Math.max(0, length) + down(edge)
}

export function limitHeight(box: Box, height: number): number {
  return Math.max(
    statedHeight(box, 'min-height') ?? 0,
    Math.min(height, statedHeight(box, 'max-height') ?? Infinity),
  )
}

/** Its own height, if it has one. Content that needs more gets more. */
export function askedHeight(box: Box, width: number): number | undefined {
  const ratio = box.style['aspect-ratio']
  const byRatio =
    typeof ratio !== 'number'
      ? undefined
      : box.style['box-sizing'] === 'border-box'
        ? width / ratio
        : (width - across(box.edge)) / ratio + down(box.edge)
  const height = statedHeight(box, 'height') ?? byRatio
  return height === undefined ? undefined : limitHeight(box, height)
}
