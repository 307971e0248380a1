import { resolveLength } from '../length.ts'
import { SIDES, type Side, type Style } from '../style.ts'

/** The sides that a style gives, in px. A percentage is of the page's own width or height. */
export function sidesOf(
  property: 'margin' | 'padding',
  style: Style,
  { width, height }: { readonly width: number; readonly height: number },
  em: number,
): Partial<Record<Side, number>> {
  const sides: Partial<Record<Side, number>> = {}
  for (const side of SIDES) {
    const length = style[`${property}-${side}`]
    if (length === undefined || length === 'auto') continue
    const whole = side === 'top' || side === 'bottom' ? height : width
    const sizes = { '%': whole / 100, vw: width / 100, vh: height / 100, ch: em / 2, ex: em / 2 }
    sides[side] = Math.max(
      0,
      resolveLength(length, (unit) => sizes[unit]),
    )
  }
  return sides
}

/** The room that border and padding take on each side. */
export function edgesOf(
  style: Style,
  around: { readonly width: number; readonly height: number },
  em: number,
): Record<Side, number> {
  const padding = sidesOf('padding', style, around, em)
  const at = (side: Side): number =>
    (padding[side] ?? 0) +
    ((style[`border-${side}-style`] ?? 'none') === 'none' ? 0 : (style[`border-${side}-width`] ?? 3))
  return { top: at('top'), right: at('right'), bottom: at('bottom'), left: at('left') }
}
