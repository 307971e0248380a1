import { describe, expect, it } from 'vitest'
import { findText, linesOn, numbered, pageOf, textsOn, typesetPages } from '../support/typeset-pages.ts'

const PAGE = { ...pageOf(20, 80), margin: [80, 20, 80, 40] }
const chapters = (count) => numbered('## Part', count).join('\n\ntext\n\n\\newpage\n\n') + '\n\ntext'
const withoutDots = (line) => line.replace(/ ?\.{2,} ?/, ' … ')

describe('the contents', () => {
  it('gives the right pages when it takes several itself', async () => {
    const pages = await typesetPages(chapters(30), { ...PAGE, pageNumbers: false, toc: true })
    const entries = pages.slice(0, 3).flatMap(linesOn).map(withoutDots)
    expect(entries).toEqual([
      'Contents',
      ...numbered('Part', 30).map((title, index) => `${title} … ${index + 4}`),
    ])
    expect(linesOn(pages[3])[0]).toBe('Part1')
  })

  it('links each entry to its heading', async () => {
    const [{ items }] = await typesetPages(chapters(2), { ...PAGE, pageNumbers: false, toc: true })
    const targets = items.filter(({ kind }) => kind === 'link').map(({ target }) => target.anchor)
    expect([...new Set(targets)]).toEqual(['part1', 'part2'])
  })

  it('stands under the title when short, to the depth asked for', async () => {
    const [page] = await typesetPages('# Title\n\n## A\n\n### B\n\ntext', {
      ...PAGE,
      pageNumbers: false,
      toc: { depth: 2, title: 'Inside' },
    })
    expect(linesOn(page).map(withoutDots)).toEqual(['Title', 'Inside', 'A … 1', 'A', 'B', 'text'])
  })

  it('stands at its marker, and only there', async () => {
    const [page] = await typesetPages('intro\n\n[TOC]\n\n## A', { ...PAGE, pageNumbers: false, toc: true })
    expect(linesOn(page).map(withoutDots)).toEqual(['intro', 'Contents', 'A … 1', 'A'])
  })

  it('has its numbers at the left in a right-to-left document', async () => {
    const [page] = await typesetPages('## שלום\n\nעולם', { ...PAGE, pageNumbers: false, toc: true })
    expect(findText(page, '1').x).toBe(40)
  })
})

describe('headings', () => {
  it('numbers them without gaps, and leaves out a lone title', async () => {
    const [page] = await typesetPages('# T\n\n## A\n\n#### B\n\n### C\n\n## D', {
      ...PAGE,
      numberHeadings: true,
    })
    expect(linesOn(page).map((line) => line.replace(/\s/, ' '))).toEqual([
      'T',
      '1 A',
      '1.1 B',
      '1.2 C',
      '2 D',
    ])
  })

  it('nests the bookmarks, and takes the title from the first', async () => {
    const { document } = await typesetPages('# T\n\n## `A`\n\n#### B\n\n## A', PAGE)
    const outline = ({ title, anchor, children }) => [`${title}#${anchor}`, ...children.map(outline)]
    expect(document.bookmarks.map(outline)).toEqual([['T#t', ['A#a', ['B#b']], ['A#a-1']]])
    expect(document.info.title).toBe('T')
  })

  it('leaves their emoji out of the title, but not out of the bookmarks', async () => {
    const { document } = await typesetPages('# 👩🏽‍💻 Tool™ 🛠 2 ⚙️', PAGE)
    expect(document.info.title).toBe('Tool™ 2')
    expect(document.bookmarks[0].title).toBe('👩🏽‍💻 Tool™ 🛠 2 ⚙️')
  })
})

describe('headers and footers', () => {
  const metadata = { title: 'Report', author: ['Ann', 'Bo'] }

  it('fills in every field', async () => {
    const header = { left: '{title}', center: '{section}', right: '{author}' }
    const pages = await typesetPages(chapters(2), {
      ...PAGE,
      metadata,
      header,
      footer: '{date}: {page}/{pages}',
    })
    expect(linesOn(pages[1])).toEqual(['Report Part2 Ann, Bo', 'Part2', 'text', '2031-05-04: 2/2'])
  })

  it('leaves the title page bare, and counts it', async () => {
    const pages = await typesetPages('text', { ...PAGE, metadata, titlePage: true, pageNumbers: true })
    expect(pages.map(linesOn)).toEqual([
      ['Report', 'Ann', 'Bo'],
      ['text', '2'],
    ])
  })

  it('numbers the pages before the body in roman', async () => {
    const options = { ...PAGE, metadata, titlePage: true, toc: true, romanFolios: true, pageNumbers: true }
    const pages = await typesetPages(chapters(2), options)
    expect(pages.slice(1).map((page) => linesOn(page).at(-1))).toEqual(['ii', '1', '2'])
    expect(linesOn(pages[1]).map(withoutDots)).toContain('Part2 … 2')
  })

  it('mirrors margins and slots on even pages', async () => {
    const pages = await typesetPages(chapters(2), { ...PAGE, twoSided: true, footer: { right: 'p{page}' } })
    expect(pages.map((page) => findText(page, 'text').x)).toEqual([40, 20])
    expect([findText(pages[0], 'p1').right, findText(pages[1], 'p2').x]).toEqual([380, 20])
  })

  it('shortens a slot that would run into its neighbour', async () => {
    const [page] = await typesetPages('text', { ...PAGE, header: { left: 'long '.repeat(40), right: 'end' } })
    expect(findText(page, '…').right).toBeLessThan(findText(page, 'end').x)
  })

  it('deepens a margin that has no room for them', async () => {
    const [page] = await typesetPages('text', { ...pageOf(20), header: 'head' })
    expect(findText(page, 'text').y - findText(page, 'head').y).toBeGreaterThan(20)
  })

  it('makes artifacts of them, and of the watermark', async () => {
    const [page] = await typesetPages('text', { ...PAGE, header: 'head', watermark: 'DRAFT' })
    expect(
      textsOn(page)
        .filter(({ tag }) => tag)
        .map(({ text }) => text),
    ).toEqual(['text'])
    expect(page.items.at(-1)).toMatchObject({ tag: undefined, graphic: { children: [{ decorative: true }] } })
  })
})
