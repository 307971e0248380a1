import { describe, expect, it } from 'vitest'
import { boundsOf } from '../../src/graphics/bounds.ts'
import { findText, linesOn, numbered, pageOf, textsOn, typesetPages } from '../support/typeset-pages.ts'

const TWO_BY_TWO = '<table><tr><td>a<td>b<tr><td>c<td>d</table>'
const WITH_HEAD = (rows) => `| h | i |\n| - | - |\n${rows.map((row) => `| ${row} | x |`).join('\n')}`

/** The page is 400 px wide. */
const pagesOf = (css, markdown = TWO_BY_TWO, lines = 20) =>
  typesetPages(markdown, { ...pageOf(lines, 80), css })
const pageWith = async (css, markdown) => (await pagesOf(css, markdown))[0]

const INKS = { red: '1,0,0', lime: '0,1,0', blue: '0,0,1' }
const rounded = (value) => Math.round(value * 2) / 2 + 0
const flattened = (graphic) => (graphic.kind === 'group' ? graphic.children.flatMap(flattened) : [graphic])
const shapesOn = (page) =>
  page.items
    .flatMap((item) => (item.kind === 'graphic' ? flattened(item.graphic) : []))
    .filter(({ kind }) => kind !== 'text')

/** Left, top, right and bottom of each shape of one colour. */
function inked(page, name) {
  return shapesOn(page)
    .filter(({ fill }) => fill && `${fill.r},${fill.g},${fill.b}` === INKS[name])
    .map((shape) => boundsOf([shape]).map(rounded))
}

/** Where the line of a text starts. */
function cornerOf(page, text) {
  const { x, y } = findText(page, text)
  return [rounded(x), rounded(y - baseline)]
}
const baseline = findText(await pageWith('', 'a'), 'a').y

describe('the theme', () => {
  it('keeps all that a sheet leaves unsaid', async () => {
    const markdown = WITH_HEAD(['a', 'b', 'c'])
    const [plain, styled] = [await pageWith('', markdown), await pageWith('td { min-width: 0 }', markdown)]
    expect(shapesOn(plain).length).toBeGreaterThan(2)
    expect(shapesOn(styled)).toEqual(shapesOn(plain))
  })

  it.each(['td { border: none }', 'table { border: 0 }'])('loses its rules to %s', async (css) => {
    expect(shapesOn(await pageWith(`${css} td { background: none }`))).toEqual(
      shapesOn(await pageWith('', 'a')),
    )
  })

  it('has its rules recoloured by a colour alone', async () => {
    expect(inked(await pageWith('td { border-color: red }'), 'red')).toHaveLength(3)
  })
})

describe('a cell', () => {
  it('has its padding by side', async () => {
    const page = await pageWith('td { padding: 1px 2px 3px 4px }')
    expect([cornerOf(page, 'a'), cornerOf(page, 'd')]).toEqual([
      [4, 1],
      [15, 25],
    ])
  })

  it('keeps its padding and its type while words can wrap', async () => {
    const prose = 'word '.repeat(30)
    const page = await pageWith('td { padding: 0 20px }', `<table><tr>${`<td>${prose}`.repeat(5)}</table>`)
    expect(textsOn(page)[0]).toMatchObject({ x: 20, size: 10 })
  })

  it('gives up its padding before a word is cut', async () => {
    const page = await pageWith('td { padding: 0 90px }', `<table><tr>${'<td>abcdefghij'.repeat(4)}</table>`)
    expect(linesOn(page)).toEqual([Array(4).fill('abcdefghij').join(' ')])
  })

  it.each([
    ['vertical-align: top', 0],
    ['', 20],
    ['vertical-align: bottom', 40],
  ])('is placed in a tall row by "%s"', async (rule, top) => {
    expect(cornerOf(await pageWith(`tr { height: 60px } td { ${rule} }`), 'a')).toEqual([0, top])
  })

  it('shares a baseline with its row', async () => {
    const page = await pageWith('td { vertical-align: baseline } td:first-child { padding-top: 30px }')
    expect(cornerOf(page, 'b')[1]).toBe(30)
  })

  it('takes alignment and colour from its row', async () => {
    const page = await pageWith('td { width: 100px } tr { text-align: right; color: blue }')
    expect(findText(page, 'a')).toMatchObject({ right: 100, color: { r: 0, g: 0, b: 1 } })
  })

  it('stays on one line with nowrap', async () => {
    const markdown = `<table><tr><td>one two three<td>${'word '.repeat(40)}</table>`
    const page = await pageWith('td:first-child { width: 1%; white-space: nowrap }', markdown)
    expect(findText(page, 'one').text).toBe('one two three')
  })

  it('holds the margins of its blocks', async () => {
    const page = await pageWith(
      'td { padding: 0 } p { margin: 10px 0 }',
      '<table><tr><td><p>a<tr><td><p>b</table>',
    )
    expect([cornerOf(page, 'a')[1], cornerOf(page, 'b')[1]]).toEqual([10, 50])
  })
})

