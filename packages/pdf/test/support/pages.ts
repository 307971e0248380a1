import { setImmediate } from 'node:timers/promises'
import { BLACK, type Color, parseColor, WHITE } from '@markset/core/graphics/color'
import type { GlyphRun } from '@markset/core/graphics/glyph-run'
import type { Graphic, TextGraphic } from '@markset/core/graphics/graphic'
import type { Tag } from '@markset/core/graphics/structure'
import type { PaintedDocument, PaintItem, PaintPage } from '@markset/core/paint/paint-page'
import { shapeLabel } from '@markset/core/text/shape-label'
import type { FontSpec } from '@markset/core/theme/values/font-spec'
import { codecs } from '../../../node/src/codecs.ts'
import { openFonts } from '../../../node/src/fonts/open-fonts.ts'
import { type PdfOptions, writePdf } from '../../src/write-pdf.ts'

export const WIDTH = 400
export const HEIGHT = 200

const shaper = await openFonts({ systemFonts: false, sample: '', warn: () => undefined })

export const color = (css: string): Color => parseColor(css) as Color

interface LineOptions extends Partial<Pick<TextGraphic, 'x' | 'y' | 'color' | 'decorative'>> {
  readonly font?: Partial<FontSpec>
  readonly run?: Partial<GlyphRun>
  readonly code?: boolean
}

/** One line, shaped in the bundled fonts. */
export function line(
  text: string,
  { x = 20, y = 50, font, run, code, ...rest }: LineOptions = {},
): TextGraphic[] {
  const spec = { families: ['sans-serif'], size: 16, weight: 400, italic: false, smallCaps: false, ...font }
  return shapeLabel(text, { font: spec, code }, shaper).runs.map((placed) => ({
    kind: 'text',
    x: x + placed.x,
    y,
    run: { ...placed.run, ...run },
    color: BLACK,
    ...rest,
  }))
}

export function items(graphics: readonly Graphic[], tag?: Tag): PaintItem[] {
  return graphics.map((graphic) => ({ kind: 'graphic', graphic, tag }))
}

export function pageOf(content: readonly PaintItem[], details: Partial<PaintPage> = {}): PaintPage {
  const margin = { top: 0, right: 0, bottom: 0, left: 0 }
  return { index: 0, width: WIDTH, height: HEIGHT, margin, items: content, ...details }
}

export function onWhite(graphics: readonly Graphic[]): PaintPage {
  return pageOf(items([{ kind: 'rect', x: 0, y: 0, width: WIDTH, height: HEIGHT, fill: WHITE }, ...graphics]))
}

export function documentOf(
  pages: readonly PaintPage[],
  details: Partial<PaintedDocument> = {},
): PaintedDocument {
  const info = { title: 'A title', keywords: [], lang: 'en', rtl: false }
  return {
    info,
    bookmarks: [],
    pageCount: pages.length,
    page: (index) => pages[index] as PaintPage,
    ...details,
  }
}

export async function pdfOf(
  pages: readonly PaintPage[],
  options: Partial<PdfOptions & PaintedDocument> = {},
): Promise<Buffer> {
  const platform = { codecs, pause: () => setImmediate() }
  return Buffer.from(await writePdf(documentOf(pages, options), platform, { standards: [], ...options }))
}
