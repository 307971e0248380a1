import type { Bounds } from '@markset/core/graphics/bounds'
import type { Color } from '@markset/core/graphics/color'
import type { ColorStop, LinearGradient, RadialGradient } from '@markset/core/graphics/graphic'
import type { Dictionary, Ref } from '../file/values.ts'
import type { ContentStream } from './content-stream.ts'
import { transformOperator } from './operators.ts'
import type { SharedObjects } from './shared-objects.ts'

type Gradient = LinearGradient | RadialGradient
type Channels = (color: Color) => number[]

const rgbOf: Channels = ({ r, g, b }) => [r, g, b]
const alphaOf: Channels = ({ alpha }) => [alpha]

// The bounds of a stitching function must rise, so a hard edge is given this much width.
const HARD_EDGE = 1e-5

function colorFunction(stops: readonly ColorStop[], channels: Channels): Dictionary {
  const pieces: Dictionary[] = []
  const ends: number[] = []
  const last = stops.at(-1)
  let previous = stops[0]?.color
  for (const { offset, color } of last ? [...stops, { ...last, offset: 1 }] : []) {
    const start = ends.at(-1) ?? 0
    const end = Math.min(1, Math.max(offset, start + HARD_EDGE))
    if (previous && end > start) {
      pieces.push({ FunctionType: 2, Domain: [0, 1], C0: channels(previous), C1: channels(color), N: 1 })
      ends.push(end)
    }
    previous = color
  }
  const Encode = pieces.flatMap(() => [0, 1])
  return { FunctionType: 3, Domain: [0, 1], Functions: pieces, Bounds: ends.slice(0, -1), Encode }
}

function shadingOf(shared: SharedObjects, gradient: Gradient, channels: Channels): Ref {
  const shading = {
    ShadingType: gradient.kind === 'linear' ? 2 : 3,
    ColorSpace: channels === rgbOf ? 'DeviceRGB' : 'DeviceGray',
    Coords:
      gradient.kind === 'linear'
        ? [...gradient.from, ...gradient.to]
        : [...(gradient.focus ?? gradient.center), 0, ...gradient.center, gradient.radius],
    Function: colorFunction(gradient.stops, channels),
    Extend: [true, true],
  }
  return shared.once(JSON.stringify(shading), () => shared.file.write(shading))
}

function shade(stream: ContentStream, shared: SharedObjects, gradient: Gradient, channels: Channels): void {
  if (gradient.transform) stream.add(transformOperator(gradient.transform, 6))
  stream.add(`${stream.use('Shading', shadingOf(shared, gradient, channels))} sh`)
}

/** A shading has no alpha. One alpha for all stops is an opacity; several need a soft mask. */
function applyAlpha(stream: ContentStream, shared: SharedObjects, gradient: Gradient, bounds: Bounds): void {
  const alpha = gradient.stops[0]?.color.alpha ?? 1
  if (gradient.stops.every(({ color }) => color.alpha === alpha)) return stream.setAlpha(alpha)
  const state = shared.once(JSON.stringify([gradient, bounds]), () => {
    const mask = shared.newStream()
    shade(mask, shared, gradient, alphaOf)
    const form = shared.writeForm(mask, bounds, { CS: 'DeviceGray' })
    return shared.file.write({ Type: 'ExtGState', SMask: { Type: 'Mask', S: 'Luminosity', G: form } })
  })
  stream.setAlpha(1)
  stream.add(`${stream.use('ExtGState', state)} gs`)
}

/** `clip` holds the operators that clip to the shape. */
export function fillWithGradient(
  stream: ContentStream,
  shared: SharedObjects,
  gradient: Gradient,
  { clip, bounds }: { readonly clip: string; readonly bounds: Bounds },
): void {
  stream.save()
  stream.add(clip)
  applyAlpha(stream, shared, gradient, bounds)
  shade(stream, shared, gradient, rgbOf)
  stream.restore()
}

/** `stroke` holds the operators that set the line's style and stroke the shape. */
export function strokeWithGradient(
  stream: ContentStream,
  shared: SharedObjects,
  gradient: Gradient,
  { stroke, bounds }: { readonly stroke: string; readonly bounds: Bounds },
): void {
  // A pattern ignores the current transform and keeps to its stream's own space, so it gets a form of its own.
  const form = shared.newStream()
  const Shading = shadingOf(shared, gradient, rgbOf)
  const pattern = shared.file.write({ Type: 'Pattern', PatternType: 2, Shading, Matrix: gradient.transform })
  form.add(`/Pattern CS ${form.use('Pattern', pattern)} SCN ${stroke}`)
  stream.save()
  applyAlpha(stream, shared, gradient, bounds)
  stream.add(`${stream.use('XObject', shared.writeForm(form, bounds, {}))} Do`)
  stream.restore()
}
