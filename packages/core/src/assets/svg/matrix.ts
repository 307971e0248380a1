import type { Matrix, Path, PathCommand, Rect } from '../../graphics/path.ts'

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

/** The transform that applies `inner` first, then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  if (outer === IDENTITY) return inner
  if (inner === IDENTITY) return outer
  const [a, b, c, d] = outer
  const [g, h, i, j, k, l] = inner
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, ...transformPoint(outer, k, l)]
}

export function translation(x: number, y: number): Matrix {
  return x === 0 && y === 0 ? IDENTITY : [1, 0, 0, 1, x, y]
}

export function rotation(radians: number): Matrix {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)]
  return [cos, sin, -sin, cos, 0, 0]
}

/** Maps the unit square onto the rectangle. */
export function unitSquareTo({ x, y, width, height }: Rect): Matrix {
  return [width, 0, 0, height, x, y]
}

const MAX_ENTRY = 1e12

/** Whether it neither flattens everything nor has numbers too large for a back end. */
export function isUsable(matrix: Matrix): boolean {
  const [a, b, c, d] = matrix
  return Math.abs(a * d - b * c) > 1 / MAX_ENTRY ** 2 && matrix.every((entry) => Math.abs(entry) < MAX_ENTRY)
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const size = a * d - b * c
  return [d / size, -b / size, -c / size, a / size, (c * f - d * e) / size, (b * e - a * f) / size]
}

/** How much it enlarges the axis that it enlarges more. */
export function magnification([a, b, c, d]: Matrix): number {
  return Math.max(Math.hypot(a, b), Math.hypot(c, d))
}

export function transformPoint([a, b, c, d, e, f]: Matrix, x: number, y: number): [number, number] {
  return [a * x + c * y + e, b * x + d * y + f]
}

export function transformPath(matrix: Matrix, path: Path): Path {
  if (matrix === IDENTITY) return path
  return path.map((command): PathCommand => {
    if (command[0] === 'Z') return command
    const first = transformPoint(matrix, command[1], command[2])
    if (command[0] !== 'C') return [command[0], ...first]
    const [, , , x2, y2, x, y] = command
    return ['C', ...first, ...transformPoint(matrix, x2, y2), ...transformPoint(matrix, x, y)]
  })
}
