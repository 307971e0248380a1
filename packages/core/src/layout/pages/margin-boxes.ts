import { resolveLength } from '../../css/length.ts'
import { edgesOf, sidesOf } from '../../css/pages/page-sides.ts'
import { SIDES, type Side } from '../../css/style.ts'
import type { MarginBox } from '../../document/furniture/furniture-model.ts'
import type { Block } from '../../document/model.ts'
import type { Rect } from '../../graphics/path.ts'
import type { Margin } from '../../theme/theme.ts'
import { flowHeight, type Flow } from '../flow/flow.ts'
import { measureBlocks } from '../measure.ts'
import type { LayoutContext } from '../scope.ts'
import { flowOf, marginScope } from './margin-content.ts'

/** A margin box with its fields filled in. */
export interface FilledBox extends MarginBox {
  readonly blocks: readonly Block[]
}

export interface PlacedBox {
  readonly name: string
  readonly box: MarginBox
  readonly border: Rect
  readonly content: Rect
  readonly flow: Flow
}

export interface PageFrame {
  readonly width: number
  readonly height: number
  readonly margin: Margin
}

/** The length that a box wants along its edge, with its margins. */
interface Need {
  readonly min: number
  readonly max: number
  readonly isFixed: boolean
}

type Axis = 'width' | 'height'

/** Gives each margin box its place, as CSS Paged Media does. A margin of nothing has no boxes. */
export function layoutMarginBoxes(
  boxes: ReadonlyMap<string, FilledBox>,
  page: PageFrame,
  context: LayoutContext,
): PlacedBox[] {
  const { top, right, bottom, left } = page.margin
  const across = {
    left: [0, left],
    middle: [left, page.width - left - right],
    right: [page.width - right, right],
  }
  const down = {
    top: [0, top],
    middle: [top, page.height - top - bottom],
    bottom: [page.height - bottom, bottom],
  }
  const areaOf = ([x = 0, width = 0]: number[], [y = 0, height = 0]: number[]): Rect => ({
    x,
    y,
    width,
    height,
  })
  const placed: PlacedBox[] = []
  const place = (name: string, area: Rect, strip: Rect, outer: Side): void => {
    const box = boxes.get(name)
    if (box && strip.width > 0 && strip.height > 0)
      placed.push(placeBox(name, box, area, strip, outer, context))
  }

  for (const edge of SIDES) {
    const isAcross = edge === 'top' || edge === 'bottom'
    const strip = isAcross ? areaOf(across.middle, down[edge]) : areaOf(across[edge], down.middle)
    const axis = isAcross ? 'width' : 'height'
    const names = (isAcross ? ['left', 'center', 'right'] : ['top', 'middle', 'bottom']).map(
      (at) => `${edge}-${at}`,
    )
    const needs = names.map((name) =>
      boxes.has(name) ? needOf(boxes.get(name)!, axis, strip, context) : undefined,
    )
    shareEdge(needs, strip[axis]).forEach((length, index) => {
      const offset = ((strip[axis] - length) * index) / 2
      const area = isAcross ? { x: strip.x + offset, width: length } : { y: strip.y + offset, height: length }
      place(names[index]!, { ...strip, ...area }, strip, edge)
    })
    if (!isAcross) continue
    for (const side of ['left', 'right'] as const) {
      const corner = areaOf(across[side], down[edge])
      place(`${edge}-${side}-corner`, corner, corner, edge)
    }
  }
  return placed
}

function marginsOf({ style, text }: MarginBox, strip: Rect): Margin {
  return { top: 0, right: 0, bottom: 0, left: 0, ...sidesOf('margin', style, strip, text.em) }
}

function both({ top, right, bottom, left }: Margin, axis: Axis): number {
  return axis === 'width' ? left + right : top + bottom
}

/** With its padding, border and margins. */
function statedLength(
  box: MarginBox,
  property: `${'' | 'min-' | 'max-'}${Axis}`,
  strip: Rect,
): number | undefined {
  const { style, text } = box
  const size = style[property]
  if (size === undefined || typeof size === 'string') return undefined
  const axis = property.endsWith('width') ? 'width' : 'height'
  const units = {
    '%': strip[axis] / 100,
    vw: strip.width / 100,
    vh: strip.height / 100,
    ch: text.em / 2,
    ex: text.em / 2,
  }
  const edges = style['box-sizing'] === 'border-box' ? 0 : both(edgesOf(style, strip, text.em), axis)
  return resolveLength(size, (unit) => units[unit]) + edges + both(marginsOf(box, strip), axis)
}

