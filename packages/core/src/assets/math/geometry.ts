import svgpath from 'svgpath'
import type { Matrix, Path, PathCommand } from '../../graphics/path.ts'

export function multiply([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f]
}

export function parseTransform(text: string): Matrix {
  const points: number[] = []
  svgpath('M0 0L1 0L0 1')
    .transform(text)
    .iterate((segment) => void points.push(Number(segment[1]), Number(segment[2])))
  const [e = 0, f = 0, a = 1, b = 0, c = 0, d = 1] = points
  return [a - e, b - f, c - e, d - f, e, f]
}

export function parsePathData(data: string): Path {
  const path: PathCommand[] = []
  svgpath(data)
    .abs()
    .unshort()
    .unarc()
    .iterate((segment, _, x, y) => {
      if (segment[0] === 'H') path.push(['L', segment[1], y])
      else if (segment[0] === 'V') path.push(['L', x, segment[1]])
      else if (segment[0] === 'Q') {
        const [, cx, cy, ex, ey] = segment
        path.push(['C', (x + 2 * cx) / 3, (y + 2 * cy) / 3, (ex + 2 * cx) / 3, (ey + 2 * cy) / 3, ex, ey])
      } else path.push([...segment] as PathCommand)
    })
  return path
}
