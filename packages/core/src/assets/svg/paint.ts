import type { Element } from 'domhandler'
import { BLACK, type Color } from '../../graphics/color.ts'
import type { Graphic, Ink, PathGraphic, Stroke } from '../../graphics/graphic.ts'
import type { Path, Rect } from '../../graphics/path.ts'
import { svgColor } from './svg-color.ts'
import {
  enterDefinition,
  lengthIn,
  rasterizeLater,
  referenced,
  regionOf,
  transformed,
  wholeOf,
  withTemplates,
  type Frame,
} from './frame.ts'
import { measurePath, pathBounds } from './geometry.ts'
import { gradientInk } from './gradient.ts'
import { IDENTITY, isUsable, magnification, multiply, translation, unitSquareTo } from './matrix.ts'
import { childElements } from './parse-svg.ts'
import { fitViewBox, parseLengths, parseNumbers, parseShare, parseTransform, parseViewBox } from './values.ts'

type Role = 'fill' | 'stroke'

export type Paint =
  | { readonly kind: 'none' }
  | { readonly kind: 'color'; readonly color: Color }
  | { readonly kind: 'gradient' | 'pattern'; readonly element: Element; readonly opacity: number }

const NONE: Paint = { kind: 'none' }
/** A shorter dash pattern, in the drawing's px, looks solid and can take a viewer minutes. */
const MIN_DASH_PERIOD = 0.01

export function paintOf(role: Role, frame: Frame): Paint {
  if (frame.clipping) return role === 'fill' ? { kind: 'color', color: BLACK } : NONE
  const opacity = parseShare(frame.style.inherited(`${role}-opacity`))
  const read = (text: string): Paint | undefined => readPaint(text, opacity, frame)
  const paint = frame.style.inheritedAs(role, read) ?? (role === 'fill' ? read('black') : undefined)
  return paint && opacity > 0 ? paint : NONE
}

function readPaint(text: string, opacity: number, frame: Frame): Paint | undefined {
  if (text === 'none') return NONE
  if (text === 'context-fill' || text === 'context-stroke') {
    const { marked } = frame
    return marked
      ? paintOf(text === 'context-fill' ? 'fill' : 'stroke', { ...frame, style: marked, marked: undefined })
      : NONE
  }
  if (text.startsWith('url(')) {
    const element = referenced(text, frame)
    if (element?.name === 'pattern') return { kind: 'pattern', element, opacity }
    if (element?.name.endsWith('Gradient')) return { kind: 'gradient', element, opacity }
    const fallback = text.slice(text.indexOf(')') + 1).trim()
    return (fallback.startsWith('url(') ? undefined : readPaint(fallback, opacity, frame)) ?? NONE
  }
  const color = svgColor(text, frame.style)
  if (!color) return undefined
  if (color.alpha === 0) return NONE
  return { kind: 'color', color: opacity === 1 ? color : { ...color, alpha: color.alpha * opacity } }
}

export function strokeComesFirst({ style }: Frame): boolean {
  return /^(?:markers\s+)?stroke/.test(style.inherited('paint-order') ?? '')
}

/** Fills and strokes a path. Gradients and patterns are measured by `box`, or else by the path's own. */
export function paintPath(
  path: Path,
  frame: Frame,
  { roles = ['fill', 'stroke'], box }: { roles?: readonly Role[]; box?: Rect } = {},
): Graphic[] {
  if (path.length < 2) return []
  const evenOdd = frame.style.inherited(frame.clipping ? 'clip-rule' : 'fill-rule') === 'evenodd'
  const layer = (role: Role): Graphic[] => {
    const paint = paintOf(role, frame)
    const pen = role === 'stroke' && paint.kind !== 'none' ? penOf(path, frame) : undefined
    if (paint.kind === 'none' || (role === 'stroke' && !pen)) return []
    const inked = (ink: Ink): PathGraphic =>
      pen ? { kind: 'path', path, stroke: { ...pen, ink } } : { kind: 'path', path, fill: ink, evenOdd }
    if (paint.kind === 'color') return [inked(paint.color)]
    const bounds = box ?? pathBounds(path)
    if (!bounds) return []
    if (paint.kind === 'pattern')
      return patterned(inked({ ...BLACK, alpha: paint.opacity }), paint.element, bounds, frame)
    const ink = gradientInk(paint.element, bounds, paint.opacity, frame)
    return ink ? [inked(ink)] : []
  }
  const layers = (strokeComesFirst(frame) ? roles.toReversed() : roles).flatMap(layer)
  const [under, over] = layers
  // PDF lets a see-through stroke knock out the fill of the same path, where SVG lays one over the other.
  const joinable = under?.kind === 'path' && over?.kind === 'path' && over.stroke && isOpaque(over.stroke.ink)
  return joinable ? [{ ...under, stroke: over.stroke }] : layers
}

