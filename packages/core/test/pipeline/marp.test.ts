import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { boundsOf } from '../../src/graphics/bounds.ts'
import { formatColor } from '../../src/graphics/color.ts'
import { readDirectives } from '../../src/pipeline/dialects/marp/directives.ts'
import { readKeywords } from '../../src/pipeline/dialects/marp/pictures.ts'
import { figuresOn, findText, linesOn, numbered, typesetPages } from '../support/typeset-pages.ts'

const deck = (head, ...slides) => `---\nmarp: true\n${head}\n---\n\n${slides.join('\n\n---\n\n')}`
const inkOf = (page, text) => formatColor(findText(page, text).color)
const sizeOf = ({ width, height }) => [width, height]
const items = (count) => numbered('- item', count).join('\n')

/** The rectangle of each black shape, which is what a test's picture is. */
function picturesOn(page) {
  const isPicture = (graphic) =>
    graphic.kind === 'group'
      ? graphic.children.some(isPicture)
      : graphic.fill?.color?.r === 0 || graphic.fill?.r === 0
  const unclipped = (graphic) =>
    graphic.children ? { ...graphic, clip: undefined, children: graphic.children.map(unclipped) } : graphic
  const graphics = page.items.flatMap((item) => (item.kind === 'graphic' ? item.graphic : []))
  return graphics.filter(isPicture).map((graphic) => boundsOf([unclipped(graphic)]).map(Math.round))
}

describe('a Marp deck', () => {
  it('has a slide for each rule, an empty one too, and no slide for its title', async () => {
    const pages = await typesetPages(deck('title: Talk', 'a', '', 'b\nc'))
    expect(pages.map(linesOn)).toEqual([['a'], [], ['b', 'c']])
    expect(pages.map(sizeOf)).toEqual(Array(3).fill([1280, 720]))
  })

  it('is chosen by name too, and is an ordinary document under `marp: false`', async () => {
    expect(await typesetPages('a\n\n---\n\nb', { dialect: 'marp' })).toHaveLength(2)
    expect(await typesetPages('---\nmarp: false\n---\na\n\n---\n\nb')).toHaveLength(1)
  })

  it('obeys front matter that only Marp can read', async () => {
    const pages = await typesetPages(deck('footer: Draft: one', 'a'), {}, ['invalid-front-matter'])
    expect(pages.map(linesOn)).toEqual([['a', 'Draft: one']])
  })

  it('ends a div that is left open with its slide', async () => {
    const pages = await typesetPages(deck('', '<div style="color: red">\n\na', 'b\n\n</div>\n\nc'))
    expect(pages.map(linesOn)).toEqual([['a'], ['b', 'c']])
    expect(inkOf(pages[1], 'b')).not.toBe('#ff0000')
  })

  it('runs on through further files, but does not make slides of a book that it is in', async () => {
    const slides = { markdown: deck('paginate: true', 'a', 'b'), path: 'a.md' }
    const plain = { markdown: 'c', path: 'c.md' }
    expect((await typesetPages([slides, plain])).map(linesOn)).toEqual([
      ['a', '1'],
      ['b', '2'],
      ['c', '3'],
    ])
    expect((await typesetPages([plain, slides])).map(linesOn)).toEqual([['c'], ['a', 'b']])
  })

  it('stacks its slides on a single page, each at its own height', async () => {
    const pages = await typesetPages(deck('', 'a', 'b'), { singlePage: true })
    const pitch = findText(pages[0], 'b').y - findText(pages[0], 'a').y
    expect(pages.map(({ height }) => height)).toEqual([Math.ceil(pitch + 720)])
  })

  it("keeps its own colours under the caller's dark theme", async () => {
    const pages = await typesetPages(deck('', 'a', '![bg right](80x90.svg)\na'), { theme: 'dark' })
    expect(inkOf(pages[1], 'a')).toBe(inkOf(pages[0], 'a'))
  })

  it('is enlarged to a page size that the caller sets', async () => {
    const [page] = await typesetPages(deck('', 'a'), { pageSize: 'slide' })
    expect(sizeOf(page)).toEqual([1920, 1080])
    expect(findText(page, 'a').size).toBeCloseTo(29 * 1.5)
  })
})

