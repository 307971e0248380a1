import type { Style } from '../../css/style.ts'
import type { Extent, Image } from '../../document/model.ts'
import { boxGraphics, boxOutline, insetRect, UNCUT } from '../../graphics/box-graphics.ts'
import type { Drawing } from '../../graphics/graphic.ts'
import { rectPath } from '../../graphics/path.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { shrinkToFit, type Size } from '../pictures/image-size.ts'
import { imagePart, isElastic } from '../pictures/pictures.ts'
import type { Scope } from '../scope.ts'
import { fitted, placed, stretched } from './backgrounds.ts'
import { across, askedHeight, down, limitHeight, sizeToWidth, type Box, type BoxContent } from './box.ts'

const CENTER = [{ '%': 50 }, { '%': 50 }] as const

/** The sizes in its attributes are the weakest part of its style. */
export function pictureStyle({ width, height }: Image, style: Style): Style {
  const sizeOf = (extent: Extent | undefined): Style['width'] =>
    extent && (extent.unit === 'px' ? extent.value : { '%': extent.value })
  return { width: sizeOf(width), height: sizeOf(height), ...style }
}

export function pictureContent(image: Image, drawing: Drawing, style: Style): BoxContent {
  const ratio =
    typeof style['aspect-ratio'] === 'number' ? style['aspect-ratio'] : drawing.width / drawing.height
  const sizeAt = (width?: number, height?: number): Size => {
    const across = width ?? (height === undefined ? drawing.width * (image.zoom ?? 1) : height * ratio)
    return { width: across, height: height ?? across / ratio }
  }
  return {
    sizeAt,
    measure: () => ({ min: 0, max: sizeAt().width }),
    add: (scope, builder, box, height) => addPicture(image, drawing, box, scope, builder, height),
  }
}

function addPicture(
  image: Image,
  drawing: Drawing,
  box: Box,
  scope: Scope,
  builder: FlowBuilder,
  forced?: number,
): void {
  const { width } = scope
  const stated = forced ?? askedHeight(box, width)
  const asked = sizeToWidth(box, box.style.width)
  // One that had to be narrower than it asked keeps its shape.
  const squeeze =
    asked && forced === undefined && (box.style['object-fit'] ?? 'fill') === 'fill'
      ? Math.min(1, width / asked)
      : 1
  const natural = box.content.sizeAt!(Math.max(0, width - across(box.edge))).height + down(box.edge)
  const height = stated === undefined ? limitHeight(box, natural) : stated * squeeze
  const size = shrinkToFit({ width, height }, scope)
  if (size.width === 0) return
  const rect = { x: scope.x + (width - size.width) / 2, y: 0, ...size }
  const part = imagePart(image, dressed(drawing, box, { width, height }), rect, scope)
  builder.add({
    height: size.height,
    parts: [part],
    pivot: scope.x + width / 2,
    elastic: isElastic(size.height, scope) && stated === undefined,
  })
}

/** The picture with its background, border and corners, as one drawing that can shrink whole. */
function dressed(drawing: Drawing, { style, paint, edge, scope }: Box, size: Size): Drawing {
  const whole = { x: 0, y: 0, ...size }
  const area = insetRect(whole, edge)
  const { 'object-fit': fit = 'fill', 'object-position': position = CENTER } = style
  const natural = { width: drawing.width, height: drawing.height }
  const shown =
    fit === 'fill'
      ? area
      : fit === 'none'
        ? natural
        : fit === 'scale-down'
          ? shrinkToFit(natural, area)
          : fitted(fit, natural, area)
  const picture = stretched(
    drawing,
    placed(position, { width: shown.width, height: shown.height }, area, scope),
  )
  const path = paint?.radii
    ? boxOutline(paint, whole, UNCUT, edge)
    : fit === 'fill'
      ? undefined
      : rectPath(area)
  const graphics = [
    ...(paint ? boxGraphics(paint, whole) : []),
    path ? ({ kind: 'group', clip: { path }, children: [picture] } as const) : picture,
  ]
  return {
    ...size,
    alt: drawing.alt,
    graphics: shown.width > 0 && shown.height > 0 ? graphics : graphics.slice(0, -1),
  }
}
