import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Design } from '../../settings/design.ts'
import type { Styles } from '../../theme/styles.ts'
import type { Margin } from '../../theme/theme.ts'

/** An area of pages that a caller owns, in px. */
export interface HostFrame {
  readonly pageWidth: number
  readonly pageHeight: number
  readonly x: number
  readonly width: number
  readonly top: number
  /** The y that content must stay above. */
  readonly bottom: number
  /** Where content starts on the first page. */
  readonly firstY: number
}

export interface PageGeometry {
  readonly width: number
  /** For a single page, the most that it may grow to. */
  readonly height: number
  /** Around the content. */
  readonly margin: Margin
  /** The part of each margin that is the page's border and padding. */
  readonly edges?: Margin
  readonly contentWidth: number
  readonly contentHeight: number
  readonly columns: number
  readonly columnWidth: number
  readonly columnGap: number
  /** How much of the first page's content area is already taken. */
  readonly firstOffset: number
}

/** In px. Taller content continues on a further page. */
export const MAX_SINGLE_PAGE_HEIGHT = 16384

// In lines of running text: a margin that holds a header or footer is at least this deep.
const FURNISHED_MARGIN = 3.4
// In em.
const NARROWEST_COLUMN = 4

export type LeastMargins = Pick<Margin, 'top' | 'bottom'>

/** What the header and footer need. `depths` are those of their pictures and HTML, once these are known. */
export function leastMargins(
  { header, footer }: Design,
  styles: Styles,
  depths: LeastMargins = { top: 0, bottom: 0 },
): LeastMargins {
  const forText = ({ left, center, right }: Design['header']): number =>
    left + center + right === '' ? 0 : FURNISHED_MARGIN * styles.running.lineHeight
  return { top: Math.max(forText(header), depths.top), bottom: Math.max(forText(footer), depths.bottom) }
}

export function geometryWithin(
  width: number,
  height: number,
  margin: Margin,
  { columns, columnGap, firstOffset }: Pick<PageGeometry, 'columns' | 'columnGap' | 'firstOffset'>,
): PageGeometry {
  const contentWidth = width - margin.left - margin.right
  const contentHeight = height - margin.top - margin.bottom
  const columnWidth = (contentWidth - (columns - 1) * columnGap) / columns
  return { width, height, margin, contentWidth, contentHeight, columns, columnWidth, columnGap, firstOffset }
}

export function hasRoom({ columnWidth, contentHeight }: PageGeometry, { body }: Styles): boolean {
  return columnWidth >= NARROWEST_COLUMN * body.font.size && contentHeight >= body.lineHeight
}

/** Of an odd page that no `@page` rule singles out. */
export function pageGeometry(
  design: Design,
  styles: Styles,
  frame?: HostFrame,
  least = leastMargins(design, styles),
): PageGeometry {
  const { page } = design.theme
  const width = frame?.pageWidth ?? page.width
  const height = frame?.pageHeight ?? (design.singlePage ? MAX_SINGLE_PAGE_HEIGHT : page.height)
  const margin = frame
    ? { top: frame.top, right: width - frame.x - frame.width, bottom: height - frame.bottom, left: frame.x }
    : {
        ...page.margin,
        top: Math.max(page.margin.top, least.top),
        bottom: Math.max(page.margin.bottom, least.bottom),
      }
  const geometry = geometryWithin(width, height, margin, {
    columns: design.columns,
    columnGap: styles.blocks.columns.gap,
    firstOffset: frame ? frame.firstY - frame.top : 0,
  })
  if (hasRoom(geometry, styles)) return geometry
  const area = `${Math.round(geometry.columnWidth)} by ${Math.round(geometry.contentHeight)} px`
  const reason = `the page leaves a column of ${area}, which is too small for its text`
  throw new MarksetError('invalid-option', reason, {
    hint: 'use a larger page, or smaller margins, fewer columns or a smaller font size',
  })
}
