import { describe, expect, it } from 'vitest'
import { contrast } from '../../src/graphics/color.ts'
import {
  figuresOn,
  findText,
  linesOn,
  pageOf,
  SQUARES,
  textsOn,
  typesetPages,
} from '../support/typeset-pages.ts'

const pageWith = async (markdown, options = {}) =>
  (await typesetPages(markdown, { ...pageOf(40), ...options }))[0]

describe('code', () => {
  it('wraps a long line two columns past its indentation, with a mark that is not text', async () => {
    const page = await pageWith(`\`\`\`\n    ${'word '.repeat(10).trim()}\n\`\`\``)
    const [first, second] = textsOn(page)
    expect(first.text).toMatch(/^ {4}word/)
    expect(second.x).toBe(30)
    expect(first.text + second.text).toBe(`    ${'word '.repeat(10).trim()}`)
    expect(page.items.filter(({ graphic }) => graphic?.kind === 'group')).toMatchObject([{ tag: undefined }])
  })

  it('expands tabs to the next stop', async () => {
    expect(textsOn(await pageWith('```\n\ta\tbcd\te\n```'))[0].text).toBe('    a   bcd e')
  })

  it('draws line numbers as shapes', async () => {
    const page = await pageWith('```\na\nb\n```', { codeHighlighting: { lineNumbers: true } })
    expect(
      textsOn(page)
        .filter((run) => run.decorative)
        .map(({ text }) => text),
    ).toEqual(['1', '2'])
  })

  it('shrinks a drawing made of characters rather than wrap it', async () => {
    const page = await pageWith(`\`\`\`\n┌${'─'.repeat(48)}┐\n\`\`\``)
    expect(textsOn(page)).toHaveLength(1)
    expect(textsOn(page)[0].size).toBeCloseTo(8, 1)
  })

  it("shrinks a command's columns of output rather than wrap them", async () => {
    const row = `${'a'.repeat(20)}  ${'b'.repeat(20)}  cccccc`
    const page = await pageWith(`\`\`\`\n${row}\n${row}\n\`\`\``)
    expect(textsOn(page).map(({ text }) => text)).toEqual([row, row])
  })
})

describe('lists', () => {
  it('changes the bullet with the depth', async () => {
    expect(linesOn(await pageWith('- a\n  - b\n    - c'))).toEqual(['• a', '◦ b', '▪ c'])
  })

  it('draws a box and no bullet for a task', async () => {
    const page = await pageWith('- [x] done\n- [ ] open')
    expect(linesOn(page)).toEqual(['done', 'open'])
    expect(page.items.map(({ tag }) => tag?.actualText).filter(Boolean)).toEqual(['☑', '☐'])
  })

  it('widens the indent for long numbers, and aligns them at the right', async () => {
    const page = await pageWith('9999. a\n1. b')
    expect(findText(page, '10000.').x).toBeCloseTo(0)
    expect(findText(page, '9999.').right).toBe(findText(page, '10000.').right)
  })

  it('numbers an empty item', async () => {
    expect(linesOn(await pageWith('1. a\n2.\n3. c'))).toEqual(['1. a', '2.', '3. c'])
  })

  it('keeps a usable measure at any depth', async () => {
    const markdown = Array.from(
      { length: 30 },
      (_item, depth) => `${'  '.repeat(depth)}- deep words here`,
    ).join('\n')
    expect(linesOn(await pageWith(markdown)).at(-1)).toMatch(/deep words here$/)
  })

  it('sets a loose list more openly than a tight one', async () => {
    const distance = async (markdown) => {
      const [page] = await typesetPages(markdown)
      return findText(page, 'b').y - findText(page, 'a').y
    }
    expect(await distance('- a\n\n- b')).toBeGreaterThan((await distance('- a\n- b')) + 3)
  })
})

