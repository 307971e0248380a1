import { expect, it } from 'vitest'
import { sum } from '../../src/graphics/lengths.ts'
import { columnBatches, columnNeeds, planColumns } from '../../src/layout/tables/column-widths.ts'
import { findText, pageOf, typesetPages } from '../support/typeset-pages.ts'

const room = { width: 400, padding: 10, em: 10 }
const range = (min, max = min) => ({ min, body: max, max })

it('gives each column its unwrapped width where all fit', () => {
  expect(planColumns([range(20, 50), range(30, 100)], room)).toEqual({
    widths: [50, 100],
    padding: 10,
    scale: 1,
  })
})

it('wraps a long column before a short one', () => {
  const { widths, scale } = planColumns([range(30, 80), range(40, 2000)], room)
  expect([widths[0], scale]).toEqual([80, 1])
  expect(widths[1]).toBeCloseTo(280)
})

it('wraps the head before the body', () => {
  const { widths } = planColumns([{ min: 40, body: 40, max: 300 }, range(30, 300)], room)
  expect(widths.map(Math.round)).toEqual([60, 300])
})

it('tightens the padding before it shrinks the type', () => {
  expect(planColumns(Array(5).fill(range(68)), room)).toMatchObject({ padding: 6, scale: 1 })
})

it('shrinks the type before it breaks a word', () => {
  const { widths, scale } = planColumns(Array(5).fill(range(90)), room)
  expect(scale).toBeCloseTo(355 / 450)
  for (const width of widths) expect(width).toBeCloseTo(90 * scale)
})

it('at the floor, breaks words only in the widest column', () => {
  const { widths, scale, padding } = planColumns([range(20), range(30), range(2000)], room)
  expect([scale, ...widths.slice(0, 2)]).toEqual([0.7, 14, 21])
  expect(sum(widths) + 6 * padding).toBeCloseTo(400)
})

it('widens columns for a spanning cell only by what they lack', () => {
  const cell = (column, columnSpan, width) => ({ cell: { column, columnSpan }, ...range(width) })
  const needs = columnNeeds([cell(0, 2, 100), cell(0, 1, 20), cell(1, 1, 40)], 2, 20)
  expect(needs.map(({ max }) => Math.round(max))).toEqual([30, 50])
})

it('continues a table of dozens of columns below itself', () => {
  expect(columnBatches(Array(11).fill(range(60)), room)).toEqual([[0, 11]])
  expect(columnBatches(Array(20).fill(range(40)), room)).toEqual([
    [0, 9],
    [9, 18],
    [18, 20],
  ])
})

it('aligns cells as their column asks', async () => {
  const [page] = await typesetPages(
    '| llllll | cccccc | rrrrrr |\n| :- | :-: | -: |\n| aa | bb | dd |',
    pageOf(10),
  )
  const offset = (cell, head) => Math.round(findText(page, cell).x - findText(page, head).x)
  expect([offset('aa', 'llllll'), offset('bb', 'cccccc'), offset('dd', 'rrrrrr')]).toEqual([0, 10, 20])
})

it('serves prose before a column with one long cell', () => {
  const names = { ...range(40, 160), mean: 50 }
  const { widths } = planColumns([names, names, names, { ...range(40, 900), mean: 600 }], room)
  expect(widths[3]).toBeGreaterThan(2 * widths[0])
})

const tableOf = (...rows) =>
  rows
    .map((row) => `| ${row.join(' | ')} |`)
    .toSpliced(1, 0, `|${' - |'.repeat(rows[0].length)}`)
    .join('\n')

it('breaks an address rather than starve the prose beside it', async () => {
  const markdown = tableOf(['a', 'b'], ['https://example.com/abcdefghijklmnop', 'word '.repeat(40)])
  const [page] = await typesetPages(markdown, pageOf(60, 44))
  expect(findText(page, 'word').x).toBeLessThan(125)
})

it('keeps a short Chinese word on one line', async () => {
  const [page] = await typesetPages(
    tableOf(['默认值', 'b', 'c'], ['-', 'word '.repeat(40), 'word '.repeat(40)]),
    pageOf(60, 30),
  )
  expect(findText(page, '默').text).toContain('默认值')
})

it('does not wrap cells for percentages that leave the table half empty', async () => {
  const [page] = await typesetPages(
    '<table><td width="11%">Ann Lee<td width="11%">Bo Day</table>',
    pageOf(10),
  )
  expect(findText(page, 'Ann').text).toBe('Ann Lee')
})
