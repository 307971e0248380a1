import { describe, expect, it } from 'vitest'
import {
  figuresOn,
  findText,
  linesOn,
  numbered,
  pageOf,
  paragraphOf,
  SQUARES,
  textsOn,
  typesetPages,
} from '../support/typeset-pages.ts'

describe('columns', () => {
  const options = { ...pageOf(10, 44), columns: 2 }
  const columnOf = (page, x) =>
    textsOn(page)
      .filter((run) => run.x === x)
      .map(({ text }) => text)

  it('fills the first page and balances the last', async () => {
    const pages = await typesetPages(paragraphOf('a', 28), options)
    const lengths = pages.map((page) => [columnOf(page, 0).length, columnOf(page, 120).length])
    expect(lengths).toEqual([
      [10, 10],
      [4, 4],
    ])
    expect(pages.flatMap(textsOn).map(({ text }) => text)).toEqual(numbered('a', 28))
  })

  it('opens the spaces between paragraphs, so that full columns end level', async () => {
    const theme = { ...SQUARES, blocks: { ...SQUARES.blocks, paragraph: { marginBottom: 14 } } }
    const [page] = await typesetPages(`${paragraphOf('a', 4)}\n\n${paragraphOf('b', 30)}`, {
      ...options,
      theme,
    })
    expect(findText(page, 'b5').y).toBeCloseTo(findText(page, 'b15').y)
  })

  it('sets the title across them', async () => {
    const title = 'A title wider than one column'
    const [page] = await typesetPages(`# ${title}\n\n${paragraphOf('a', 4)}`, options)
    expect(linesOn(page)).toEqual([title, 'a1 a3', 'a2 a4'])
  })

  it('starts at the right in a right-to-left document', async () => {
    const [page] = await typesetPages(paragraphOf('א', 4), options)
    expect(textsOn(page)[0].x).toBeGreaterThan(120)
  })

  it('sets a note under its own column', async () => {
    const [page] = await typesetPages(`${paragraphOf('a', 14)}[^x]\n\n[^x]: note`, options)
    expect(findText(page, 'note').x).toBeGreaterThan(120)
  })
})

describe('slides', () => {
  const options = { pageSize: 'slide' }
  const items = (count) => numbered('- item', count).join('\n')

  it('starts a uniform 16:9 page at each rule', async () => {
    const pages = await typesetPages('a\n\n---\n\nb\n\n---\n\n---\n\nc', options)
    expect(pages.map(linesOn)).toEqual([['a'], ['b'], ['c']])
    expect(pages.map(({ width, height }) => width / height)).toEqual([16 / 9, 16 / 9, 16 / 9])
  })

  it('shrinks only the slide that is too full', async () => {
    const pages = await typesetPages(`${items(2)}\n\n---\n\n${items(17)}`, options)
    expect(pages).toHaveLength(2)
    expect(findText(pages[1], 'item1').size).toBeLessThan(findText(pages[0], 'item1').size)
  })

  it.each([
    ['# Head\n\n## Sub\n\nAnn\n\n2031', true],
    ['## Head', true],
    [`# Head\n\n${'word '.repeat(30)}`, false],
  ])('lowers only the heading of a title slide: %j', async (markdown, isLowered) => {
    const [page] = await typesetPages(markdown, options)
    expect(findText(page, 'Head').y > page.height / 4).toBe(isLowered)
  })

  it('shrinks a line of code rather than wrap it', async () => {
    const line = 'word '.repeat(20).trim()
    expect((await typesetPages(`    ${line}`, options)).map(linesOn)).toEqual([[line]])
  })

  it('shrinks a picture before the text', async () => {
    const pages = await typesetPages('a\n\n---\n\n## b\n\n![c](2000x2000.svg)\n\nd', options)
    expect(pages.map((page) => figuresOn(page).length)).toEqual([0, 1])
    expect(findText(pages[1], 'd').size).toBe(findText(pages[0], 'a').size)
  })

  it('continues past the floor, and names the line', async () => {
    const pages = await typesetPages(`a\n\n---\n\n${items(60)}`, options, ['slide-overflow'])
    expect(pages.warnings[0].line).toBe(5)
    expect(pages.slice(1).flatMap(linesOn)).toEqual(numbered('• item', 60))
  })
})
