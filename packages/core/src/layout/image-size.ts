import type { Extent, Image } from '../document/model.ts'
import type { Drawing } from '../graphics/graphic.ts'
import type { Scope } from './scope.ts'

export interface Size {
  readonly width: number
  readonly height: number
}

export function resolveExtent(extent: Extent, available: number): number {
  return extent.unit === '%' ? (extent.value / 100) * available : extent.value
}

/** The size that the source asks for, else the natural one, made smaller if the page cannot hold it. */
export function imageSize(image: Image, drawing: Drawing, scope: Scope): Size {
  const width = image.width && resolveExtent(image.width, scope.width)
  // As in a browser, a percentage of a height that depends on the content means nothing.
  const height = image.height?.unit === 'px' ? image.height.value : undefined
  const ratio = drawing.width / drawing.height
  const asked = {
    width: width ?? (height === undefined ? drawing.width : height * ratio),
    height: height ?? (width === undefined ? drawing.height : width / ratio),
  }
  return shrinkToFit(asked, scope)
}

export function shrinkToFit({ width, height }: Size, room: Size): Size {
  if (!(width > 0 && height > 0)) return { width: 0, height: 0 }
  const factor = Math.min(1, room.width / width, room.height / height)
  return { width: width * factor, height: height * factor }
}
