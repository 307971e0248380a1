import { describe, expect, it } from 'vitest'
import { figuresOn, linesOn, numbered, pageOf, paragraphOf, typesetPages } from '../support/typeset-pages.ts'

const paginated = async (blocks, lines, options = {}) =>
  (await typesetPages(blocks.join('\n\n'), { ...pageOf(lines), ...options })).map(linesOn)
const fence = (lines) => ['```', ...lines, '```'].join('\n')

describe('paragraphs', () => {
  it('carries two lines over, not one', async () => {
    expect(await paginated([paragraphOf('a', 6)], 5)).toEqual([numbered('a', 4), ['a5', 'a6']])
  })

  it('does not leave its first line alone at the foot', async () => {
    const pages = await paginated([paragraphOf('a', 4), paragraphOf('b', 4)], 5)
    expect(pages).toEqual([numbered('a', 4), numbered('b', 4)])
  })

  it('moves whole when it has three lines', async () => {
    const pages = await paginated([paragraphOf('a', 3), paragraphOf('b', 3)], 5)
    expect(pages).toEqual([numbered('a', 3), numbered('b', 3)])
  })

  it('gives up the widow rule on a page of one line', async () => {
    expect(await paginated([paragraphOf('a', 3)], 1)).toEqual([['a1'], ['a2'], ['a3']])
  })

  it('keeps a lead-in with what it introduces', async () => {
    const pages = await paginated([paragraphOf('a', 4), 'These:', '- b'], 5)
    expect(pages[1]).toEqual(['These:', '• b'])
  })
})

describe('headings', () => {
  it.each([
    ['a paragraph', paragraphOf('b', 2)],
    ['a list', '- b'],
    ['a quote', '> b'],
    ['code', fence(numbered('b', 20))],
    ['a table', '| b |\n| - |\n| c |'],
    ['a table with a row taller than a page', `| b |\n| - |\n| ${numbered('c', 20).join('<br>')} |`],
    ['an image', '![b](100x60.svg)'],
    ['an image as tall as the page', '![b](100x900.svg)'],
    ['a callout', '> [!NOTE]\n> b'],
    ['a rule and a paragraph', '---\n\nb'],
    ['a lower heading', '### Lower\n\nb'],
    ['blank lines', '<br>\n\n&nbsp;\n\nb'],
  ])('goes to the page where %s starts', async (_kind, block) => {
    const pages = await typesetPages(`${paragraphOf('a', 7)}\n\n## Heading\n\n${block}`, pageOf(8))
    expect(linesOn(pages[0])).toEqual(numbered('a', 7))
    expect(linesOn(pages[1])[0]).toBe('Heading')
    expect(linesOn(pages[1]).length + figuresOn(pages[1]).length).toBeGreaterThan(1)
  })

  it('breaks a run of headings that is longer than a page', async () => {
    const pages = await paginated(numbered('# h', 7), 3)
    expect(pages.flat()).toEqual(numbered('h', 7))
    expect(pages).toHaveLength(3)
  })
})

describe('blocks taller than the room left', () => {
  it('starts long code where it stands', async () => {
    const pages = await paginated([paragraphOf('a', 2), fence(numbered('c', 12))], 8)
    expect(pages[0]).toEqual([...numbered('a', 2), ...numbered('c', 6)])
  })

  it('goes on numbering a list', async () => {
    const pages = await paginated([numbered('7. item', 5).join('\n')], 3)
    expect(pages[1]).toEqual(['10. item4', '11. item5'])
  })

  it('does not carry over the last item alone', async () => {
    expect((await paginated([numbered('- a', 5).join('\n')], 4))[1]).toEqual(['• a4', '• a5'])
  })

  it('marks a long item once', async () => {
    const pages = await paginated([`- ${paragraphOf('a', 6)}`], 4)
    expect(pages).toEqual([
      ['• a1', 'a2', 'a3', 'a4'],
      ['a5', 'a6'],
    ])
  })

  it('keeps a group whole that asks for it', async () => {
    const group = `<div style="break-inside: avoid">\n\n${numbered('b', 4).join('\n\n')}\n\n</div>`
    expect(await paginated([paragraphOf('a', 3), group], 5)).toEqual([numbered('a', 3), numbered('b', 4)])
  })
})

describe('images', () => {
  it('moves an image whole', async () => {
    const pages = await typesetPages(`${paragraphOf('a', 7)}\n\n![b](100x120.svg)`, pageOf(10))
    expect(pages.map(figuresOn)).toMatchObject([[], [{ y: 0, height: 120 }]])
  })

  it('shrinks one a little rather than leave a gap', async () => {
    const pages = await typesetPages(`${paragraphOf('a', 5)}\n\n![b](110x110.svg)`, pageOf(10))
    expect(pages).toHaveLength(1)
    expect(figuresOn(pages[0])[0].bottom).toBeCloseTo(200)
  })

  it.each(['Figure 4-1: b', '*b*'])('takes %j for the caption of the image above', async (caption) => {
    const pages = await typesetPages(`${paragraphOf('a', 7)}\n\n![](100x60.svg)\n\n${caption}`, pageOf(10))
    expect(pages.map((page) => figuresOn(page).length)).toEqual([0, 1])
  })

  it('leaves room for the caption under a very tall one', async () => {
    const pages = await typesetPages('![b](100x900.svg "Caption")', pageOf(10))
    expect(pages.map(linesOn)).toEqual([['Caption']])
    expect(figuresOn(pages[0])[0].height).toBeCloseTo(180)
  })
})

describe('blank pages', () => {
  it('gives one page for no input', async () => {
    expect(await paginated([''], 5)).toEqual([[]])
  })

  it.each(['<br><br>', '&nbsp;', '<a name="end"></a>', '<!-- pagebreak -->', '\\newpage\n\n<br>'])(
    'adds no page for a closing %j',
    async (ending) => expect(await paginated([paragraphOf('a', 5), ending], 5)).toHaveLength(1),
  )

  it('takes some text along with a closing rule', async () => {
    expect((await paginated([paragraphOf('a', 5), '---'], 5))[1]).toEqual(['a4', 'a5'])
  })

  it('makes one break of several, and of one on a full page', async () => {
    const pages = await paginated([paragraphOf('a', 5), '\\newpage', '&nbsp;', '\\newpage', 'b'], 5)
    expect(pages).toEqual([numbered('a', 5), ['b']])
  })

  it('breaks inside a list item', async () => {
    expect(await paginated(['- a\n\n  \\newpage\n\n  b'], 5)).toEqual([['• a'], ['b']])
  })
})

describe('a single page', () => {
  it('is as tall as its content, and ignores page breaks', async () => {
    const pages = await typesetPages(`${paragraphOf('a', 30)}\n\n\\newpage\n\nb`, {
      ...pageOf(5),
      singlePage: true,
    })
    expect(pages.map((page) => page.height)).toEqual([32 * 20])
  })

  it('continues past the greatest height, with a warning', async () => {
    const options = { ...pageOf(5), singlePage: true }
    const pages = await typesetPages(paragraphOf('a', 900), options, ['single-page-overflow'])
    expect(pages.flatMap(linesOn)).toEqual(numbered('a', 900))
    expect(pages[0].height).toBeLessThanOrEqual(16384)
  })
})

it('refuses more pages than the limit, and says how to raise it', async () => {
  const failure = typesetPages(paragraphOf('a', 30), { ...pageOf(5), limits: { pages: 3 } })
  await expect(failure).rejects.toMatchObject({
    code: 'limit-exceeded',
    hint: expect.stringContaining('limits.pages'),
  })
})
