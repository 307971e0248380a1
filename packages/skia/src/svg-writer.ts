import { createHash } from 'node:crypto'
import { type Color, formatColor } from '@markset/core/graphics/color'
import { glyphShapes, imageMatrix, plainInk } from '@markset/core/graphics/drawing-rules'
import { escapeXml } from '@markset/core/graphics/escape-xml'
import {
  type GlyphRun,
  SYNTHETIC_BOLD_STROKE,
  SYNTHETIC_ITALIC_SHEAR,
} from '@markset/core/graphics/glyph-run'
import type {
  Graphic,
  GroupGraphic,
  ImageGraphic,
  Ink,
  LinearGradient,
  RadialGradient,
  RasterImage,
  Stroke,
  TextGraphic,
} from '@markset/core/graphics/graphic'
import type { Matrix } from '@markset/core/graphics/path'
import type { LinkItem, PaintItem, PaintPage } from '@markset/core/paint/paint-page'
import { formatNumber, pathData } from './path-data.ts'
import { bareImageFile } from './stored-image.ts'

type Attributes = Readonly<Record<string, string | number | undefined>>

const GLYPH_UNITS = 1000
const PENDING_ID = '\0'

function element(name: string, attributes: Attributes, content = ''): string {
  let source = `<${name}`
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined)
      source += ` ${key}="${typeof value === 'number' ? formatNumber(value, 5) : value}"`
  }
  return content ? `${source}>${content}</${name}>` : `${source}/>`
}

function matrixValue(matrix: Matrix | undefined): string | undefined {
  return matrix && `matrix(${matrix.map((value) => Number(value.toPrecision(7)) || 0).join(' ')})`
}

/** SVG 1.1 has no alpha in a colour. */
function colorAttributes(name: string, opacityName: string, color: Color): Attributes {
  return {
    [name]: formatColor({ ...color, alpha: 1 }),
    [opacityName]: color.alpha < 1 ? color.alpha : undefined,
  }
}

function textOf({ glyphs, rtl }: GlyphRun): string {
  const clusters = glyphs.map(({ text }) => text)
  return (rtl ? clusters.reverse() : clusters).join('')
}

/** Writes one page. Glyphs, images and repeated drawings are defined once, and nothing outside is needed. */
class SvgWriter {
  private readonly definitions = new Map<string, string>()
  private readonly ids = new Map<string | RasterImage | readonly Graphic[], string | undefined>()

  write(page: PaintPage): string {
    const body = page.items.map((item) => this.item(item)).filter(Boolean)
    const { width, height } = page
    const root = {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      width,
      height,
      viewBox: `0 0 ${formatNumber(width, 5)} ${formatNumber(height, 5)}`,
    }
    return `${element('svg', root, `\n<defs>\n${[...this.definitions.values()].join('\n')}\n</defs>\n${body.join('\n')}\n`)}\n`
  }

  /** `build` may define other things on the way, and gives nothing if there is nothing to draw. */
  private define(
    key: string | RasterImage | readonly Graphic[],
    build: (id: string) => string,
  ): string | undefined {
    if (this.ids.has(key)) return this.ids.get(key)
    const definition = build(PENDING_ID)
    // Named for what it draws, so that pages put inline in one HTML file cannot take each other's glyphs.
    const id = definition
      ? `D${createHash('sha256').update(definition).digest('base64url').slice(0, 7)}`
      : undefined
    if (id) this.definitions.set(id, definition.replace(PENDING_ID, id))
    this.ids.set(key, id)
    return id
  }

  private item(item: PaintItem): string {
    switch (item.kind) {
      case 'graphic':
        return this.graphic(item.graphic, 2)
      case 'link':
        return link(item)
      case 'anchor':
        return element('rect', {
          id: escapeXml(item.name),
          x: item.x,
          y: item.y,
          width: 1,
          height: 1,
          fill: 'none',
        })
      case 'element':
        return ''
    }
  }

  private graphic(graphic: Graphic, decimals: number): string {
    switch (graphic.kind) {
      case 'rect': {
        const { x, y, width, height } = graphic
        const box = { x: Math.min(x, x + width), y: Math.min(y, y + height) }
        return element('rect', {
          ...box,
          width: Math.abs(width),
          height: Math.abs(height),
          ...this.ink('fill', graphic.fill),
        })
      }
      case 'path':
        return element('path', {
          d: pathData(graphic.path, decimals),
          ...this.ink('fill', graphic.fill),
          'fill-rule': graphic.evenOdd ? 'evenodd' : undefined,
          ...(graphic.stroke && this.stroke(graphic.stroke)),
        })
      case 'text':
        return this.text(graphic)
      case 'image':
        return this.image(graphic)
      case 'group':
        return this.group(graphic, decimals)
    }
  }

  private ink(name: 'fill' | 'stroke', given: Ink | undefined): Attributes {
    const ink = plainInk(given)
    if (!ink) return { [name]: 'none' }
    if (!('kind' in ink)) return colorAttributes(name, `${name}-opacity`, ink)
    return { [name]: `url(#${this.define(JSON.stringify(ink), (id) => gradient(id, ink))})` }
  }

