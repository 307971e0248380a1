import type { Steps } from '../../diagnostics/steps.ts'
import type { Inline, Table, TableCell } from '../../document/model.ts'
import { walk } from '../../document/walk.ts'
import { measureInlines } from '../measure.ts'
import type { Scope } from '../scope.ts'
import type { ColumnNeed } from './column-widths.ts'
import { cellScope } from './table-look.ts'

/** Where a date, a reference or a path can wrap and leave its words and numbers whole. */
const JOINT = /(?<=[\w)][-/_\\])|(?<=\p{L}[.:])/gu
const NUMBER = /(?<![\p{L}\d])[-+−\p{Sc}]?\d[\d.,:]*%?(?![\p{L}\d])/gu
// In em. Anything wider is a key or a hash, which must not starve the other columns.
const WIDEST_WORD = 14
const WIDEST_NUMBER = 9

/** Adds the widths of each column's widest word and number. Only a table that is short of room needs them. */
export function* withWholeWords(
  columns: readonly ColumnNeed[],
  table: Table,
  scope: Scope,
): Steps<ColumnNeed[]> {
  const em = scope.text.font.size
  const needs = columns.map((column) => ({ ...column, word: 0, number: 0 }))
  for (const row of table.rows) {
    for (const cell of row) {
      if (cell.columnSpan > 1) continue
      const need = needs[cell.column]!
      const word = widestPiece(cell, scope, (text) => text.replace(JOINT, ' '))
      const number = widestPiece(cell, scope, (text) => text.match(NUMBER)?.join(' ') ?? '')
      if (word <= WIDEST_WORD * em) need.word = Math.max(need.word, word)
      if (number <= WIDEST_NUMBER * em) need.number = Math.max(need.number, number)
    }
    yield
  }
  return needs
}

/** `piecesOf` gives the pieces of a text with spaces between them. */
function widestPiece(cell: TableCell, scope: Scope, piecesOf: (text: string) => string): number {
  const pieces: Inline[] = []
  walk(cell.children, {
    inline: (inline) =>
      inline.type === 'text' &&
      pieces.push({ ...inline, text: piecesOf(inline.text) }, { ...inline, text: ' ' }),
  })
  return measureInlines(pieces, cellScope(cell, scope)).min
}
