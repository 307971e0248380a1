import { resolveDesign } from '@markset/core/settings/resolve-design'
import { openFonts } from '@markset/node/fonts/open-fonts'
import { expect, test } from 'vitest'
import { cardPage } from '../src/print/card-page.ts'

const words = (count: number) => Array.from({ length: count }, (_, index) => `word${index}`).join(' ')

test.each([
  ['a short title', { title: 'Hi' }],
  ['a long title and description', { title: words(60), description: words(300), siteTitle: 'Site' }],
  ['one endless word', { title: 'w'.repeat(400), description: 'Short' }],
  ['a long foot', { title: 'Title', siteTitle: words(20), domain: `${'sub.'.repeat(12)}example.org` }],
  ['no spaces', { title: 'ภาษาไทย'.repeat(12), description: 'หนังสือ'.repeat(40) }],
])('a card with %s has all its text inside the margins, and no line on another', async (_, text) => {
  const warn = (warning) => expect.fail(warning.message)
  const all = Object.values(text).join('')
  const shaper = await openFonts({ systemFonts: false, sample: all, warn })
  const { items, width, height, margin } = cardPage(text, resolveDesign({ options: {}, warn }).theme, shaper)
  const runs = items.map((item) => item.graphic).filter(({ kind }) => kind === 'text')

  const drawn = runs.flatMap(({ run }) => run.glyphs.map((glyph) => glyph.text)).join('')
  expect(drawn.replaceAll(' ', '')).toBe(all.replaceAll(' ', ''))
  for (const [index, { x, y, run }] of runs.entries()) {
    expect(x).toBeGreaterThanOrEqual(margin.left - 0.01)
    expect(x + run.width).toBeLessThanOrEqual(width - margin.right + 0.01)
    expect(y - 0.8 * run.size).toBeGreaterThanOrEqual(margin.top)
    expect(y).toBeLessThanOrEqual(height - margin.bottom)
    const above = runs[index - 1]
    if (above && Math.abs(y - above.y) > 1) expect(y - run.size).toBeGreaterThanOrEqual(above.y)
  }
})
