import type { Style } from '../../css/style.ts'
import { type Element, isElement } from '../element-tree.ts'
import type { Block, Inline, Marks, TableCell } from '../model.ts'
import { takeWidthStatement } from './column-spacers.ts'
import { anchorParagraph, settleAnchors } from './flow.ts'
import { labelOf } from './label.ts'
import type { Scope } from './scope.ts'
import {
  alignmentOf,
  backgroundOf,
  blockCssOf,
  definedParts,
  directionOf,
  extentOf,
  hasAutoMargins,
  isHidden,
  marksInside,
  styleOf,
} from './style.ts'

/** HTML's own ceiling. */
const MAX_COLUMN_SPAN = 1000

/** Beyond this column one empty cell fills a whole gap, so that one long row cannot multiply the cells of all. */
const SEPARATE_FILLERS = 32

interface Row {
  readonly cells: readonly Element[]
  /** The row, its section and the table: where a cell's styles come from when it has none. */
  readonly ancestors: readonly Element[]
  /** Of the row and its section. The rows of one section share the second, and no others do. */
  readonly styles: readonly Style[] | undefined
  readonly inHead: boolean
  /** The index after the last row of its section, where row spans stop. */
  readonly sectionEnd: number
}

function shownChildren({ children }: Element, ...tags: string[]): Element[] {
  return children.filter((child) => isElement(child, ...tags)).filter((child) => !isHidden(child))
}

export function convertTable(table: Element, scope: Scope): Block[] {
  const { conversion, marks, style } = scope
  const labels = shownChildren(table, 'caption').map((label) => labelOf(label, conversion, marks))
  const caption = labels.flatMap(({ inlines }, index): Inline[] =>
    index > 0 ? [{ type: 'break' }, ...inlines] : inlines,
  )
  const rest = labels.flatMap((label) => label.rest)
  const rows = rowsOf(table)
  const { cells, columnCount } = fillGrid(placeCells(rows, table, scope))
  const { place } = table
  if (columnCount === 0)
    return caption.length > 0 ? [{ type: 'paragraph', children: caption, place }, ...rest] : rest

  const optional = definedParts({
    caption: caption.length > 0 ? caption : undefined,
    captionCss: labels[0]?.css,
    width: extentOf('width', table),
    align: hasAutoMargins(style) ? 'center' : alignmentOf({ ...table, css: undefined }),
  } as const)
  return [
    ...rest,
    { type: 'table', columnCount, headRowCount: countHeadRows(rows, cells), rows: cells, place, ...optional },
  ]
}

function rowsOf(table: Element): Row[] {
  const rows: Row[] = []
  const sections = [...shownChildren(table, 'thead', 'tbody'), ...shownChildren(table, 'tfoot')]
  for (const section of sections) {
    const members = shownChildren(section, 'tr').filter(
      (row, index) => index > 0 || shownChildren(row, 'td', 'th').length > 0,
    )
    const sectionEnd = rows.length + members.length
    const sectionStyle = { ...styleOf(section) }
    for (const row of members) {
      const cells = shownChildren(row, 'td', 'th')
      const isStyled = [row, section].some(
        ({ css }) => css?.text ?? [...(css?.stated ?? [])].some((name) => name.startsWith('break-')),
      )
      const styles = isStyled ? [styleOf(row), sectionStyle] : undefined
      rows.push({
        cells,
        ancestors: [row, section, table],
        styles,
        inHead: section.tag === 'thead',
        sectionEnd,
      })
    }
  }
  return rows
}

function spanOf(value: string | undefined, most: number): number {
  return Math.min(most, Math.max(1, Number.parseInt(value ?? '', 10) || 1))
}

/** The `<col>` or `<colgroup>` that speaks for each column. */
function columnsOf(table: Element): Element[] {
  const columns: Element[] = []
  for (const group of shownChildren(table, 'colgroup')) {
    const members = shownChildren(group, 'col')
    for (const member of members.length > 0 ? members : [group]) {
      const span = spanOf(member.attributes.span, Math.max(1, MAX_COLUMN_SPAN - columns.length))
      columns.push(...new Array<Element>(span).fill(member))
    }
  }
  return columns
}

function placeCells(rows: readonly Row[], table: Element, scope: Scope): TableCell[][] {
  const columns = columnsOf(table)
  /** For each column, the first row that no cell from above covers. */
  const freeFrom: number[] = []
  return rows.map((row, index) => {
    const isFree = (column: number): boolean => (freeFrom[column] ?? 0) <= index
    const marks = row.ancestors
      .slice(0, 2)
      .reduceRight((outer, part) => marksInside(part, outer, true), scope.marks)
    let column = 0
    return row.cells.map((cell) => {
      while (!isFree(column)) column++
      const wanted = spanOf(cell.attributes.colspan, MAX_COLUMN_SPAN)
      let columnSpan = 1
      while (columnSpan < wanted && isFree(column + columnSpan)) columnSpan++
      const rowsLeft = row.sectionEnd - index
      const rowSpan = cell.attributes.rowspan === '0' ? rowsLeft : spanOf(cell.attributes.rowspan, rowsLeft)
      const placed = {
        column,
        columnSpan,
        rowSpan,
        ...contentOf(cell, row, columns[column], { ...scope, marks }),
      }
      for (const end = column + columnSpan; column < end; column++) freeFrom[column] = index + rowSpan
      return placed
    })
  })
}

