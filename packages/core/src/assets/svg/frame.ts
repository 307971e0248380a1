import { isTag, type Element } from 'domhandler'
import type { Place } from '../../diagnostics/warning.ts'
import type { Drawing, Graphic } from '../../graphics/graphic.ts'
import type { Matrix, Rect } from '../../graphics/path.ts'
import type { Shaper } from '../../text/shaper.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import type { Cascade } from './cascade.ts'
import { IDENTITY, isUsable, multiply } from './matrix.ts'
import { hrefOf, type SvgDocument } from './parse-svg.ts'
import type { Effect } from './scene.ts'
import type { Axis, ShapeReader } from './shapes.ts'
import { Style } from './style.ts'
import { parseLength, parseReference } from './values.ts'

/** A part that waits to be rasterised. Until then, `slot` holds the nearest that vectors can do. */
export interface PendingRaster {
  readonly slot: Graphic[]
  readonly content: readonly Graphic[]
  readonly effect: Effect
  /** Absent when the effect reaches no further than the content's ink. */
  readonly region?: Rect
  readonly matrix: Matrix
}

/** Something other than text in a line of HTML. Its graphic has its top left corner at the origin. */
export interface InlineBox {
  readonly width: number
  readonly ascent: number
  readonly descent: number
  readonly graphic: Graphic
}

/** What all the elements of one SVG share. */
export interface SvgContext {
  readonly document: SvgDocument
  readonly cascade: Cascade
  readonly rootStyle: Style
  readonly shaper: Shaper
  readonly font: FontSpec | undefined
  readonly place: Place | undefined
  readonly images: ReadonlyMap<string, Drawing | undefined>
  /** Gives the picture or formula that an HTML element stands for, if any. */
  readonly inlineBox?: (element: Element, frame: Frame) => InlineBox | undefined
  /** Inner parts come before those that contain them. */
  readonly pending: PendingRaster[]
  /** The elements being drawn, so that a reference to one of them is known for a cycle. */
  readonly active: Set<Element>
  /** Counts work, and throws when references have multiplied it beyond reason. */
  spend(units: number): void
  /** Reports what is left out. */
  readonly omit: (reason: string) => void
  /** Draws an element's children. Clips, masks, patterns and markers come back to the tree through this. */
  drawChildren(element: Element, frame: Frame): Graphic[]
}

/** Where an element is drawn. */
export interface Frame {
  readonly svg: SvgContext
  readonly style: Style
  /** What percentages are of. */
  readonly viewport: Pick<Rect, 'width' | 'height'>
  /** From here to the px of the whole drawing. */
  readonly matrix: Matrix
  /** What is already drawn beneath, a list for each open ancestor. */
  readonly backdrop?: { readonly graphics: readonly Graphic[]; readonly frame: Frame }
  /** Inside a clip path, only geometry counts. */
  readonly clipping?: boolean
  /** The style of the shape that a marker is on, for `context-stroke`. */
  readonly marked?: Style
  /** Its text is a shadow or an ornament, and is not to be copied. */
  readonly decorative?: boolean
}

const CHARACTERS_PER_UNIT = 1_000

export function enter(element: Element, frame: Frame): Frame {
  const values = frame.svg.cascade(element)
  let characters = 0
  for (const [name, value] of values) characters += name.endsWith('href') ? 1 : name.length + value.length
  frame.svg.spend(characters / CHARACTERS_PER_UNIT)
  return { ...frame, style: new Style(values, frame.style) }
}

/** Enters a gradient, marker or the like, which inherits from where it is written and not where it is used. */
export function enterDefinition(element: Element, frame: Frame): Frame {
  const { parent } = element
  const isRoot = element === frame.svg.document.root || !parent || !isTag(parent)
  return isRoot
    ? { ...frame, style: frame.svg.rootStyle, backdrop: undefined }
    : enter(element, enterDefinition(parent, frame))
}

/** Draws in other coordinates. */
export function transformed(matrix: Matrix, frame: Frame, draw: (frame: Frame) => Graphic[]): Graphic[] {
  if (matrix === IDENTITY) return draw(frame)
  const total = multiply(frame.matrix, matrix)
  const children = isUsable(matrix) && isUsable(total) ? draw({ ...frame, matrix: total }) : []
  return children.length === 0 ? [] : [{ kind: 'group', transform: matrix, children }]
}

export function wholeOf(axis: Axis, { viewport: { width, height } }: Frame): number {
  if (axis === 'diagonal') return Math.hypot(width, height) / Math.SQRT2
  return axis === 'x' ? width : height
}

export function lengthIn(frame: Frame, text: string | undefined, axis: Axis): number | undefined {
  return parseLength(text, wholeOf(axis, frame), frame.style.fontSize)
}

/** Geometry may be set in CSS too. */
export function readerOf(frame: Frame): ShapeReader {
  return {
    text: (name) => frame.style.own(name)?.replace(/^path\(\s*["']|["']\s*\)$/g, ''),
    length: (name, axis) => lengthIn(frame, frame.style.own(name), axis),
  }
}

/** The element that `url(#id)` names, unless it is being drawn. */
export function referenced(value: string | undefined, { svg }: Frame): Element | undefined {
  const element = svg.document.byId.get(parseReference(value) ?? '')
  return element && svg.active.has(element) ? undefined : element
}

/** The element that `href="#id"` names. Other files are not followed. */
export function linked(element: Element, { svg }: Frame): Element | undefined {
  const href = hrefOf(element)
  return href?.startsWith('#') ? svg.document.byId.get(href.slice(1)) : undefined
}

const MAX_TEMPLATES = 16

/** A gradient or pattern, and those from which it takes what it lacks. */
export function withTemplates(element: Element, frame: Frame): Element[] {
  const chain = [element]
  for (let next = linked(element, frame); next && chain.length < MAX_TEMPLATES; next = linked(next, frame)) {
    chain.push(next)
  }
  return chain
}

/** The `x`, `y`, `width` and `height` of a mask, filter or pattern. With a box, they are shares of it. */
export function regionOf(
  attribute: (name: keyof Rect) => string | undefined,
  box: Rect | undefined,
  frame: Frame,
): Rect {
  const read = (name: keyof Rect, axis: Axis, size = 0): number =>
    (box ? (parseLength(attribute(name), 1, 0) ?? 0) * size : lengthIn(frame, attribute(name), axis)) ?? 0
  return {
    x: (box?.x ?? 0) + read('x', 'x', box?.width),
    y: (box?.y ?? 0) + read('y', 'y', box?.height),
    width: read('width', 'x', box?.width),
    height: read('height', 'y', box?.height),
  }
}

export function rasterizeLater(
  part: Omit<PendingRaster, 'slot' | 'matrix'>,
  standIn: readonly Graphic[],
  { svg, matrix }: Frame,
): Graphic[] {
  const slot = [...standIn]
  svg.pending.push({ ...part, slot, matrix })
  return [{ kind: 'group', children: slot }]
}

export function isHidden({ style }: Frame): boolean {
  return /hidden|collapse/.test(style.inherited('visibility') ?? '')
}
