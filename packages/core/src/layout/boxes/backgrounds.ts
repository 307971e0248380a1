import type { CssLinearGradient, CssRadialGradient, CssStop, Position, Style } from '../../css/style.ts'
import type { BoxPaint } from '../../graphics/box-graphics.ts'
import { mixColors, type Color } from '../../graphics/color.ts'
import type { ColorStop, Drawing, Graphic, Ink } from '../../graphics/graphic.ts'
import type { Rect } from '../../graphics/path.ts'
import { colorIn, lengthIn } from '../css-scope.ts'
import type { Size } from '../pictures/image-size.ts'
import type { Scope } from '../scope.ts'

/** A finer pattern is drawn coarser, which keeps the file small. */
const MOST_TILES = 2500
const MOST_REPEATED_STOPS = 1000

/** The pictures and gradients behind a box, lowest first. */
export function backgroundLayers(style: Style, scope: Scope): BoxPaint['layers'] {
  const layers = (style['background-image'] ?? []).flatMap((image, index): BoxPaint['layers'] => {
    const own = <Value>(values: readonly Value[] | undefined): Value | undefined =>
      values?.[index % values.length]
    const drawing =
      image !== 'none' && image.kind === 'url' ? scope.context.assets.backgrounds.get(image) : undefined
    if (image === 'none' || (image.kind === 'url' && !drawing)) return []
    const size = own(style['background-size']) ?? (['auto', 'auto'] as const)
    const repeats = own(style['background-repeat']) ?? [true, true]
    const layer = (area: Rect, whole: Rect, isContinued: boolean): Graphic[] => {
      // A logo belongs to the start of its box, and is not shown again after a page break.
      if (isContinued && drawing && !repeats[1] && size !== 'cover') return []
      const tile = tileSize(size, drawing, area, scope)
      const first = placed(own(style['background-position']) ?? [0, 0], tile, area, scope)
      const picture = drawing ?? gradientDrawing(image as CssLinearGradient | CssRadialGradient, tile, scope)
      return tiles(first, repeats, whole).map((rect) => stretched(picture, rect))
    }
    return [layer]
  })
  return layers.reverse()
}

export function stretched(drawing: Drawing, { x, y, width, height }: Rect): Graphic {
  return {
    kind: 'group',
    transform: [width / drawing.width, 0, 0, height / drawing.height, x, y],
    children: drawing.graphics,
  }
}

export function placed([across, down]: Position, size: Size, area: Rect, scope: Scope): Rect {
  const x = area.x + lengthIn(across, scope, area.width - size.width)
  return { ...size, x, y: area.y + lengthIn(down, scope, area.height - size.height) }
}

export function fitted(fit: 'cover' | 'contain', { width, height }: Size, area: Size): Size {
  const factor = Math[fit === 'cover' ? 'max' : 'min'](area.width / width, area.height / height)
  return { width: width * factor, height: height * factor }
}

function tileSize(
  size: NonNullable<Style['background-size']>[number],
  natural: Size | undefined,
  area: Size,
  scope: Scope,
): Size {
  if (typeof size === 'string') return fitted(size, natural ?? area, area)
  const [width, height] = size.map((length, axis) =>
    length === 'auto' ? undefined : lengthIn(length, scope, axis === 0 ? area.width : area.height),
  )
  if (!natural) return { width: width ?? area.width, height: height ?? area.height }
  const ratio = natural.width / natural.height
  return {
    width: width ?? (height ?? natural.height) * ratio,
    height: height ?? (width ?? natural.width) / ratio,
  }
}

function tiles(first: Rect, [across, down]: readonly [boolean, boolean], whole: Rect): Rect[] {
  if (!(first.width > 0 && first.height > 0)) return []
  const count = (across ? whole.width / first.width + 1 : 1) * (down ? whole.height / first.height + 1 : 1)
  const growth = Math.max(1, (count / MOST_TILES) ** (across && down ? 0.5 : 1))
  const [width, height] = [first.width * (across ? growth : 1), first.height * (down ? growth : 1)]
  const starts = (repeats: boolean, start: number, step: number, from: number, length: number): number[] => {
    if (!repeats) return [start]
    const origin = start - Math.ceil((start - from) / step - 1e-6) * step
    return Array.from(
      { length: Math.min(MOST_TILES, Math.ceil((from + length - origin) / step - 1e-6)) },
      (_tile, index) => origin + index * step,
    )
  }
  return starts(down, first.y, height, whole.y, whole.height).flatMap((y) =>
    starts(across, first.x, width, whole.x, whole.width).map((x) => ({ x, y, width, height })),
  )
}

function gradientDrawing(gradient: CssLinearGradient | CssRadialGradient, size: Size, scope: Scope): Drawing {
  const fill =
    gradient.kind === 'linear' ? linearInk(gradient, size, scope) : radialInk(gradient, size, scope)
  return { ...size, graphics: [{ kind: 'rect', x: 0, y: 0, ...size, fill }] }
}

