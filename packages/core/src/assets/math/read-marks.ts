import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js'
import { type Color, isDark, parseColor, BLACK, WHITE } from '../../graphics/color.ts'
import type { Matrix, Path, Rect } from '../../graphics/path.ts'
import { transformRect } from '../svg/geometry.ts'
import { multiply } from '../svg/matrix.ts'
import { shapePath } from '../svg/shapes.ts'
import { parseNumbers, parseTransform } from '../svg/values.ts'

interface Pen {
  readonly width: number
  readonly dash?: readonly number[]
}

/** One thing that MathJax drew, with its groups' transforms and colours worked in. */
export type Mark = {
  readonly transform: Matrix
  /** Absent where the TeX sets none. */
  readonly color: Color | undefined
} & (
  | { readonly kind: 'glyph'; readonly outline: string; readonly clip?: Rect }
  | { readonly kind: 'shape'; readonly path: Path; readonly pen?: Pen }
  | { readonly kind: 'text'; readonly element: LiteElement }
)

interface Scope {
  readonly transform: Matrix
  readonly color: Color | undefined
  /** The size of the outermost `svg`, which an inner one without a size fills. */
  readonly viewport: { readonly width: number; readonly height: number }
  readonly strokeWidth: number
  readonly hollow: boolean
  readonly clip?: Rect
}

/** The marks from one break to the next. */
export interface MarkRun {
  readonly x: number
  readonly marks: Mark[]
}

interface Collection {
  /** The elements that start a new run. */
  readonly breaks: ReadonlySet<LiteElement | undefined>
  readonly runs: MarkRun[]
}

// MathJax leaves the rules of arrays to its style sheet. They are as thick as a fraction's bar.
const RULE_WIDTH = 50
const DASHES: Readonly<Record<string, readonly number[]>> = {
  'mjx-dashed': [140, 140],
  'mjx-dotted': [50, 90],
}

function attributeOf({ attributes }: LiteElement, name: string): string {
  return String(attributes[name] ?? '')
}

function elementsIn({ children }: LiteElement): LiteElement[] {
  return children.filter((child) => 'children' in child)
}

function shapeOf(element: LiteElement): Path | undefined {
  const text = (name: string): string => attributeOf(element, name)
  return shapePath(element.kind, { text, length: (name) => parseNumbers(text(name))[0] })
}

/** An inner `svg` either crops the middle of a stretched symbol, or pins a tagged equation to a side or the centre. */
function enterViewport(element: LiteElement, scope: Scope): { transform: Matrix; crop?: Rect } {
  const [x = 0, y = 0, width = 1, height = 1] = parseNumbers(attributeOf(element, 'viewBox'))
  const alignment = attributeOf(element, 'preserveAspectRatio')
  if (alignment) {
    const scale = scope.viewport.height / height
    const left =
      scope.viewport.width * (alignment.startsWith('xMin') ? 0 : alignment.startsWith('xMax') ? 1 : 0.5)
    return { transform: multiply(scope.transform, [scale, 0, 0, scale, left - x * scale, -y * scale]) }
  }
  const [left = 0, top = 0] = ['x', 'y'].map((name) => Number(attributeOf(element, name)))
  return {
    transform: multiply(scope.transform, [1, 0, 0, 1, left - x, top - y]),
    crop: { x, y, width, height },
  }
}

function collect(element: LiteElement, outer: Scope, collection: Collection): void {
  const own = (name: string): string => attributeOf(element, name)
  const ink = own('fill') && own('fill') !== 'none' ? own('fill') : own('stroke')
  const scope: Scope = {
    ...outer,
    transform: own('transform')
      ? multiply(outer.transform, parseTransform(own('transform')))
      : outer.transform,
    color: (ink && ink !== 'currentColor' && parseColor(ink)) || outer.color,
    strokeWidth: own('stroke-width') ? Number(own('stroke-width')) : outer.strokeWidth,
    hollow: own('fill') ? own('fill') === 'none' : outer.hollow,
  }
  const { transform, color } = scope
  if (collection.breaks.has(element)) collection.runs.push({ x: transform[4], marks: [] })
  const marks = collection.runs.at(-1)?.marks ?? []
  if (element.kind === 'svg') {
    const inner = enterViewport(element, scope)
    const clip = inner.crop && transformRect(inner.transform, inner.crop)
    collectChildren(element, { ...scope, transform: inner.transform, clip }, collection)
  } else if (element.kind === 'text') {
    if (!own('data-id-align')) marks.push({ kind: 'text', element, transform, color })
  } else if (element.kind === 'path' && own('data-c')) {
    if (own('d')) marks.push({ kind: 'glyph', outline: own('d'), clip: scope.clip, transform, color })
  } else if (element.kind === 'g' || element.kind === 'a') collectChildren(element, scope, collection)
  else if (!own('data-hitbox') && !(own('data-bgcolor') && !parseColor(ink))) {
    const path = shapeOf(element)
    const isRule = Boolean(own('data-line') || own('data-frame'))
    const dash = own('stroke-dasharray') ? parseNumbers(own('stroke-dasharray')) : DASHES[own('class')]
    const stroked = isRule || scope.hollow || element.kind === 'line'
    const pen = stroked ? { width: isRule ? RULE_WIDTH : scope.strokeWidth, dash } : undefined
    if (path) marks.push({ kind: 'shape', path, pen, transform, color })
  }
}

function collectChildren(element: LiteElement, scope: Scope, collection: Collection): void {
  const children = elementsIn(element)
  const first = children[0]
  const background =
    first && attributeOf(first, 'data-bgcolor') ? parseColor(attributeOf(first, 'fill')) : undefined
  // The theme's text colour may not show on a background that the author chose.
  const color = scope.color ?? (background?.alpha === 1 ? (isDark(background) ? WHITE : BLACK) : undefined)
  for (const child of children)
    collect(child, color === scope.color ? scope : { ...scope, color }, collection)
}

/** Flattens one of MathJax's `svg` elements. `transform` leads from its user space to the marks'. */
export function readMarks(
  svg: LiteElement,
  transform: Matrix,
  viewport: Scope['viewport'],
  breaks: Collection['breaks'],
): MarkRun[] {
  const runs = [{ x: 0, marks: [] }]
  collectChildren(
    svg,
    { transform, viewport, color: undefined, strokeWidth: 0, hollow: false },
    { breaks, runs },
  )
  return runs
}
