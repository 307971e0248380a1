import type { Style } from '../css/style.ts'
import type { PageFurniture } from '../document/furniture/furniture-model.ts'
import type { TextCss } from '../document/model.ts'
import { boxGraphics } from '../graphics/box-graphics.ts'
import { parseColor } from '../graphics/color.ts'
import type { Ink } from '../graphics/graphic.ts'
import type { Rect } from '../graphics/path.ts'
import { boxPaintOf } from '../layout/boxes/box-paint.ts'
import { marginScope } from '../layout/pages/margin-content.ts'
import type { PageGeometry } from '../layout/pages/page-geometry.ts'
import type { LayoutContext } from '../layout/scope.ts'
import type { Page } from '../paginate/page.ts'
import type { GradientFill } from '../theme/theme.ts'
import type { Sheet } from './furniture.ts'
import type { Surface } from './surface.ts'

/** From the bottom up: the theme's ground, the backgrounds that CSS gives, the letterhead and the page's border. */
export function paintBackground(
  { kind, geometry }: Page,
  sheet: Sheet,
  furniture: PageFurniture,
  context: LayoutContext,
  surface: Surface,
): void {
  const { design, styles, assets } = context
  const { width, height, margin } = withoutEdges(sheet, geometry)
  const paper = { x: 0, y: 0, width, height }
  const area = {
    x: margin.left,
    y: margin.top,
    width: width - margin.left - margin.right,
    height: height - margin.top - margin.bottom,
  }
  const gradient = design.theme.colors.backgroundGradient
  surface.fill(paper, styles.colors.background)
  if (gradient) surface.draw({ kind: 'rect', ...paper, fill: gradientInk(gradient, width, height) })

  const own = furniture.styles?.of(kind)
  if (!design.firm.background) {
    const { canvas = {} } = furniture
    const paintGround = (style: Style, rect: Rect): void =>
      paintCssBox(only(/^background-/, style), undefined, rect, context, surface)
    // Where all pages have a colour of their own, that of the canvas keeps within the margins, as in a browser.
    const general = furniture.styles?.general.style['background-color']
    const isFramed = general !== undefined && !!parseColor(general)?.alpha
    if (!isFramed) paintGround({ ...canvas, 'background-color': undefined }, paper)
    if (own) paintGround(own.style, paper)
    if (isFramed) paintGround(canvas, area)
  }

  const image = furniture.letterhead?.[kind.isFirst ? 'first' : 'later']
  const drawing = image && assets.images.get(image)
  if (drawing) {
    const { fit } = design.pageBackground
    const scale = Math[fit === 'cover' ? 'max' : 'min'](width / drawing.width, height / drawing.height)
    const size = fit === 'fill' ? paper : { width: drawing.width * scale, height: drawing.height * scale }
    surface.drawing(drawing, { ...size, x: (width - size.width) / 2, y: 0 }, undefined)
  }
  if (own && geometry.edges)
    paintCssBox(only(/^(?:border-|color$)/, own.style), own.text, area, context, surface)
}

function only(names: RegExp, style: Style): Style {
  return Object.fromEntries(
    Object.entries(style).filter(([name, value]) => names.test(name) && value !== undefined),
  )
}

/** Paints a style's background and border. */
export function paintCssBox(
  style: Style,
  text: TextCss | undefined,
  rect: Rect,
  context: LayoutContext,
  surface: Surface,
): void {
  const scope = marginScope(context, rect.width, rect.height)
  const css = text && { text, marks: {} }
  const page = context.design.theme.page
  const paint = boxPaintOf(style, { ...scope, css, page })
  if (paint) for (const graphic of boxGraphics(paint, rect)) surface.draw(graphic)
}

/** With the margins that lie outside the page's own border and padding. */
export function withoutEdges(sheet: Sheet, { edges }: PageGeometry): Sheet {
  if (!edges) return sheet
  const at = (side: keyof typeof edges): number => Math.max(0, sheet.margin[side] - edges[side])
  return { ...sheet, margin: { top: at('top'), right: at('right'), bottom: at('bottom'), left: at('left') } }
}

export function gradientInk(gradient: GradientFill, width: number, height: number): Ink {
  const stops = gradient.stops
    .map(({ offset, color }) => ({ offset, color: parseColor(color)! }))
    .sort((a, b) => a.offset - b.offset)
  const [x, y] = [width / 2, height / 2]
  if (gradient.type === 'radial') return { kind: 'radial', center: [x, y], radius: Math.hypot(x, y), stops }
  const angle = ((gradient.angle ?? 0) * Math.PI) / 180
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)]
  // As in CSS, the ends of the gradient just touch the page's corners.
  const reach = Math.abs(x * sin) + Math.abs(y * cos)
  return {
    kind: 'linear',
    from: [x - reach * sin, y - reach * cos],
    to: [x + reach * sin, y + reach * cos],
    stops,
  }
}
