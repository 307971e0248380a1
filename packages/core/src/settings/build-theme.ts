import { MarksetError } from '../diagnostics/markset-error.ts'
import type { Place } from '../diagnostics/warning.ts'
import { tidy, toPx } from '../theme/values/length.ts'
import { mergeTables } from '../theme/building/merge-overrides.ts'
import { withFamilies, type FullSettings } from './merge-settings.ts'
import { pageScale, readPageSize } from '../theme/building/page-size.ts'
import { parseFont, readFont } from '../theme/values/parse-font.ts'
import type { StyleOverrides, ThemeOverrides } from '../theme/overrides.ts'
import { fixedBodySize, mapStyles, themeInPx, zoomTheme } from '../theme/building/theme-lengths.ts'
import type { CompleteTheme } from '../theme/theme.ts'

/** Of the type size. Closer than this, descenders meet the next line. */
const LEAST_LEADING = 1.1

export function pageSizeOf({ pageSize, format }: FullSettings): Parameters<typeof pageScale>[0] {
  const given = typeof pageSize === 'string' ? readPageSize(pageSize) : pageSize
  return given ?? (format === 'pdf' ? 'A4' : 'card')
}

/** Where a font has outgrown the line height that came with the scale, the height grows in proportion. */
function withRoomForLines(overrides: ThemeOverrides, scale: ThemeOverrides, em: number): ThemeOverrides {
  const usual: Record<string, StyleOverrides | undefined> = scale.typography ?? {}
  return mapStyles(overrides, (style, name) => {
    const { font, lineHeight } = usual[name] ?? usual.h4 ?? {}
    const inherits = name in usual || (/^h\d$/.test(name) && !overrides.typography?.h4?.lineHeight)
    if (!inherits || !style.font || style.lineHeight || !font || !lineHeight) return style
    if (toPx(lineHeight, em) >= parseFont(style.font, em).size * LEAST_LEADING) return style
    return { ...style, lineHeight: `${tidy(toPx(lineHeight, em) / parseFont(font).size)}em` }
  })
}

function requireRoom({ page, typography, blocks }: CompleteTheme, columns: number, blame: () => Place): void {
  const { width, height, margin } = page
  const across = (width - margin.left - margin.right - (columns - 1) * blocks.columns.gap) / columns
  const down = height - margin.top - margin.bottom
  const { size } = parseFont(typography.body.font)
  if (across >= size && down >= typography.body.lineHeight) return
  const px = (...lengths: number[]): string =>
    `${lengths.map((one) => Math.max(0, Math.round(one))).join(' × ')} px`
  const area = columns > 1 ? `each of ${columns} columns is` : 'the margins leave'
  throw new MarksetError(
    'invalid-option',
    `no room for text: on a page of ${px(width, height)} ${area} ${px(across, down)}, and the type is ${px(size)}`,
    {
      hint: `use a smaller margin or fontSize${columns > 1 ? ', fewer columns' : ''}, or a larger pageSize`,
      place: blame(),
    },
  )
}

/** The page size's scale at the type size asked for, with the overrides of every theme laid on it. */
export function buildTheme(
  settings: FullSettings,
  overrides: ThemeOverrides,
  blame: () => Place,
): CompleteTheme {
  const { page, theme, zoom } = pageScale(pageSizeOf(settings), settings.orientation)
  const usualSize = parseFont(theme.typography.body.font).size
  // `fontSize` is the size that body text ends up with, also in a theme that sets it a little above or below 1em.
  const body = readFont(overrides.typography?.body?.font ?? '')?.size
  const share = body?.unit === 'em' ? body.value : 1
  const { fontSize = '1em' } = settings
  const scaleSize = toPx(fontSize, usualSize * zoom * share) / share
  const em = fixedBodySize(overrides) ?? scaleSize

  const scale = withFamilies(zoomTheme(theme, scaleSize / usualSize), settings)
  const paged = { ...scale, page: { ...page, margin: { ...page.margin, ...settings.margin } } }
  const whole = mergeTables<ThemeOverrides>(paged, withRoomForLines(overrides, scale, em))
  const built = themeInPx(whole, em) as CompleteTheme
  requireRoom(built, settings.columns ?? 1, blame)
  return built
}
