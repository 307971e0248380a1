import { CORNERS, SIDES, type Side, type Style } from '../../css/style.ts'
import { eachSide, type Border, type BoxPaint, type Sides } from '../../graphics/box-graphics.ts'
import { isSameColor, type Color } from '../../graphics/color.ts'
import type { EllipticRadii } from '../../graphics/path.ts'
import { colorIn, lengthIn } from '../css-scope.ts'
import type { Scope } from '../scope.ts'
import { backgroundLayers } from './backgrounds.ts'

/** What the theme gives a box. It shows wherever the style says nothing. */
export interface ThemedPaint {
  readonly fill?: Color
  readonly borders?: Sides<Border | undefined>
  readonly radii?: Sides<number>
}

/** `medium`, in px. */
const USUAL_BORDER = 3
/** Of the page's shorter side. */
const WIDEST_BORDER = 0.3

export function borderOf(
  style: Style,
  side: Side | 'column-rule',
  scope: Scope,
  themed?: Border,
): Border | undefined {
  const name = side === 'column-rule' ? side : (`border-${side}` as const)
  const line = style[`${name}-style`] ?? themed?.style ?? 'none'
  const width = style[`${name}-width`] ?? themed?.width ?? USUAL_BORDER
  if (line === 'none' || width === 0) return undefined
  const color = style[`${name}-color`]
  return {
    style: line,
    width: Math.min(width, Math.min(scope.page.width, scope.page.height) * WIDEST_BORDER),
    color: color === undefined && themed ? themed.color : colorIn(color ?? 'currentcolor', scope),
  }
}

/** Nothing for a box that draws nothing and has no shape. */
export function boxPaintOf(style: Style, scope: Scope, themed: ThemedPaint = {}): BoxPaint | undefined {
  const stated = style['background-color']
  const fill = stated === undefined ? themed.fill : colorIn(stated, scope)
  const layers = backgroundLayers(style, scope)
  const borders = sameWhereEqual(
    eachSide((side) => borderOf(style, SIDES[side]!, scope, themed.borders?.[side])),
  )
  const corners = eachSide(
    (corner) =>
      style[`border-${CORNERS[corner]!}-radius`] ?? [
        themed.radii?.[corner] ?? 0,
        themed.radii?.[corner] ?? 0,
      ],
  )
  const isRound = corners.some(([across, down]) => across !== 0 && down !== 0)
  if (!fill?.alpha && layers.length === 0 && !borders.some(Boolean) && !isRound) return undefined

  const radii = (width: number, height: number): EllipticRadii => {
    const [a, b, c, d] = eachSide((corner) => {
      const [across, down] = corners[corner]
      return [
        Math.max(0, lengthIn(across!, scope, width)),
        Math.max(0, lengthIn(down!, scope, height)),
      ] as const
    })
    // Where two would overlap, all shrink alike.
    const sides = [
      width / (a[0] + b[0]),
      width / (c[0] + d[0]),
      height / (a[1] + d[1]),
      height / (b[1] + c[1]),
    ]
    const factor = Math.min(1, ...sides.filter((share) => !Number.isNaN(share)))
    return eachSide((corner) => {
      const [across, down] = [a, b, c, d][corner]!
      return [across * factor, down * factor]
    })
  }
  return { fill, layers, borders, radii: isRound ? radii : undefined }
}

/** Sides of one colour then share it, and are drawn as one shape. */
function sameWhereEqual(borders: Sides<Border | undefined>): Sides<Border | undefined> {
  return eachSide((side) => {
    const own = borders[side]
    return (
      own && { ...own, color: borders.find((other) => other && isSameColor(other.color, own.color))!.color }
    )
  })
}

/** What is hidden keeps its room, and is not drawn. */
export function opacityOf(style: Style): number {
  return style.visibility === 'hidden' ? 0 : (style.opacity ?? 1)
}
