import type { Graphic } from '@markset/core/graphics/graphic'
import { rectPath } from '@markset/core/graphics/path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { renderRaster, renderSvg } from '../../skia/src/render-page.ts'
import { formatNumber } from '../src/content/operators.ts'
import { color, line, onWhite, pdfOf } from './support/pages.ts'
import { decode, difference, rasterizePdf } from './support/pictures.ts'
import { isInstalled, objectsWith, openPdf, runOn } from './support/readers.ts'
import { SCENES } from './support/scenes.ts'

const PNG = { format: 'png', scale: 2, quality: 1 } as const
// MuPDF puts glyphs on a coarser grid than Skia does.
const TOLERANCE = { pdf: 22, svg: 10 }

describe('the same page in every format', () => {
  it.each(Object.entries(SCENES))('draws %s alike in PDF, PNG and SVG', async (_, graphics) => {
    const page = onWhite(graphics)
    const png = decode(await renderRaster(page, PNG))
    expect(difference(png, rasterizePdf(await pdfOf([page]), 2))).toBeLessThan(TOLERANCE.pdf)
    expect(difference(png, decode(await renderSvg(page), png))).toBeLessThan(TOLERANCE.svg)
  })

  it('is compared closely enough to notice text that is one px out', async () => {
    const png = decode(await renderRaster(onWhite(line('Hello', { x: 20 })), PNG))
    const pdf = await pdfOf([onWhite(line('Hello', { x: 21 }))])
    expect(difference(png, rasterizePdf(pdf, 2))).toBeGreaterThan(TOLERANCE.pdf)
  })
})

describe('a PDF page', () => {
  it('has three points for four px', async () => {
    expect(
      openPdf(await pdfOf([onWhite([])]))
        .loadPage(0)
        .getBounds(),
    ).toEqual([0, 0, 300, 150])
  })

  it('holds no pixels for text, emoji or gradients', async () => {
    const document = openPdf(await pdfOf(Object.values(SCENES).map(onWhite)))
    expect(objectsWith(document, 'Subtype', 'Image')).toEqual([])
  })

  it('shares one form among the uses of a drawing', async () => {
    const path = rectPath({ x: 0, y: 0, width: 9, height: 9 }, 2)
    const children: Graphic[] = ['red', 'blue'].map((css) => ({ kind: 'path', path, fill: color(css) }))
    const page = onWhite(
      [10, 30, 50].map((x) => ({ kind: 'group', transform: [1, 0, 0, 1, x, 0], children })),
    )
    expect(objectsWith(openPdf(await pdfOf([page, page])), 'Subtype', 'Form')).toHaveLength(1)
  })

  it.skipIf(!isInstalled('qpdf'))('passes the check of qpdf (skipped without it)', async () => {
    expect(runOn(await pdfOf(Object.values(SCENES).map(onWhite)), 'qpdf', '--check', 'FILE').status).toBe(0)
  })

  it('is given only numbers that PDF can read, whatever their size', () => {
    const property = fc.property(fc.double(), fc.integer({ min: 0, max: 9 }), (value, decimals) => {
      const written = formatNumber(value, decimals)
      expect(written).toMatch(/^-?(\d+|\d*\.\d+)$/)
      if (Math.abs(value) < 1e6)
        expect(Math.abs(Number(written) - value)).toBeLessThanOrEqual(10 ** -decimals)
    })
    fc.assert(property, { seed: 1, numRuns: 500 })
  })
})
