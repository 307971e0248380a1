import type { Color } from '../graphics/color.ts'
import type { Graphic } from '../graphics/graphic.ts'
import { polyline, rectPath, type Path } from '../graphics/path.ts'
import type { Icon } from '../layout/flow/parts.ts'
import type { Palette } from '../theme/styles.ts'

// Icons are drawn on a square of this many units.
const GRID = 16

function disc(x: number, y: number, radius: number): Path {
  return rectPath({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, radius)
}

/** Reads the points of a line from `x,y x,y …`. */
function line(points: string): Path {
  return polyline(...points.split(' ').map((point) => point.split(',').map(Number) as [number, number]))
}

function polygon(points: string): Path {
  return [...line(points), ['Z']]
}

interface Shape {
  readonly stroked?: Path
  readonly filled?: Path
}

function exclamation(outline: Path, top: number, dot: number): Shape {
  return { stroked: [...outline, ...line(`8,${top} 8,${dot - 2.7}`)], filled: disc(8, dot, 0.95) }
}

const BULB: Path = [
  ['M', 6, 11],
  ['C', 6, 9, 3.3, 8.5, 3.3, 5.6],
  ['C', 3.3, 3, 5.4, 1, 8, 1],
  ['C', 10.6, 1, 12.7, 3, 12.7, 5.6],
  ['C', 12.7, 8.5, 10, 9, 10, 11],
  ['Z'],
]

const HOOK: Path = [
  ['M', 3, 4],
  ['L', 3, 7],
  ['C', 3, 9.5, 4.5, 11, 7, 11],
  ['L', 14, 11],
]

const SHAPES: Record<Exclude<Icon['name'], 'checkbox'>, Shape> = {
  note: { stroked: [...disc(8, 8, 7), ...line('8,7.6 8,11.4')], filled: disc(8, 4.9, 0.95) },
  tip: { stroked: [...BULB, ...line('6.3,14.3 9.7,14.3')] },
  important: exclamation(polygon('1.2,1.8 14.8,1.8 14.8,12 7.5,12 4.3,15 4.3,12 1.2,12'), 4.3, 9.4),
  warning: exclamation(polygon('8,1.3 15.2,14.4 0.8,14.4'), 6.3, 11.8),
  caution: exclamation(polygon('5.1,1 10.9,1 15,5.1 15,10.9 10.9,15 5.1,15 1,10.9 1,5.1'), 4.6, 11.2),
  neutral: { filled: polygon('3,5 13,5 8,12.5') },
  picture: {
    stroked: [
      ...rectPath({ x: 1, y: 2, width: 14, height: 12 }, 2),
      ...line('1.5,12 6,7.8 9,10.5 11,9 14.5,12'),
    ],
    filled: disc(11, 5.7, 1.2),
  },
  continuation: { stroked: [...HOOK, ...line('10.5,7.5 14,11 10.5,14.5')] },
}

const BOX = rectPath({ x: 0.75, y: 0.75, width: 14.5, height: 14.5 }, 3)
const TICK = line('4.2,8.3 6.9,11 11.9,5.3')

function stroked(path: Path, ink: Color, width = 1.5): Graphic {
  return { kind: 'path', path, stroke: { ink, width, cap: 'round', join: 'round' } }
}

function graphicsOf(icon: Icon, colors: Palette): Graphic[] {
  if (icon.name === 'checkbox') {
    if (!icon.checked) return [stroked(BOX, colors.checkboxUnchecked, 1.3)]
    const box: Graphic = {
      kind: 'path',
      path: BOX,
      fill: colors.checkboxChecked,
      stroke: { ink: colors.checkboxChecked, width: 1.3 },
    }
    return [box, stroked(TICK, colors.checkboxCheckedMark, 2)]
  }
  const shape = SHAPES[icon.name]
  const graphics = shape.stroked ? [stroked(shape.stroked, icon.color)] : []
  return shape.filled ? [...graphics, { kind: 'path', path: shape.filled, fill: icon.color }] : graphics
}

/** Icons are shapes and not characters, so they need no font and are never copied as text. */
export function iconGraphic(icon: Icon, x: number, y: number, size: number, colors: Palette): Graphic {
  return {
    kind: 'group',
    transform: [size / GRID, 0, 0, size / GRID, x, y],
    children: graphicsOf(icon, colors),
  }
}
