import { Element, isTag } from 'domhandler'
import type { Drawing, Graphic } from '../../graphics/graphic.ts'
import type { Matrix, Rect } from '../../graphics/path.ts'
import type { Shaper } from '../../text/shaper.ts'
import type { Cascade } from '../svg/cascade.ts'
import { drawChildren } from '../svg/draw-element.ts'
import { enter, type Frame, type SvgContext } from '../svg/frame.ts'
import { boundingBox, transformRect } from '../svg/geometry.ts'
import { IDENTITY, multiply } from '../svg/matrix.ts'
import { hrefOf, textOf, type SvgDocument } from '../svg/parse-svg.ts'
import { Style } from '../svg/style.ts'
import { parseTransform, parseViewBox } from '../svg/values.ts'
import type { DiagramJob, Sketch } from './diagram-job.ts'

export interface DiagramSvgOptions {
  readonly document: SvgDocument
  readonly cascade: Cascade
  readonly shaper: Shaper
  readonly images?: ReadonlyMap<string, Drawing | undefined>
  readonly inlineBox?: SvgContext['inlineBox']
}

/** What a browser gives a page's text, and an SVG that states no size. */
const FONT_SIZE = 16
const VIEWPORT = { width: 300, height: 150 }

/**
 * The frame outside a diagram's root. It has no rasteriser, so all stays vector, and counts no work, for the
 * libraries' own output multiplies no references.
 */
export function outerFrame({ palette, font, place }: DiagramJob, options: DiagramSvgOptions): Frame {
  const inherited = { color: palette.text, dark: false, fontSize: FONT_SIZE, fontWeight: font.weight }
  const outside = new Style(new Map(), inherited)
  const { root } = options.document
  const svg: SvgContext = {
    images: new Map(),
    ...options,
    rootStyle: new Style(options.cascade(root), outside),
    font,
    place,
    pending: [],
    active: new Set(),
    spend: () => undefined,
    omit: () => undefined,
    drawChildren,
  }
  return { svg, style: outside, viewport: parseViewBox(root.attribs.viewBox) ?? VIEWPORT, matrix: IDENTITY }
}

export function transformIn({ style }: Frame): Matrix {
  return parseTransform(style.own('transform'))
}

/** One element, in its parent's coordinates. */
export function drawAlone(element: Element, parent: Frame): Graphic[] {
  return drawChildren(new Element('g', {}, [element]), parent)
}

/** Visits every element with its parent's frame, whose matrix leads to the root's coordinates. */
export function visitTree(
  parent: Element,
  frame: Frame,
  visit: (element: Element, parent: Frame) => void,
): void {
  for (const child of parent.children.filter(isTag)) {
    visit(child, frame)
    const inner = enter(child, frame)
    visitTree(child, { ...inner, matrix: multiply(frame.matrix, transformIn(inner)) }, visit)
  }
}

/** A link inside a label of HTML covers the whole label. */
function linksIn(root: Element, frame: Frame): Sketch['links'] {
  const links: Sketch['links'][number][] = []
  const areas = new Map<Element, () => Rect | undefined>()
  visitTree(root, frame, (element, parent) => {
    const own = (): Rect | undefined => {
      const box = boundingBox(drawAlone(element, parent))
      return box && transformRect(parent.matrix, box)
    }
    const area = areas.get(element.parent as Element) ?? own
    if (area !== own || element.name === 'foreignObject') areas.set(element, area)
    const address = element.name === 'a' ? hrefOf(element) : undefined
    const box = address && area()
    if (box) links.push({ ...box, address, label: textOf(element).replace(/\s+/g, ' ').trim() })
  })
  return links
}

/** All that the tree draws, whether or not its `viewBox` would show it. */
export function drawTree(outer: Frame): Pick<Sketch, 'graphics' | 'links'> {
  const { root, elements } = outer.svg.document
  const frame = enter(root, outer)
  const hasLinks = elements.some(({ name }) => name === 'a')
  return { graphics: drawChildren(root, frame), links: hasLinks ? linksIn(root, frame) : [] }
}
