import { SIDES, type Style } from '../../css/style.ts'
import type { Direction, Table, TableCell } from '../../document/model.ts'
import { eachSide, type BoxPaint, type Sides } from '../../graphics/box-graphics.ts'
import { borderOf, boxPaintOf } from '../boxes/box-paint.ts'
import { lengthIn } from '../css-scope.ts'
import type { Line } from '../flow/flow.ts'
import { affordablePadding, type Scope } from '../scope.ts'
import { collapsedEdges, type Edge } from './table-borders.ts'
import { cellSidePadding } from './table-look.ts'
import { tableStyleOf, type TableStyle } from './table-style.ts'

export interface CellBox {
  /** Absent at a side where it is the theme's. */
  readonly padding: Sides<number | undefined>
  /** The room that borders take inside it. */
  readonly border: Sides<number>
  readonly lines: Sides<Line | undefined>
}

/** The edges that CSS gives a table and its cells. */
export interface TableBoxes extends TableStyle {
  readonly cells: ReadonlyMap<TableCell, CellBox>
  /** From the table's outline to its rows and columns, which hold the spacing between cells. */
  readonly edge: Sides<number>
  readonly paint: BoxPaint | undefined
  /** The least that any cell has at each side, on average. Columns are planned with it. */
  readonly sidePadding: number
  /** Some cell has a box of its own. */
  readonly hasCellBoxes: boolean
}

const NO_BORDERS = eachSide(() => undefined)
/** As shares of the width: what a table's own edge at one side, and all its spacing, may take. */
const WIDEST_EDGE = 0.25
const WIDEST_SPACING = 0.4

/** Nothing for a table that is left to the theme. `scope` is the table's. */
export function tableBoxesOf(table: Table, direction: Direction, scope: Scope): TableBoxes | undefined {
  const stated = tableStyleOf(table)
  if (!stated) return undefined
  const spacing = [
    Math.min(stated.spacing[0], (scope.width * WIDEST_SPACING) / (table.columnCount + 1)),
    affordablePadding(scope, stated.spacing[1]),
  ] as const
  const style = { ...stated, spacing }
  const edges = collapsedEdges(table, style, direction, scope)
  const themed = cellSidePadding(scope)
  const cells = new Map<TableCell, CellBox>()
  let sidePadding = Infinity
  let hasCellBoxes = false
  for (const [cell, sides] of edges) {
    const box = cellBoxOf(cell.css?.box ?? {}, sides, style, scope)
    cells.set(cell, box)
    sidePadding = Math.min(sidePadding, ((box.padding[1] ?? themed) + (box.padding[3] ?? themed)) / 2)
    hasCellBoxes ||= cell.css?.box !== undefined
  }
  return { ...style, ...outlineOf(style, [...edges.values()], scope), cells, sidePadding, hasCellBoxes }
}

function paddingOf(style: Style, scope: Scope): Sides<number | undefined> {
  return eachSide((side) => {
    const padding = style[`padding-${SIDES[side]!}`]
    return padding === undefined ? undefined : Math.max(0, Math.min(lengthIn(padding, scope), scope.width))
  })
}

function cellBoxOf(style: Style, edges: Sides<Edge>, table: TableStyle, scope: Scope): CellBox {
  // A line cannot turn a round corner, so the table's outline stands in for the outer ones.
  const isOutlined = (side: number): boolean => table.isRound && edges[side]!.isOuter
  const border = eachSide((side) => {
    if (table.isSeparate) return borderOf(style, SIDES[side]!, scope)?.width ?? 0
    return isOutlined(side) ? 0 : edges[side].width / 2
  })
  const lines = eachSide((side) => {
    const { line } = edges[side]
    return isOutlined(side) || (table.isSeparate && line?.style) ? undefined : line
  })
  return { padding: paddingOf(style, scope), border, lines }
}

function outlineOf(
  { own, isSeparate, isRound, spacing: [across, down] }: TableStyle,
  edges: readonly Sides<Edge>[],
  scope: Scope,
): Pick<TableBoxes, 'edge' | 'paint'> {
  const paint = boxPaintOf(own, scope)
  const limited = (edge: Sides<number>): Sides<number> =>
    eachSide((side) =>
      side % 2 === 0 ? affordablePadding(scope, edge[side]) : Math.min(edge[side], scope.width * WIDEST_EDGE),
    )
  if (isSeparate) {
    const padding = paddingOf(own, scope)
    // Each column holds half of the spacing at its sides, and each row all that is below it.
    const gaps = [down, across / 2, 0, across / 2] as const
    const edge = eachSide((side) => (paint?.borders[side]?.width ?? 0) + (padding[side] ?? 0) + gaps[side])
    return { paint, edge: limited(edge) }
  }
  const widest = eachSide((side) =>
    edges.reduce<Edge | undefined>(
      (best, { [side]: edge }) => (edge.isOuter && edge.width > (best?.width ?? 0) ? edge : best),
      undefined,
    ),
  )
  const edge = limited(eachSide((side) => (widest[side]?.width ?? 0) * (isRound ? 1 : 0.5)))
  if (!isRound) return { edge, paint: paint && { ...paint, borders: NO_BORDERS, radii: undefined } }
  const borders = eachSide((side) => {
    const line = widest[side]?.line
    return line?.style && { ...line, style: line.style }
  })
  return { edge, paint: boxPaintOf(withoutBorders(own), scope, { borders }) }
}

export function withoutBorders(style: Style): Style {
  return Object.fromEntries(
    Object.entries(style).filter(([name]) => !/^border-\w+-(?:width|style|color)$/.test(name)),
  )
}

/** What a cell takes of its columns' width, beside its content. `themed` is the theme's padding. */
export function sidesOf({ padding, border }: CellBox, { spacing }: TableBoxes, themed: number): number {
  return (padding[1] ?? themed) + (padding[3] ?? themed) + border[1] + border[3] + spacing[0]
}
