import type { Style } from '../../css/style.ts'
import type { Table, TableCell } from '../../document/model.ts'
import type { BoxPaint } from '../../graphics/box-graphics.ts'
import { parseColor, type Color } from '../../graphics/color.ts'
import { over } from '../../theme/styles.ts'
import { backgroundLayers, gradientTone } from '../boxes/backgrounds.ts'
import { boxPaintOf } from '../boxes/box-paint.ts'
import { colorIn, withCss } from '../css-scope.ts'
import type { GridCell } from '../flow/flow.ts'
import { onFill, type Scope } from '../scope.ts'
import { withoutBorders, type TableBoxes } from './table-boxes.ts'

/** What is behind a cell's content, and the scope of text on it. */
export interface Ground extends Pick<GridCell, 'fill' | 'paint'> {
  readonly scope: Scope
}

/** The share of its rows with a background, from which a table is taken to have stripes of its own. */
const STRIPED = 1 / 3

export function hasOwnStripes({ rows, headRowCount }: Table): boolean {
  const body = rows.slice(headRowCount)
  const filled = body.filter((row) => row.every(({ background }) => background !== undefined))
  return filled.length >= body.length * STRIPED
}

export function statesBackground(style: Style | undefined): boolean {
  return (style?.['background-color'] ?? style?.['background-image']) !== undefined
}

/** The scope on a fill, with any gradients of these styles over it. */
export function onStatedGround(scope: Scope, fill: Color | undefined, styles: readonly Style[]): Scope {
  const tones = [fill, ...styles.map((style) => gradientTone(style, scope))]
  const tone = blended(tones, scope)
  return tone ? { ...onFill(scope, tone), isBackdropStated: true } : scope
}

/** Lowest first. */
function blended(colors: readonly (Color | undefined)[], { backdrop }: Scope): Color | undefined {
  const shown = colors.filter((color): color is Color => !!color?.alpha)
  return shown.length > 1 ? shown.reduce((below, color) => over(color, below), backdrop) : shown[0]
}

/** `row` is the scope of the cell's row, and `offset` how far into that the cell starts. */
export function cellGround(
  cell: TableCell,
  themed: Color | undefined,
  boxes: TableBoxes,
  row: Scope,
  offset: number,
): Ground {
  const own = cell.css?.box ?? {}
  const rowStyles = cell.rowStyles?.toReversed() ?? []
  const styles = [cell.columnStyle ?? {}, ...rowStyles, own]
  const isStated = cell.background !== undefined || [boxes.own, ...styles].some(statesBackground)
  const inCell = withCss(row, cell.css)
  const names = styles.flatMap((style) => style['background-color'] ?? [])
  // It may come from an attribute.
  if (cell.background !== undefined && cell.background !== names.at(-1)) names.push(cell.background)
  const colors = names.map((name) => (name === 'currentcolor' ? colorIn(name, inCell) : parseColor(name)))
  const fill = isStated ? blended(colors, row) : themed
  const scope = isStated ? onStatedGround(row, fill, styles) : onFill(row, fill)

  const shape = cell.css?.box && boxPaintOf(boxes.isSeparate ? own : withoutBorders(own), inCell)
  // A row's gradient runs on through all its cells.
  const rowLayers = rowStyles
    .flatMap((style) => backgroundLayers(style, row))
    .map(
      (layer): BoxPaint['layers'][number] =>
        (area, whole, isContinued) =>
          layer({ ...area, x: whole.x - offset, width: row.width }, whole, isContinued),
    )
  const layers = [...rowLayers, ...(shape?.layers ?? [])]
  const borders = shape?.borders ?? [undefined, undefined, undefined, undefined]
  const isPlain = layers.length === 0 && !borders.some(Boolean) && !shape?.radii
  return { scope, fill, paint: isPlain ? undefined : { layers, borders, radii: shape?.radii } }
}
