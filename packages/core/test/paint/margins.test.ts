import { describe, expect, it } from 'vitest'
import { boundsOf } from '../../src/graphics/bounds.ts'
import { findText, linesOn, pageOf, SQUARES, textsOn, typesetPages } from '../support/typeset-pages.ts'

const PAGE = { ...pageOf(20, 80), margin: [80, 20] }
const styled = (css, markdown, options = {}, warnings = []) =>
  typesetPages(
    `<style>@page { size: 400px 300px; margin: 80px } ${css}</style>\n\n${markdown}`,
    { theme: SQUARES, ...options },
    warnings,
  )
const paged = (...texts) => texts.join('\n\n\\newpage\n\n')
const picturesOn = (page) =>
  page.items
    .filter(({ graphic }) => graphic?.kind === 'group')
    .map(({ graphic }) => boundsOf([graphic]).map(Math.round))

describe('margin boxes', () => {
  it('puts all sixteen in their places', async () => {
    const places = {
      'top-left-corner': [75, 40],
      'top-left': [80, 40],
      'top-center': [197.5, 40],
      'top-right': [315, 40],
      'top-right-corner': [320, 40],
      'left-top': [37.5, 90],
      'left-middle': [37.5, 150],
      'left-bottom': [37.5, 210],
      'right-top': [357.5, 90],
      'right-middle': [357.5, 150],
      'right-bottom': [357.5, 210],
      'bottom-left-corner': [75, 260],
      'bottom-left': [80, 260],
      'bottom-center': [197.5, 260],
      'bottom-right': [315, 260],
      'bottom-right-corner': [320, 260],
    }
    const letterOf = (index) => String.fromCharCode(65 + index)
    const rules = Object.keys(places).map((name, index) => `@${name} { content: "${letterOf(index)}" }`)
    const [page] = await styled(`@page { ${rules.join(' ')} }`, 'x')
    const drop = findText(page, 'x').y - 90
    const found = Object.keys(places).map((_name, index) => findText(page, letterOf(index)))
    expect(found.map(({ x, y }) => [x, y - drop])).toEqual(Object.values(places))
    expect(found.every(({ tag }) => tag === undefined)).toBe(true)
  })

  it('counts pages, and leaves a box off the first', async () => {
    const css =
      '@page { @bottom-center { content: counter(page) "/" counter(pages, upper-roman) } } @page :first { @bottom-center { content: none } }'
    expect((await styled(css, paged('a', 'b', 'c'))).map(linesOn)).toEqual([
      ['a'],
      ['b', '2/III'],
      ['c', '3/III'],
    ])
  })

  it('gives the folios the count and the style that the boxes print', async () => {
    const css = `.front { page: front } .main { page: main } @page main:first { counter-reset: page 1 }
      @page front { @top-left { content: counter(page, lower-roman) } }`
    const pages = await styled(
      css,
      `<div class="front">\n\n${paged('a', 'b')}\n\n</div>\n<div class="main">\n\n${paged('c', 'd')}\n\n</div>`,
    )
    expect(pages.map(({ folio }) => [folio.number, folio.roman])).toEqual([
      [1, true],
      [2, true],
      [1, false],
      [2, false],
    ])
  })

  it("gives way to the caller's header, and needs no second page number", async () => {
    const css = '@page { @top-left { content: "css" } @bottom-right { content: "p" counter(page) } }'
    expect(linesOn((await styled(css, 'a', { header: 'mine', pageNumbers: true }))[0])).toEqual([
      'mine',
      'a',
      'p1',
    ])
    expect(linesOn((await styled(css, 'a', { pageNumbers: false }))[0])).toEqual(['css', 'a'])
  })

  it('puts the page number beside a box that has its place', async () => {
    const [page] = await styled('@page { @bottom-center { content: "css" } }', 'a', { pageNumbers: true })
    expect(findText(page, '1').right).toBe(320)
  })

  it('leaves out a box that no margin could hold, with a warning', async () => {
    const css = `@page { @top-left { content: "${'a '.repeat(3000)}" } }`
    expect(linesOn((await styled(css, 'b', {}, ['page-geometry']))[0])).toEqual(['b'])
  })

  it('shows a picture, no taller than the margin', async () => {
    const [page] = await styled('@page { @top-left { content: url(100x200.svg) } }', 'a')
    const [[left, top, , bottom]] = picturesOn(page)
    expect([left, top >= 0, bottom <= 80]).toEqual([80, true, true])
  })
})

