import { builtInOverrides } from '../theme/building/built-in-themes.ts'
import { checkSettings } from './schema/check-settings.ts'
import { mergeOverrides, overrideBuiltIn } from '../theme/building/merge-overrides.ts'
import { parseFont } from '../theme/values/parse-font.ts'
import { optionsSchema } from './schema/settings-schema.ts'
import type { BuiltInThemeName, ThemeOverrides } from '../theme/overrides.ts'
import { fixedBodySize, themeInPx, withPlainLineHeights } from '../theme/building/theme-lengths.ts'
import type { Theme } from '../theme/theme.ts'
import { CARD_THEME } from '../theme/building/type-scales.ts'

/** The card, in px. */
export const defaultTheme: Theme = structuredClone(CARD_THEME)

const builtIn = new Map<string, Theme>([['default', defaultTheme]])

/** A new theme: the base with the overrides laid on it, in px. Neither is changed. */
export function mergeTheme(base: Theme, overrides: ThemeOverrides = {}): Theme {
  const checked: { theme?: ThemeOverrides } = checkSettings(optionsSchema, { theme: overrides })
  const own = withPlainLineHeights(checked.theme ?? {})
  const given = own.extends === undefined ? own : overrideBuiltIn(builtInOverrides(own.extends), own)
  const whole = mergeOverrides(base, given)
  if (overrides.colors && 'backgroundGradient' in overrides.colors && !overrides.colors.backgroundGradient) {
    delete whole.colors?.backgroundGradient
  }
  const theme = themeInPx(whole, fixedBodySize(given) ?? parseFont(base.typography.body.font).size)
  // The options of a theme such as `academic` stay with it, for when it is passed back as `theme`.
  return { ...theme, ...(whole.settings && { settings: whole.settings }) }
}

/** A built-in theme on the card, in px. Throws on an unknown name. */
export function getBuiltInTheme(name: BuiltInThemeName): Theme {
  const theme = builtIn.get(name) ?? mergeTheme(CARD_THEME, builtInOverrides(name))
  builtIn.set(name, theme)
  return theme
}

/** What a value of the `theme` option comes to on the card. */
export function resolveTheme(theme?: BuiltInThemeName | ThemeOverrides): Theme {
  if (!theme) return defaultTheme
  return typeof theme === 'string' ? getBuiltInTheme(theme) : mergeTheme(CARD_THEME, theme)
}
