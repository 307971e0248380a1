import { boundsOf, isEmpty } from '../../graphics/bounds.ts'
import { SYNTHETIC_ITALIC_SHEAR } from '../../graphics/glyph-run.ts'
import type { Graphic, TextGraphic } from '../../graphics/graphic.ts'
import { rectPath, type Matrix, type Path, type Rect } from '../../graphics/path.ts'
import { IDENTITY, multiply, transformPath } from './matrix.ts'

export type Point = readonly [number, number]

const STEPS_IN_A_CURVE = 16

/** Each figure of the path, with its curves made of short lines. */
export function flatten(path: Path): Point[][] {
  const figures: Point[][] = []
  let points: Point[] = []
  for (const command of path) {
    if (command[0] === 'M') figures.push((points = []))
    if (command[0] === 'Z') points.push(points[0] ?? [0, 0])
    else if (command[0] !== 'C') points.push([command[1], command[2]])
    else {
      const [x0, y0] = points.at(-1) ?? [0, 0]
      const [, x1, y1, x2, y2, x3, y3] = command
      for (let step = 1; step <= STEPS_IN_A_CURVE; step++) {
        const t = step / STEPS_IN_A_CURVE
        const [a, b, c, d] = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3]
        points.push([a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3])
      }
    }
  }
  return figures
}

export interface Segment {
  readonly from: Point
  readonly to: Point
  /** How far along the path it starts. */
  readonly start: number
  readonly length: number
}

export function measurePath(path: Path): { segments: Segment[]; length: number } {
  const segments: Segment[] = []
  let start = 0
  for (const points of flatten(path)) {
    for (const [index, to] of points.entries()) {
      const from = points[index - 1] ?? to
      const length = Math.hypot(to[0] - from[0], to[1] - from[1])
      if (length > 0) segments.push({ from, to, start, length })
      start += length
    }
  }
  return { segments, length: start }
}

export function pathBounds(path: Path): Rect | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  let [fromX, fromY] = [0, 0]
  const add = (x: number, y: number): void => {
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x)
    bottom = Math.max(bottom, y)
    ;[fromX, fromY] = [x, y]
  }
  const holds = (x: number, y: number): boolean => x >= left && x <= right && y >= top && y <= bottom
  for (const command of path) {
    if (command[0] === 'M' || command[0] === 'L') add(command[1], command[2])
    if (command[0] !== 'C') continue
    const start = ['M', fromX, fromY] as const
    add(command[5], command[6])
    // A curve keeps within its handles, so most need not be followed.
    if (holds(command[1], command[2]) && holds(command[3], command[4])) continue
    for (const [x, y] of flatten([start, command])[0] ?? []) add(x, y)
  }
  return left > right ? undefined : { x: left, y: top, width: right - left, height: bottom - top }
}

export function transformRect(matrix: Matrix, rect: Rect): Rect {
  return pathBounds(transformPath(matrix, rectPath(rect))) ?? rect
}

export function inflateRect({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by }
}

export function intersect(a: Rect, b: Rect): Rect | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)]
  const width = Math.min(a.x + a.width, b.x + b.width) - x
  const height = Math.min(a.y + a.height, b.y + b.height) - y
  return width > 0 && height > 0 ? { x, y, width, height } : undefined
}

export function unite(a: Rect | undefined, b: Rect | undefined): Rect | undefined {
  if (!a || !b) return a ?? b
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)]
  const width = Math.max(a.x + a.width, b.x + b.width) - x
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y }
}

/** A box that holds all that the graphics draw. */
export function inkBox(graphics: readonly Graphic[]): Rect | undefined {
  const bounds = boundsOf(graphics)
  const [x, y, right, bottom] = bounds
  return isEmpty(bounds) ? undefined : { x, y, width: right - x, height: bottom - y }
}

/** SVG's bounding box, which follows curves closely and leaves strokes out. */
export function boundingBox(graphics: readonly Graphic[], matrix = IDENTITY): Rect | undefined {
  return graphics.reduce<Rect | undefined>((all, one) => unite(all, graphicBox(one, matrix)), undefined)
}

function graphicBox(graphic: Graphic, matrix: Matrix): Rect | undefined {
  switch (graphic.kind) {
    case 'rect':
    case 'image':
      return transformRect(matrix, graphic)
    case 'group':
      return boundingBox(graphic.children, multiply(matrix, graphic.transform ?? IDENTITY))
    case 'path':
      return pathBounds(transformPath(matrix, graphic.path))
    case 'text': {
      const { size, width, face } = graphic.run
      const { ascent, descent } = face.metrics
      return transformRect(matrix, {
        x: graphic.x,
        y: graphic.y - ascent * size,
        width,
        height: (ascent + descent) * size,
      })
    }
  }
}

export function textOutline({ x, y, run }: TextGraphic): Path {
  const { size, face } = run
  const shear = run.syntheticItalic ? -SYNTHETIC_ITALIC_SHEAR * size : 0
  let pen = x
  return run.glyphs.flatMap(({ id, advance, dx, dy }) => {
    const placed = transformPath([size, 0, shear, size, pen + dx * size, y + dy * size], face.outlineOf(id))
    pen += advance * size
    return placed
  })
}

/** The same area, wound clockwise, so that overlapping shapes add up in one non-zero path. */
export function clockwise(path: Path): Path {
  let area = 0
  for (const points of flatten(path)) {
    for (const [index, [x, y]] of points.entries()) {
      const [previousX, previousY] = points.at(index - 1) ?? [x, y]
      area += previousX * y - x * previousY
    }
  }
  return area >= 0 ? path : reverse(path)
}

function reverse(path: Path): Path {
  const reversed: Path[number][] = []
  let [x, y] = [0, 0]
  let open = false
  for (const command of path) {
    if (command[0] === 'Z') continue
    if (command[0] === 'C') reversed.push(['C', command[3], command[4], command[1], command[2], x, y])
    else if (command[0] === 'L') reversed.push(['L', x, y])
    else if (open) reversed.push(['M', x, y])
    ;[x, y] = command[0] === 'C' ? [command[5], command[6]] : [command[1], command[2]]
    open = true
  }
  if (open) reversed.push(['M', x, y])
  return reversed.reverse()
}
