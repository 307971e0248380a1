import { describe, expect, it } from 'vitest'
import { figuresOn, findText, linesOn, pageOf, paragraphOf, typesetPages } from '../support/typeset-pages.ts'

const pageWith = async (markdown, options = pageOf(40)) => (await typesetPages(markdown, options))[0]

describe('a large picture inside a paragraph', () => {
  it('stands as a block between the text before and after it', async () => {
    const page = await pageWith('before ![](120x60.svg) after')
    expect(figuresOn(page)).toMatchObject([{ x: 40, y: 20 }])
    expect(linesOn(page)).toEqual(['before', 'after'])
    expect(findText(page, 'after')).toMatchObject({ text: 'after', x: 0 })
  })

  it('shrinks a little rather than leave a gap', async () => {
    const pages = await typesetPages(`${paragraphOf('a', 5)}\n![](110x110.svg)`, pageOf(10))
    expect(pages.map(figuresOn)).toMatchObject([[{ height: 100 }]])
  })

  it('has its caption centred under it', async () => {
    const caption = findText(await pageWith('![](80x120.svg)\n*caption*'), 'caption')
    expect(caption.y).toBeGreaterThan(120)
    expect(caption.x + caption.right).toBeCloseTo(200)
  })

  it('leaves an icon in its line', async () => {
    const page = await pageWith('a\n![](16x16.svg)\nb')
    expect(findText(page, 'a').y).toBe(findText(page, 'b').y)
  })
})

describe('pictures side by side', () => {
  it('shrink together to keep their rows', async () => {
    const figures = figuresOn(await pageWith('![](123x60.svg) '.repeat(3)))
    expect(figures.map(({ width }) => Math.round(width))).toEqual([98, 98, 98])
    expect(figures.map(({ y }) => y > 0)).toEqual([false, false, true])
  })

  it('share a row when their percentages add up to the whole', async () => {
    const figures = figuresOn(await pageWith('<img src="90x90.svg" width="50%">\n'.repeat(2)))
    expect(figures.map(({ y }) => y)).toEqual([0, 0])
    expect(figures[1].right).toBeCloseTo(200)
  })

  it('start at the right in a right-to-left document', async () => {
    const [first, second] = figuresOn(await pageWith('שלום עולם\n\n![](60x60.svg) ![](70x60.svg)'))
    expect(first.x).toBeGreaterThan(second.x)
  })
})

describe('sizes', () => {
  it.each([
    ['zoom: 50%', 60],
    ['zoom: 0.25', 30],
  ])('follows %s', async (style, width) => {
    expect(figuresOn(await pageWith(`<img src="120x120.svg" style="${style}">`))).toMatchObject([{ width }])
  })

  it("keeps a phone's screen from filling the page, unless its size is given", async () => {
    expect(figuresOn(await pageWith('![](500x1000.svg)', pageOf(15)))).toMatchObject([{ height: 180 }])
    expect(figuresOn(await pageWith('![](500x1000.svg){width=150}', pageOf(15)))).toMatchObject([
      { height: 300 },
    ])
  })

  it("enlarges a badge with a card's type", async () => {
    expect(figuresOn(await pageWith('![](90x20.svg)', { pageSize: 'card' }))).toMatchObject([{ height: 35 }])
  })
})

it('keeps a step with the screenshot under it', async () => {
  const pages = await typesetPages(`${paragraphOf('a', 7)}\n\n1. step\n\n   ![](100x100.svg)`, pageOf(10))
  expect(linesOn(pages[1])).toEqual(['1. step'])
})

it('starts a block below a float that has less than a line left', async () => {
  const page = await pageWith('<img src="30x30.svg" align="left">a\n\nb')
  expect(findText(page, 'b').x).toBe(0)
})

describe('a placeholder', () => {
  const placeholderLines = async (markdown) => {
    const [page] = await typesetPages(markdown, pageOf(10), ['image-unreadable'])
    return linesOn(page)
  }

  it('moves to the next line whole', async () => {
    expect((await placeholderLines(`${'a'.repeat(30)} ![Build status](none)`))[1]).toBe('Build status')
  })

  it("shows a file's name without its escapes", async () => {
    expect(await placeholderLines('![](%CE%BB.png)')).toEqual(['λ.png'])
  })
})