describe('Markdown in slots', () => {
  it.each(['- {page} -', '# 1. a_b_c', '2 * 3 * 4', 'a_b@example.com_', '<draft>'])(
    'leaves %s as it is',
    async (header) => {
      const [page] = await typesetPages('a', { ...PAGE, header })
      expect(linesOn(page)[0]).toBe(header.replace('{page}', '1'))
    },
  )

  it('reads the slot, and never its fields', async () => {
    const [page] = await typesetPages('a', {
      ...PAGE,
      header: '**{title}** [b](https://example.com)',
      metadata: { title: '*x* _y_' },
    })
    expect(linesOn(page)[0]).toBe('*x* _y_ b')
    expect(page.items.find(({ kind }) => kind === 'link').target.url).toMatch(/^https:\/\/example.com/)
  })

  it('keeps a logo inside the margin, on the outer side of even pages', async () => {
    const pages = await typesetPages(paged('a', 'b'), {
      ...PAGE,
      twoSided: true,
      header: { left: '![](600x300.svg)' },
    })
    const [[first], [second]] = pages.map(picturesOn)
    expect([first[0], second[2]]).toEqual([20, 380])
    expect(first[1] > 0 && first[3] < pages[0].margin.top).toBe(true)
  })

  it('deepens the margin for a logo of a stated height', async () => {
    const [page] = await typesetPages('a', {
      ...PAGE,
      margin: 10,
      header: '<img src="50x50.svg" height="40">',
    })
    const [[, top, , bottom]] = picturesOn(page)
    expect([bottom - top, bottom < page.margin.top]).toEqual([40, true])
  })
})

describe('HTML for a header or footer', () => {
  it('fills in the fields by class, across the whole page, with the styles of both', async () => {
    const pages = await typesetPages(paged('a', 'b'), {
      ...PAGE,
      metadata: { title: '<b>T</b>', date: 'today' },
      header: { html: '<style>\n.no { display: none }\n\n</style>\n\n    <span class="title">old</span>' },
      footer: {
        html: `<p>*<span class='x pageNumber'></span>*<i class="no">n</i><span class=totalPages></span> <span class="date"></span></p>`,
      },
    })
    expect(linesOn(pages[1])).toEqual(['<b>T</b>', 'b', '*2*2 today'])
    expect(textsOn(pages[1]).filter(({ tag }) => !tag)[0].x).toBe(0)
  })
})

describe('the first page and the count', () => {
  it('leaves a cover bare, and counts from the next page', async () => {
    const options = { ...PAGE, header: 'head', footer: '{page}/{pages}', bareFirstPage: true, countFrom: 2 }
    const pages = await typesetPages(paged('a', 'b', 'c'), options)
    expect(pages.map(linesOn)).toEqual([['a'], ['head', 'b', '1/2'], ['head', 'c', '2/2']])
    expect(pages[0].folio).toEqual({ number: 1, roman: true })
  })

  it('starts at another number', async () => {
    const pages = await typesetPages(paged('a', 'b'), { ...PAGE, pageNumbers: true, firstPageNumber: 17 })
    expect(pages.map(linesOn)).toEqual([
      ['a', '17'],
      ['b', '18'],
    ])
  })
})

describe('backgrounds', () => {
  it('hangs a letterhead from the top, with another on the first page', async () => {
    const pageBackground = { image: '100x10.svg', firstPage: '100x25.svg', fit: 'contain' }
    const pages = await typesetPages(paged('a', 'b'), { ...PAGE, pageBackground })
    expect(pages.map(picturesOn)).toEqual([[[0, 0, 400, 100]], [[0, 0, 400, 40]]])
  })
})
