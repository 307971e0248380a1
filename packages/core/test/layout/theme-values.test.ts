import { expect, it } from 'vitest'
import { findText, pageOf, SQUARES, typesetPages } from '../support/typeset-pages.ts'

async function pageWith(blocks, markdown, options) {
  const theme = { ...SQUARES, blocks: { ...SQUARES.blocks, ...blocks } }
  return (await typesetPages(markdown, { ...pageOf(30), theme, ...options }))[0]
}

it('sizes and places scripts as the theme says', async () => {
  const script = { scale: 0.5, rise: 0.4, drop: 0.2 }
  const page = await pageWith({ script }, 'a<sup>b</sup><sub>c</sub>')
  const [a, b, c] = [...'abc'].map((letter) => findText(page, letter))
  expect([b.size, a.y - b.y, c.y - a.y]).toEqual([5, 4, 2])
})

it('tints a callout as the theme says', async () => {
  const page = await pageWith({ callout: { tint: 0.3 } }, '> [!NOTE]\n> a')
  expect(page.items.find(({ graphic }) => graphic?.kind === 'path').graphic.fill.alpha).toBe(0.3)
})

it('spaces and places a title page as the theme says', async () => {
  const options = { titlePage: true, metadata: { title: 'T', author: 'W' } }
  const [tight, loose, low] = await Promise.all(
    [
      [0, 0],
      [1, 0],
      [0, 1],
    ].map(([spacing, position]) => pageWith({ titlePage: { spacing, position, rule: 0 } }, 'a', options)),
  )
  expect(findText(loose, 'W').y - findText(tight, 'W').y).toBeCloseTo(3 * 20)
  expect(findText(tight, 'T').y).toBeLessThan(20)
  expect(findText(low, 'W').y).toBeGreaterThan(29 * 20)
})
