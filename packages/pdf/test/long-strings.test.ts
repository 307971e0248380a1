import { buffer } from 'node:stream/consumers'
import type { Warning } from '@markset/core/diagnostics/warning'
import type { PDFObject } from 'mupdf'
import PDFDocument from 'pdfkit'
import { describe, expect, it } from 'vitest'
import { drawMarkdown } from '../../node/src/draw-markdown.ts'
import { renderMarkdown } from '../../node/src/render-markdown.ts'
import { items, line, pageOf, pdfOf } from './support/pages.ts'
import { mupdfText, openPdf, streamText } from './support/readers.ts'
import { describeStructure } from './support/structure.ts'

const LIMIT = 32_767

function longestString(pdf: Uint8Array): number {
  const document = openPdf(pdf)
  let longest = 0
  const visit = (object: PDFObject): void => {
    if (object.isString()) longest = Math.max(longest, object.asByteString().length)
    else object.forEach((child) => void (child.isIndirect() || visit(child)))
  }
  for (let id = 1; id < document.countObjects(); id++) visit(document.newIndirect(id).resolve())
  return longest
}

const linksOf = (pdf: Uint8Array) => openPdf(pdf).loadPage(0).getLinks()
const pagesReached = (pdf: Uint8Array) => linksOf(pdf).map((link) => openPdf(pdf).resolveLink(link))

describe('a long address', () => {
  const addressOf = (length: number) => 'https://example.com/'.padEnd(length, 'a')

  async function render(address: string, pdfStandard: 'a-2a'[]) {
    const warnings: Warning[] = []
    const options = { pdfStandard, systemFonts: false, onWarning: (each: Warning) => warnings.push(each) }
    const [{ data }] = await renderMarkdown(`# Title\n\n[far  \naway](${address})`, {
      ...options,
      format: 'pdf',
    })
    return { data, warnings, addresses: linksOf(data).map((link) => link.getURI()) }
  }

  it.each([
    ['in PDF/A, up to the limit', LIMIT, ['a-2a' as const]],
    ['in a plain PDF, past it', 40_000, []],
  ])('stays whole %s', async (_, length, standards) => {
    const address = addressOf(length)
    expect(await render(address, standards)).toMatchObject({ addresses: [address, address], warnings: [] })
  })

  it.each([
    ['as written', addressOf(LIMIT + 1)],
    ['once escaped', `https://example.com/${'語'.repeat(4_000)}`],
  ])('that is too long for PDF/A %s leaves its text, and one warning', async (_, address) => {
    const { data, warnings, addresses } = await render(address, ['a-2a'])
    expect([addresses, warnings]).toMatchObject([
      [],
      [{ code: 'link-too-long', message: expect.stringMatching(/"far ?away"/) }],
    ])
    expect(mupdfText(data)).toMatch(/far\s+away/)
    expect(describeStructure(openPdf(data))).not.toContain('Link')
    expect(longestString(data)).toBeLessThanOrEqual(LIMIT)
  })
})

describe('long names that differ only at their ends', () => {
  it.each([
    ['a', 20_000],
    ['a', 40_000],
    ['語', 17_000],
  ])('lead links and bookmarks each to its own place: %s × %i', async (letter, count) => {
    const names = ['1', '2'].map((end) => letter.repeat(count) + end)
    const area = { x: 0, y: 0, width: 9, height: 9, description: '' }
    const pdf = await pdfOf(
      [
        pageOf(names.map((anchor) => ({ kind: 'link', ...area, target: { kind: 'internal', anchor } }))),
        ...names.map((name) => pageOf([{ kind: 'anchor', name, x: 0, y: 0 }])),
      ],
      { bookmarks: names.map((anchor) => ({ title: anchor, anchor, children: [] })) },
    )
    expect(pagesReached(pdf)).toEqual([1, 2])
    expect(openPdf(pdf).loadOutline()).toMatchObject([{ page: 1 }, { page: 2 }])
    expect(longestString(pdf)).toBeLessThanOrEqual(LIMIT)
  })

  it("do so in a caller's document", async () => {
    const [first, second] = ['1', '2'].map((end) => 'é'.repeat(6_000) + end)
    const pages = [`[a](#${first}) [b](#${second})`, `<a id="${first}"></a>A`, `<a id="${second}"></a>B`]
    const target = new PDFDocument()
    await drawMarkdown(target, pages.join('\n\n<!-- pagebreak -->\n\n'), { systemFonts: false })
    target.end()
    const pdf = await buffer(target)
    expect(pagesReached(pdf)).toEqual([1, 2])
    expect(longestString(pdf)).toBeLessThanOrEqual(LIMIT)
  })
})

it('shows a very long line as several strings', async () => {
  const font = { families: ['monospace'], size: 0.02 }
  const pdf = await pdfOf([pageOf(items(line('x'.repeat(20_000), { font })))])
  const content = streamText(openPdf(pdf).findPage(0).get('Contents'))
  const lengths = content.match(/\([^)]*\)/g)!.map((string) => string.length - 2)
  expect(lengths.reduce((sum, length) => sum + length)).toBeGreaterThanOrEqual(40_000)
  expect(Math.max(...lengths)).toBeLessThanOrEqual(LIMIT)
})
