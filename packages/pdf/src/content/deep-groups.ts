import { multiply } from '@markset/core/assets/svg/matrix'
import { type Bounds, boundsOf, grow, isEmpty, transformed } from '@markset/core/graphics/bounds'
import type { Graphic, GroupGraphic } from '@markset/core/graphics/graphic'
import type { Matrix } from '@markset/core/graphics/path'
import type { ContentStream } from './content-stream.ts'
import { applyView, isDrawn, type View } from './group-view.ts'
import type { SharedObjects } from './shared-objects.ts'

// PDF/A allows 28 nested graphics states. The rest are for the page, a run of a deep group, and a gradient or glyph.
const MAX_LEVELS = 20
// Viewers limit how deep forms nest too: MuPDF's WebAssembly build crashes before 30.
const MAX_LAYERS = 12
// A shallow group that is translucent lies two forms deep, so only a few are let in.
const LEVELS_OF_TRANSLUCENT_GROUP = 6
// Far outside any page.
const MAX_COORDINATE = 2 ** 24

const levelsWithin = new WeakMap<readonly Graphic[], number>()

function levelsOf(graphic: Graphic): number {
  if (graphic.kind !== 'group') return 0
  const { children, opacity = 1 } = graphic
  let within = levelsWithin.get(children)
  if (within === undefined) {
    within = children.reduce((most, child) => Math.max(most, levelsOf(child)), 0)
    levelsWithin.set(children, within)
  }
  return within + (opacity < 1 ? LEVELS_OF_TRANSLUCENT_GROUP : 1)
}

export function isDeep(graphic: Graphic): boolean {
  return levelsOf(graphic) > MAX_LEVELS
}

const isTranslucent = ({ opacity = 1 }: GroupGraphic): boolean => opacity < 1

/** Whether all that it draws lies in one deep, translucent group, whose layer can take its opacity too. */
function wrapsLayer({ children }: GroupGraphic): boolean {
  const [only] = children
  if (children.length !== 1 || only?.kind !== 'group' || !isDeep(only)) return false
  return isTranslucent(only) || wrapsLayer(only)
}

function wantsLayer(group: GroupGraphic): boolean {
  return isTranslucent(group) && !wrapsLayer(group)
}

const layersWithin = new WeakMap<readonly Graphic[], number>()

/** The most deep groups that want a layer, on any way down from this one. */
function layersWanted(graphic: Graphic): number {
  if (graphic.kind !== 'group' || !isDeep(graphic)) return 0
  const { children } = graphic
  let within = layersWithin.get(children)
  if (within === undefined) {
    within = children.reduce((most, child) => Math.max(most, layersWanted(child)), 0)
    layersWithin.set(children, within)
  }
  return within + (wantsLayer(graphic) ? 1 : 0)
}

/** What the groups above leave to be applied. */
interface Above {
  readonly views: readonly View[]
  readonly opacity: number
  readonly layersLeft: number
  /** How many of them have gone without a layer since the last that got one. */
  readonly refused: number
}

const PAGE: Above = { views: [], opacity: 1, layersLeft: MAX_LAYERS, refused: 0 }

function product(outer: Matrix | undefined, inner: Matrix | undefined): Matrix | undefined {
  return outer && inner ? multiply(outer, inner) : (outer ?? inner)
}

/** Transforms with no clip between them become one. */
function withView(views: readonly View[], { transform, clip }: View): readonly View[] {
  const last = views.at(-1)
  if (!last || last.clip) return [...views, { transform, clip }]
  return views.with(-1, { transform: product(last.transform, transform), clip })
}

function boundsOnPage(children: readonly Graphic[], views: readonly View[]): Bounds {
  const matrix = views.map(({ transform }) => transform).reduce(product, undefined)
  const bounds = matrix ? transformed(boundsOf(children), matrix) : boundsOf(children)
  if (isEmpty(bounds)) return bounds
  const [left, top, right, bottom] = grow(bounds, 1)
  const near = (edge: number): number => Math.max(-MAX_COORDINATE, Math.min(edge, MAX_COORDINATE))
  return [near(left), near(top), near(right), near(bottom)]
}

/**
 * Draws groups that nest too deeply to save the graphics state at each level. Each run of their shallow children
 * starts from the page's own state, and goes through the transforms and clips above it again.
 */
export class DeepGroups {
  constructor(
    private readonly shared: SharedObjects,
    private readonly drawShallow: (stream: ContentStream, shared: SharedObjects, graphic: Graphic) => void,
  ) {}

  /**
   * Where more groups want a layer than there are, the layers are spread evenly among them. The others pass their
   * opacity on to their children, which differs only where those overlap.
   */
  draw(stream: ContentStream, group: GroupGraphic, above: Above = PAGE): void {
    if (!isDrawn(group)) return
    const { children } = group
    const { layersLeft, refused } = above
    const views = withView(above.views, group)
    const here = { ...above, views, opacity: above.opacity * Math.min(1, group.opacity ?? 1) }
    if (!wantsLayer(group)) return this.drawChildren(stream, children, here)
    if ((refused + 1) * layersLeft < layersWanted(group) + refused)
      return this.drawChildren(stream, children, { ...here, refused: refused + 1 })
    this.drawLayer(stream, children, here, (layer) =>
      this.drawChildren(layer, children, { views, opacity: 1, layersLeft: layersLeft - 1, refused: 0 }),
    )
  }

  private drawChildren(stream: ContentStream, children: readonly Graphic[], above: Above): void {
    let start = 0
    children.forEach((child, index) => {
      if (child.kind !== 'group' || !isDeep(child)) return
      this.drawRun(stream, children.slice(start, index), above)
      this.draw(stream, child, above)
      start = index + 1
    })
    this.drawRun(stream, children.slice(start), above)
  }

  private drawRun(stream: ContentStream, run: readonly Graphic[], above: Above): void {
    if (run.length === 0) return
    if (above.opacity < 1)
      return this.drawLayer(stream, run, above, (layer) => this.drawRun(layer, run, { ...above, opacity: 1 }))
    stream.save()
    for (const view of above.views) applyView(stream, view)
    for (const graphic of run) this.drawShallow(stream, this.shared, graphic)
    stream.restore()
  }

  /** The transforms and clips go inside the transparency group, so that showing it changes only the opacity. */
  private drawLayer(
    stream: ContentStream,
    content: readonly Graphic[],
    { views, opacity }: Above,
    fill: (layer: ContentStream) => void,
  ): void {
    const bounds = boundsOnPage(content, views)
    if (isEmpty(bounds)) return
    const layer = this.shared.newStream()
    fill(layer)
    stream.setAlpha(opacity)
    stream.add(`${stream.use('XObject', this.shared.writeForm(layer, bounds, { I: true }))} Do`)
  }
}
