import { type Path, polyline, rectPath } from '../../../graphics/path.ts'
import { circlePath, type Point, polygon } from '../connector.ts'
import type { Flow, Shape } from './graph.ts'

export interface Size {
  readonly width: number
  readonly height: number
}

/** A shape made to hold some text, with its top left corner at the origin. */
export interface Outline extends Size {
  readonly path: Path
  /** Lines inside the shape. */
  readonly detail?: Path
  /** How far below the middle the text stands. */
  readonly drop?: number
}

const PADDING_X = 12
const PADDING_Y = 8
const MIN_WIDTH = 44
const SLANT = 11
const CYLINDER_CAP = 6
const FOLD = 7

function box(width: number, height: number, radius: number): Outline {
  return { width, height, path: rectPath({ x: 0, y: 0, width, height }, radius) }
}

function disc(diameter: number, innerDiameter?: number): Outline {
  const middle = diameter / 2
  const detail = innerDiameter === undefined ? undefined : circlePath(middle, middle, innerDiameter / 2)
  return { ...box(diameter, diameter, middle), detail }
}

/** Its corners are drawn in by these lengths, clockwise from the top left. */
function slanted(
  width: number,
  height: number,
  [a, b, c, d]: readonly [number, number, number, number],
): Outline {
  return { width, height, path: polygon([a, 0], [width - b, 0], [width - c, height], [d, height]) }
}

function cylinder(width: number, height: number): Outline {
  // A cubic whose handles rise by 4/3 of the cap's height is close to half an ellipse.
  const bulge = (4 / 3) * CYLINDER_CAP
  const top = CYLINDER_CAP
  const bottom = height - CYLINDER_CAP
  return {
    width,
    height,
    path: [
      ['M', 0, top],
      ['C', 0, top - bulge, width, top - bulge, width, top],
      ['L', width, bottom],
      ['C', width, bottom + bulge, 0, bottom + bulge, 0, bottom],
      ['Z'],
    ],
    detail: [
      ['M', 0, top],
      ['C', 0, top + bulge, width, top + bulge, width, top],
    ],
    drop: CYLINDER_CAP / 2 + 1,
  }
}

export function noteOutline(width: number, height: number): Outline {
  return {
    width,
    height,
    path: polygon([0, 0], [width - FOLD, 0], [width, FOLD], [width, height], [0, height]),
    detail: polyline([width - FOLD, 0], [width - FOLD, FOLD], [width, FOLD]),
  }
}

export function outlineOf(shape: Shape, text: Size, flow: Flow): Outline {
  const w = Math.max(MIN_WIDTH, text.width + 2 * PADDING_X)
  const h = Math.max(text.height, PADDING_Y) + 2 * PADDING_Y
  const wide = w + SLANT
  const diameter = Math.max(24, Math.hypot(text.width, text.height) + 14)
  switch (shape) {
    case 'rectangle':
    case 'text':
      return box(w, h, 1.5)
    case 'table':
      return box(text.width, text.height, 1.5)
    case 'rounded':
      return box(w, h, 8)
    case 'stadium':
      return box(w + h / 4, h, h / 2)
    case 'subroutine':
      return { ...box(w + 12, h, 0), detail: [6, w + 6].flatMap((x) => polyline([x, 0], [x, h])) }
    case 'cylinder':
      return cylinder(w, h + 2 * CYLINDER_CAP)
    case 'circle':
      return disc(diameter)
    case 'double-circle':
      return disc(diameter + 8, diameter)
    case 'start':
      return disc(14)
    case 'stop':
      return disc(18, 10)
    case 'bar':
      return flow === 'DOWN' || flow === 'UP' ? box(70, 6, 2) : box(6, 70, 2)
    case 'diamond': {
      // The text's corners lie inside where the shares that it takes of the two diagonals add up to less than 1.
      const width = text.width > 0 ? text.width + 1.7 * text.height + 24 : 26
      const height = text.width > 0 ? width / 1.7 : 26
      return {
        width,
        height,
        path: polygon([width / 2, 0], [width, height / 2], [width / 2, height], [0, height / 2]),
      }
    }
    case 'hexagon': {
      const path = polygon([SLANT, 0], [w, 0], [wide, h / 2], [w, h], [SLANT, h], [0, h / 2])
      return { width: wide, height: h, path }
    }
    case 'flag':
      return { width: wide, height: h, path: polygon([0, 0], [wide, 0], [wide, h], [0, h], [SLANT, h / 2]) }
    case 'lean-right':
      return slanted(wide, h, [SLANT, 0, SLANT, 0])
    case 'lean-left':
      return slanted(wide, h, [0, SLANT, 0, SLANT])
    case 'trapezoid':
      return slanted(wide, h, [SLANT, SLANT, 0, 0])
    case 'inverted-trapezoid':
      return slanted(wide, h, [0, 0, SLANT, SLANT])
    case 'document': {
      const path: Path = [
        ...polyline([0, h], [0, 0], [w, 0], [w, h]),
        ['C', w / 2, h - 12, w / 2, h + 12, 0, h],
        ['Z'],
      ]
      return { width: w, height: h + 4, path, drop: -2 }
    }
    case 'note':
      return noteOutline(w, h)
  }
}

const CURVE_STEPS = [1, 2, 3, 4, 5, 6, 7, 8].map((step) => step / 8)

function cornersOf(path: Path): Point[] {
  const corners: Point[] = []
  for (const command of path) {
    if (command[0] === 'Z') continue
    const [x0, y0] = corners.at(-1) ?? [0, 0]
    if (command[0] !== 'C') corners.push([command[1], command[2]])
    else {
      const [, x1, y1, x2, y2, x3, y3] = command
      for (const t of CURVE_STEPS) {
        const mix = (a: number, b: number, c: number, d: number): number =>
          (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t ** 2 * c + t ** 3 * d
        corners.push([mix(x0, x1, x2, x3), mix(y0, y1, y2, y3)])
      }
    }
  }
  return corners
}

/** Edges are routed to a node's bounding box. This carries one on from `tip` until it meets the outline. */
export function meetOutline({ path }: Outline, [left, top]: Point, from: Point, tip: Point): Point {
  const [dx, dy] = [tip[0] - from[0], tip[1] - from[1]]
  const corners = cornersOf(path)
  let nearest = Infinity
  for (const [index, [x, y]] of corners.entries()) {
    const [nextX, nextY] = corners[(index + 1) % corners.length] ?? [x, y]
    const [sideX, sideY] = [nextX - x, nextY - y]
    const [toX, toY] = [left + x - from[0], top + y - from[1]]
    const cross = dx * sideY - dy * sideX
    const alongRay = (toX * sideY - toY * sideX) / cross
    const alongSide = (toX * dy - toY * dx) / cross
    if (alongRay > 0 && alongSide >= -1e-6 && alongSide <= 1 + 1e-6) nearest = Math.min(nearest, alongRay)
  }
  return Number.isFinite(nearest) ? [from[0] + dx * nearest, from[1] + dy * nearest] : tip
}
