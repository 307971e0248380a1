import { isTag, type Element } from 'domhandler'
import type { Graphic } from '../../graphics/graphic.ts'
import { rectPath, type Matrix, type Rect } from '../../graphics/path.ts'
import { applyEffects } from './effects.ts'
import { drawForeignObject } from './foreign-object.ts'
import { enter, isHidden, lengthIn, linked, readerOf, transformed, type Frame } from './frame.ts'
import { pathBounds } from './geometry.ts'
import { drawMarkers } from './markers.ts'
import { IDENTITY, translation } from './matrix.ts'
import { paintPath } from './paint.ts'
import { characterData, childElements, hrefOf, MAX_NESTING, tooComplex } from './parse-svg.ts'
import { shapePath } from './shapes.ts'
import { drawText } from './text.ts'
import { aroundPoint, fitViewBox, parseLength, parseShare, parseTransform, parseViewBox } from './values.ts'

type Drawer = (element: Element, frame: Frame) => Graphic[]

const COMMANDS_PER_UNIT = 40

/** Elements that are not here, such as `defs`, `script` and an editor's own, draw nothing. */
const DRAWERS = new Map<string, Drawer>([
  ['g', drawChildren],
  ['a', drawChildren],
  ['svg', (element, frame) => drawViewport(element, frame, frame)],
  ['switch', drawSwitch],
  ['use', drawUse],
  ['image', drawImage],
  ['text', drawText],
  ['foreignObject', drawForeignObject],
  ...['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon'].map(
    (name) => [name, drawShape] as const,
  ),
])

export function drawChildren(parent: Element, frame: Frame): Graphic[] {
  return whileActive(parent, frame, () => {
    const graphics: Graphic[] = []
    const inner = { ...frame, backdrop: { graphics, frame } }
    frame.svg.spend(parent.children.length / COMMANDS_PER_UNIT)
    for (const child of parent.children.filter(isTag)) {
      for (const graphic of drawElement(child, inner)) graphics.push(graphic)
    }
    return graphics
  })
}

/** A reference back to the element, from anywhere inside it, draws nothing. */
function whileActive(element: Element, { svg }: Frame, draw: () => Graphic[]): Graphic[] {
  if (svg.active.has(element)) return []
  if (svg.active.size > MAX_NESTING) throw tooComplex(`references are nested over ${MAX_NESTING} deep`)
  svg.active.add(element)
  const graphics = draw()
  svg.active.delete(element)
  return graphics
}

function drawElement(element: Element, parent: Frame, draw = DRAWERS.get(element.name)): Graphic[] {
  if (!draw || !passesConditions(element)) return []
  parent.svg.spend(1)
  const entered = enter(element, parent)
  const { style } = entered
  if (style.own('display') === 'none' || (!parent.clipping && parseShare(style.own('opacity')) === 0))
    return []
  const frame = isTextShadow(element) ? { ...entered, decorative: true } : entered
  return transformed(transformOf(element, frame), frame, (inner) => applyEffects(draw(element, inner), inner))
}

/** Badges set each word twice, the first time as a shadow. Most say so, and others only make it faint. */
function isTextShadow(element: Element): boolean {
  const { name, attribs } = element
  const isText = (node: Element): boolean => node.name === 'text'
  if (attribs['aria-hidden'] === 'true')
    return name === 'text' || (name === 'g' && childElements(element).every(isText))
  if (name !== 'text' || parseShare(attribs['fill-opacity'] ?? attribs.opacity) === 1) return false
  let next = element.next
  while (next && !isTag(next)) next = next.next
  const words = (text: Element): string => text.children.map(characterData).join('')
  const isNear = (other: Element, axis: string): boolean =>
    Math.abs(Number(other.attribs[axis]) - Number(attribs[axis])) <= 10
  return (
    next !== null && isText(next) && words(next) === words(element) && isNear(next, 'x') && isNear(next, 'y')
  )
}

/** As a browser in English would judge them. */
function passesConditions({ attribs: { requiredExtensions, systemLanguage } }: Element): boolean {
  const extensionsKnown = requiredExtensions === undefined || requiredExtensions.includes('xhtml')
  return extensionsKnown && (systemLanguage === undefined || /(?:^|,)\s*en\b/.test(systemLanguage))
}

const ORIGIN_KEYWORDS = new Map(
  Object.entries({ left: '0', top: '0', center: '50%', right: '100%', bottom: '100%' }),
)

function transformOf(element: Element, frame: Frame): Matrix {
  const { style } = frame
  const text = style.own('transform')
  if (text === undefined) return IDENTITY
  const path =
    style.own('transform-box') === 'fill-box' ? shapePath(element.name, readerOf(frame)) : undefined
  const box = (path && pathBounds(path)) ?? { x: 0, y: 0, ...frame.viewport }
  const words = style.own('transform-origin')?.split(/\s+/) ?? ['0', '0']
  const [first = '', second = 'center'] = words
  const [across, down] =
    /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second]
  const offset = (word: string, whole: number): number =>
    parseLength(ORIGIN_KEYWORDS.get(word) ?? word, whole, style.fontSize) ?? 0
  const origin = path ? box : { x: 0, y: 0 }
  return aroundPoint(
    parseTransform(text, box),
    origin.x + offset(across, box.width),
    origin.y + offset(down, box.height),
  )
}

