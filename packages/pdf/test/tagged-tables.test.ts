import { expect, it } from 'vitest'
import { renderMarkdown } from '../../node/src/index.ts'
import { listOf, openPdf } from './support/readers.ts'
import { structureRoot } from './support/structure.ts'

const roleOf = (element) => element.get('S').asName()
const childrenOf = (element) =>
  listOf(element.get('K')).filter((kid) => kid.isDictionary() && kid.get('S').isName())
const findAll = (element, role) =>
  childrenOf(element).flatMap((child) => (roleOf(child) === role ? [child] : findAll(child, role)))
const spanOf = (cell, name) => cell.get('A', name).asNumber() || 1

async function tablesOf(markdown) {
  const [page] = await renderMarkdown(markdown, { format: 'pdf', systemFonts: false })
  return findAll(structureRoot(openPdf(page.data)), 'Table')
}

/** How many columns each row has, counted as a checker does. Fails if a span reaches past the last row. */
function columnsPerRow(table) {
  const rows = findAll(table, 'TR')
  const counts = rows.map(() => 0)
  rows.forEach((row, index) => {
    for (const cell of childrenOf(row)) {
      expect(index + spanOf(cell, 'RowSpan')).toBeLessThanOrEqual(rows.length)
      for (let step = 0; step < spanOf(cell, 'RowSpan'); step++)
        counts[index + step] += spanOf(cell, 'ColSpan')
    }
  })
  return counts
}

it('has a THead only beside a TBody (PDF/UA 7.2-14)', async () => {
  const tables = await tablesOf('| a | b |\n|-|-|\n\n| a | b |\n|-|-|\n| 1 | 2 |')
  expect(tables.map((table) => childrenOf(table).map(roleOf))).toEqual([['TR'], ['THead', 'TBody']])
  expect(findAll(tables[0], 'TH').map((cell) => cell.get('A', 'Scope').asName())).toEqual([
    'Column',
    'Column',
  ])
})

it.each([
  ['the body', '<tr><th>A<th>B<tr><td rowspan=2>1<td rowspan=2>2<tr></tr><tr><td>x<td>y', [2, 2, 2]],
  ['the head', '<thead><tr><th rowspan=2>A<th rowspan=2>B<tr></tr><tbody><tr><td>x<td>y', [2, 2]],
  ['a longer span', '<tr><td rowspan=3>1<td rowspan=2>2<tr></tr><tr><td>y', [2, 2]],
  ['the end', '<tr><td rowspan=3>1<td rowspan=3>2<tr></tr><tr></tr>', [2]],
])(
  'gives every row its columns where spans cover a row of %s (PDF/UA 7.2-42)',
  async (_where, rows, counts) => {
    const [table] = await tablesOf(`<table>${rows}</table>`)
    expect(columnsPerRow(table)).toEqual(counts)
  },
)

it('does so in each part of a table that continues below itself', async () => {
  const tables = await tablesOf(`<table><tr>${'<td rowspan=2>column'.repeat(59)}<td>a<tr><td>b</table>`)
  expect(tables.length).toBeGreaterThan(1)
  for (const table of tables) expect(new Set(columnsPerRow(table)).size).toBe(1)
})