describe('directives', () => {
  it('hold onward, or with an underscore for one slide', async () => {
    const pages = await typesetPages(
      deck('color: #f00', 'a', '<!-- _color: lime -->\nb', 'c', 'd <!-- color: blue -->', 'e'),
    )
    expect([...'abcde'].map((text, index) => inkOf(pages[index], text))).toEqual([
      '#ff0000',
      '#00ff00',
      '#ff0000',
      '#0000ff',
      '#0000ff',
    ])
  })

  it('number the slides, with hold and skip', async () => {
    const spot = (value) => `<!-- _paginate: ${value} -->`
    const css =
      'section::after { content: attr(data-marpit-pagination) "/" attr(data-marpit-pagination-total) }'
    const pages = await typesetPages(
      deck('paginate: true\n_paginate: false', '', '', spot('hold'), spot('skip'), ''),
      { css },
    )
    expect(pages.map(linesOn)).toEqual([[], ['2/3'], ['2/3'], [], ['3/3']])
  })

  it('put a header and a footer of Markdown at the edges, until they are emptied', async () => {
    const pages = await typesetPages(deck('header: "**Top**"\nfooter: Foot', 'a', '<!-- header: "" -->\nb'))
    expect(pages.map(linesOn)).toEqual([
      ['Top', 'a', 'Foot'],
      ['b', 'Foot'],
    ])
    expect(findText(pages[0], 'Top').y).toBeLessThan(60)
    expect(findText(pages[0], 'Foot').y).toBeGreaterThan(670)
  })

  it.each([
    ['2', [['a'], ['b', 'c'], ['d']]],
    ['[1, 3]', [['a', 'b'], ['c'], ['d']]],
  ])('divide at headings: %s', async (levels, expected) => {
    const pages = await typesetPages(deck('', `<!-- headingDivider: ${levels} -->\n# a\n## b\n### c\n# d`))
    expect(pages.map(linesOn)).toEqual(expected)
  })

  it('give classes, as a list too, to the CSS of `style`', async () => {
    const [page] = await typesetPages(deck('class: [x, y]\nstyle: |\n  section.x.y p { color: red }', 'a'))
    expect(inkOf(page, 'a')).toBe('#ff0000')
  })

  it.each([
    ['size: huge', 'invalid-setting', 3],
    ['headingDivider: 9', 'invalid-setting', 3],
    ['theme: absent', 'missing-stylesheet', 3],
    ['style: |\n  p { color: red }\n  p { filter: blur(1px) }', 'unsupported-css', 5],
  ])('warn on their own line: %s', async (head, code, line) => {
    const { warnings } = await typesetPages(deck(head, 'a'), {}, [code])
    expect(warnings[0].line).toBe(line)
  })

  it('are read from any text without an error', () => {
    const piece = fc.constantFrom(
      'color',
      '_class',
      ': ',
      ':',
      '\n',
      '  ',
      '- ',
      '"',
      '[',
      '{',
      '|',
      '*a',
      '&a',
      '#f',
      '? ',
    )
    const property = fc.property(fc.array(piece), (pieces) => {
      for (const { value } of readDirectives(pieces.join(''), {}) ?? []) expect(value).toBeTypeOf('string')
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })
})

describe('pictures', () => {
  it.each([
    ['w:60', [60, 30]],
    ['height:1in', [192, 96]],
    ['w:32 h:32', [32, 32]],
  ])('take a size from their description: %s', async (words, size) => {
    const [page] = await typesetPages(deck('', `![${words}](200x100.svg)`))
    expect(figuresOn(page).map(sizeOf)).toEqual([size])
  })

  it.each([
    ['![bg](160x90.svg)', [[0, 0, 1280, 720]]],
    ['![bg fit](90x90.svg)', [[280, 0, 1000, 720]]],
    ['![bg 50%](160x90.svg)', [[320, 180, 960, 540]]],
    ['![bg right](80x90.svg)', [[640, 0, 1280, 720]]],
    ['![bg left:25%](40x90.svg)', [[0, 0, 320, 720]]],
    [
      '![bg](80x90.svg)\n![bg](80x90.svg)',
      [
        [0, 0, 640, 720],
        [640, 0, 1280, 720],
      ],
    ],
    [
      '![bg vertical](320x90.svg)\n![bg](320x90.svg)',
      [
        [0, 0, 1280, 360],
        [0, 360, 1280, 720],
      ],
    ],
  ])('lie behind the slide: %j', async (markdown, areas) => {
    const [page] = await typesetPages(deck('', markdown))
    expect(picturesOn(page)).toEqual(areas)
  })

  it('leave the text the other side of a split', async () => {
    const pages = await typesetPages(deck('', 'a', '![bg left:25%](40x90.svg)\na'))
    const [plain, beside] = pages.map((page) => findText(page, 'a'))
    expect([beside.x - plain.x, beside.y]).toEqual([320, plain.y])
  })

  it('keep every word that is no keyword as their description', () => {
    const word = fc.constantFrom('cat', 'center', 'w:', 'h:1x', 'constructor', 'bgx')
    const property = fc.property(fc.array(word), (words) => {
      expect(readKeywords(['w:10', ...words, 'bg left'].join(' ')).alt).toBe(words.join(' '))
    })
    fc.assert(property, { seed: 1 })
  })
})

describe('themes and styles', () => {
  it.each(['default', 'gaia', 'uncover'])(
    '%s draws every kind of block with no warning, and inverts',
    async (theme) => {
      const blocks = '# h\n\n> q\n\n- `c`\n\n|t|\n|-|\n|u|'
      const [light, dark] = await typesetPages(
        deck(`theme: ${theme}\npaginate: true`, blocks, `<!-- _class: lead invert -->\n${blocks}`),
      )
      expect(findText(light, 'u').color.g).toBeLessThan(0.4)
      expect(findText(dark, 'u').color.g).toBeGreaterThan(0.9)
      expect(findText(dark, 'h').x).toBeGreaterThan(600)
    },
  )

  it('centres a slide in its height, unless its CSS says otherwise', async () => {
    const pages = await typesetPages(
      deck('', 'a', '<style scoped>section { justify-content: flex-start }</style>\n\na'),
    )
    expect(Math.abs(findText(pages[0], 'a').y - 370)).toBeLessThan(10)
    expect(findText(pages[1], 'a').y).toBeLessThan(110)
  })

  it('keeps a scoped style to its slide, where it beats a later global one', async () => {
    const pages = await typesetPages(
      deck('', 'a\n\n<style scoped>p { color: red }</style>', 'b\n\n<style>p { color: blue }</style>'),
    )
    expect([inkOf(pages[0], 'a'), inkOf(pages[1], 'b')]).toEqual(['#ff0000', '#0000ff'])
  })

  it('takes `:root` for the slide, and `rem` for its type size', async () => {
    const [page] = await typesetPages(deck('', '# a'), {
      css: ':root { font-size: 40px } section { color: red } h1 { font-size: 1.5rem }',
    })
    expect(findText(page, 'a').size).toBeCloseTo(60)
  })

  it('builds a theme on the one that it imports, wherever the import stands', async () => {
    const css = `/* @theme mine */ section { width: 1000px; height: 800px; color: red } @import 'uncover';`
    const [page] = await typesetPages(deck('theme: mine', 'a'), { css })
    expect([...sizeOf(page), inkOf(page, 'a'), findText(page, 'a').size]).toEqual([
      1000,
      800,
      '#ff0000',
      expect.closeTo(39),
    ])
  })

  it.each([
    ['4:3', [960, 720]],
    ['square', [700, 700]],
  ])('has the size %s', async (size, sides) => {
    const css = `/* @theme mine\n * @size square 700px 700px */ @import-theme "gaia";`
    expect(sizeOf((await typesetPages(deck(`size: ${size}`, 'a'), { css }))[0])).toEqual(sides)
  })

  it('lets the empty end of a footer hang off the slide', async () => {
    const [page] = await typesetPages(deck('footer: Foot', 'a'), { css: 'footer { left: 50%; width: 100% }' })
    expect(findText(page, 'Foot').x).toBe(640)
  })

  it.each([30, 200])('fits a heading of %i letters to the width', async (letters) => {
    const [page] = await typesetPages(deck('', `# <!-- fit --> ${'w'.repeat(letters)}`))
    const { x, right } = findText(page, 'w')
    expect((right - x) / (1280 - 2 * 78)).toBeCloseTo(1, 1)
  })
})

describe('a slide that is too full', () => {
  it('shrinks, with a warning', async () => {
    const pages = await typesetPages(deck('', 'a', items(18)), {}, ['slide-shrunk'])
    expect(linesOn(pages[1])).toEqual(numbered('• item', 18))
    expect(pages.warnings[0].line).toBe(10)
  })

  it('runs on past the smallest size, and loses nothing', async () => {
    const pages = await typesetPages(deck('', items(60)), {}, ['slide-overflow'])
    expect(pages.flatMap(linesOn)).toEqual(numbered('• item', 60))
  })

  it('keeps its footer at the foot', async () => {
    const [page] = await typesetPages(deck('footer: Foot', items(18)), {}, ['slide-shrunk'])
    expect(findText(page, 'Foot').y).toBeGreaterThan(680)
  })

  it('shrinks a picture before the text', async () => {
    const pages = await typesetPages(deck('', '# a\n\n![](2000x2000.svg)\n\nb'))
    expect(pages.map((page) => findText(page, 'b').size)).toEqual([expect.closeTo(29)])
  })

  it('is not one that merely has a footnote', async () => {
    const pages = await typesetPages(deck('', 'a[^n]\n\n[^n]: note'))
    expect(pages.map((page) => findText(page, 'note').x > 78)).toEqual([true])
  })
})

describe("the speaker's notes", () => {
  const slides = { pageSize: 'slide' }

  it.each([
    'Note: secret\n\nsecret',
    'Notes:\n```\n---\nsecret\n```\nsecret',
    'note: secret[^1]\n\n[^1]: secret',
    '<aside class="notes">secret</aside>',
    '::: notes\nsecret\n:::',
    '<!-- secret -->',
  ])('never print: %j', async (notes) => {
    const pages = await typesetPages(`- a\n${notes}\n\n---\n\nb`, slides)
    expect(pages.map(linesOn)).toEqual([['• a'], ['b']])
  })

  it('are not looked for in code, nor outside slides', async () => {
    expect((await typesetPages('```\nNote: a\n```', slides)).flatMap(linesOn)).toEqual(['Note: a'])
    expect((await typesetPages('Note: a')).flatMap(linesOn)).toEqual(['Note: a'])
  })

  it('are comments and blocks in a Marp deck, where a sentence with that word prints', async () => {
    const markdown = deck('', 'a\n\n<!--\nsecret: one\n\n---\nsecret\n-->', 'Note: b', 'c\n\nNote:\nsecret')
    expect((await typesetPages(markdown, {}, ['speaker-notes'])).map(linesOn)).toEqual([
      ['a'],
      ['Note: b'],
      ['c'],
    ])
  })
})