function drawShape(element: Element, frame: Frame): Graphic[] {
  if (isHidden(frame)) return []
  const path = shapePath(element.name, readerOf(frame)) ?? []
  frame.svg.spend(path.length / COMMANDS_PER_UNIT)
  const painted = paintPath(path, frame, element.name === 'line' ? { roles: ['stroke'] } : {})
  return /^(?:rect|circle|ellipse)$/.test(element.name) ? painted : painted.concat(drawMarkers(path, frame))
}

function drawSwitch(element: Element, frame: Frame): Graphic[] {
  const chosen = childElements(element).find((child) => DRAWERS.has(child.name) && passesConditions(child))
  return chosen ? whileActive(element, frame, () => drawElement(chosen, frame)) : []
}

function drawUse(use: Element, frame: Frame): Graphic[] {
  const target = linked(use, frame)
  if (/^[^#]/.test(hrefOf(use) ?? '')) frame.svg.omit('it uses shapes from another file')
  if (!target) return []
  const reader = readerOf(frame)
  const offset = translation(reader.length('x', 'x') ?? 0, reader.length('y', 'y') ?? 0)
  const sized: Drawer = (element, inner) => drawViewport(element, inner, frame)
  const draw = target.name === 'symbol' || target.name === 'svg' ? sized : undefined
  return whileActive(use, frame, () =>
    transformed(offset, frame, (inner) => drawElement(target, inner, draw)),
  )
}

/** A nested `svg` or a `symbol`. `sizing` is the frame of the `use` that may give it another size. */
function drawViewport(element: Element, frame: Frame, sizing: Frame): Graphic[] {
  const [own, outer] = [readerOf(frame), readerOf(sizing)]
  const viewport = {
    x: own.length('x', 'x') ?? 0,
    y: own.length('y', 'y') ?? 0,
    width: outer.length('width', 'x') ?? own.length('width', 'x') ?? frame.viewport.width,
    height: outer.length('height', 'y') ?? own.length('height', 'y') ?? frame.viewport.height,
  }
  if (viewport.width <= 0 || viewport.height <= 0) return []
  return clipToViewport(drawInViewport(element, viewport, frame), viewport, frame)
}

export function drawInViewport(element: Element, viewport: Rect, frame: Frame): Graphic[] {
  const { viewBox: text = element.attribs.viewbox, preserveAspectRatio } = element.attribs
  const viewBox = parseViewBox(text)
  const matrix = viewBox
    ? fitViewBox(viewBox, viewport, preserveAspectRatio)
    : translation(viewport.x, viewport.y)
  return transformed(matrix, { ...frame, viewport: viewBox ?? viewport }, (inner) =>
    drawChildren(element, inner),
  )
}

export function clipToViewport(children: Graphic[], viewport: Rect, { style }: Frame): Graphic[] {
  const overflows = /visible|auto/.test(style.own('overflow') ?? '')
  return overflows || children.length === 0
    ? children
    : [{ kind: 'group', clip: { path: rectPath(viewport) }, children }]
}

function drawImage(element: Element, frame: Frame): Graphic[] {
  const drawing = frame.svg.images.get(hrefOf(element) ?? '')
  if (!drawing || frame.clipping || isHidden(frame)) return []
  frame.svg.spend(countGraphics(drawing.graphics))
  const { style } = frame
  const [width, height] = [
    lengthIn(frame, style.own('width'), 'x'),
    lengthIn(frame, style.own('height'), 'y'),
  ]
  const scale = width === undefined ? (height ?? drawing.height) / drawing.height : width / drawing.width
  const viewport = {
    x: lengthIn(frame, style.own('x'), 'x') ?? 0,
    y: lengthIn(frame, style.own('y'), 'y') ?? 0,
    width: width ?? drawing.width * scale,
    height: height ?? drawing.height * scale,
  }
  if (viewport.width <= 0 || viewport.height <= 0) return []
  const { preserveAspectRatio = '' } = element.attribs
  const fit = fitViewBox({ ...drawing, x: 0, y: 0 }, viewport, preserveAspectRatio)
  const placed = transformed(fit, frame, () => [{ kind: 'group', children: drawing.graphics }])
  return preserveAspectRatio.includes('slice') ? clipToViewport(placed, viewport, frame) : placed
}

function countGraphics(graphics: readonly Graphic[]): number {
  return graphics.reduce((sum, graphic) => {
    if (graphic.kind === 'group') return sum + countGraphics(graphic.children)
    return sum + 1 + (graphic.kind === 'path' ? graphic.path.length / COMMANDS_PER_UNIT : 0)
  }, 0)
}
