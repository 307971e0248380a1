import { BLACK, formatColor, isDark, mixColors, parseColor, WHITE } from '../../graphics/color.ts'
import type { Design } from '../../settings/design.ts'
import type { ThemeOverrides } from '../../theme/overrides.ts'

/** How far each of the theme's panels and lines stands from the page, towards its opposite. */
const SHADES = {
  quoteBackground: 0.05,
  codeBackground: 0.08,
  imageBackground: 0.08,
  subtleBorder: 0.14,
  border: 0.25,
  quoteBorder: 0.35,
}

/** The page's colour from a style sheet. If it turns a light theme dark, or a dark one light, the panels follow it. */
export function groundTheme(
  background: string | undefined,
  { theme, firm }: Design,
): ThemeOverrides | undefined {
  const ground = parseColor(background ?? '')
  if (!ground?.alpha) return undefined
  const wasDark = isDark(parseColor(theme.colors.background) ?? WHITE)
  if (firm.background || ground.alpha < 1 || isDark(ground) === wasDark) return { colors: { background } }
  const shades = Object.entries(SHADES).map(
    ([name, share]) => [name, formatColor(mixColors(ground, wasDark ? BLACK : WHITE, share))] as const,
  )
  return { colors: { ...Object.fromEntries(shades), background } }
}