function needOf(box: FilledBox, axis: Axis, strip: Rect, context: LayoutContext): Need {
  const stated = statedLength(box, axis, strip)
  const around = (along: Axis): number =>
    both(marginsOf(box, strip), along) + both(edgesOf(box.style, strip, box.text.em), along)
  const scope = marginScope(context, strip.width - around('width'), strip.height - around('height'))
  const height = axis === 'height' ? flowHeight(flowOf(box.blocks, scope)) : 0
  const range = axis === 'width' ? measureBlocks(box.blocks, scope) : { min: height, max: height }
  const [least = 0, most = Infinity] = (['min', 'max'] as const).map((end) =>
    statedLength(box, `${end}-${axis}`, strip),
  )
  const bounded = (length: number): number => Math.max(least, Math.min(most, stated ?? length + around(axis)))
  return {
    min: bounded(range.min),
    max: bounded(range.max),
    isFixed: stated !== undefined || most < Infinity,
  }
}

/** The lengths of an edge's three boxes. The middle one stays in the middle. */
function shareEdge([start, middle, end]: readonly (Need | undefined)[], room: number): number[] {
  if (!middle) {
    const [first, last] = sharePair(start, end, room)
    return [first, 0, last]
  }
  const larger = (key: 'min' | 'max'): number => 2 * Math.max(start?.[key] ?? 0, end?.[key] ?? 0)
  const isFixed = [start, end].every((side) => side?.isFixed ?? true)
  const sides = (start ?? end) && { min: larger('min'), max: larger('max'), isFixed }
  const [length] = sharePair(middle, sides, room)
  const lengthOf = (side: Need | undefined): number => (side?.isFixed ? side.max : (room - length) / 2)
  return [lengthOf(start), length, lengthOf(end)]
}

function sharePair(one: Need | undefined, other: Need | undefined, room: number): [number, number] {
  const fixed = (need: Need | undefined): number | undefined =>
    need ? (need.isFixed ? Math.min(need.max, room) : undefined) : 0
  const [first, second] = [fixed(one), fixed(other)]
  if (first !== undefined || second !== undefined) return [first ?? room - second!, second ?? room - first!]
  const [a, b] = [one!, other!]
  const [base, weight] =
    a.max + b.max <= room
      ? [(need: Need) => need.max, (need: Need) => need.max]
      : [(need: Need) => need.min, (need: Need) => (a.min + b.min <= room ? need.max - need.min : need.min)]
  const share = weight(a) + weight(b) > 0 ? weight(a) / (weight(a) + weight(b)) : 0.5
  const length = base(a) + (room - base(a) - base(b)) * share
  return [length, room - length]
}

function inset({ x, y, width, height }: Rect, by: Margin): Rect {
  return {
    x: x + by.left,
    y: y + by.top,
    width: Math.max(0, width - both(by, 'width')),
    height: Math.max(0, height - both(by, 'height')),
  }
}

/** A box with a stated depth keeps to the text's side of its margin, or with `auto` margins to the middle. */
function placeBox(
  name: string,
  box: FilledBox,
  area: Rect,
  strip: Rect,
  edge: Side,
  context: LayoutContext,
): PlacedBox {
  const margins = { ...marginsOf(box, strip) }
  const axis = edge === 'top' || edge === 'bottom' ? 'height' : 'width'
  const inner = SIDES[(SIDES.indexOf(edge) + 2) % 4]!
  const spare = Math.max(0, area[axis] - (statedLength(box, axis, strip) ?? Infinity))
  const [isOuterAuto, isInnerAuto] = [edge, inner].map((side) => box.style[`margin-${side}`] === 'auto')
  const innerShare = isInnerAuto ? (isOuterAuto ? 0.5 : 1) : 0
  margins[inner] += spare * innerShare
  margins[edge] += spare * (1 - innerShare)
  const border = inset(area, margins)
  const content = inset(border, edgesOf(box.style, strip, box.text.em))
  const flow = flowOf(box.blocks, marginScope(context, content.width, content.height))
  return { name, box, border, content, flow }
}
