import type { Element } from 'domhandler'
import type { Color } from '../../graphics/color.ts'
import type { Graphic, GroupGraphic, Ink } from '../../graphics/graphic.ts'
import { rectPath, type Matrix, type Path, type Rect } from '../../graphics/path.ts'
import { rescaleFilter } from './filter-units.ts'
import { readFilter, readFilterFunctions } from './filter.ts'
import { enterDefinition, rasterizeLater, referenced, regionOf, transformed, type Frame } from './frame.ts'
import {
  boundingBox,
  clockwise,
  inflateRect,
  inkBox,
  intersect,
  pathBounds,
  textOutline,
} from './geometry.ts'
import { IDENTITY, invert, multiply, transformPath, unitSquareTo } from './matrix.ts'
import { isOpaque } from './paint.ts'
import { parseShare, parseTransform } from './values.ts'

type Clip = NonNullable<GroupGraphic['clip']>

const MAX_CLIP_CHAIN = 64
const DEFAULT_REGION = { x: '-10%', y: '-10%', width: '120%', height: '120%' }
const BLEND_MODE =
  /^(?:multiply|screen|overlay|darken|lighten|color(?:-dodge|-burn)?|(?:hard|soft)-light|difference|exclusion|hue|saturation|luminosity)$/

/** An element's filter, clip, mask, blend mode and opacity, in that order. */
export function applyEffects(content: Graphic[], frame: Frame): Graphic[] {
  if (content.length === 0) return content
  let box: Rect | undefined
  const boxOf = (): Rect => (box ??= boundingBox(content) ?? { x: 0, y: 0, width: 0, height: 0 })
  if (frame.clipping) return clipped(content, boxOf, frame)
  const children = blended(
    masked(clipped(filtered(content, boxOf, frame), boxOf, frame), boxOf, frame),
    frame,
  )
  const opacity = parseShare(frame.style.own('opacity'))
  if (opacity === 1 || children.length === 0) return children
  return [(children.length === 1 && faded(children[0]!, opacity)) || { kind: 'group', opacity, children }]
}

/** A shape in one plain ink needs no layer of its own, which costs a PDF two objects for each dot of a chart. */
function faded(shape: Graphic, opacity: number): Graphic | undefined {
  if (shape.kind !== 'path' && shape.kind !== 'rect') return undefined
  const stroke = shape.kind === 'path' ? shape.stroke : undefined
  const ink = stroke ? stroke.ink : shape.fill
  if (!ink || !('alpha' in ink) || (stroke && shape.fill)) return undefined
  const paler = { ...ink, alpha: ink.alpha * opacity }
  return shape.kind === 'path' && stroke
    ? { ...shape, stroke: { ...stroke, ink: paler } }
    : { ...shape, fill: paler }
}

function filtered(content: Graphic[], boxOf: () => Rect, frame: Frame): Graphic[] {
  const value = frame.style.own('filter')
  if (value === undefined || value === 'none') return content
  // The faint glow behind a badge's text is not worth the badge's sharpness.
  if (frame.decorative) return []
  const filter = referenced(value, frame)
  const { primitives, reach } =
    filter?.name === 'filter'
      ? { primitives: readFilter(filter, frame), reach: 0 }
      : readFilterFunctions(value, frame)
  if (primitives.length === 0) return content
  const ofBox = filter?.attribs.primitiveUnits === 'objectBoundingBox'
  const effect = {
    kind: 'filter',
    primitives: ofBox ? rescaleFilter(primitives, unitSquareTo(boxOf())) : primitives,
  } as const
  const region = filter
    ? effectRegion(filter, 'filterUnits', boxOf, frame)
    : inflateRect(inkBox(content) ?? boxOf(), reach)
  return rasterizeLater({ content, effect, region }, content, frame)
}

function clipped(content: Graphic[], boxOf: () => Rect, frame: Frame): Graphic[] {
  const clipPath = referenced(frame.style.own('clip-path'), frame)
  if (clipPath?.name !== 'clipPath') return content
  const own = { ...enterDefinition(clipPath, frame), clipping: true }
  const units = clipPath.attribs.clipPathUnits === 'objectBoundingBox' ? unitSquareTo(boxOf()) : IDENTITY
  const matrix = multiply(parseTransform(own.style.own('transform')), units)
  const shapes = transformed(matrix, own, (inner) => frame.svg.drawChildren(clipPath, inner))
  const clips = clipsOf(shapes, () => true)
  if (clips?.length === 0) return []
  const result = clips
    ? [{ kind: 'group', clip: uniteClips(clips), children: content } as const]
    : rasterizeLater({ content, effect: { kind: 'mask', mask: shapes, by: 'alpha' } }, content, frame)
  // A clip path may be clipped in turn.
  frame.svg.active.add(clipPath)
  const twiceClipped = frame.svg.active.size > MAX_CLIP_CHAIN ? result : clipped(result, boxOf, own)
  frame.svg.active.delete(clipPath)
  return twiceClipped
}