describe('backgrounds', () => {
  it('stripe rows, under those of cells', async () => {
    const css =
      'table { width: 100px } tr:nth-child(odd) { background: red } tr + tr td + td { background: blue }'
    const page = await pageWith(css)
    expect([inked(page, 'red'), inked(page, 'blue')]).toEqual([[[0, 0, 100, 20]], [[50, 20, 100, 40]]])
  })

  it('of cells that round off a row are one shape', async () => {
    const css = 'td { width: 50px; background: red } td:first-child { border-radius: 5px 0 0 5px }'
    expect(inked(await pageWith(css), 'red')).toEqual([
      [0, 0, 100, 20],
      [0, 20, 100, 40],
    ])
  })

  it('of a section and a column show through a clear cell', async () => {
    const markdown = '<table><col><col class=x><thead><tr><td>a<td>b<tbody><tr><td>c<td>d</table>'
    const css = 'td { width: 50px; background: none } thead { background: red } .x { background: blue }'
    const page = await pageWith(css, markdown)
    expect([inked(page, 'red'), inked(page, 'blue')]).toEqual([[[0, 0, 100, 20]], [[50, 20, 100, 40]]])
  })
})

describe('collapsed borders', () => {
  it('are drawn once, and take half their room from each cell', async () => {
    const page = await pageWith('td { border: 2px solid red; width: 20px }')
    expect(cornerOf(page, 'd')).toEqual([24, 24])
    expect(inked(page, 'red')).toEqual([
      ...[0, 22, 44].map((x) => [x, 1, x + 2, 45]),
      ...[0, 22, 44].map((y) => [0, y, 46, y + 2]),
    ])
  })

  it.each([
    ['the wider', 'td { border-bottom: 1px solid blue } tr + tr { border-top: 2px solid red }'],
    ['the more solid', 'td { border-bottom: 2px dotted blue } tr + tr { border-top: 2px solid red }'],
    ["a cell's", 'tr { border-bottom: 2px solid blue } tr + tr td { border-top: 2px solid red }'],
    ['the upper', 'td { border-top: 2px solid blue } tr:first-child td { border-bottom: 2px solid red }'],
    ['any but none', 'td { border: none } tr + tr { border-top: 2px solid red }'],
  ])('let %s win', async (_name, css) => {
    const page = await pageWith(css)
    const between = (name) => inked(page, name).filter(([, top]) => top > 10 && top < 30)
    expect([between('red').length, between('blue').length]).toEqual([1, 0])
  })

  it('are settled for each part of a spanning side', async () => {
    const markdown = '<table><tr><td colspan=2>a<tr><td>c<td class=x>d</table>'
    const css =
      'td { width: 20px; border: none; border-bottom: 2px solid blue } .x { border-top: 4px solid red }'
    const page = await pageWith(css, markdown)
    expect(inked(page, 'red')).toEqual([[20, 20, 40, 24]])
    expect(inked(page, 'blue')[0]).toEqual([0, 21, 20, 23])
  })

  it('keep their sides from right to left', async () => {
    const page = await pageWith(
      'table { direction: rtl } td { width: 20px } td:first-child { border-left: 2px solid red; padding-right: 7px }',
    )
    expect(findText(page, 'a').right).toBeCloseTo(393)
    expect(inked(page, 'red')).toEqual([[371, 0, 373, 40]])
  })
})

it('sets separate cells apart, inside the border and padding of the table', async () => {
  const page = await pageWith(
    'table { border-spacing: 6px 4px; border: 2px solid red; padding: 3px } td { width: 20px; border: 1px solid lime }',
  )
  expect(inked(page, 'red')).toEqual([[0, 0, 72, 66]])
  expect(inked(page, 'lime')).toEqual([
    [11, 9, 33, 31],
    [39, 9, 61, 31],
    [11, 35, 33, 57],
    [39, 35, 61, 57],
  ])
})

