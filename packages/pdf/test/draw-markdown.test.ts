import { buffer } from 'node:stream/consumers'
import PDFDocument from 'pdfkit'
import { describe, expect, it } from 'vitest'
import { drawMarkdown } from '../../node/src/draw-markdown.ts'
import { pixelAt, rasterizePdf } from './support/pictures.ts'
import { listOf, mupdfText, openPdf } from './support/readers.ts'
import { describeStructure, structureParent } from './support/structure.ts'

const OPTIONS = { systemFonts: false }
const PARAGRAPHS = Array.from({ length: 30 }, (_, index) => `Paragraph ${index + 1}.`)
const LONG = `# Größe\n\n${PARAGRAPHS.join('\n\n')}\n\n[Back](#größe)`

const newDocument = (options: PDFKit.PDFDocumentOptions = {}) =>
  new PDFDocument({ size: [300, 400], margin: 30, ...options })

function finish(target: PDFKit.PDFDocument): Promise<Buffer> {
  target.end()
  return buffer(target)
}

function linesOf(pdf: Buffer) {
  const document = openPdf(pdf)
  return Array.from({ length: document.countPages() }).flatMap((_, page) => {
    const lines: { page: number; text: string; x: number; y: number; right: number }[] = []
    document
      .loadPage(page)
      .toStructuredText('preserve-whitespace')
      .walk({
        beginLine: ([left, , right]) => void lines.push({ page, text: '', x: Math.round(left), y: 0, right }),
        onChar: (character, [, y]) =>
          void Object.assign(lines.at(-1)!, { text: lines.at(-1)!.text + character, y }),
      })
    return lines
  })
}

describe('drawMarkdown', () => {
  it("goes between the caller's own drawing, twice, and adds pages", async () => {
    const target = newDocument()
    target.addPage().rect(0, 0, 20, 20).fill('blue').fillColor('red').text('Before', 30, 30)
    const first = await drawMarkdown(target, LONG, { ...OPTIONS, x: 60, y: 120, width: 200 })
    target.text('Between')
    const second = await drawMarkdown(target, '# Größe\n\n[Again](#größe)', OPTIONS)
    target.text('After').rect(280, 380, 20, 20).fill()
    const pdf = await finish(target)

    const lines = linesOf(pdf)
    const find = (text: string) => lines.find((line) => line.text === text)!
    expect(lines.map(({ text }) => text)).toEqual([
      'Before',
      'Größe',
      ...PARAGRAPHS,
      'Back',
      'Between',
      'Größe',
      'Again',
      'After',
    ])
    expect(find('Größe')).toMatchObject({ page: 1, x: 60 })
    expect(find('Größe').y).toBeGreaterThan(120)
    expect(first.pageIndex).toBeGreaterThan(1)
    expect([find('Back').page, find('Again').page]).toEqual([first.pageIndex, second.pageIndex])
    expect(first.y - find('Back').y).toBeGreaterThan(0)
    expect(first.y - find('Back').y).toBeLessThan(12)
    expect(Math.max(...lines.map(({ y }) => y))).toBeLessThan(370)
    // Nothing covers what was there, and the caller's colour outlasts ours.
    expect(pixelAt(rasterizePdf(pdf, 0.75, 1), 10, 10)).toEqual([0, 0, 255, 255])
    expect(pixelAt(rasterizePdf(pdf, 0.75, find('After').page), 290, 390)).toEqual([255, 0, 0, 255])

    const document = openPdf(pdf)
    const links = [...new Set([first.pageIndex, second.pageIndex])].flatMap((page) =>
      document.loadPage(page).getLinks(),
    )
    expect(links.map((link) => document.resolveLink(link))).toEqual([
      1,
      lines.findLast(({ text }) => text === 'Größe')!.page,
    ])
  })

  it('wraps text to the width', async () => {
    const target = newDocument({ autoFirstPage: false })
    await drawMarkdown(target, 'word '.repeat(40), { ...OPTIONS, x: 100, width: 120 })
    const lines = linesOf(await finish(target))
    expect(lines.length).toBeGreaterThan(5)
    expect(lines.filter(({ x, right }) => x !== 100 || right > 224)).toEqual([])
  })

  it('starts on a new page when this one has no room', async () => {
    const target = newDocument()
    const { pageIndex } = await drawMarkdown(target, 'Late', { ...OPTIONS, y: 368 })
    expect(pageIndex).toBe(1)
    expect(mupdfText(await finish(target), 1)).toBe('Late')
  })

  it("joins the structure of a tagged document, among the caller's elements", async () => {
    const target = newDocument({ tagged: true, pdfVersion: '1.7' })
    const own = (text: string) => target.addStructure(target.struct('P', {}, () => void target.text(text)))
    own('Before')
    await drawMarkdown(target, '# Ours', OPTIONS)
    own('After')
    const document = openPdf(await finish(target))
    const owners = listOf(structureParent(document, document.findPage(0).get('StructParents')))
    expect(describeStructure(document)).toBe('P(1) Sect(H1(1)) P(1)')
    expect(owners.map((owner) => owner.get('S').asName())).toEqual(['P', 'H1', 'P'])
  })

  it('works in an encrypted document', async () => {
    const target = newDocument({ ownerPassword: 'owner', pdfVersion: '1.7' })
    await drawMarkdown(target, '[Secret](https://example.com/)', OPTIONS)
    const pdf = await finish(target)
    expect(mupdfText(pdf)).toBe('Secret')
    expect(openPdf(pdf).loadPage(0).getLinks()[0]!.getURI()).toBe('https://example.com/')
  })

  it('leaves a document that can be ended when it is stopped midway', async () => {
    const target = newDocument({ tagged: true })
    const controller = new AbortController()
    const drawing = drawMarkdown(target, LONG, {
      ...OPTIONS,
      signal: controller.signal,
      onProgress: () => controller.abort(),
    })
    await expect(drawing).rejects.toMatchObject({ code: 'aborted' })
    expect(mupdfText(await finish(target))).toContain('Paragraph 1.')
  })

  it('refuses what is no document, or no length', async () => {
    await expect(drawMarkdown('# Text' as never, 'a')).rejects.toMatchObject({ code: 'invalid-option' })
    await expect(drawMarkdown(newDocument(), 'a', { width: NaN })).rejects.toThrow('width is not a number')
  })
})
