import { readdirSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import {
  BUILT_IN_THEME_NAMES,
  builtInOverrides,
  isBuiltInThemeName,
} from '../../src/theme/building/built-in-themes.ts'
import { checkSettings } from '../../src/settings/schema/check-settings.ts'
import { defaultTheme, getBuiltInTheme, mergeTheme, resolveTheme } from '../../src/settings/public-themes.ts'
import { themeSchema } from '../../src/settings/schema/settings-schema.ts'
import { designOf } from './design-of.ts'

describe('built-in themes', () => {
  it('are the files of themes/, in the promised order', () => {
    expect(BUILT_IN_THEME_NAMES.join(' ')).toBe(
      'default github solarized sepia rose dark nord dracula ocean forest academic minimal compact modern',
    )
    const files = readdirSync(new URL('../../../../themes/', import.meta.url))
    expect(files.sort()).toEqual(BUILT_IN_THEME_NAMES.map((name) => `${name}.json`).sort())
  })

  it.each(BUILT_IN_THEME_NAMES)('%s passes the schema of a theme file', (name) => {
    expect(checkSettings(themeSchema, builtInOverrides(name))).toEqual(builtInOverrides(name))
  })

  it.each(BUILT_IN_THEME_NAMES)('%s gives the same card by name and as an object', (name) => {
    // A whole theme states its page, which only a style sheet could tell from the default.
    const design = designOf({ theme: name })
    expect({ ...designOf({ theme: getBuiltInTheme(name) }), firm: design.firm }).toEqual(design)
  })

  it('knows no name from the prototype, and throws on an unknown one', () => {
    expect(['nord', 'toString', 7].map(isBuiltInThemeName)).toEqual([true, false, false])
    expect(() => getBuiltInTheme('nrod' as 'nord')).toThrow(
      expect.objectContaining({ code: 'unknown-theme', hint: 'did you mean "nord"?' }),
    )
  })
})

describe('resolveTheme', () => {
  it('takes nothing, a name or overrides', () => {
    expect(resolveTheme()).toBe(defaultTheme)
    expect(resolveTheme('dark')).toBe(getBuiltInTheme('dark'))
    expect(resolveTheme({ colors: { link: 'teal' } })).toEqual({
      ...defaultTheme,
      colors: { ...defaultTheme.colors, link: 'teal' },
    })
    expect(resolveTheme({ extends: 'academic' })).toEqual(getBuiltInTheme('academic'))
  })
})

describe('mergeTheme', () => {
  it('keeps every sibling of an overridden value, and changes neither argument', () => {
    const before = structuredClone(defaultTheme)
    const merged = mergeTheme(defaultTheme, {
      page: { margin: { top: 10 } },
      typography: { h1: { font: "bold 80px 'My Face'" } },
    })
    expect(merged.page).toEqual({
      width: 1080,
      height: 1440,
      margin: { top: 10, right: 72, bottom: 80, left: 72 },
    })
    expect(merged.typography.h1).toEqual({ font: "bold 80px 'My Face'", lineHeight: 72 })
    merged.blocks.code.padding = 1
    expect(defaultTheme).toEqual(before)
  })

  it('gives every length in px', () => {
    const { blocks, typography } = mergeTheme(defaultTheme, {
      typography: { h2: { font: '2em serif', lineHeight: '1.5em' } },
      blocks: { code: { padding: '0.5em', radius: '9pt' }, contents: { leader: '1' } },
    })
    expect(typography.h2).toEqual({ font: '56px serif', lineHeight: 84 })
    expect([blocks.code.padding, blocks.code.radius, blocks.contents?.leader]).toEqual([14, 12, '1'])
  })

  it('drops a gradient when the background is set, or the gradient unset', () => {
    const ocean = getBuiltInTheme('ocean')
    expect(mergeTheme(ocean, { colors: { link: 'white' } }).colors.backgroundGradient?.type).toBe('radial')
    expect(mergeTheme(ocean, { colors: { background: 'navy' } }).colors).not.toHaveProperty(
      'backgroundGradient',
    )
    expect(mergeTheme(ocean, { colors: { backgroundGradient: undefined } }).colors).not.toHaveProperty(
      'backgroundGradient',
    )
  })

  it('replaces a gradient whole', () => {
    const backgroundGradient = { type: 'radial' as const, stops: [{ offset: 0, color: 'black' }] }
    const { colors } = mergeTheme(getBuiltInTheme('dracula'), { colors: { backgroundGradient } })
    expect(colors.backgroundGradient).toEqual(backgroundGradient)
  })
})
