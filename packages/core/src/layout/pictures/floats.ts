import type { Image, Inline } from '../../document/model.ts'
import { fits } from '../../graphics/lengths.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { imageSize } from './image-size.ts'
import { imagePart } from './pictures.ts'
import type { Scope } from '../scope.ts'

// Beside a picture wider than this share, lines would be too short to read.
const WIDEST_FLOAT = 0.6
const TALLEST_FLOAT = 0.7

/** Sets a block's floated images at its top, and returns the rest of its content. */
export function floatImages(
  inlines: readonly Inline[],
  scope: Scope,
  builder: FlowBuilder,
): readonly Inline[] {
  if (!inlines.some((inline) => inline.type === 'image' && inline.float)) return inlines
  return inlines.filter((inline) => !(inline.type === 'image' && tryFloat(inline, scope, builder)))
}

function tryFloat(image: Image, scope: Scope, builder: FlowBuilder): boolean {
  const drawing = scope.context.assets.images.get(image)
  if (!image.float || !drawing || scope.within === 'cell') return false
  const room = besideFloats(scope, builder)
  const size = imageSize(image, drawing, { ...scope, height: scope.height * TALLEST_FLOAT })
  const gutter = scope.text.font.size
  const taken = scope.width - room.width + size.width + gutter
  if (size.width === 0 || taken > scope.width * WIDEST_FLOAT) return false

  const isLeft = image.float === 'left'
  const x = isLeft ? room.x : room.x + room.width - size.width
  builder.addAside({
    height: 0,
    overhang: size.height,
    parts: [imagePart(image, drawing, { x, y: 0, ...size }, scope)],
  })
  const edge = isLeft ? x + size.width + gutter : x - gutter
  builder.addFloat({ side: image.float, edge, bottom: builder.y + size.height + gutter / 2 })
  return true
}

/** What the floats leave of the scope's width, at the next slice or so far below it. */
export function floatBand(scope: Scope, builder: FlowBuilder, drop = 0): { x: number; width: number } {
  let left = scope.x
  let right = scope.x + scope.width
  for (const { side, edge, bottom } of builder.activeFloats()) {
    if (fits(bottom, builder.y + drop)) continue
    if (side === 'left') left = Math.max(left, edge)
    else right = Math.min(right, edge)
  }
  return { x: left, width: right - left }
}

/** The part of the scope that floats leave to a block that keeps one width to its end. */
export function besideFloats(scope: Scope, builder: FlowBuilder): Scope {
  const floats = builder.activeFloats()
  const band = floats.length > 0 ? floatBand(scope, builder) : scope
  if (fits(scope.width, band.width)) return scope
  // For the sake of less than a line, it is better to start below them.
  const isWorthIt = floats.some(({ bottom }) => bottom - builder.y >= scope.text.lineHeight)
  if (isWorthIt && band.width >= scope.width / 4) return { ...scope, ...band }
  builder.clearFloats()
  return scope
}