function contentOf(
  cell: Element,
  row: Row,
  column: Element | undefined,
  { conversion, marks: outer }: Scope,
): Omit<TableCell, 'column' | 'columnSpan' | 'rowSpan'> {
  const marks: Marks = marksInside(cell, outer, true)
  const chain = [cell, ...row.ancestors]
  const inherited = <Value>(read: (part: Element) => Value | undefined): Value | undefined =>
    chain.map(read).find((value) => value !== undefined)

  const anchors = chain.flatMap((part) => conversion.chapter.anchors.take(part))
  const dir = inherited((part) => (part.tag === 'table' ? undefined : directionOf(part)))
  const header = cell.tag === 'th' || row.inHead
  const { content, width: innerWidth } = takeWidthStatement(cell.children, header)
  let children = conversion.blocksOf(content, marks)
  if (anchors.length > 0) children = settleAnchors([anchorParagraph(anchors), ...children])
  if (dir) children = children.map((block) => ({ dir, ...block }))

  const vertical = inherited(
    (part) => styleOf(part)['vertical-align'] ?? part.attributes.valign?.toLowerCase(),
  )
  const optional = definedParts({
    // A table's `align` attribute places the table. Only its `text-align` reaches the cells.
    align: inherited((part) => alignmentOf(part.tag === 'table' ? { ...part, attributes: {} } : part)),
    verticalAlign:
      vertical === 'top' ||
      vertical === 'middle' ||
      vertical === 'bottom' ||
      (vertical === 'baseline' && cell.css?.text)
        ? vertical
        : undefined,
    width: extentOf('width', cell) ?? innerWidth ?? (column && extentOf('width', column)),
    // A styled table paints its own background, behind the gaps between its cells too.
    background: inherited((part) =>
      part.tag === 'table' && part.css?.hasBox && styleOf(part)['background-color']
        ? undefined
        : backgroundOf(part),
    ),
    css: blockCssOf(cell, marks),
    rowStyles: row.styles,
    columnStyle: column?.css?.hasBox ? styleOf(column) : undefined,
  } as const)
  return { header, children, ...optional }
}

/** Drops the columns in which no cell starts, as `colspan="100"` makes them, and fills the holes. */
function fillGrid(rows: readonly (readonly TableCell[])[]): { cells: TableCell[][]; columnCount: number } {
  const starts = new Set(rows.flatMap((row) => row.map(({ column }) => column)))
  const columnCount = starts.size
  const renumbered: number[] = []
  for (let column = 0, kept = 0; kept < columnCount; column++) {
    renumbered.push(kept)
    if (starts.has(column)) kept++
  }

  const freeFrom = new Array<number>(columnCount).fill(0)
  const cells = rows.map((row, index) => {
    const filled = row.map((cell) => {
      const column = renumbered[cell.column] ?? 0
      const end = renumbered[cell.column + cell.columnSpan] ?? columnCount
      freeFrom.fill(index + cell.rowSpan, column, end)
      return { ...cell, column, columnSpan: end - column }
    })
    const header = row.length > 0 && row.every((cell) => cell.header)
    const styles = definedParts({ rowStyles: row[0]?.rowStyles })
    const isFree = (column: number): boolean => (freeFrom[column] ?? Infinity) <= index
    for (let column = 0; column < columnCount; column++) {
      if (!isFree(column)) continue
      const first = column
      while (column >= SEPARATE_FILLERS && isFree(column + 1)) column++
      filled.push({
        column: first,
        columnSpan: column - first + 1,
        rowSpan: 1,
        header,
        children: [],
        ...styles,
      })
    }
    return filled.sort((a, b) => a.column - b.column)
  })
  return { cells, columnCount }
}

/** The rows of `<thead>`, or else the leading rows of header cells, as far as no cell reaches out of them. */
function countHeadRows(rows: readonly Row[], cells: readonly (readonly TableCell[])[]): number {
  const isMarked = rows[0]?.inHead === true
  let count = 0
  let reach = 0
  for (const [index, row] of cells.entries()) {
    const looksLikeHead =
      row.some(({ header }) => header) && row.every((cell) => cell.header || cell.children.length === 0)
    if (!(isMarked ? rows[index]?.inHead : looksLikeHead)) return count
    for (const { rowSpan } of row) reach = Math.max(reach, index + rowSpan)
    if (reach <= index + 1) count = index + 1
  }
  // Header cells from top to bottom are a way to get bold text, not a head to repeat.
  return isMarked ? count : 0
}
