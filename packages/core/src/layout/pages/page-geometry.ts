import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Design } from '../../settings/design.ts'
import type { Slots } from '../../theme/overrides.ts'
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
  /** Of an odd page. */
  readonly margin: Margin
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

function hasText({ left, center, right }: Slots): boolean {
  return left + center + right !== ''
}

export function pageGeometry(design: Design, styles: Styles, frame?: HostFrame): PageGeometry {
  const { page } = design.theme
  const width = frame?.pageWidth ?? page.width
  const height = frame?.pageHeight ?? (design.singlePage ? MAX_SINGLE_PAGE_HEIGHT : page.height)
  const deepened = (margin: number, slots: Slots): number =>
    hasText(slots) ? Math.max(margin, FURNISHED_MARGIN * styles.running.lineHeight) : margin
  const margin = frame
    ? { top: frame.top, right: width - frame.x - frame.width, bottom: height - frame.bottom, left: frame.x }
    : {
        ...page.margin,
        top: deepened(page.margin.top, design.header),
        bottom: deepened(page.margin.bottom, design.footer),
      }
  const contentWidth = width - margin.left - margin.right
  const contentHeight = height - margin.top - margin.bottom
  const { columns } = design
  const columnGap = styles.blocks.columns.gap
  const columnWidth = (contentWidth - (columns - 1) * columnGap) / columns
  if (columnWidth < NARROWEST_COLUMN * styles.body.font.size || contentHeight < styles.body.lineHeight) {
    const area = `${Math.round(columnWidth)} by ${Math.round(contentHeight)} px`
    throw new MarksetError(
      'invalid-option',
      `the page leaves a column of ${area}, which is too small for its text`,
      {
        hint: 'use a larger page, or smaller margins, fewer columns or a smaller font size',
      },
    )
  }
  const firstOffset = frame ? frame.firstY - frame.top : 0
  return { width, height, margin, contentWidth, contentHeight, columns, columnWidth, columnGap, firstOffset }
}
