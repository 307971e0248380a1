import { boundsOf, grow, isEmpty } from '@markset/core/graphics/bounds'
import { imageMatrix, plainInk } from '@markset/core/graphics/drawing-rules'
import type {
  Graphic,
  GroupGraphic,
  ImageGraphic,
  PathGraphic,
  RectGraphic,
  Stroke,
} from '@markset/core/graphics/graphic'
import type { Ref } from '../file/values.ts'
import type { ContentStream } from './content-stream.ts'
import { DeepGroups, isDeep } from './deep-groups.ts'
import { drawText } from './draw-text.ts'
import { fillWithGradient, strokeWithGradient } from './gradients.ts'
import { applyView, isDrawn } from './group-view.ts'
import { formatNumber, MAX_DECIMALS, pathOperators, transformOperator } from './operators.ts'
import type { SharedObjects } from './shared-objects.ts'

const CAPS = { butt: 0, round: 1, square: 2 }
const JOINS = { miter: 0, round: 1, bevel: 2 }
// Children that take more operators than this are worth a form, on the chance that they come again.
const FORM_WEIGHT = 12

export function drawGraphic(stream: ContentStream, shared: SharedObjects, graphic: Graphic): void {
  switch (graphic.kind) {
    case 'rect': {
      const sides = [graphic.x, graphic.y, graphic.width, graphic.height]
      // PDF paints a hairline for a rectangle with no area.
      if (graphic.width === 0 || graphic.height === 0) return
      return fill(
        stream,
        shared,
        graphic,
        `${sides.map((side) => formatNumber(side, stream.decimals)).join(' ')} re `,
      )
    }
    case 'path':
      return drawPath(stream, shared, graphic)
    case 'text':
      return drawText(stream, shared, graphic)
    case 'image':
      return drawImage(stream, shared, graphic)
    case 'group':
      if (isDeep(graphic)) return new DeepGroups(shared, drawGraphic).draw(stream, graphic)
      return drawGroup(stream, shared, graphic)
  }
}

function fill(
  stream: ContentStream,
  shared: SharedObjects,
  shape: RectGraphic | PathGraphic,
  outline: string,
): void {
  const ink = plainInk(shape.fill)
  if (!ink) return
  const rule = shape.kind === 'path' && shape.evenOdd ? '*' : ''
  if ('kind' in ink) {
    const bounds = boundsOf([shape])
    if (!isEmpty(bounds)) fillWithGradient(stream, shared, ink, { clip: `${outline}W${rule} n`, bounds })
  } else {
    stream.setFill(ink)
    stream.add(`${outline}f${rule}`)
  }
}

function lineStyle(stroke: Stroke, decimals: number): string {
  const { width, cap = 'butt', join = 'miter', miterLimit = 4, dash = [], dashOffset = 0 } = stroke
  const length = (value: number): string => formatNumber(value, Math.min(decimals + 1, MAX_DECIMALS))
  const dashes = dash.some((part) => length(part) !== '0') && dash.every((part) => part >= 0) ? dash : []
  // Before PDF 2 the phase may not be negative.
  const period = 2 * dashes.reduce((sum, part) => sum + part, 0)
  const phase = period > 0 ? ((dashOffset % period) + period) % period : 0
  const pattern = `[${dashes.map(length).join(' ')}] ${length(phase)} d`
  return `${length(width)} w ${CAPS[cap]} J ${JOINS[join]} j ${formatNumber(Math.max(1, miterLimit))} M ${pattern}`
}

function drawPath(stream: ContentStream, shared: SharedObjects, shape: PathGraphic): void {
  const outline = pathOperators(shape.path, stream.decimals)
  if (!outline) return
  fill(stream, shared, shape, outline)
  const ink = plainInk(shape.stroke?.ink)
  if (!ink || !shape.stroke || !(shape.stroke.width > 0)) return
  const style = lineStyle(shape.stroke, stream.decimals)
  if ('kind' in ink) {
    const bounds = boundsOf([shape])
    if (!isEmpty(bounds)) strokeWithGradient(stream, shared, ink, { stroke: `${style} ${outline}S`, bounds })
  } else {
    stream.setStroke(ink)
    stream.set('line', style)
    stream.add(`${outline}S`)
  }
}

function drawImage(stream: ContentStream, shared: SharedObjects, graphic: ImageGraphic): void {
  if (!(graphic.width > 0 && graphic.height > 0)) return
  const [a, b, c, d, e, f] = imageMatrix(graphic)
  // PDF puts an image's first row at the top of a unit square whose y runs upwards.
  const transform = transformOperator([a, b, -c, -d, e + c, f + d], stream.decimals)
  stream.setAlpha(1)
  stream.add(`q ${transform} ${stream.use('XObject', shared.images.refOf(graphic.image))} Do Q`)
}

/** A group within counts for little, because it gets a form of its own if it is heavy. */
function weightOf(graphics: readonly Graphic[]): number {
  return graphics.reduce((weight, graphic) => weight + (graphic.kind === 'path' ? graphic.path.length : 1), 0)
}

function formOf(shared: SharedObjects, children: readonly Graphic[], decimals: number): Ref | undefined {
  const known = shared.groups.get(children)
  if (known) return known
  const bounds = boundsOf(children)
  if (isEmpty(bounds)) return undefined
  const size = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1])
  const stream = shared.newStream()
  // A later use may be far larger than this one.
  stream.decimals = Math.min(MAX_DECIMALS, Math.max(decimals, Math.ceil(3.5 - Math.log10(size))))
  for (const child of children) drawGraphic(stream, shared, child)
  // The box clips, so it leaves room for anti-aliasing.
  const form = shared.writeForm(stream, grow(bounds, size / 8))
  shared.groups.set(children, form)
  return form
}

/** Opacity applies to each shape in turn, unless they are wrapped in a transparency group. */
function asOneLayer(shared: SharedObjects, form: Ref, children: readonly Graphic[]): Ref {
  return shared.once(`layer ${form.id}`, () => {
    const stream = shared.newStream()
    stream.add(`${stream.use('XObject', form)} Do`)
    return shared.writeForm(stream, grow(boundsOf(children), 1), { I: true })
  })
}

function drawGroup(stream: ContentStream, shared: SharedObjects, group: GroupGraphic): void {
  if (!isDrawn(group)) return
  const { opacity = 1, children } = group
  stream.save()
  applyView(stream, group)
  if (opacity < 1 || shared.groups.has(children) || weightOf(children) > FORM_WEIGHT) {
    const form = formOf(shared, children, stream.decimals)
    stream.setAlpha(Math.min(1, opacity))
    if (form)
      stream.add(`${stream.use('XObject', opacity < 1 ? asOneLayer(shared, form, children) : form)} Do`)
  } else {
    shared.groups.set(children, null)
    for (const child of children) drawGraphic(stream, shared, child)
  }
  stream.restore()
}
