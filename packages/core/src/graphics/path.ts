export type PathCommand =
  | readonly ['M', number, number]
  | readonly ['L', number, number]
  | readonly ['C', number, number, number, number, number, number]
  | readonly ['Z']

/** Absolute coordinates. Arcs and quadratic curves are made cubic first, because PDF has neither. */
export type Path = readonly PathCommand[]

export interface Rect {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

/** `[a, b, c, d, e, f]`, as in SVG, PDF and canvas. */
export type Matrix = readonly [number, number, number, number, number, number]

/** Clockwise from the top left. */
export type CornerRadii = readonly [number, number, number, number]

// How far from the corner, as a share of the radius, a cubic's handles lie when it stands for a quarter circle.
const HANDLE = 1 - (4 / 3) * (Math.SQRT2 - 1)

export function rectPath({ x, y, width, height }: Rect, radius: number | CornerRadii = 0): Path {
  const radii: CornerRadii = typeof radius === 'number' ? [radius, radius, radius, radius] : radius
  const limited = (corner: 0 | 1 | 2 | 3): number => Math.min(radii[corner], width / 2, height / 2)
  const [a, b, c, d] = [limited(0), limited(1), limited(2), limited(3)]
  const right = x + width
  const bottom = y + height
  const path: PathCommand[] = [
    ['M', x + a, y],
    ['L', right - b, y],
  ]
  if (b > 0) path.push(['C', right - b * HANDLE, y, right, y + b * HANDLE, right, y + b])
  path.push(['L', right, bottom - c])
  if (c > 0) path.push(['C', right, bottom - c * HANDLE, right - c * HANDLE, bottom, right - c, bottom])
  path.push(['L', x + d, bottom])
  if (d > 0) path.push(['C', x + d * HANDLE, bottom, x, bottom - d * HANDLE, x, bottom - d])
  if (a > 0) path.push(['L', x, y + a], ['C', x, y + a * HANDLE, x + a * HANDLE, y, x + a, y])
  path.push(['Z'])
  return path
}

export function polyline(...points: readonly (readonly [number, number])[]): Path {
  return points.map(([x, y], index) => [index === 0 ? 'M' : 'L', x, y] as PathCommand)
}