  private stroke({ ink, width, cap, join, miterLimit, dash, dashOffset }: Stroke): Attributes {
    return {
      ...this.ink('stroke', ink),
      'stroke-width': Math.max(0, width),
      'stroke-linecap': cap,
      'stroke-linejoin': join,
      'stroke-miterlimit': miterLimit,
      'stroke-dasharray': dash?.length ? dash.map((part) => formatNumber(part, 5)).join(' ') : undefined,
      'stroke-dashoffset': dashOffset,
    }
  }

  private glyph({ face }: GlyphRun, glyphId: number): string | undefined {
    return this.define(`${face.key} ${glyphId}`, (id) => {
      const shapes = glyphShapes(face, glyphId).map(({ path, color }) => ({
        d: pathData(path, 0, GLYPH_UNITS),
        ...(color && colorAttributes('fill', 'fill-opacity', color)),
      }))
      if (shapes.length < 2) return shapes[0] ? element('path', { id, ...shapes[0] }) : ''
      return element('g', { id }, shapes.map((shape) => element('path', shape)).join(''))
    })
  }

  private text({ x, y, run, color, decorative }: TextGraphic): string {
    let uses = ''
    let pen = 0
    for (const { id, advance, dx, dy } of run.glyphs) {
      const glyph = this.glyph(run, id)
      const across = Math.round((pen + dx) * GLYPH_UNITS) || undefined
      const down = Math.round(dy * GLYPH_UNITS) || undefined
      if (glyph) uses += element('use', { 'xlink:href': `#${glyph}`, x: across, y: down })
      pen += advance
    }
    if (!uses) return ''
    const scale = run.size / GLYPH_UNITS
    const shear = run.syntheticItalic ? -SYNTHETIC_ITALIC_SHEAR * scale : 0
    const isEmboldened = run.syntheticBold && !run.face.colored
    const attributes = {
      transform: matrixValue([scale, 0, shear, scale, x, y]),
      ...colorAttributes('fill', 'fill-opacity', color),
      ...(isEmboldened &&
        this.stroke({ ink: color, width: SYNTHETIC_BOLD_STROKE * GLYPH_UNITS, join: 'round' })),
      'aria-label': decorative ? undefined : escapeXml(textOf(run)),
    }
    return element('g', attributes, uses)
  }

  private image(graphic: ImageGraphic): string {
    const { image } = graphic
    const { pixelWidth: width, pixelHeight: height } = image
    const stored = this.define(image, (id) => {
      const address = `data:image/${image.format};base64,${bareImageFile(image).toString('base64')}`
      return element('image', { id, width, height, preserveAspectRatio: 'none', 'xlink:href': address })
    })
    const [a, b, c, d, e, f] = imageMatrix(graphic)
    const transform = matrixValue([a / width, b / width, c / height, d / height, e, f])
    return element('use', { 'xlink:href': `#${stored}`, transform })
  }

  private group({ transform, clip, opacity = 1, children }: GroupGraphic, outerDecimals: number): string {
    const [a, b, c, d] = transform ?? [1, 0, 0, 1]
    const magnitude = Math.ceil(Math.log10(Math.max(Math.hypot(a, b), Math.hypot(c, d))))
    if (!Number.isFinite(magnitude)) return ''
    const decimals = Math.min(9, Math.max(1, outerDecimals + magnitude))
    const drawing = this.define(children, (id) => {
      const content = children.map((child) => this.graphic(child, decimals)).join('')
      return content && element('g', { id }, content)
    })
    if (!drawing) return ''
    const outline =
      clip &&
      element('path', { d: pathData(clip.path, decimals), 'clip-rule': clip.evenOdd ? 'evenodd' : undefined })
    const attributes = {
      transform: matrixValue(transform),
      'clip-path': outline && `url(#${this.define(outline, (id) => element('clipPath', { id }, outline))})`,
      opacity: opacity < 1 ? opacity : undefined,
    }
    return element('g', attributes, element('use', { 'xlink:href': `#${drawing}` }))
  }
}

function gradient(id: string, ink: LinearGradient | RadialGradient): string {
  const common = { id, gradientUnits: 'userSpaceOnUse', gradientTransform: matrixValue(ink.transform) }
  const stops = ink.stops
    .map(({ offset, color }) =>
      element('stop', { offset, ...colorAttributes('stop-color', 'stop-opacity', color) }),
    )
    .join('')
  if (ink.kind === 'linear') {
    return element(
      'linearGradient',
      { ...common, x1: ink.from[0], y1: ink.from[1], x2: ink.to[0], y2: ink.to[1] },
      stops,
    )
  }
  const { center, radius, focus } = ink
  return element(
    'radialGradient',
    { ...common, cx: center[0], cy: center[1], r: radius, fx: focus?.[0], fy: focus?.[1] },
    stops,
  )
}

function link({ x, y, width, height, target, description }: LinkItem): string {
  const address =
    target.kind === 'external' ? target.url : `#${encodeURIComponent(target.anchor.toWellFormed())}`
  const area = element('rect', { x, y, width, height, fill: 'none', 'pointer-events': 'all' })
  return element('a', { 'xlink:href': escapeXml(address), 'aria-label': escapeXml(description) }, area)
}

export function writeSvg(page: PaintPage): string {
  return new SvgWriter().write(page)
}