function masked(content: Graphic[], boxOf: () => Rect, frame: Frame): Graphic[] {
  const element = referenced(frame.style.own('mask'), frame)
  if (element?.name !== 'mask' || content.length === 0) return content
  const own = enterDefinition(element, frame)
  const units = element.attribs.maskContentUnits === 'objectBoundingBox' ? unitSquareTo(boxOf()) : IDENTITY
  const mask = transformed(units, own, (inner) => frame.svg.drawChildren(element, inner))
  const by = own.style.own('mask-type') === 'alpha' ? 'alpha' : 'luminance'
  const region = effectRegion(element, 'maskUnits', boxOf, frame)

  // Solid white shapes, as on the corners of badges, are only a clip.
  const clips = clipsOf(mask, (ink) => isOpaque(ink) && (by === 'alpha' || isWhite(ink)))
  if (clips?.length === 0) return []
  if (!clips) return rasterizeLater({ content, effect: { kind: 'mask', mask, by }, region }, content, frame)
  const inner: Graphic = { kind: 'group', clip: uniteClips(clips), children: content }
  return [{ kind: 'group', clip: { path: rectPath(region) }, children: [inner] }]
}

function blended(content: Graphic[], frame: Frame): Graphic[] {
  const mode = frame.style.own('mix-blend-mode') ?? ''
  if (!BLEND_MODE.test(mode) || content.length === 0) return content
  const toHere = invert(frame.matrix)
  const backdrop: Graphic[] = []
  for (let layer = frame.backdrop; layer; layer = layer.frame.backdrop) {
    frame.svg.spend(layer.graphics.length / 10)
    backdrop.unshift({
      kind: 'group',
      transform: multiply(toHere, layer.frame.matrix),
      children: [...layer.graphics],
    })
  }
  return rasterizeLater({ content, effect: { kind: 'blend', mode, backdrop } }, content, frame)
}

function effectRegion(element: Element, units: string, boxOf: () => Rect, frame: Frame): Rect {
  const box = element.attribs[units] === 'userSpaceOnUse' ? undefined : boxOf()
  return regionOf((name) => element.attribs[name] ?? DEFAULT_REGION[name], box, frame)
}

function isWhite({ r, g, b }: Color): boolean {
  return Math.min(r, g, b) > 0.99
}

/** The outlines of the graphics, if they are all solid fills that one path can stand for. */
function clipsOf(graphics: readonly Graphic[], isSolid: (ink: Ink) => boolean): Clip[] | undefined {
  const clips: Clip[] = []
  const collect = (graphic: Graphic, matrix: Matrix): boolean => {
    const add = (path: Path, ink: Ink | undefined, evenOdd?: boolean): boolean => {
      clips.push({ path: transformPath(matrix, path), evenOdd })
      return ink !== undefined && isSolid(ink)
    }
    switch (graphic.kind) {
      case 'rect':
        return add(rectPath(graphic), graphic.fill)
      case 'path':
        return !graphic.stroke && add(graphic.path, graphic.fill, graphic.evenOdd)
      case 'text':
        return add(textOutline(graphic), graphic.color)
      case 'image':
        return false
      case 'group': {
        const inner = multiply(matrix, graphic.transform ?? IDENTITY)
        return (
          !graphic.clip &&
          (graphic.opacity ?? 1) === 1 &&
          graphic.children.every((child) => collect(child, inner))
        )
      }
    }
  }
  if (!graphics.every((graphic) => collect(graphic, IDENTITY))) return undefined
  return clips.some(({ evenOdd }) => evenOdd) && mayOverlap(clips) ? undefined : clips
}

const MAX_COMPARED = 100

/** By the even-odd rule, two shapes in one path cancel where they overlap. */
function mayOverlap(clips: readonly Clip[]): boolean {
  if (clips.length > MAX_COMPARED) return true
  const boxes = clips.flatMap(({ path }) => pathBounds(path) ?? [])
  return boxes.some((box, index) => boxes.slice(index + 1).some((other) => intersect(box, other)))
}

function uniteClips(clips: readonly Clip[]): Clip {
  if (clips.length === 1 && clips[0]) return clips[0]
  return { path: clips.flatMap(({ path }) => clockwise(path)), evenOdd: clips.some(({ evenOdd }) => evenOdd) }
}
