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

/** Across and down, for each corner. */
export type EllipticRadii = readonly [Radii, Radii, Radii, Radii]
type Radii = readonly [number, number]

export function rectPath(rect: Rect, radius: number | CornerRadii = 0): Path {
  const at = (corner: 0 | 1 | 2 | 3): Radii => {
    const limited = Math.min(
      typeof radius === 'number' ? radius : radius[corner],
      rect.width / 2,
      rect.height / 2,
    )
    return [limited, limited]
  }
  return roundedPath(rect, [at(0), at(1), at(2), at(3)])
}

/** The radii must fit their sides. */
export function roundedPath({ x, y, width, height }: Rect, [a, b, c, d]: EllipticRadii): Path {
  const right = x + width
  const bottom = y + height
  const path: PathCommand[] = [
    ['M', x + a[0], y],
    ['L', right - b[0], y],
  ]
  if (b[0] + b[1] > 0) path.push(['C', right - b[0] * HANDLE, y, right, y + b[1] * HANDLE, right, y + b[1]])
  path.push(['L', right, bottom - c[1]])
  if (c[0] + c[1] > 0)
    path.push(['C', right, bottom - c[1] * HANDLE, right - c[0] * HANDLE, bottom, right - c[0], bottom])
  path.push(['L', x + d[0], bottom])
  if (d[0] + d[1] > 0)
    path.push(['C', x + d[0] * HANDLE, bottom, x, bottom - d[1] * HANDLE, x, bottom - d[1]])
  if (a[0] + a[1] > 0)
    path.push(['L', x, y + a[1]], ['C', x, y + a[1] * HANDLE, x + a[0] * HANDLE, y, x + a[0], y])
  path.push(['Z'])
  return path
}

export function polyline(...points: readonly (readonly [number, number])[]): Path {
  return points.map(([x, y], index) => [index === 0 ? 'M' : 'L', x, y] as PathCommand)
}
