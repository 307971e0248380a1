import type { LinkTarget } from '@markset/core/document/model'
import type { Folio, PaintItem } from '@markset/core/paint/paint-page'
import { describe, expect, it } from 'vitest'
import { pageOf, pdfOf } from './support/pages.ts'
import { listOf, openPdf, openWithPdfJs } from './support/readers.ts'

const link = (target: LinkTarget): PaintItem => ({
  kind: 'link',
  x: 20,
  y: 40,
  width: 80,
  height: 20,
  target,
  description: 'go',
})
const anchor = (name: string, y = 80): PaintItem => ({ kind: 'anchor', name, x: 20, y })

describe('an outside link', () => {
  it.each([
    ['https://example.com/a_(b)?q=1&r=[2]#c', 'https://example.com/a_(b)?q=1&r=[2]#c'],
    ['https://example.com/café 語', 'https://example.com/caf%C3%A9%20%E8%AA%9E'],
    ['https://example.com/a%20b/100%', 'https://example.com/a%20b/100%25'],
    ['mailto:a@example.com?subject=\\)', 'mailto:a@example.com?subject=%5C)'],
  ])('to %s is written in ASCII', async (url, written) => {
    const [found] = openPdf(await pdfOf([pageOf([link({ kind: 'external', url })])]))
      .loadPage(0)
      .getLinks()
    expect(found!.getURI()).toBe(written)
    expect(found!.getBounds()).toEqual([15, 30, 75, 45])
  })
})

describe('an internal link', () => {
  const names = ['zebra', 'café', 'b', '日本語', 'a (b)\\', '__proto__', '10', '9', '🎉', 'äb']
  const writing = pdfOf([
    pageOf(names.map((name) => link({ kind: 'internal', anchor: name }))),
    ...names.map((name) => pageOf([anchor(name)])),
  ])

  it('reaches its anchor, whatever the name', async () => {
    const document = openPdf(await writing)
    const reached = document
      .loadPage(0)
      .getLinks()
      .map((found) => document.resolveLinkDestination(found))
    expect(reached).toMatchObject(names.map((_, index) => ({ page: index + 1, x: 15, y: 60 })))
  })

  it('is found by a binary search, because names are in the order of their bytes', async () => {
    const tree = openPdf(await writing)
      .getTrailer()
      .get('Root', 'Names', 'Dests', 'Names')
    const keys = listOf(tree)
      .filter((entry) => entry.isString())
      .map((key) => Buffer.from(key.asByteString()))
    expect(keys).toHaveLength(names.length)
    expect(keys).toEqual(keys.toSorted(Buffer.compare))
  })
})

describe('bookmarks', () => {
  it('nest, and lead to their pages', async () => {
    const leaf = (title: string, name: string) => ({ title, anchor: name, children: [] })
    const bookmarks = [
      { ...leaf('Über (1)', 'é'), children: [{ ...leaf('Two', 'b'), children: [leaf('三', 'c')] }] },
      leaf('End', 'c'),
    ]
    const pdf = await pdfOf(
      ['é', 'b', 'c'].map((name) => pageOf([anchor(name)])),
      { bookmarks },
    )
    expect(openPdf(pdf).loadOutline()).toMatchObject([
      { title: 'Über (1)', page: 0, down: [{ title: 'Two', page: 1, down: [{ title: '三', page: 2 }] }] },
      { title: 'End', page: 2 },
    ])
  })
})

describe('page labels', () => {
  const labels = async (...folios: (Folio | undefined)[]) =>
    (await openWithPdfJs(await pdfOf(folios.map((folio) => pageOf([], { folio }))))).getPageLabels()
  const roman = (number: number): Folio => ({ number, roman: true })
  const arabic = (number: number): Folio => ({ number, roman: false })

  it('match the printed numbers', async () => {
    expect(await labels(undefined, roman(2), roman(3), arabic(1), arabic(2))).toEqual([
      '',
      'ii',
      'iii',
      '1',
      '2',
    ])
  })

  it('are left out when they would only count the pages', async () => {
    expect(await labels(arabic(1), arabic(2))).toBeNull()
  })
})