describe('right-to-left blocks', () => {
  it('puts markers at the right, also beside an item in Latin letters', async () => {
    const page = await pageWith('- שלום עולם גדול\n- Latin')
    expect(findText(page, 'Latin').right).toBeCloseTo(180)
    expect(
      textsOn(page)
        .filter(({ text }) => text === '•')
        .map(({ x }) => x > 180),
    ).toEqual([true, true])
  })

  it('mirrors a table', async () => {
    const page = await pageWith('| אחת | שתיים |\n| - | - |\n| א | ב |')
    expect(findText(page, 'אחת').x).toBeGreaterThan(findText(page, 'שתיים').x)
  })

  it("puts a quote's bar at the right", async () => {
    const { items } = await pageWith('> שלום עולם')
    expect(items.findLast(({ graphic }) => graphic?.kind === 'rect').graphic.x).toBeGreaterThan(190)
  })

  it("keeps a placeholder's label beside its icon", async () => {
    const [page] = await typesetPages('![logo](absent) Node שלום עולם גדול מאוד', pageOf(10), [
      'image-unreadable',
    ])
    const iconX = page.items.find(({ graphic }) => graphic?.kind === 'group').graphic.transform[4]
    expect(findText(page, 'logo').x - iconX).toBeCloseTo(10.4, 0)
  })

  it('leaves code at the left', async () => {
    expect(findText(await pageWith('שלום עולם\n\n```\ncode\n```'), 'code').x).toBe(0)
  })
})

describe('images', () => {
  it.each([
    ['![](100x50.svg)', 100, 50],
    ['![](800x400.svg)', 200, 100],
    ['![](100x50.svg){width=75%}', 150, 75],
    ['<img src="100x50.svg" height="80">', 160, 80],
  ])('sizes %s', async (markdown, width, height) => {
    expect(figuresOn(await pageWith(markdown))).toMatchObject([{ width, height }])
  })

  it('runs text beside a floated image, and below it at full width', async () => {
    const page = await pageWith(
      `<img src="60x30.svg" align="right">\n\n${'aaaa '.repeat(8)}\n\n${'bbbb '.repeat(8)}`,
    )
    expect(figuresOn(page)).toMatchObject([{ x: 140, y: 0 }])
    expect(findText(page, 'aaaa').right).toBeLessThan(140)
    expect(findText(page, 'bbbb').right).toBeGreaterThan(190)
  })
})

describe('colours from the source', () => {
  const DARK = { theme: { ...SQUARES, extends: 'dark' } }

  it('keeps black text readable on a dark theme', async () => {
    const page = await pageWith('<span style="color: black">word</span>', DARK)
    expect(contrast(findText(page, 'word').color, page.items[0].graphic.fill)).toBeGreaterThan(4.5)
  })

  it('keeps a link readable on a light panel of a page turned dark', async () => {
    const page = await pageWith('> [word](https://example.com)', {
      theme: { colors: { background: '#101820' } },
    })
    expect(contrast(findText(page, 'word').color, { r: 0.97, g: 0.98, b: 0.98, alpha: 1 })).toBeGreaterThan(3)
  })

  it("keeps a dark theme's text readable on a white ground", async () => {
    const page = await pageWith('<div style="background: white">\n\nword\n\n</div>', DARK)
    expect(contrast(findText(page, 'word').color, { r: 1, g: 1, b: 1, alpha: 1 })).toBeGreaterThan(4.5)
  })
})

it('sets off a run-in heading by space, where other paragraphs are indented', async () => {
  const theme = { ...SQUARES, blocks: { ...SQUARES.blocks, paragraph: { indent: 15, marginBottom: 0 } } }
  const page = await pageWith('a\n\n**b**\n\nc\n\nd', { theme })
  expect(['b', 'c', 'd'].map((text) => findText(page, text).x)).toEqual([0, 0, 15])
  expect(findText(page, 'b').y - findText(page, 'a').y).toBe(30)
})

it('indents only a paragraph that follows another', async () => {
  const theme = { ...SQUARES, blocks: { ...SQUARES.blocks, paragraph: { indent: 15 } } }
  const page = await pageWith('# h\n\na\n\nb\n\n> c\n\nd', { theme })
  expect(['a', 'b', 'd'].map((text) => findText(page, text).x)).toEqual([0, 15, 0])
})
