import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { decode, difference, pixelAt, rasterizePdf } from '../../pdf/test/support/pictures.ts'
import { mupdfText, openPdf, pdfJsText } from '../../pdf/test/support/readers.ts'
import * as markset from '../src/index.ts'

const { BUILT_IN_THEME_NAMES, MarksetError, renderMarkdown, renderPages } = markset
const FIXTURES = fileURLToPath(new URL('../../../fixtures/', import.meta.url))
const fixture = (name) => readFileSync(FIXTURES + name, 'utf8')
const BARE = { systemFonts: false, onWarning: (warning) => expect.fail(warning.message) }
const pdfOf = async (input, options) =>
  (await renderMarkdown(input, { ...BARE, format: 'pdf', ...options }))[0]
const THREE_PAGES = 'one\n\n\\newpage\n\ntwo\n\n\\newpage\n\nthree'

afterEach(() => vi.unstubAllEnvs())

it('exports what it has promised, and no more', () => {
  expect(Object.keys(markset).sort()).toEqual([
    'BUILT_IN_THEME_NAMES',
    'MAX_SINGLE_PAGE_HEIGHT',
    'MarksetError',
    'defaultTheme',
    'drawMarkdown',
    'getBuiltInTheme',
    'isBuiltInThemeName',
    'mergeTheme',
    'parseMarkdown',
    'renderMarkdown',
    'renderPages',
    'resolveTheme',
  ])
})

describe('entries', () => {
  it('are PNG cards at twice their size by default', async () => {
    const [entry, ...others] = await renderMarkdown('# Hello')
    const margin = { top: 80, right: 72, bottom: 80, left: 72 }
    expect(entry).toMatchObject({ format: 'png', page: { width: 1080, height: 1440, margin } })
    expect(decode(entry.data)).toMatchObject({ width: 2160, height: 2880 })
    expect(others).toEqual([])
  })

  it('are one A4 file for PDF', async () => {
    const { data, pageCount } = await pdfOf(THREE_PAGES)
    expect(pageCount).toBe(3)
    expect(openPdf(data).loadPage(2).getBounds().map(Math.round)).toEqual([0, 0, 595, 842])
  })

  it.each(['png', 'jpeg', 'webp', 'svg', 'pdf'])(
    'are one empty page of %s for empty input',
    async (format) => {
      const entries = await renderMarkdown('', { format, scale: 0.1 })
      expect(entries.map((entry) => [entry.format, entry.pageCount ?? 1, entry.data.length > 0])).toEqual([
        [format, 1, true],
      ])
    },
  )

  it('have a transparent background where the theme does', async () => {
    const [{ data }] = await renderMarkdown('a', {
      scale: 0.25,
      theme: { colors: { background: 'transparent' } },
    })
    expect(pixelAt(decode(data), 1, 1)[3]).toBe(0)
  })

  it('come from the painter when there is one', async () => {
    const painter = {
      renderPng: async (page) => Buffer.from(`png ${page.index}`),
      renderSvg: async (page) => `svg ${page.index}`,
    }
    const dataOf = async (format) =>
      (await renderMarkdown(THREE_PAGES, { format, painter })).map(({ data }) => String(data))
    expect(await dataOf('png')).toEqual(['png 0', 'png 1', 'png 2'])
    expect(await dataOf('svg')).toEqual(['svg 0', 'svg 1', 'svg 2'])
  })

  it('are drawn only as they are asked for by renderPages', async () => {
    const onProgress = vi.fn()
    const renderSvg = vi.fn(() => '')
    const pages = renderPages(THREE_PAGES, {
      format: 'svg',
      onProgress,
      painter: { renderPng: vi.fn(), renderSvg },
    })
    await pages.next()
    expect(renderSvg).toHaveBeenCalledTimes(1)
    expect(onProgress.mock.calls).toEqual([[{ page: 1, pageCount: 3 }]])
  })
})

it.each(BUILT_IN_THEME_NAMES)('gives the same picture as PNG and as PDF in %s', async (theme) => {
  const options = { ...BARE, theme, pageSize: { width: 560, height: 600 }, margin: 32, scale: 2 }
  const [png] = await renderMarkdown(fixture('theme-sample.md'), options)
  const [blank] = await renderMarkdown('', options)
  const rasterized = rasterizePdf((await pdfOf(fixture('theme-sample.md'), options)).data, 2)
  expect(difference(rasterized, decode(png.data))).toBeLessThan(
    difference(rasterized, decode(blank.data)) / 8,
  )
})

it('lines up the digits of a right-aligned column', async () => {
  const [{ page }] = await renderMarkdown('| n |\n| -: |\n| 111 |\n| 888 |', { format: 'svg' })
  const [, ones, eights] = page.items
    .filter(({ graphic }) => graphic?.kind === 'text')
    .map(({ graphic }) => graphic.x)
  expect(ones).toBeCloseTo(eights)
})

