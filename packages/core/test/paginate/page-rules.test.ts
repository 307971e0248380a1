import { describe, expect, it } from 'vitest'
import {
  findText,
  linesOn,
  numbered,
  pageOf,
  paragraphOf,
  SQUARES,
  typesetPages,
} from '../support/typeset-pages.ts'

const styled = (css, markdown, options = {}, warnings = []) =>
  typesetPages(`<style>${css}</style>\n\n${markdown}`, { theme: SQUARES, ...options }, warnings)
const sizes = (pages) => pages.map(({ width, height }) => [Math.round(width), Math.round(height)])
const SMALL = '@page { size: 300px 200px; margin: 40px }'
const paged = (...texts) => texts.join('\n\n\\newpage\n\n')

describe('the size and margins of @page', () => {
  it.each([
    ['A5', [559, 794]],
    ['landscape letter', [1056, 816]],
    ['landscape', [1123, 794]],
    ['B5', [665, 945]],
    ['4in', [384, 384]],
    ['100mm 3in', [378, 288]],
    ['auto', [794, 1123]],
  ])('reads size: %s', async (size, expected) => {
    expect(sizes(await styled(`@page { size: ${size} }`, 'a'))).toEqual([expected])
  })

  it('takes percentages of the page, and keeps an important margin', async () => {
    const [page] = await styled(
      '@page { margin-left: 7px !important } @page { size: 400px 200px; margin: 10% }',
      'a',
    )
    expect(page.margin).toEqual({ top: 20, right: 40, bottom: 20, left: 7 })
  })

  it('gives way to the caller, side by side and on the first page too', async () => {
    const options = { pageSize: '500x400', margin: { left: 5 } }
    const pages = await styled(`${SMALL} @page :first { margin: 0 }`, paged('a', 'b'), options)
    expect(sizes(pages)).toEqual([
      [500, 400],
      [500, 400],
    ])
    expect(pages.map(({ margin }) => [margin.top, margin.left])).toEqual([
      [0, 5],
      [40, 5],
    ])
  })

  it('settles the page before media queries', async () => {
    const [page] = await styled(
      `${SMALL} @media (max-width: 300px) { .wide { display: none } }`,
      '<p class="wide">a</p>\n\nb',
    )
    expect(linesOn(page)).toEqual(['b'])
  })

  it('warns once of what it cannot obey, and goes on', async () => {
    const css =
      '@page { marks: crop; size: huge } @page :nth(2) { margin: 0 } @page :left { @top { content: "a" } }'
    const { warnings } = await styled(css, paged('a', 'b'), {}, Array(4).fill('unsupported-css'))
    expect(warnings.map(({ message }) => message.replace(/ is not.*/, '')).sort()).toEqual([
      '@top',
      'marks in @page',
      'the page selector :nth(2)',
      'the page size "huge"',
    ])
  })

  it.each(['@page', '@page :first'])('ignores margins of %s that leave no room', async (rule) => {
    const [page] = await styled(`${rule} { margin: 20cm }`, 'a', {}, ['page-geometry'])
    expect(page.margin).toEqual((await styled('', 'a'))[0].margin)
  })

  it('mirrors left and right pages', async () => {
    const css = `${SMALL} @page :left { margin: 40px 60px 40px 20px } @page :right { margin: 40px 20px 40px 60px }`
    const pages = await styled(css, paragraphOf('a', 14))
    expect(pages.map((page) => findText(page, 'a').x)).toEqual([60, 20, 60])
  })

  it('keeps the text inside the border and padding of the page', async () => {
    const [page] = await styled(`${SMALL} @page { border: 2px solid; padding: 8px }`, 'a')
    expect(findText(page, 'a').x).toBe(50)
  })
})

