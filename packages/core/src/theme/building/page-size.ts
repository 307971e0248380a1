import { tidy, toPx, type Length } from '../values/length.ts'
import type { LookSettings, PageSizeName } from '../overrides.ts'
import type { CompleteTheme, Margin, Theme } from '../theme.ts'
import { CARD_THEME, PAPER_THEME } from './type-scales.ts'

interface Size {
  readonly width: Length
  readonly height: Length
}

/** A page, and the type scale that suits it: `theme`, enlarged by `zoom`. */
export interface PageScale {
  readonly page: Theme['page']
  readonly theme: CompleteTheme
  readonly zoom: number
}

const SIZES: Record<PageSizeName, Size> = {
  A3: { width: '297mm', height: '420mm' },
  A4: { width: '210mm', height: '297mm' },
  A5: { width: '148mm', height: '210mm' },
  Letter: { width: '8.5in', height: '11in' },
  Legal: { width: '8.5in', height: '14in' },
  Tabloid: { width: '11in', height: '17in' },
  card: CARD_THEME.page,
  slide: { width: 1920, height: 1080 },
}

export const PAGE_SIZE_NAMES = Object.keys(SIZES) as PageSizeName[]

/** A slide is read from across a room: its text is 52 px, 11 lines to the page. */
const SLIDE_ZOOM = 52 / 28
const SLIDE_MARGIN: Margin = { top: 88, right: 120, bottom: 88, left: 120 }

/** A size in px that is this wide is a picture for a screen, where paper's type would be lost. */
const NARROWEST_CARD = 1000

/** The most that a default margin takes of the page's shorter side. */
const MARGIN_SHARE = 0.115

const DIMENSIONS = /^([\d.]+) ?(mm|cm|in|pt|px)? ?[x×] ?([\d.]+) ?(mm|cm|in|pt|px)?$/

/** Reads a name in any case, or `1200x630`, or `6x9in`, whose unit serves both sides. */
export function readPageSize(text: string): PageSizeName | Size | undefined {
  const lower = text.trim().toLowerCase()
  const match = DIMENSIONS.exec(lower)
  if (!match) return PAGE_SIZE_NAMES.find((name) => name.toLowerCase() === lower)
  const [, width, widthUnit, height, heightUnit] = match
  return {
    width: `${width}${widthUnit ?? heightUnit ?? ''}`,
    height: `${height}${heightUnit ?? widthUnit ?? ''}`,
  }
}

export function splitMargin(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean)
}

/** The sides that the `margin` option gives. */
export function marginSides(
  margin: NonNullable<LookSettings['margin']>,
): Partial<Record<keyof Margin, Length>> {
  if (typeof margin === 'object' && !('length' in margin)) return margin
  const lengths =
    typeof margin === 'string' && !/^[\d.]+ [a-z]+$/i.test(margin) ? splitMargin(margin) : margin
  const [top, right = top, bottom = top, left = right] = typeof lengths === 'object' ? lengths : [lengths]
  return { top, right, bottom, left }
}

/** It depends on the size alone, never on the format, so that every format has the same pages. */
export function pageScale(
  pageSize: PageSizeName | Size,
  orientation: LookSettings['orientation'],
): PageScale {
  const size = typeof pageSize === 'string' ? SIZES[pageSize] : pageSize
  const given = [toPx(size.width, 0), toPx(size.height, 0)] as const
  const [short, long] = [Math.min(...given), Math.max(...given)]
  const turned = { portrait: [short, long], landscape: [long, short] } as const
  const [width, height] = orientation ? turned[orientation] : given
  if (pageSize === 'slide') {
    return { page: { width, height, margin: SLIDE_MARGIN }, theme: CARD_THEME, zoom: SLIDE_ZOOM }
  }
  const inPx = !/mm|cm|in|pt/i.test(`${size.width} ${size.height}`)
  const theme = inPx && given[0] >= NARROWEST_CARD ? CARD_THEME : PAPER_THEME
  const fit = (side: keyof Margin): number => Math.min(theme.page.margin[side], tidy(short * MARGIN_SHARE))
  const margin = { top: fit('top'), right: fit('right'), bottom: fit('bottom'), left: fit('left') }
  return { page: { width, height, margin }, theme, zoom: 1 }
}
