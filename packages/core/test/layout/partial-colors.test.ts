import { describe, expect, it } from 'vitest'
import { contrast, parseColor } from '../../src/graphics/color.ts'
import { BUILT_IN_THEME_NAMES } from '../../src/theme/building/built-in-themes.ts'
import { over, resolveStyles } from '../../src/theme/styles.ts'
import { findText, typesetPages } from '../support/typeset-pages.ts'
import { designOf } from '../settings/design-of.ts'

const SAMPLE = [
  'prose `inline` [linked](https://example.com)',
  '> quoted\n> # titled',
  '![pictured](data:,)',
  '```\nfenced\n```',
  '| headed |\n| - |\n| cell |',
].join('\n\n')

const colorsOf = (theme) => designOf({ theme }).theme.colors

/** The words of the sample whose contrast with what lies behind them is below `least`. */
async function faintWords(theme, least) {
  const [page] = await typesetPages(SAMPLE, { theme }, ['image-unreadable'])
  const { colors } = resolveStyles(designOf({ theme }).theme)
  const grounds = {
    prose: colors.page,
    inline: colors.inlineCodeBackground,
    linked: colors.page,
    quoted: colors.quoteBackground,
    titled: colors.quoteBackground,
    pictured: colors.imageBackground,
    fenced: colors.codeBackground,
    headed: colors.tableHeaderBackground,
    cell: colors.page,
  }
  return Object.keys(grounds).filter(
    (word) => contrast(findText(page, word).color, over(grounds[word], colors.page)) < least,
  )
}

describe('text stays readable', () => {
  it.each(BUILT_IN_THEME_NAMES)('in %s under a new background and text', async (name) => {
    for (const [background, text] of [
      ['#101820', '#eeeeee'],
      ['#1e293b', '#aaaaaa'],
      ['#ffffff', '#111111'],
    ]) {
      expect(await faintWords({ extends: name, colors: { background, text } }, 3)).toEqual([])
    }
  })

  it.each([
    { background: '#101820', text: '#eeeeee' },
    { background: 'black' },
    { codeBackground: '#111111' },
    { quoteBackground: '#111111' },
    { inlineCodeBackground: '#111111' },
  ])('under only %o', async (colors) => {
    expect(await faintWords({ colors }, 4.5)).toEqual([])
  })
})

describe('a page turned dark', () => {
  it('keeps the colours that were given, and the panels', () => {
    const given = { background: 'black', text: '#222222', link: 'navy' }
    const { mutedText, ...rest } = colorsOf({ colors: given })
    expect({ ...colorsOf('default'), ...given }).toMatchObject(rest)
    expect(contrast(parseColor(mutedText), parseColor('black'))).toBeGreaterThan(4.5)
  })

  it('is not assumed behind a transparent background', () => {
    expect(colorsOf({ colors: { background: 'transparent' } }).text).toBe(colorsOf('default').text)
  })
})