describe('a first page with margins of its own', () => {
  const COVER = `${SMALL} @page :first { margin: 0 }`
  const words = (count) => Array(count).fill('word').join(' ')

  it('breaks the lines of a cover for its own width', async () => {
    const pages = await styled(COVER, paged(words(12), words(12)))
    expect(pages.map((page) => linesOn(page).length)).toEqual([1, 2])
    expect(pages.map((page) => findText(page, 'word').x)).toEqual([0, 40])
  })

  it('lets the text run on where only the height differs', async () => {
    const pages = await styled(`${SMALL} @page :first { margin-top: 100px }`, paragraphOf('a', 9))
    expect(pages.map((page) => linesOn(page).length)).toEqual([3, 6])
  })

  it('ends after a whole block where there is no break', async () => {
    const pages = await styled(COVER, `${paragraphOf('a', 8)}\n\n${paragraphOf('b', 5)}`)
    expect(pages.map(linesOn)).toEqual([numbered('a', 8), numbered('b', 5)])
  })

  it('takes the side margins of the next page, with a warning, where one block runs on', async () => {
    const pages = await styled(COVER, paragraphOf('a', 14), {}, ['page-geometry'])
    expect(pages.map(({ margin }) => [margin.top, margin.left])).toEqual([
      [0, 40],
      [40, 40],
    ])
  })
})

describe('named pages', () => {
  const WIDE = `${SMALL} @page wide { size: 500px 200px } .wide { page: wide }`

  it('turns the page for a landscape section, and back', async () => {
    const pages = await typesetPages('a\n\n::: landscape\nb\n:::\n\nc', pageOf(20, 40))
    expect(sizes(pages)).toEqual([
      [200, 400],
      [400, 200],
      [200, 400],
    ])
    expect(pages.map(linesOn)).toEqual([['a'], ['b'], ['c']])
  })

  it('makes no empty page at either end, or beside a break', async () => {
    const section = '::: landscape\nb\n:::'
    expect(sizes(await typesetPages(paged(section, 'c', section), pageOf(20, 40)))).toEqual([
      [400, 200],
      [200, 400],
      [400, 200],
    ])
  })

  it('parts the groups around a named box, and joins neighbours of one name', async () => {
    const html =
      '<div style="padding: 1px"><p>a</p><div><p class="wide">b</p><p class="wide">c</p></div><p>d</p></div>'
    const pages = await styled(WIDE, html)
    expect(pages.map((page) => [page.width, ...linesOn(page)])).toEqual([
      [300, 'a'],
      [500, 'b', 'c'],
      [300, 'd'],
    ])
  })

  it('keeps the name across a break', async () => {
    const pages = await styled(WIDE, `a\n\n<div class="wide">\n\n${paged('b', 'c')}\n\n</div>`)
    expect(pages.map(({ width }) => width)).toEqual([300, 500, 500])
  })

  it('warns that a single page cannot turn', async () => {
    const options = { ...pageOf(20, 40), singlePage: true }
    const pages = await typesetPages('a\n\n::: landscape\nb\n:::', options, ['page-geometry'])
    expect(pages.map(linesOn)).toEqual([['a', 'b']])
  })

  it('warns of a name inside a list', async () => {
    const pages = await styled(WIDE, '- <p class="wide">a</p>', {}, ['page-geometry'])
    expect(pages.map(linesOn).flat().join()).toContain('a')
  })
})

describe('breaks to a side', () => {
  it('puts in a blank page, which :blank selects', async () => {
    const css = `${SMALL} h2 { break-before: recto } @page :blank { @top-center { content: "blank" } }`
    const pages = await styled(css, '## a\n\n## b\n\n<p style="break-before: left">c</p>')
    expect(pages.map(linesOn)).toEqual([['a'], ['blank'], ['b'], ['c']])
  })

  it('starts each chapter on a new page, or on a right-hand one', async () => {
    const book = '# a\n\nx\n\n# b\n\n\\newpage\n\n# c'
    const pagesFor = async (chapterStart) =>
      (await typesetPages(book, { ...pageOf(9), chapterStart })).map(linesOn)
    expect(await pagesFor('page')).toEqual([['a', 'x'], ['b'], ['c']])
    expect(await pagesFor('right')).toEqual([['a', 'x'], [], ['b'], [], ['c']])
  })

  it('counts blank pages in the contents', async () => {
    const pages = await typesetPages('# a\n\n# b', {
      ...pageOf(9),
      chapterStart: 'right',
      toc: true,
      pageNumbers: false,
    })
    expect(linesOn(pages[0]).map((line) => line.replace(/[ .]+/, ' '))).toEqual(['Contents', 'a 3', 'b 5'])
  })
})
