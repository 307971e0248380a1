import type { Graphic, PathGraphic, TextGraphic } from './graphic.ts'
import type { Matrix, Path } from './path.ts'

export type Bounds = readonly [left: number, top: number, right: number, bottom: number]

const NOTHING: Bounds = [Infinity, Infinity, -Infinity, -Infinity]

export function isEmpty([left, top, right, bottom]: Bounds): boolean {
  return !(left <= right && top <= bottom && Number.isFinite(right - left + bottom - top))
}

export function union(a: Bounds, b: Bounds): Bounds {
  if (isEmpty(b)) return a
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])]
}

export function grow([left, top, right, bottom]: Bounds, by: number): Bounds {
  return [left - by, top - by, right + by, bottom + by]
}

export function pathBounds(path: Path): Bounds {
  let [left, top, right, bottom] = NOTHING
  for (const command of path) {
    for (let index = 1; index < command.length; index += 2) {
      const x = command[index] as number
      const y = command[index + 1] as number
      if (x < left) left = x
      if (x > right) right = x
      if (y < top) top = y
      if (y > bottom) bottom = y
    }
  }
  return [left, top, right, bottom]
}

export function transformed(bounds: Bounds, [a, b, c, d, e, f]: Matrix): Bounds {
  if (isEmpty(bounds)) return NOTHING
  const [left, top, right, bottom] = bounds
  const xs = [a * left + c * top, a * right + c * top, a * left + c * bottom, a * right + c * bottom]
  const ys = [b * left + d * top, b * right + d * top, b * left + d * bottom, b * right + d * bottom]
  return [Math.min(...xs) + e, Math.min(...ys) + f, Math.max(...xs) + e, Math.max(...ys) + f]
}

function shapeBounds({ path, stroke }: PathGraphic): Bounds {
  if (!stroke) return pathBounds(path)
  const miter = (stroke.join ?? 'miter') === 'miter' ? (stroke.miterLimit ?? 4) : 0
  return grow(pathBounds(path), (stroke.width / 2) * Math.max(miter, Math.SQRT2))
}

function textBounds({ x, y, run }: TextGraphic): Bounds {
  const [, bottom, , top] = run.face.bounds
  // Half an em more allows for overhangs, stacked marks and synthetic styles.
  return grow([x, y - top * run.size, x + run.width, y - bottom * run.size], run.size / 2)
}

/** A box that holds all that the graphics draw, and perhaps a little more. */
export function boundsOf(graphics: readonly Graphic[]): Bounds {
  return graphics.reduce((bounds, graphic) => union(bounds, graphicBounds(graphic)), NOTHING)
}

function graphicBounds(graphic: Graphic): Bounds {
  switch (graphic.kind) {
    case 'rect':
    case 'image': {
      const { x, y, width, height } = graphic
      return transformed([0, 0, 1, 1], [width, 0, 0, height, x, y])
    }
    case 'path':
      return shapeBounds(graphic)
    case 'text':
      return textBounds(graphic)
    case 'group': {
      const bounds = graphic.clip ? pathBounds(graphic.clip.path) : boundsOf(graphic.children)
      return graphic.transform ? transformed(bounds, graphic.transform) : bounds
    }
  }
}
