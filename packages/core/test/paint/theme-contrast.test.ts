import { describe, expect, it } from 'vitest'
import { contrast, parseColor } from '../../src/graphics/color.ts'
import { BUILT_IN_THEME_NAMES } from '../../src/theme/building/built-in-themes.ts'
import { getBuiltInTheme } from '../../src/settings/public-themes.ts'
import { over, resolveStyles } from '../../src/theme/styles.ts'

describe.each(BUILT_IN_THEME_NAMES)('%s', (name) => {
  const theme = getBuiltInTheme(name)
  const { colors, code, headings } = resolveStyles(theme)
  const pages = [
    colors.page,
    ...(theme.colors.backgroundGradient?.stops ?? []).map(({ color }) => parseColor(color)),
  ]
  const worst = (color, ...fills) =>
    Math.min(
      ...pages
        .flatMap((page) => [page, ...fills.map((fill) => over(fill, page))])
        .map((ground) => contrast(color, ground)),
    )
  const panels = [colors.quoteBackground, colors.tableHeaderBackground, colors.tableStripe]

  it('has readable text on the page and on every panel', () => {
    expect(worst(colors.text, ...panels)).toBeGreaterThanOrEqual(4.5)
    expect(worst(colors.quoteText, colors.quoteBackground)).toBeGreaterThanOrEqual(4.5)
    expect(
      worst(colors.inlineCodeText.alpha ? colors.inlineCodeText : colors.text, colors.inlineCodeBackground),
    ).toBeGreaterThanOrEqual(4.5)
    expect(contrast(code.color, colors.codeBackground)).toBeGreaterThanOrEqual(4.5)
    for (const { color } of Object.values(headings)) expect(worst(color)).toBeGreaterThanOrEqual(4.5)
  })

  it('has readable captions and callout labels', () => {
    for (const role of ['mutedText', 'note', 'tip', 'important', 'warning', 'caution']) {
      expect(worst(colors[role]), role).toBeGreaterThanOrEqual(4.5)
    }
  })

  it('has readable links', () => {
    // Solarized's blue is fixed by its palette, and meets only WCAG's ratio for large text.
    expect(worst(colors.link, ...panels, colors.inlineCodeBackground)).toBeGreaterThanOrEqual(
      name === 'solarized' ? 3 : 4.5,
    )
  })
})
