import type { Table, TableRow } from 'mdast'
import { lineOf, type MarkdownParser } from '../markdown-parser.ts'

/** An escape, a code span, a wiki link or a formula, in none of which a bar ends the cell; or else a bar. */
const ROW_PART = /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|\[\[[^[\]]+\]\]|\$(?=\S)[^$]*[^\s$]\$(?!\d)|\|/g

/**
 * GFM drops the cells of a row beyond the header's. Here a bar inside code stays in its cell, and a row that is
 * still too long widens the table.
 */
export function mendTable(table: Table, parser: MarkdownParser): Table {
  const align = [...(table.align ?? [])]
  const headerLength = align.length
  for (const row of table.children) {
    if (row.children.length <= headerLength) continue
    splitAgain(row, headerLength, parser)
    while (row.children.length > headerLength && row.children.at(-1)?.children.length === 0)
      row.children.pop()
    if (row.children.length <= align.length) continue
    parser.reading.warn({
      code: 'extra-table-cells',
      message: `this row has ${row.children.length} cells, but the header has ${headerLength}, so the table is widened`,
      hint: 'write \\| for a bar inside a cell, or add the columns to the header',
      ...parser.placeOf(row),
    })
    while (align.length < row.children.length) align.push(null)
  }
  return { ...table, align }
}

function splitAgain(row: TableRow, columnCount: number, parser: MarkdownParser): void {
  const typed = parser.sourceOf(row)?.trim()
  if (typed === undefined) return
  const cells: string[] = []
  let start = 0
  for (const { 0: part, index } of typed.matchAll(ROW_PART)) {
    if (part !== '|') continue
    if (index > 0) cells.push(typed.slice(start, index))
    start = index + 1
  }
  if (start < typed.length) cells.push(typed.slice(start))
  if (cells.length > columnCount) return
  row.children = cells.map((cell) => ({
    type: 'tableCell',
    children: parser.parseInlines(cell.trim().replaceAll('\\|', '|'), lineOf(row)),
  }))
}
