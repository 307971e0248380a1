import type { Extent, Image } from '../../document/model.ts'
import type { Drawing } from '../../graphics/graphic.ts'
import type { Scope } from '../scope.ts'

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
  const { zoom } = image
  if (width === undefined && height === undefined && zoom === undefined) return unaskedSize(drawing, scope)
  const asked = {
    width: (width ?? (height === undefined ? drawing.width : height * ratio)) * (zoom ?? 1),
    height: (height ?? (width === undefined ? drawing.height : width / ratio)) * (zoom ?? 1),
  }
  return shrinkToFit(asked, scope)
}

/** The size of the text that badges are drawn to stand in. */
const SCREEN_TEXT_SIZE = 16
/** Narrower than any paper, so a phone's screen. */
const UPRIGHT_RATIO = 0.6
const UPRIGHT_SHARE = { tallest: 0.6, narrowest: 0.4 }

/** The natural size, but a badge grows with large type, and a phone's screen does not take a whole page. */
function unaskedSize({ width, height }: Size, scope: Scope): Size {
  const ratio = width / height
  const isBadge = height <= 2 * SCREEN_TEXT_SIZE && ratio >= 2
  const zoom = isBadge
    ? Math.max(1, Math.min(scope.text.font.size, scope.context.styles.body.font.size) / SCREEN_TEXT_SIZE)
    : 1
  const upright = Math.max(
    scope.height * UPRIGHT_SHARE.tallest,
    (scope.width * UPRIGHT_SHARE.narrowest) / ratio,
  )
  const tallest = Math.min(
    scope.tallestPicture ?? scope.height,
    scope.height,
    ratio < UPRIGHT_RATIO ? upright : Infinity,
  )
  return shrinkToFit({ width: width * zoom, height: height * zoom }, { width: scope.width, height: tallest })
}

export function shrinkToFit({ width, height }: Size, room: Size & Pick<Scope, 'tallestPicture'>): Size {
  if (!(width > 0 && height > 0)) return { width: 0, height: 0 }
  const factor = Math.min(
    1,
    room.width / width,
    Math.min(room.height, room.tallestPicture ?? Infinity) / height,
  )
  return { width: width * factor, height: height * factor }
}
