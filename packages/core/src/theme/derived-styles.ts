import { tidy } from './values/length.ts'
import { formatFont, parseFont } from './values/parse-font.ts'
import type { ThemeTypography, TypographyStyle } from './theme.ts'

/** Each is another style at `size` times its size, with `leading` times that between baselines. */
const DERIVED = {
  table: { from: 'body', size: 0.92, leading: 1.4 },
  caption: { from: 'body', size: 0.88, leading: 1.4 },
  footnote: { from: 'body', size: 0.82, leading: 1.4 },
  running: { from: 'body', size: 0.78, leading: 1.3 },
  title: { from: 'h1', size: 1.5, leading: 1.18 },
  subtitle: { from: 'body', size: 1.45, leading: 1.35 },
} as const

export type DerivedStyleName = keyof typeof DERIVED

export const DERIVED_STYLE_NAMES = Object.keys(DERIVED) as DerivedStyleName[]

/** The style that serves where a theme does not set this one. */
export function derivedStyle(
  name: DerivedStyleName,
  typography: Pick<ThemeTypography, 'body' | 'h1'>,
): TypographyStyle {
  const { from, size, leading } = DERIVED[name]
  const { font, letterSpacing } = typography[from]
  const spec = parseFont(font)
  return {
    font: formatFont({ ...spec, size: spec.size * size }),
    lineHeight: tidy(spec.size * size * leading),
    ...(letterSpacing !== undefined && { letterSpacing: tidy(letterSpacing * size) }),
  }
}
