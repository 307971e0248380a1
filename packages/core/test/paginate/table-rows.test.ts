import { expect, it } from 'vitest'
import { linesOn, numbered, pageOf, paragraphOf, textsOn, typesetPages } from '../support/typeset-pages.ts'

const tableOf = (rows) => ['| Head |', '| - |', ...rows.map((row) => `| ${row} |`)].join('\n')
const cellOf = (prefix, count) => numbered(prefix, count).join('<br>')
const paginated = async (markdown, lines) => (await typesetPages(markdown, pageOf(lines))).map(linesOn)

it('shows the head once on each page, and tags only the first', async () => {
  const pages = await typesetPages(tableOf(numbered('r', 8)), pageOf(4))
  expect(pages.map(linesOn)).toEqual([
    ['Head', 'r1', 'r2', 'r3'],
    ['Head', 'r4', 'r5', 'r6'],
    ['Head', 'r7', 'r8'],
  ])
  expect(pages.map((page) => textsOn(page)[0].tag !== undefined)).toEqual([true, false, false])
})

it('does not leave the head alone at the foot of a page', async () => {
  const pages = await paginated(`${paragraphOf('a', 3)}\n\n${tableOf(['r1'])}`, 4)
  expect(pages).toEqual([numbered('a', 3), ['Head', 'r1']])
})

it('moves a row whole if a fresh page holds it', async () => {
  const pages = await paginated(tableOf([cellOf('a', 3), cellOf('b', 4)]), 6)
  expect(pages).toEqual([
    ['Head', ...numbered('a', 3)],
    ['Head', ...numbered('b', 4)],
  ])
})

it('splits a row taller than a page where it stands, under repeated heads', async () => {
  const pages = await paginated(tableOf(['a', cellOf('b', 10), 'c']), 6)
  expect(pages).toEqual([
    ['Head', 'a', 'b1', 'b2', 'b3', 'b4'],
    ['Head', 'b5', 'b6', 'b7', 'b8'],
    ['Head', 'b9', 'b10', 'c'],
  ])
})

it('goes on with each cell of a split row from its own place', async () => {
  const pages = await typesetPages(
    `| h | i |\n| - | - |\n| ${cellOf('a', 6)} | ${cellOf('b', 9)} |`,
    pageOf(5),
  )
  const texts = pages.map((page) =>
    textsOn(page)
      .map(({ text }) => text)
      .join(' '),
  )
  expect(texts).toEqual(['h i a1 a2 a3 a4 b1 b2 b3 b4', 'h i a5 a6 b5 b6 b7', 'h i b8 b9'])
})

it('breaks between the rows that a tall cell spans', async () => {
  const rows = numbered('r', 7).map((text, index) => `<tr>${index ? '' : '<td rowspan=7>span'}<td>${text}`)
  const pages = await typesetPages(`a\n\n<table>${rows.join('')}</table>`, pageOf(5))
  const texts = pages.map((page) =>
    textsOn(page)
      .map(({ text }) => text)
      .join(' '),
  )
  expect(texts).toEqual(['a span r1 r2 r3 r4', 'r5 r6 r7'])
})

it('does not repeat a head that would fill most of each page', async () => {
  const pages = await paginated(`| ${cellOf('h', 4)} |\n| - |\n${numbered('| r', 6).join('\n')}`, 6)
  expect(pages.flat()).toEqual([...numbered('h', 4), ...numbered('r', 6)])
})

it('repeats the heads of a table and of one inside it', async () => {
  const inner = `<table><tr><th>Inner${numbered('<tr><td>r', 12).join('')}</table>`
  const pages = await paginated(`<table><tr><th>Outer<tr><td>${inner}</table>`, 8)
  expect(pages).toEqual([
    ['Outer', 'Inner', ...numbered('r', 6)],
    ['Outer', 'Inner', ...numbered('r', 12).slice(6)],
  ])
})
