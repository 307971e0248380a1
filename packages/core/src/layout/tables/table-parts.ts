import type { Table, TableCell } from '../../document/model.ts'

/** The part of a table in a range of its columns. A cell's content stays with the column that it starts in. */
export function columnsOf(table: Table, from: number, to: number): Table {
  const clip = (cell: TableCell): TableCell[] => {
    const start = Math.max(cell.column, from)
    const columnSpan = Math.min(cell.column + cell.columnSpan, to) - start
    const children = start === cell.column ? cell.children : []
    return columnSpan > 0 ? [{ ...cell, column: start - from, columnSpan, children }] : []
  }
  const rows = table.rows.map((row) => row.flatMap(clip))
  return { ...table, rows, columnCount: to - from, caption: from === 0 ? table.caption : undefined }
}

/** Drops the rows that cells from above cover wholly. With no cell of its own, a row cannot be tagged. */
export function withoutCoveredRows(table: Table): Table {
  if (table.rows.every((row) => row.length > 0)) return table
  const keptBefore = [0]
  for (const row of table.rows) keptBefore.push(keptBefore.at(-1)! + Math.min(1, row.length))
  const rows = table.rows
    .map((row, index) =>
      row.map((cell) => ({ ...cell, rowSpan: keptBefore[index + cell.rowSpan]! - keptBefore[index]! })),
    )
    .filter((row) => row.length > 0)
  return { ...table, rows, headRowCount: keptBefore[table.headRowCount]! }
}
