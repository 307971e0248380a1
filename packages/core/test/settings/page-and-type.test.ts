import { describe, expect, it } from 'vitest'
import { BUILT_IN_THEME_NAMES } from '../../src/theme/building/built-in-themes.ts'
import { PAGE_SIZE_NAMES } from '../../src/theme/building/page-size.ts'
import { parseFont } from '../../src/theme/values/parse-font.ts'
import { defaultTheme } from '../../src/settings/public-themes.ts'
import type { Settings } from '../../src/settings/settings.ts'
import { designOf, refusalOf } from './design-of.ts'

const themeOf = (options: Settings) => designOf(options).theme
const bodySize = (options: Settings): number => parseFont(themeOf(options).typography.body.font).size
const sizeOf = (options: Settings): number[] => {
  const { width, height } = themeOf(options).page
  return [Math.round(width), Math.round(height)]
}

describe('the page', () => {
  it('is the card for images, and A4 with 10.5 pt text and 22 mm margins for PDF', () => {
    expect(themeOf({})).toEqual(defaultTheme)
    expect(sizeOf({ format: 'pdf' })).toEqual([794, 1123])
    expect(bodySize({ format: 'pdf' })).toBe(14)
    expect((themeOf({ format: 'pdf' }).page.margin.left / 96) * 25.4).toBeCloseTo(22, 0)
  })

  it.each<[Settings, number[]]>([
    [{ pageSize: 'letter' }, [816, 1056]],
    [{ pageSize: 'Letter', orientation: 'landscape' }, [1056, 816]],
    [{ pageSize: 'slide' }, [1920, 1080]],
    [{ pageSize: 'slide', orientation: 'landscape' }, [1920, 1080]],
    [{ pageSize: '6x9in' }, [576, 864]],
    [{ pageSize: '1200 × 630' }, [1200, 630]],
    [{ pageSize: { width: '4in', height: 200 } }, [384, 200]],
  ])('measures %j as %j', (options, size) => {
    expect(sizeOf(options)).toEqual(size)
  })

  it.each([...PAGE_SIZE_NAMES, '1200x630', '100x150mm'])(
    'is the same at %s in every format and theme',
    (pageSize) => {
      for (const theme of BUILT_IN_THEME_NAMES) {
        expect(themeOf({ pageSize, theme, format: 'pdf' })).toEqual(
          themeOf({ pageSize, theme, format: 'png' }),
        )
      }
    },
  )

  it('gives the type of a card only to a wide size in px', () => {
    expect(['1200x630', '800x600', '400x500mm'].map((pageSize) => bodySize({ pageSize }))).toEqual([
      28, 14, 14,
    ])
  })

  it('narrows the default margins of a small page', () => {
    expect(themeOf({ pageSize: '200x200' }).page.margin.left).toBe(23)
  })

  it.each<[Settings['margin'], number[]]>([
    [0, [0, 0, 0, 0]],
    ['1 in', [96, 96, 96, 96]],
    ['1in 9pt', [96, 12, 96, 12]],
    ['1,2,3', [1, 2, 3, 2]],
    [
      [1, 2, '1em', 4],
      [1, 2, 28, 4],
    ],
    [{ left: 5 }, [80, 72, 80, 5]],
  ])('reads the margin %j', (margin, sides) => {
    expect(Object.values(themeOf({ margin }).page.margin)).toEqual(sides)
  })

  it('refuses margins or columns that leave no room', () => {
    expect(refusalOf({ pageSize: 'A5', margin: '80mm' }).message).toMatch(
      /^no room for text: .* margins leave 0 ×/,
    )
    expect(refusalOf({ pageSize: '150x400', columns: 4 }).hint).toContain('fewer columns')
  })
})

