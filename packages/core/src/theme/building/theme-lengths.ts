import { DERIVED_STYLE_NAMES, derivedStyle } from '../derived-styles.ts'
import { parseLength, tidy, toPx, type Length } from '../values/length.ts'
import { formatFont, parseFont, readFont } from '../values/parse-font.ts'
import type { StyleOverrides, ThemeOverrides } from '../overrides.ts'
import type { HeadingStyle, Theme, ThemeTypography } from '../theme.ts'

type Styles = Record<string, StyleOverrides>

/** Values that can look like lengths, and are not. */
const NOT_LENGTHS = new Set([
  'orphans',
  'widows',
  'tabSize',
  'opacity',
  'leader',
  'bullets',
  'tint',
  'script',
  'spacing',
  'position',
])

/** No line is this low, so a smaller bare number is a multiple of the type size, as in CSS. */
const LOWEST_LINE = 4

function mapLengths<Table extends object>(
  table: Table,
  change: (length: Length, key: string) => Length,
): Table {
  const entries = Object.entries(table).map(([key, value]: [string, unknown]) => {
    if (NOT_LENGTHS.has(key)) return [key, value]
    if (typeof value === 'object' && value) return [key, mapLengths(value, change)]
    const isLength = (typeof value === 'number' || typeof value === 'string') && parseLength(value)
    return [key, isLength ? change(value, key) : value]
  })
  return Object.fromEntries(entries) as Table
}

export function mapStyles(
  theme: ThemeOverrides,
  change: (style: StyleOverrides, name: string) => StyleOverrides,
): ThemeOverrides {
  if (!theme.typography) return theme
  const styles = Object.entries<StyleOverrides>(theme.typography)
  return {
    ...theme,
    typography: Object.fromEntries(styles.map(([name, style]) => [name, change(style, name)])),
  }
}

/** Spells out both short ways to give a line height, so that overrides can merge key by key. */
export function withPlainLineHeights(theme: ThemeOverrides): ThemeOverrides {
  return mapStyles(theme, (style) => {
    const font = style.font === undefined ? undefined : readFont(style.font)
    const height = style.lineHeight ?? font?.lineHeight
    if (height === undefined) return style
    return {
      ...style,
      ...(font?.lineHeight !== undefined && { font: formatFont({ ...font, lineHeight: undefined }) }),
      lineHeight: Number(height) < LOWEST_LINE ? `${Number(height)}em` : height,
    }
  })
}

/** Enlarges type and spacing, but not the page. Lengths in em follow by themselves. */
export function zoomTheme(theme: ThemeOverrides, zoom: number): ThemeOverrides {
  if (zoom === 1) return theme
  const enlarge = (length: Length): Length =>
    parseLength(length)?.unit === 'em' ? length : tidy(toPx(length, 0) * zoom)
  const zoomed = mapStyles(theme, (style) => {
    const font = style.font === undefined ? undefined : readFont(style.font)
    const size = font?.size.unit === 'px' && { ...font.size, value: font.size.value * zoom }
    return { ...mapLengths(style, enlarge), ...(size && { font: formatFont({ ...font, size }) }) }
  })
  return { ...zoomed, ...(theme.blocks && { blocks: mapLengths(theme.blocks, enlarge) }) }
}

/** The size of body text where the theme fixes it. One in em is relative to the page's scale, as all others are. */
export function fixedBodySize(theme: ThemeOverrides): number | undefined {
  const size = readFont(theme.typography?.body?.font ?? '')?.size
  return size?.unit === 'px' ? size.value : undefined
}

function styleInPx(style: StyleOverrides, em: number): HeadingStyle {
  const { font = '' } = style
  const spec = parseFont(font, em)
  const inPx = mapLengths(style, (length, key) =>
    toPx(length, key === 'lineHeight' || key === 'letterSpacing' ? spec.size : em),
  )
  // A font that is in px already stays as its author spelt it.
  const asWritten = /(?:^|\s)[\d.]+px\s/.test(font)
  return { ...inPx, font: asWritten ? font : formatFont(spec) } as HeadingStyle
}

function typographyInPx(styles: Styles, em: number): ThemeTypography {
  const derived: readonly string[] = DERIVED_STYLE_NAMES
  const done: Record<string, HeadingStyle> = {}
  for (const [name, style] of Object.entries(styles)) {
    if (derived.includes(name)) continue
    done[name] = styleInPx(name === 'h5' || name === 'h6' ? { ...styles.h4, ...style } : style, em)
  }
  const typography = done as unknown as ThemeTypography
  for (const name of DERIVED_STYLE_NAMES) {
    if (!styles[name]) continue
    const usual = derivedStyle(name, typography)
    const lineHeight = `${usual.lineHeight / parseFont(usual.font).size}em`
    typography[name] = styleInPx({ ...usual, lineHeight, ...styles[name] }, em)
  }
  return typography
}

/** Turns overrides that have been laid on a whole theme back into a theme, with every length in px. */
export function themeInPx(whole: ThemeOverrides, em: number): Theme {
  const { page = {}, typography = {}, blocks = {}, colors = {} } = whole
  const inPx = (length: Length): number => toPx(length, em)
  return {
    page: mapLengths(page, inPx),
    typography: typographyInPx(typography, em),
    blocks: mapLengths(blocks, inPx),
    colors,
  } as Theme
}
