import { describe, expect, it } from 'vitest'
import { leavesOf } from '../support/leaves.ts'
import { findText, linesOn, pageOf, paragraphOf, textsOn, typesetPages } from '../support/typeset-pages.ts'

const styled = (markdown, css, lines = 5, warnings = []) =>
  typesetPages(markdown, { ...pageOf(lines), css }, warnings)
const div = (name, inner) => `<div class="${name}">\n\n${inner}\n\n</div>\n\n`
const redOn = (page) =>
  leavesOf(page.items.flatMap(({ graphic }) => graphic ?? []))
    .filter(({ graphic: { fill } }) => fill?.r === 1 && fill.g === 0)
    .map(({ box }) => box)

describe('a box', () => {
  it('has its background on each page that it is split over', async () => {
    const pages = await styled(div('a', paragraphOf('a', 8)), '.a { background: red; margin: 0 20px }')
    expect(pages.map((page) => redOn(page).map(({ x, width }) => [x, width]))).toEqual([
      [[20, 160]],
      [[20, 160]],
    ])
  })

  it('grows past its height, and clips nothing', async () => {
    const [page] = await styled(`${div('a', paragraphOf('a', 3))}b`, '.a { height: 5px; overflow: hidden }')
    expect(linesOn(page)).toEqual(['a1', 'a2', 'a3', 'b'])
  })

  it('does not strand a heading that is a flex row', async () => {
    const pages = await styled(
      `${paragraphOf('a', 4)}\n\n## <span>h</span> <span>i</span>\n\nb`,
      'h2 { display: flex; gap: 9px }',
    )
    expect(linesOn(pages[1])).toEqual(['h i', 'b'])
  })

  it('is a plain div where a sheet knows the name of its container', async () => {
    const markdown = '::: sidebar\na\n:::'
    expect(linesOn((await styled(markdown, '.sidebar { color: red }'))[0])).toEqual(['a'])
    expect(linesOn((await styled(markdown, '.other { color: red }'))[0])).toEqual(['Sidebar', 'a'])
  })
})

it('darkens the panels of a page that a sheet makes dark', async () => {
  const [page] = await typesetPages('> a\n\n```\nb\n```\n\n| c |\n| - |\n| d |', {
    css: 'body { background: #111 }',
  })
  const fills = page.items.flatMap(({ graphic }) => graphic?.fill ?? [])
  expect(fills.length).toBeGreaterThan(3)
  expect(fills.filter(({ r, alpha }) => r * alpha > 0.5)).toEqual([])
})

it('paints the background of a link, and of an anchor that is none', async () => {
  const [page] = await styled(
    '<a class="x">a</a> <a class="x" href="https://example.com">b</a>',
    '.x { background: red }',
  )
  expect(redOn(page)).toHaveLength(2)
})

it('prints the fallback of an attribute that is absent', async () => {
  const [page] = await styled('<p title="t">a</p><p>b</p>', 'p::after { content: attr(title, "none") }')
  expect(linesOn(page)).toEqual(['at', 'bnone'])
})

it('warns of @property, whose initial value it does not use', async () => {
  const pages = await styled('a', '@property --a { syntax: "*"; inherits: false }', 5, ['unsupported-css'])
  expect(pages.warnings[0].message).toContain('@property')
})

describe('things side by side', () => {
  const pair = div('row', div('a', paragraphOf('a', 8)) + div('b', paragraphOf('b', 7)))

  it.each([
    '.row { display: flex } .a, .b { flex: 1 }',
    '.row { display: grid; grid-template-columns: 1fr 1fr }',
    '.a, .b { float: left; width: 50% }',
  ])('go on together over the page with %s', async (css) => {
    const pages = await styled(pair, css)
    expect(pages.map((page) => linesOn(page)[0])).toEqual(['a1 b1', 'a6 b6'])
  })

  it('are read in the order of the source, however they are shown', async () => {
    const [page] = await styled(
      div('row', div('a', 'a') + div('b', 'b')),
      '.row { display: flex; flex-direction: column-reverse }',
    )
    expect(linesOn(page)).toEqual(['b', 'a'])
    const elements = page.items.filter(({ kind }) => kind === 'element').map(({ tag }) => tag)
    const placeOf = (tag) => (elements.includes(tag) ? elements.indexOf(tag) : placeOf(tag.parent))
    expect(['a', 'b'].map((text) => placeOf(findText(page, text).tag))).toEqual([0, 1])
  })

  it('end, even if their notes leave them no room', async () => {
    const markdown = `${div('row', div('a', 'a[^1]\\\nb[^2]\\\nc'))}[^1]: ${paragraphOf('m', 6)}\n\n[^2]: ${paragraphOf('n', 6)}`
    const pages = await styled(markdown, '.row { display: flex; line-height: 38px }', 2)
    const text = pages
      .flatMap(textsOn)
      .map((run) => run.text)
      .join(' ')
    for (const word of ['a', 'b', 'c', 'm6', 'n6']) expect(text).toContain(word)
  })
})

describe('position', () => {
  it('repeats a fixed box on every page, and tags it once', async () => {
    const pages = await styled(
      div('f', 'stamp') + paragraphOf('a', 8),
      '.f { position: fixed; right: 0; bottom: 0 }',
    )
    expect(pages.map((page) => [findText(page, 'stamp').right, !!findText(page, 'stamp').tag])).toEqual([
      [200, true],
      [200, false],
    ])
  })

  it('keeps text on the paper', async () => {
    const [page] = await styled(
      div('a', 'a') + div('b', 'b'),
      '.a { position: absolute; left: 900px } .b { position: relative; top: 900px }',
    )
    expect(findText(page, 'a').right).toBeLessThanOrEqual(200)
    expect(findText(page, 'b').y).toBeLessThanOrEqual(100)
  })

  it('gives way, with a warning, for a box that is taller than a page', async () => {
    const pages = await styled(div('a', paragraphOf('a', 8)), '.a { position: absolute }', 5, [
      'unsupported-css',
    ])
    expect(pages.flatMap(linesOn)).toHaveLength(8)
  })
})

describe('page numbers and strings', () => {
  it('ends a line with a leader and the page of its target', async () => {
    const css = "a::after { content: leader('.') target-counter(attr(href), page) } h2 { break-before: page }"
    const [page] = await styled('[see](#b)\n\n## a\n\nx\n\n## b\n\nx', css)
    expect(findText(page, '3').right).toBeCloseTo(200)
  })

  it('prints the string of the chapter in the margin', async () => {
    const css =
      '@page { @top-center { content: "in " string(c) } } h2 { string-set: c content(); break-before: page }'
    const pages = await typesetPages('## one\n\nx\n\n## two\n\ny', { ...pageOf(10), margin: 40, css })
    expect(pages.map((page) => linesOn(page)[0])).toEqual(['in one', 'in two'])
  })

  it('keeps footnotes to the edges of the body', async () => {
    const [plain, narrow] = await Promise.all(
      ['', 'margin: 0 30px'].map((style) => styled('a[^1]\n\n[^1]: note', `body { ${style} }`)),
    )
    expect(findText(narrow[0], 'note').x - findText(plain[0], 'note').x).toBeCloseTo(30)
  })
})