function linearInk(gradient: CssLinearGradient, { width, height }: Size, scope: Scope): Ink {
  const { towards } = gradient
  // Towards a corner, the middle of the gradient runs through the two corners beside it.
  const angle =
    typeof towards === 'number'
      ? (towards * Math.PI) / 180
      : Math.atan2(towards[0] * height, -towards[1] * width)
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)]
  const length = Math.abs(width * sin) + Math.abs(height * cos)
  const at = (share: number): [number, number] => [
    width / 2 + share * length * sin,
    height / 2 - share * length * cos,
  ]
  return { kind: 'linear', from: at(-0.5), to: at(0.5), stops: stopsOf(gradient, length, length, scope) }
}

function radialInk(gradient: CssRadialGradient, size: Size, scope: Scope): Ink {
  const { reach, isCircle } = gradient
  const { x, y } = placed(gradient.center, { width: 0, height: 0 }, { x: 0, y: 0, ...size }, scope)
  const sides = (pick: 'min' | 'max'): [number, number] => [
    Math[pick](Math.abs(x), Math.abs(size.width - x)),
    Math[pick](Math.abs(y), Math.abs(size.height - y)),
  ]
  let radii: number[]
  if (typeof reach === 'string') {
    const pick = reach.startsWith('closest') ? 'min' : 'max'
    const toCorner = reach.endsWith('corner')
    const round = toCorner ? Math.hypot(...sides(pick)) : Math[pick](...sides(pick))
    radii = isCircle ? [round, round] : sides(pick).map((side) => side * (toCorner ? Math.SQRT2 : 1))
  } else radii = [lengthIn(reach[0], scope, size.width), lengthIn(reach[1], scope, size.height)]
  const [across, down] = radii.map((radius) => Math.max(0.01, radius)) as [number, number]
  const [farX, farY] = sides('max')
  const radius = Math.max(across, Math.hypot(farX, (farY * across) / down))
  const stops = stopsOf(gradient, across, radius, scope)
  return { kind: 'radial', center: [0, 0], radius, stops, transform: [1, 0, 0, down / across, x, y] }
}

/** Stops are placed along `length`, and given as shares of `drawn`. */
function stopsOf(
  { stops, repeats }: { stops: readonly CssStop[]; repeats: boolean },
  length: number,
  drawn: number,
  scope: Scope,
): ColorStop[] {
  const places = stops.map(({ at }) => (at === undefined ? undefined : lengthIn(at, scope, length)))
  places[0] ??= 0
  places[places.length - 1] ??= length
  for (let index = 1; index < places.length; index++) {
    const next = places.findIndex((place, later) => later >= index && place !== undefined)
    const last = places[index - 1]!
    places[index] = last + Math.max(0, places[next]! - last) / (next - index + 1)
  }
  let all = stops.flatMap(({ color }, index) => {
    const [offset, own] = [places[index]! / drawn, colorIn(color, scope)]
    if (own.alpha > 0) return [{ offset, color: own }]
    // Transparent has no hue of its own, or a fade would pass through grey.
    return [index - 1, index + 1].map((beside) => ({
      offset,
      color: { ...colorIn(stops[beside]?.color ?? color, scope), alpha: 0 },
    }))
  })
  const start = all[0]!.offset
  const period = all.at(-1)!.offset - start
  if (repeats && period > all.length / MOST_REPEATED_STOPS) {
    const first = Math.floor(-start / period)
    const turns = Array.from({ length: Math.ceil(1 / period) + 1 }, (_turn, index) => first + index)
    all = turns.flatMap((turn) => all.map(({ offset, color }) => ({ offset: offset + turn * period, color })))
  }
  return [
    { offset: 0, color: colorAt(all, 0) },
    ...all.filter(({ offset }) => offset > 0 && offset < 1),
    { offset: 1, color: colorAt(all, 1 - 1e-9) },
  ]
}

function colorAt(stops: readonly ColorStop[], offset: number): Color {
  const index = stops.findIndex((stop) => stop.offset > offset)
  const [before, after] = [stops[index - 1], stops[index]]
  if (!before || !after) return stops.at(index)!.color
  return mixColors(before.color, after.color, (offset - before.offset) / (after.offset - before.offset))
}

/** One colour that stands for a box's gradients, for judging what can be read on them. */
export function gradientTone(style: Style, scope: Scope): Color | undefined {
  const stops = (style['background-image'] ?? []).flatMap((image) =>
    image !== 'none' && image.kind !== 'url' ? image.stops : [],
  )
  const colors = stops.map(({ color }) => colorIn(color, scope))
  return colors.length > 0
    ? colors.reduce((mean, color, index) => mixColors(mean, color, 1 / (index + 1)))
    : undefined
}
