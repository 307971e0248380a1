import { CORNERS, isOutOfFlow, shows, SIDES, type Style } from '../../css/style.ts'
import type { Table } from '../../document/model.ts'

/** What CSS says of a table as a whole. */
export interface TableStyle {
  readonly own: Style
  /** Each cell has borders of its own. Otherwise neighbours share one. */
  readonly isSeparate: boolean
  /** Between cells: across, then down. */
  readonly spacing: readonly [number, number]
  readonly isRound: boolean
}

const OWN_PROPERTY =
  /^(?:border|background|padding|display|overflow|box-sizing|table-layout|(?:m(?:in|ax)-)?(?:width|height))/
/** A browser's, in px. */
const USUAL_SPACING = [2, 2] as const

/** A table is as wide as its columns make it, so only its margins and its place belong to the box around it. */
export function splitTableStyle(style: Style): { outer: Style; own: Style } {
  // Other things stand beside a float or an item, so there the outer box takes the width and the table fills it.
  const hasNeighbours = isOutOfFlow(style) || style['flex-basis'] !== undefined
  const isOwn = ([name, value]: [string, unknown]): boolean =>
    OWN_PROPERTY.test(name) || (name.startsWith('margin') && value === 'auto' && !hasNeighbours)
  const entries = Object.entries(style)
  const outer: Style = Object.fromEntries(entries.filter((entry) => !isOwn(entry)))
  const own: Style = Object.fromEntries(entries.filter(isOwn))
  const { width = 'auto', 'max-width': most, 'min-width': least = 'min-content' } = own
  if (!hasNeighbours || (typeof width === 'string' && !style['flex-grow'])) return { outer, own }
  return {
    outer: { ...outer, width, 'max-width': most, 'min-width': least },
    own: { ...own, width: { '%': 100 }, 'max-width': undefined, 'min-width': undefined },
  }
}

/** Nothing for a table that is left to the theme. */
export function tableStyleOf({ css, rows }: Table): TableStyle | undefined {
  if (!css && !rows.some((row) => row.some((cell) => cell.css ?? cell.rowStyles ?? cell.columnStyle)))
    return undefined
  const { own } = splitTableStyle(css?.box ?? {})
  const { 'border-collapse': collapse, 'border-spacing': spacing } = css?.text.style ?? {}
  // The theme's borders collapse, but a sheet that asks for room between them was written for ones that do not.
  const asksForRoom = spacing?.some((gap) => gap > 0) || SIDES.some((side) => own[`padding-${side}`])
  const isSeparate = collapse ? collapse === 'separate' : asksForRoom
  const hasRadius = CORNERS.some(
    (corner) => own[`border-${corner}-radius`] && shows(`border-${corner}-radius`, own),
  )
  return {
    own,
    isSeparate,
    spacing: isSeparate ? (spacing ?? USUAL_SPACING) : [0, 0],
    isRound: hasRadius && (collapse !== 'collapse' || own.overflow === 'hidden'),
  }
}
