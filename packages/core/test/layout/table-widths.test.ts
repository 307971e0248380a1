import { describe, expect, it } from 'vitest'
import { findText, pageOf, textsOn, typesetPages } from '../support/typeset-pages.ts'

async function pageWith(markdown, characters = 100, table = {}) {
  const options = pageOf(60, characters)
  const blocks = { ...options.theme.blocks, table: { ...options.theme.blocks.table, ...table } }
  return (await typesetPages(markdown, { ...options, theme: { ...options.theme, blocks } }))[0]
}
const tableOf = (head, ...rows) =>
  [head, head.map(() => '-'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
const texts = (page) => textsOn(page).map(({ text }) => text.trim())

describe('a stated width', () => {
  it.each([
    ['<table width="100%"><tr><th width="20%">a<th>b</table>', 100],
    ['<table><tr><th width="20%">a<th>b</table>', 100],
    ['<table width="300"><tr><th width="20%">a<th>b</table>', 60],
    ['<table width="100%"><col span=2 width=70><tr><td>a<td>c<td>b</table>', 140],
    [tableOf(['<div style="width:300px">a</div>', 'b']), 300],
    [tableOf(['a <img width=300/>', 'b']), 300],
    [tableOf(['a <img width="300">', 'b'], ['c', 'word '.repeat(200)]), 300],
    [tableOf(['a <img width="60">', 'b'], ['word '.repeat(40), 'c']), 60],
  ])('is kept in case %#', async (markdown, x) => {
    expect(findText(await pageWith(markdown), 'b').x).toBeCloseTo(x)
  })

  it('cuts no word, in its own column or another', async () => {
    const page = await pageWith(
      tableOf(['<img width=40>', '<img width=2000>', 'c'], ['Replacements', 'b', 'Descriptions']),
    )
    expect(texts(page)).toEqual(['c', 'Replacements', 'b', 'Descriptions'])
  })
})

it('shares spare width evenly between columns, however they are aligned', async () => {
  const markdown = '| aaaaaaaaaaaa | bb | cccc | dd | ee |\n| - | -: | - | :-: | -: |'
  const runs = textsOn(await pageWith(markdown, 100, { width: 'full' }))
  const gaps = runs.slice(1).map((run, index) => run.x - runs[index].right)
  for (const gap of gaps) expect(gap).toBeCloseTo((500 - 110) / 4, 0)
})

it('keeps a gutter of more than an em in a crowded table', async () => {
  const runs = textsOn(await pageWith(tableOf(Array(10).fill('abcdefghij')), 100, { cellPadding: 9 }))
  expect(runs).toHaveLength(10)
  expect(runs[1].x - runs[0].right).toBeGreaterThan(runs[0].size)
})

it('wraps a reference at its punctuation before it cuts a word', async () => {
  const page = await pageWith(tableOf(['Internationalization', 'INV-2031-00417-0002']), 22)
  expect(texts(page)).toEqual(['Internationalization', 'INV-2031-', '00417-0002'])
})

it('cuts a word, with a hyphen, before a number', async () => {
  const page = await pageWith(tableOf(['Replacement', '171,000,000.00']), 16)
  expect(texts(page)).toEqual(['Replace\u00ad', 'ment', '171,000,000.00'])
})
