import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Place } from '../../diagnostics/warning.ts'
import { BLACK, type Color } from '../../graphics/color.ts'
import type { Drawing, Graphic } from '../../graphics/graphic.ts'
import type { Rect } from '../../graphics/path.ts'
import type { Shaper } from '../../text/shaper.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import { accessibleName } from './accessible-name.ts'
import { createCascade, isSheet, readSheets } from './cascade.ts'
import { svgColor } from './svg-color.ts'
import { clipToViewport, drawChildren, drawInViewport } from './draw-element.ts'
import { applyEffects } from './effects.ts'
import type { Frame, SvgContext } from './frame.ts'
import { inkBox } from './geometry.ts'
import { IDENTITY } from './matrix.ts'
import { hrefOf, parseSvg, tooComplex, type SvgDocument } from './parse-svg.ts'
import { rasterizePending, type Rasterizer } from './rasterize-pending.ts'
import { Style } from './style.ts'
import { parseLength, parseViewBox } from './values.ts'

export interface SvgOptions {
  readonly shaper: Shaper
  /** What `currentColor` is. Fills and strokes in it are this very object. */
  readonly color?: Color
  /** What text inherits. */
  readonly font?: FontSpec
  /** For `prefers-color-scheme` and `light-dark()`. */
  readonly dark?: boolean
  /** Where missing glyphs are reported. */
  readonly place?: Place
  /** Without it, nested images are left out. */
  readonly loadImage?: (href: string) => Promise<Drawing | undefined>
  /** Without it, filters, masks and blend modes are ignored, and everything stays vector. */
  readonly rasterize?: Rasterizer
  /** Hears why a part of the image is left out. */
  readonly onOmission?: (reason: string) => void
}

/** What a browser gives an SVG that states no size. */
const DEFAULT_SIZE = { width: 300, height: 150 }
// A unit of work is one element drawn. A larger file earns more, so only multiplied references run out.
const WORK_ALLOWED = 100_000
const CHARACTERS_PER_UNIT = 8

/** Rejects with a MarksetError if the markup is not SVG, is cut short, or multiplies itself without end. */
export async function svgToDrawing(markup: string, options: SvgOptions): Promise<Drawing> {
  const document = parseSvg(markup)
  const svg = createContext(document, await loadNestedImages(document, options), markup.length, options)
  const frame: Frame = { svg, style: svg.rootStyle, viewport: DEFAULT_SIZE, matrix: IDENTITY }
  const page = { x: 0, y: 0, ...naturalSize(frame) }
  if (!(page.width > 0 && page.height > 0 && Number.isFinite(page.width * page.height))) {
    throw new MarksetError('invalid-input', 'the SVG has no size', { hint: 'give it a width and a height' })
  }

  const content = applyEffects(drawInViewport(document.root, page, frame), { ...frame, viewport: page })
  if (options.rasterize) await rasterizePending(svg, page, options.rasterize)
  const graphics = [...background(page, svg.rootStyle), ...clipToViewport(content, page, frame)]
  return { width: page.width, height: page.height, graphics, alt: accessibleName(document) }
}

function createContext(
  document: SvgDocument,
  images: SvgContext['images'],
  characters: number,
  { shaper, color = BLACK, font, dark = false, place, onOmission }: SvgOptions,
): SvgContext {
  const cascade = createCascade(document, readSheets(document.elements.filter(isSheet), dark))
  const inherited = { color, dark, fontSize: font?.size ?? 16, fontWeight: font?.weight ?? 400 }
  const rootStyle = new Style(cascade(document.root), inherited)
  let workLeft = WORK_ALLOWED + characters / CHARACTERS_PER_UNIT
  const spend = (units: number): void => {
    workLeft -= units
    if (workLeft < 0) throw tooComplex('its references repeat its content too many times')
  }
  return {
    document,
    cascade,
    rootStyle,
    shaper,
    font,
    place,
    images,
    pending: [],
    active: new Set(),
    spend,
    omit: (reason) => onOmission?.(reason),
    drawChildren,
  }
}

async function loadNestedImages(
  { elements }: SvgDocument,
  { loadImage }: SvgOptions,
): Promise<SvgContext['images']> {
  const hrefs = new Set(elements.flatMap((element) => (element.name === 'image' && hrefOf(element)) || []))
  return new Map(await Promise.all([...hrefs].map(async (href) => [href, await loadImage?.(href)] as const)))
}

function naturalSize(frame: Frame): Pick<Rect, 'width' | 'height'> {
  const { style, svg } = frame
  const { root } = svg.document
  // A percentage is of a container that an image does not have.
  const stated = (name: string): number | undefined =>
    parseLength(style.own(name), NaN, style.fontSize) ?? parseLength(root.attribs[name], NaN, style.fontSize)
  const [width, height] = [stated('width'), stated('height')]
  if (width !== undefined && height !== undefined) return { width, height }

  const viewBox = parseViewBox(root.attribs.viewBox ?? root.attribs.viewbox)
  if (viewBox) {
    const scale = width === undefined ? (height ?? viewBox.height) / viewBox.height : width / viewBox.width
    return { width: viewBox.width * scale, height: viewBox.height * scale }
  }
  // A browser would cut the drawing off at its default size; here it gets the room that it needs.
  const trial = drawChildren(root, { ...frame, svg: { ...svg, pending: [] } })
  const ink = inkBox(trial) ?? { x: 0, y: 0, ...DEFAULT_SIZE }
  return { width: width ?? ink.x + ink.width, height: height ?? ink.y + ink.height }
}

function background(page: Rect, style: Style): Graphic[] {
  const fill = svgColor(style.own('background-color') ?? style.own('background'), style)
  return fill && fill.alpha > 0 ? [{ kind: 'rect', ...page, fill }] : []
}
