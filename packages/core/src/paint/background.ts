import { parseColor } from '../graphics/color.ts'
import type { Ink } from '../graphics/graphic.ts'
import type { GradientFill } from '../theme/theme.ts'
import type { Surface } from './surface.ts'

export function paintBackground(
  width: number,
  height: number,
  gradient: GradientFill | undefined,
  surface: Surface,
): void {
  const rect = { x: 0, y: 0, width, height }
  surface.fill(rect, surface.context.styles.colors.background)
  if (gradient) surface.draw({ kind: 'rect', ...rect, fill: gradientInk(gradient, width, height) })
}

export function gradientInk(gradient: GradientFill, width: number, height: number): Ink {
  const stops = gradient.stops
    .map(({ offset, color }) => ({ offset, color: parseColor(color)! }))
    .sort((a, b) => a.offset - b.offset)
  const [x, y] = [width / 2, height / 2]
  if (gradient.type === 'radial') return { kind: 'radial', center: [x, y], radius: Math.hypot(x, y), stops }
  const angle = ((gradient.angle ?? 0) * Math.PI) / 180
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)]
  // As in CSS, the ends of the gradient just touch the page's corners.
  const reach = Math.abs(x * sin) + Math.abs(y * cos)
  return {
    kind: 'linear',
    from: [x - reach * sin, y - reach * cos],
    to: [x + reach * sin, y + reach * cos],
    stops,
  }
}