describe('a table', () => {
  it.each([
    ['width: 50%', [0, 200]],
    ['width: calc(100% - 100px); margin: auto', [50, 350]],
    ['width: 100%; max-width: 120px; margin-left: auto', [280, 400]],
    ['min-width: 80px', [0, 80]],
    ['width: 25%; float: right', [300, 400]],
    ['display: block; width: max-content; max-width: 100%; overflow: auto', [0, 10]],
    ['display: block; width: 100%', [0, 10]],
  ])('is placed by %s', async (rule, sides) => {
    const [[left, , right]] = inked(await pageWith(`table { ${rule}; background: red }`), 'red')
    expect([left, right]).toEqual(sides)
  })

  it('has its width as an item of a flex box', async () => {
    const css =
      'div { display: flex } table { width: 25%; background: red } table + table { margin-left: auto }'
    const page = await pageWith(css, `<div>${TWO_BY_TWO}${TWO_BY_TWO}</div>`)
    expect(inked(page, 'red')).toEqual([
      [0, 0, 100, 40],
      [300, 0, 400, 40],
    ])
  })

  it('shares its height between its rows', async () => {
    expect(cornerOf(await pageWith('table { height: 100px }'), 'c')).toEqual([0, 50])
  })

  it('takes fixed columns from its first row alone', async () => {
    const markdown = '<table><tr><td class=x>a<td>b<td>c<tr><td>d<td>some long words in here<td>f</table>'
    const page = await pageWith('table { table-layout: fixed; width: 200px } .x { width: 40px }', markdown)
    expect([cornerOf(page, 'b')[0], cornerOf(page, 'c')[0]]).toEqual([40, 120])
  })

  it('has its caption at either side, and may hide its head', async () => {
    const markdown = '<table><caption>cap</caption><thead><tr><th>h<tbody><tr><td>a</table>'
    const page = await pageWith('caption { caption-side: bottom } thead { display: none }', markdown)
    expect(linesOn(page)).toEqual(['a', 'cap'])
  })
})

describe('across pages', () => {
  it('each part has its head and a whole outline', async () => {
    const css = 'table { width: 100px; border: 2px solid red; border-radius: 6px } th { background: blue }'
    const pages = await pagesOf(css, WITH_HEAD(numbered('r', 6)), 5)
    expect(pages.map((page) => linesOn(page)[0])).toEqual(['h i', 'h i'])
    for (const page of pages) {
      expect(inked(page, 'red')).toEqual([[0, 0, 100, 84]])
      expect(inked(page, 'blue')).toEqual([[2, 2, 98, 22]])
    }
  })

  it("a repeated head keeps its own border over the next row's", async () => {
    const css = 'th { border-bottom: 2px solid red } td { border-bottom: 2px solid blue }'
    const [, page] = await pagesOf(css, WITH_HEAD(numbered('r', 6)), 5)
    expect(inked(page, 'blue')[0][1]).toBeGreaterThan(inked(page, 'red')[0][3])
  })

  const tall = `<table><tr><td>a<br>b<br>c<tr><td>${numbered('l', 6).join('<br>')}</table>`
  it.each([
    ['avoid', 3],
    ['auto', 7],
  ])('a row obeys break-inside: %s', async (value, count) => {
    const [first] = await pagesOf(`tr { break-inside: ${value} }`, tall, 7)
    expect(linesOn(first)).toHaveLength(count)
  })

  it('a row can start a page, and a section can stay whole', async () => {
    const rows = (prefix) => numbered(`<tr><td>${prefix}`, 4).join('')
    const markdown = `<table><tbody>${rows('a')}<tbody>${rows('b')}</table>`
    const starts = async (css) => (await pagesOf(css, markdown, 6)).map((page) => linesOn(page)[0])
    expect(await starts('tbody { break-inside: avoid }')).toEqual(['a1', 'b1'])
    expect(await starts('tbody:first-child tr:nth-child(3) { break-before: page }')).toEqual(['a1', 'a3'])
  })

  it.each([
    'td { padding: 5000px }',
    'table { border-spacing: 5000px; padding: 5000px }',
    'td, table { border: 5000px solid }',
    'table { table-layout: fixed; width: 1px } tr { height: 5000px }',
    'table { max-width: 0 }',
  ])('no text is lost to %s', async (css) => {
    const runs = (await pagesOf(css)).flatMap(textsOn)
    expect(runs.map(({ text }) => text)).toEqual(['a', 'b', 'c', 'd'])
    for (const { x, y, right } of runs) expect([x >= 0, right <= 400.1, y > 0, y <= 400]).not.toContain(false)
  })
})