export function isOpaque(ink: Ink): ink is Color {
  return 'alpha' in ink && ink.alpha === 1
}

/** A negative width is an error, which CSS passes over. */
export function strokeWidthOf(frame: Frame): number {
  const read = (text: string): number | undefined => {
    const width = lengthIn(frame, text, 'diagonal')
    return width !== undefined && width >= 0 ? width : undefined
  }
  return frame.style.inheritedAs('stroke-width', read) ?? 1
}

function penOf(path: Path, frame: Frame): Omit<Stroke, 'ink'> | undefined {
  const { style } = frame
  const enlarged = magnification(frame.matrix)
  const unit = style.own('vector-effect') === 'non-scaling-stroke' ? 1 / enlarged : 1
  const width = strokeWidthOf(frame) * unit
  if (width <= 0) return undefined
  const cap = style.inherited('stroke-linecap')
  const join = style.inherited('stroke-linejoin')
  const pen = {
    width,
    cap: cap === 'round' || cap === 'square' ? cap : 'butt',
    join: join === 'round' || join === 'bevel' ? join : 'miter',
    miterLimit: Math.max(1, parseNumbers(style.inherited('stroke-miterlimit'))[0] ?? 4),
  } as const

  const dashes = parseLengths(style.inherited('stroke-dasharray'), wholeOf('diagonal', frame), style.fontSize)
  if (dashes.length === 0 || dashes.some((dash) => dash < 0)) return pen
  const [statedLength = 0] = parseNumbers(style.own('pathLength'))
  const scale = statedLength > 0 ? measurePath(path).length / statedLength : unit
  const dash = (dashes.length % 2 === 0 ? dashes : [...dashes, ...dashes]).map((length) => length * scale)
  const period = dash.reduce((sum, length) => sum + length)
  if (!(period * enlarged >= MIN_DASH_PERIOD && period < 1e12)) return pen
  const offset = (lengthIn(frame, style.inherited('stroke-dashoffset'), 'diagonal') ?? 0) * scale
  // PDF has no negative offset.
  return { ...pen, dash, dashOffset: ((offset % period) + period) % period }
}

function patterned(shape: PathGraphic, pattern: Element, box: Rect, frame: Frame): Graphic[] {
  const chain = withTemplates(pattern, frame)
  const attribute = (name: string): string | undefined =>
    chain.find(({ attribs }) => name in attribs)?.attribs[name]
  const owner = chain.find((element) => childElements(element).length > 0)
  const cell = regionOf(attribute, attribute('patternUnits') === 'userSpaceOnUse' ? undefined : box, frame)
  const transform = parseTransform(attribute('patternTransform'))
  if (!owner || cell.width <= 0 || cell.height <= 0 || !isUsable(transform)) return []

  const viewBox = parseViewBox(attribute('viewBox'))
  const units =
    attribute('patternContentUnits') === 'objectBoundingBox' ? unitSquareTo({ ...box, x: 0, y: 0 }) : IDENTITY
  const intoCell = viewBox
    ? fitViewBox(viewBox, cell, attribute('preserveAspectRatio'))
    : multiply(translation(cell.x, cell.y), units)
  const tileFrame = { ...enterDefinition(owner, frame), matrix: multiply(frame.matrix, transform) }
  const tile = transformed(intoCell, tileFrame, (inner) => frame.svg.drawChildren(owner, inner))

  // Design tools place a picture as a pattern of one tile, and it should keep all its pixels.
  const opacity = shape.fill && 'alpha' in shape.fill ? shape.fill.alpha : undefined
  const oneTile: Graphic[] = [
    { kind: 'group', clip: { path: shape.path, evenOdd: shape.evenOdd }, opacity, children: tile },
  ]
  const isOneTile = (['x', 'y', 'width', 'height'] as const).every(
    (side) => Math.abs(cell[side] - box[side]) < 0.01,
  )
  if (shape.fill && transform === IDENTITY && isOneTile) return oneTile
  const effect = { kind: 'pattern', tile, cell, transform } as const
  return rasterizeLater({ content: [shape], effect }, shape.fill ? oneTile : [shape], frame)
}