describe('a PDF', () => {
  it('has contents whose numbers are the pages that its links lead to', async () => {
    const markdown = Array.from(
      { length: 70 },
      (_item, index) => `## Część ${index}\n\n${'word '.repeat(index * 4)}`,
    ).join('\n\n')
    const { data } = await pdfOf(markdown, { toc: true })
    const document = openPdf(data)
    const entries = [0, 1].flatMap((index) => [...mupdfText(data, index).matchAll(/(Część \d+)[\s.]+(\d+)/g)])
    expect(entries).toHaveLength(70)
    for (const [, title, page] of entries) expect(mupdfText(data, page - 1).split('\n')).toContain(title)
    const lastLink = document.loadPage(1).getLinks().at(-1)
    expect(document.resolveLink(lastLink)).toBe(entries.at(-1)[2] - 1)
  })

  it('copies a formula as its TeX, in its place in the sentence', async () => {
    const { data } = await pdfOf('Let $\\alpha_i^2$ be small:\n\n$$\n\\frac{a + b}{2}\n$$')
    for (const text of [mupdfText(data), await pdfJsText(data)]) {
      expect(text.replace(/\s+/g, ' ').trim()).toBe('Let \\alpha_i^2 be small: \\frac{a + b}{2}')
    }
  })

  it('labels a missing image with its alt text, or else its file name', async () => {
    const markdown =
      '![Logo](a.png) ![](https://example.com/stars/chart.png?token=1) <img src="b.png" width=0>'
    const { data } = await pdfOf(markdown, { onWarning: undefined })
    expect(mupdfText(data).trim().split(/\s+/)).toEqual(['Logo', 'chart.png'])
  })

  it.each([
    ['Text', {}, 'Guide Text'],
    ['# Own\n\nText', {}, 'Own Text'],
    ['Text', { titleBlock: true }, 'Guide Text'],
  ])(
    'prints the title of front matter once, and only if %j has none, with %j',
    async (body, options, expected) => {
      const { data } = await pdfOf(`---\ntitle: Guide\n---\n\n${body}`, options)
      expect(mupdfText(data).trim().split(/\s+/).join(' ')).toBe(expected)
    },
  )

  it('prints the date of SOURCE_DATE_EPOCH', async () => {
    vi.stubEnv('SOURCE_DATE_EPOCH', '1935619200')
    expect(mupdfText((await pdfOf('a', { footer: '{date}' })).data)).toContain('2031-05-04')
  })

  it('meets PDF/UA with a title page, whether the sections start at the first level or the second', async () => {
    for (const marks of ['#', '##']) {
      const { pageCount } = await pdfOf(`---\ntitle: T\n---\n${marks} A`, {
        titlePage: true,
        pdfStandard: 'ua-1',
      })
      expect(pageCount).toBe(2)
    }
  })

  it('cannot meet a standard with a missing glyph, and the error names the line', async () => {
    const failure = pdfOf('# a\n\n\u{13000}', { pdfStandard: 'a-2b' })
    await expect(failure).rejects.toMatchObject({ code: 'not-conformant', line: 3 })
  })

  it('has the same bytes when renders run at once as when they run in turn', async () => {
    const jobs = [
      ['report.md', { baseDir: FIXTURES }],
      ['paper.md', {}],
      ['card.md', { font: 'serif' }],
      ['card.md', { theme: 'dracula', codeFont: 'sans-serif' }],
    ].map(
      ([name, options]) =>
        async () =>
          (await pdfOf(fixture(name), options)).data.toString('base64'),
    )
    const together = await Promise.all(jobs.map((job) => job()))
    for (const [index, job] of [...jobs.entries()].reverse())
      expect((await job()) === together[index]).toBe(true)
  })
})

describe('failures', () => {
  it.each([[undefined], [42], [[{ text: 'a' }]]])('says what input may be, given %j', async (input) => {
    await expect(renderMarkdown(input)).rejects.toMatchObject({
      code: 'invalid-input',
      hint: expect.stringContaining('string'),
    })
  })

  it('refuses a raster past the limit before drawing it', async () => {
    const failure = renderMarkdown('a', { scale: 15 })
    await expect(failure).rejects.toBeInstanceOf(MarksetError)
    await expect(failure).rejects.toMatchObject({
      code: 'limit-exceeded',
      hint: expect.stringContaining('rasterPixels'),
    })
  })

  it('refuses a page too small for its text', async () => {
    await expect(renderMarkdown('a', { pageSize: 'A5', columns: 4, fontSize: 40 })).rejects.toMatchObject({
      code: 'invalid-option',
    })
  })

  it.each(['pdf', 'svg'])('stops a render of %s at the signal', async (format) => {
    const controller = new AbortController()
    const onProgress = vi.fn(() => controller.abort())
    const failure = renderMarkdown(THREE_PAGES, { format, signal: controller.signal, onProgress })
    await expect(failure).rejects.toMatchObject({ code: 'aborted' })
    expect(onProgress).toHaveBeenCalledTimes(1)
  })
})