describe('fontSize', () => {
  it('scales type and spacing, but not the page or any count', () => {
    const { page, typography, blocks } = themeOf({ fontSize: 14 })
    expect(typography.h1).toEqual({ font: 'bold 26px sans-serif', lineHeight: 36 })
    expect(blocks.code).toMatchObject({ padding: 12, tabSize: 4 })
    expect(blocks.paragraph.widows).toBe(2)
    expect(page).toEqual(defaultTheme.page)
  })

  it.each(BUILT_IN_THEME_NAMES)('is the size of body text in %s', (theme) => {
    expect(bodySize({ theme, format: 'pdf', fontSize: '12pt' })).toBeCloseTo(16, 3)
  })
})

describe('overrides', () => {
  it('are taken literally on any page and at any type size', () => {
    const theme = { blocks: { code: { padding: 30 } }, typography: { h1: { font: '20px serif' } } }
    const { blocks, typography } = themeOf({ theme, pageSize: 'A5', fontSize: '9pt', font: 'Georgia' })
    expect([blocks.code.padding, typography.h1.font]).toEqual([30, '20px serif'])
  })

  it('measure em by a body size that they fix, and line heights by their own size', () => {
    const { typography, blocks } = themeOf({
      theme: {
        typography: { body: { font: '15pt/1.5 serif' }, h1: { font: '2em serif', lineHeight: 1.25 } },
        blocks: { list: { indent: '2em' } },
      },
    })
    expect(typography.body).toEqual({ font: '20px serif', lineHeight: 30 })
    expect(typography.h1).toEqual({ font: '40px serif', lineHeight: 50 })
    expect(blocks.list.indent).toBe(40)
  })

  it('get more line height only where a larger font would make lines collide', () => {
    const heightWith = (font: string) =>
      themeOf({ theme: { typography: { body: { font } } } }).typography.body.lineHeight
    expect(heightWith('32px serif')).toBe(44)
    expect(heightWith('56px serif')).toBeCloseTo(88, 1)
  })

  it("reach h5 and h6 from h4, over a built-in theme's but not over the user's", () => {
    const { h5, h6 } = themeOf({
      theme: { extends: 'academic', typography: { h4: { font: '30px Face' }, h6: { font: '20px Other' } } },
    }).typography
    expect([h5?.font, h6?.font]).toEqual(['30px Face', '20px Other'])
  })

  it("reach each level's margin in a built-in theme from blocks.heading", () => {
    const { typography, blocks } = themeOf({
      theme: { extends: 'academic', blocks: { heading: { marginTop: 3 } } },
    })
    expect(typography.h2.marginTop ?? blocks.heading.marginTop).toBe(3)
  })

  it('complete a style of which they give only a part', () => {
    const { h5, h4, caption } = themeOf({
      theme: { typography: { h5: { color: 'red' }, caption: { color: 'blue' } } },
    }).typography
    expect(h5).toEqual({ ...h4, color: 'red' })
    expect(parseFont(caption!.font).size).toBeLessThan(28)
    expect(caption!.lineHeight).toBeGreaterThan(parseFont(caption!.font).size)
  })

  it('drop the inherited colours that a new background or text would hide', () => {
    const { colors, typography } = themeOf({
      theme: { extends: 'modern', colors: { background: '#10102a', text: '#ffffff' } },
    })
    for (const name of ['heading', 'tableHeaderBackground', 'inlineCodeBackground', 'inlineCodeText']) {
      expect(colors).not.toHaveProperty(name)
    }
    expect(typography.h2.color).toBeUndefined()
  })

  it('keep the inherited colours that can still be read', () => {
    const { colors } = themeOf({ theme: { extends: 'modern', colors: { background: 'ivory' } } })
    expect(colors).toEqual({ ...themeOf({ theme: 'modern' }).colors, background: 'ivory' })
  })
})

describe('font and codeFont', () => {
  it('replace the families and keep the rest', () => {
    const { h2, code } = themeOf({
      theme: 'academic',
      font: 'My Face, serif',
      codeFont: 'Iosevka',
    }).typography
    const usual = parseFont(themeOf({ theme: 'academic' }).typography.h2.font)
    expect(parseFont(h2.font)).toEqual({ ...usual, families: ['My Face', 'serif'] })
    expect(parseFont(code.font).families).toEqual(['Iosevka'])
  })
})
