import type { Element } from 'domhandler'
import { BLACK } from '../../graphics/color.ts'
import type { ColorStop, Ink } from '../../graphics/graphic.ts'
import type { Rect } from '../../graphics/path.ts'
import { svgColor } from './svg-color.ts'
import { enter, enterDefinition, lengthIn, withTemplates, type Frame } from './frame.ts'
import { transformRect } from './geometry.ts'
import { IDENTITY, invert, isUsable, multiply, unitSquareTo } from './matrix.ts'
import { childElements } from './parse-svg.ts'
import type { Axis } from './shapes.ts'
import { clamp, parseLength, parseShare, parseTransform } from './values.ts'

const MAX_REPEATS = 64

/** The ink for a shape whose bounding box is `box`, or nothing where the gradient paints nothing. */
export function gradientInk(element: Element, box: Rect, opacity: number, frame: Frame): Ink | undefined {
  const chain = withTemplates(element, frame)
  const attribute = (name: string): string | undefined =>
    chain.find(({ attribs }) => name in attribs)?.attribs[name]
  const stops = readStops(chain, opacity, frame)
  const lastColor = stops.at(-1)?.color
  if (stops.length < 2) return lastColor

  const ofBox = attribute('gradientUnits') !== 'userSpaceOnUse'
  const transform = multiply(
    ofBox ? unitSquareTo(box) : IDENTITY,
    parseTransform(attribute('gradientTransform')),
  )
  if (!isUsable(transform)) return undefined
  const length = (name: string, axis: Axis, fallback: string): number => {
    const text = attribute(name) ?? fallback
    return (ofBox ? parseLength(text, 1, 0) : lengthIn(frame, text, axis)) ?? 0
  }
  const method = attribute('spreadMethod')
  /** The periods that cover the shape, given how far along the gradient a point lies. */
  const spread = (along: (x: number, y: number) => number): [number, number] => {
    if (method !== 'repeat' && method !== 'reflect') return [0, 1]
    const { x, y, width, height } = transformRect(invert(transform), box)
    const reach = [along(x, y), along(x + width, y), along(x, y + height), along(x + width, y + height)]
    return [
      clamp(Math.floor(Math.min(...reach)), -MAX_REPEATS, 0),
      clamp(Math.ceil(Math.max(...reach)), 1, MAX_REPEATS),
    ]
  }

  if (element.name === 'linearGradient') {
    const [x, y] = [length('x1', 'x', '0%'), length('y1', 'y', '0%')]
    const [dx, dy] = [length('x2', 'x', '100%') - x, length('y2', 'y', '0%') - y]
    if (dx * dx + dy * dy === 0) return lastColor
    const [first, last] = spread((px, py) => ((px - x) * dx + (py - y) * dy) / (dx * dx + dy * dy))
    const at = (period: number): [number, number] => [x + dx * period, y + dy * period]
    const repeated = repeatStops(stops, first, last, method === 'reflect', frame)
    return { kind: 'linear', from: at(first), to: at(last), stops: repeated, transform }
  }
  const [x, y, radius] = [length('cx', 'x', '50%'), length('cy', 'y', '50%'), length('r', 'diagonal', '50%')]
  if (radius <= 0) return lastColor
  const focus = [
    length('fx', 'x', attribute('cx') ?? '50%'),
    length('fy', 'y', attribute('cy') ?? '50%'),
  ] as const
  const inner = clamp(length('fr', 'diagonal', '0') / radius, 0, 1)
  const shifted = stops.map(({ offset, color }) => ({ offset: inner + offset * (1 - inner), color }))
  const [, last] = spread((px, py) => Math.hypot(px - x, py - y) / radius)
  const repeated = repeatStops(shifted, 0, last, method === 'reflect', frame)
  return { kind: 'radial', center: [x, y], radius: radius * last, focus, stops: repeated, transform }
}

function readStops(chain: readonly Element[], opacity: number, frame: Frame): ColorStop[] {
  const isStop = ({ name }: Element): boolean => name === 'stop'
  const owner = chain.find((gradient) => childElements(gradient).some(isStop))
  if (!owner) return []
  frame.svg.spend(owner.children.length / 4)
  const ownerFrame = enterDefinition(owner, frame)
  let offset = 0
  return childElements(owner)
    .filter(isStop)
    .map((stop) => {
      const { style } = enter(stop, ownerFrame)
      const color = svgColor(style.own('stop-color'), style) ?? BLACK
      offset = Math.max(offset, parseShare(stop.attribs.offset, 0))
      return {
        offset,
        color: { ...color, alpha: color.alpha * parseShare(style.own('stop-opacity')) * opacity },
      }
    })
}

/** Back ends only continue the end colours, so a repeating gradient is written out. */
function repeatStops(
  stops: ColorStop[],
  first: number,
  last: number,
  reflect: boolean,
  frame: Frame,
): ColorStop[] {
  if (last - first === 1) return stops
  frame.svg.spend(((last - first) * stops.length) / 10)
  const padded = [
    { offset: 0, color: stops[0]?.color ?? BLACK },
    ...stops,
    { offset: 1, color: stops.at(-1)?.color ?? BLACK },
  ]
  const mirrored = padded.toReversed().map(({ offset, color }) => ({ offset: 1 - offset, color }))
  return Array.from({ length: last - first }, (_, index) => {
    const period = reflect && (first + index) % 2 !== 0 ? mirrored : padded
    return period.map(({ offset, color }) => ({ offset: (index + offset) / (last - first), color }))
  }).flat()
}
