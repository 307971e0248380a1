import fc from 'fast-check'
import { expect, it } from 'vitest'
import { figuresOn, textsOn, typesetPages } from '../support/typeset-pages.ts'

// A generated block is a function from a writer to Markdown. The writer hands out words, and records them.

const LETTERS = 'abcdefghijklmnopqrstuvwxyz'

function writer() {
  const written = { body: '', notes: [], definitions: [], tables: 0 }
  let count = 0
  const letters = (length) =>
    Array.from({ length }, () => LETTERS[(count++ * 7 + (count >> 5)) % 26]).join('')
  const word = (length) => {
    const text = letters(length)
    written.body += text
    return text
  }
  const note = (lengths) => {
    const words = lengths.map(letters)
    written.definitions.push(`[^${written.notes.push(words.join(''))}]: ${words.join(' ')}`)
    return `[^${written.notes.length}]`
  }
  return { written, word, note }
}

const wordLength = fc.oneof(
  { weight: 20, arbitrary: fc.integer({ min: 1, max: 10 }) },
  fc.integer({ min: 30, max: 150 }),
)
const lengths = (maxLength) => fc.array(wordLength, { minLength: 1, maxLength, size: 'max' })
const side = fc.integer({ min: 4, max: 1500 })
const image = fc.tuple(side, side).map(
  ([width, height]) =>
    () =>
      `![](${width}x${height}.svg)`,
)
const styled = (open, close = open) => wordLength.map((length) => (w) => open + w.word(length) + close)
const inline = fc.oneof(
  { weight: 40, arbitrary: styled('') },
  { weight: 8, arbitrary: fc.oneof(styled('`'), styled('**'), styled('[', '](https://example.com)')) },
  lengths(60).map((note) => (w) => w.word(3) + w.note(note)),
  image,
)
const text = (maxLength) =>
  fc
    .array(inline, { minLength: 1, maxLength, size: 'max' })
    .map((parts) => (w) => parts.map((part) => part(w)).join(' '))
const prefixed = (markdown, first, rest = first) => first + markdown.replaceAll('\n', `\n${rest}`)
const sequence = (arbitrary, maxLength) =>
  fc
    .array(arbitrary, { minLength: 1, maxLength })
    .map((parts) => (w) => parts.map((part) => part(w)).join('\n\n'))

const pipeTable = fc
  .integer({ min: 1, max: 11 })
  .chain((columns) =>
    fc.array(
      fc.array(fc.oneof({ weight: 12, arbitrary: text(2) }, text(50)), {
        minLength: columns,
        maxLength: columns,
      }),
      { minLength: 1, maxLength: 7 },
    ),
  )
  .map((rows) => (w) => {
    w.written.tables++
    const lines = rows.map((row) => `| ${row.map((cell) => cell(w)).join(' | ')} |`)
    return lines.toSpliced(1, 0, `|${' - |'.repeat(rows[0].length)}`).join('\n')
  })
const span = fc.oneof({ weight: 4, arbitrary: fc.constant(1) }, fc.integer({ min: 2, max: 4 }))
const spannedTable = fc
  .array(fc.array(fc.tuple(span, span, lengths(25)), { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 8,
  })
  .map((rows) => (w) => {
    w.written.tables++
    const cell = ([across, down, words]) =>
      `<td colspan=${across} rowspan=${down}>${words.map(w.word).join(' ')}</td>`
    return `<table>${rows.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('')}</table>`
  })
const code = fc
  .array(fc.tuple(fc.nat(30), lengths(8)), { minLength: 1, maxLength: 25, size: 'max' })
  .map(
    (lines) => (w) =>
      [
        '```',
        ...lines.map(([indent, words]) => ' '.repeat(indent) + words.map(w.word).join(' ')),
        '```',
      ].join('\n'),
  )

const { block } = fc.letrec((tie) => ({
  block: fc.oneof(
    { maxDepth: 4, depthSize: 'small' },
    { weight: 4, arbitrary: text(50) },
    fc.tuple(fc.integer({ min: 1, max: 6 }), text(6)).map(
      ([level, title]) =>
        (w) =>
          `${'#'.repeat(level)} ${title(w)}`,
    ),
    code,
    image,
    fc.oneof(pipeTable, spannedTable),
    fc.constantFrom(
      () => '___',
      () => '\\newpage',
    ),
    sequence(tie('block'), 3).map((inner) => (w) => prefixed(inner(w), '> ')),
    fc
      .tuple(
        fc.constantFrom('- ', '998. '),
        fc.array(sequence(tie('block'), 2), { minLength: 1, maxLength: 3 }),
      )
      .map(
        ([marker, items]) =>
          (w) =>
            items.map((item) => prefixed(item(w), marker, ' '.repeat(marker.length))).join('\n'),
      ),
  ),
}))

const settings = fc
  .record({
    width: fc.integer({ min: 200, max: 900 }),
    height: fc.integer({ min: 130, max: 1200 }),
    theme: fc.constantFrom('default', 'academic', 'compact', 'modern'),
    columns: fc.integer({ min: 1, max: 3 }),
  })
  .map(({ width, height, theme, columns }) => ({
    theme,
    pageSize: { width, height },
    margin: 20,
    fontSize: 14,
    columns: width > 250 * columns ? columns : 1,
  }))

/** The letters of the body and of each note, in the order of the structure tree. */
function readBack(pages) {
  const contents = new Map()
  const contentOf = (tag) => {
    if (!contents.has(tag)) {
      if (tag.parent) contentOf(tag.parent).push(tag)
      contents.set(tag, [])
    }
    return contents.get(tag)
  }
  for (const { tag, graphic } of pages.flatMap((page) => page.items)) {
    if (tag) contentOf(tag).push(graphic?.run?.glyphs.map((glyph) => glyph.text).join('') ?? '')
  }
  const lettersOf = (tag) =>
    contents
      .get(tag)
      .map((child) => (typeof child === 'string' ? child : child.role === 'Note' ? '' : lettersOf(child)))
      .join('')
      .replace(/[^a-z]/g, '')
  const withRole = (role) => [...contents.keys()].filter((tag) => tag.role === role)
  return {
    body: withRole('Document').map(lettersOf).join(''),
    notes: withRole('Note').map(lettersOf),
    tables: withRole('Table').length,
  }
}

function expectInsideContentBox(page) {
  const { width, height, margin } = page
  const texts = textsOn(page).map((run) => ({ ...run, y: run.y - run.size * 0.7, bottom: run.y }))
  const outside = [...texts, ...figuresOn(page)].filter(
    ({ x, y, right, bottom }) =>
      !(
        Math.min(
          x - margin.left,
          y - margin.top,
          width - margin.right - right,
          height - margin.bottom - bottom,
        ) > -0.1
      ),
  )
  expect(outside.map(({ tag: _tag, ...box }) => box)).toEqual([])
}

async function expectWhole(generate, options, expectedWarnings) {
  const sorted = (letters) => [...letters].sort().join('')
  const w = writer()
  const markdown = [generate(w), ...w.written.definitions].join('\n\n')
  const pages = await typesetPages(markdown, options, expectedWarnings)
  const { body, notes, tables } = readBack(pages)
  // A table of too many columns continues below itself, which changes the order of its cells.
  const isInOrder = tables === w.written.tables
  expect(isInOrder ? body : sorted(body)).toBe(isInOrder ? w.written.body : sorted(w.written.body))
  expect(notes.toSorted()).toEqual(w.written.notes.toSorted())
  pages.forEach(expectInsideContentBox)
  return pages
}

it('ends, with every character once and in order, and all inside the content box', async () => {
  const property = fc.asyncProperty(sequence(block, 8), settings, async (generate, options) => {
    await expectWhole(generate, options)
  })
  await fc.assert(property, { seed: 20, numRuns: 150 })
})

const pageMargins = fc
  .array(fc.nat(45), { minLength: 1, maxLength: 4 })
  .map((sides) => `margin: ${sides.join('px ')}px`)
const pageSize = fc
  .tuple(fc.integer({ min: 300, max: 900 }), fc.integer({ min: 230, max: 900 }))
  .map(([width, height]) => `size: ${width}px ${height}px`)
const pageRule = fc
  .tuple(
    fc.constantFrom(':first', ':left', ':right', ':blank', 'wide', 'wide:first', 'wide:left', 'landscape'),
    fc.oneof({ weight: 3, arbitrary: pageMargins }, pageSize),
  )
  .map(([selector, declaration]) => `@page ${selector} { ${declaration} }`)
const pagedBlock = fc
  .tuple(
    fc.constantFrom('', 'page: wide', 'page: landscape', 'break-before: left', 'break-after: recto'),
    sequence(block, 3),
  )
  .map(
    ([style, inner]) =>
      (w) =>
        `<div style="${style}">\n\n${inner(w)}\n\n</div>`,
  )

it('holds under generated page rules, and never has two blank pages in a row', async () => {
  const rules = fc.tuple(pageSize, pageMargins, fc.array(pageRule, { maxLength: 5 }))
  const property = fc.asyncProperty(
    sequence(pagedBlock, 4),
    rules,
    async (generate, [size, margins, others]) => {
      const css = `@page { ${size}; ${margins} } ${others.join(' ')}`
      const pages = await expectWhole(generate, { css, fontSize: 14 }, 'any')
      expect(pages.warnings.filter(({ code }) => code !== 'page-geometry')).toEqual([])
      const isBlank = pages.map(({ items }) => items.length === 1)
      expect(isBlank.some((blank, index) => blank && (isBlank[index + 1] ?? index > 0))).toBe(false)
      expect(pages.map(({ folio }) => folio.number)).toEqual(pages.map((_page, index) => index + 1))
    },
  )
  await fc.assert(property, { seed: 21, numRuns: 80 })
})

const px = (max, min = 0) => fc.integer({ min, max }).map((length) => `${length}px`)
const size = fc.oneof(
  px(900),
  fc.nat(120).map((share) => `${share}%`),
)
const declared = (property, value) => value.map((text) => `${property}: ${text}`)
const oneOf = (property, ...values) => declared(property, fc.constantFrom(...values))
const declaration = fc.oneof(
  declared('margin', px(80)),
  declared('padding', px(80)),
  declared(
    'border',
    px(20).map((width) => `${width} solid red`),
  ),
  declared('font-size', px(60, 4)),
  ...['width', 'min-width', 'max-width', 'height', 'min-height', 'max-height'].map((name) =>
    declared(name, size),
  ),
  oneOf(
    'display',
    'flex',
    'flex; flex-wrap: wrap',
    'flex; flex-direction: column',
    'inline-block',
    'flow-root',
  ),
  oneOf('display: grid; grid-template-columns', '1fr 2fr', 'repeat(3, auto)', '500px 500px', '20% 1fr'),
  oneOf('float', 'left', 'right', 'left; width: 30%'),
  oneOf('columns', '2', '3', '120px'),
  oneOf('flex', '1', 'none', '0 0 70%'),
  oneOf('grid-column', 'span 2', '2'),
  oneOf('align-items', 'center', 'end', 'baseline'),
  declared('gap', px(40)),
  oneOf('break-inside', 'avoid'),
  oneOf('overflow', 'hidden'),
  oneOf('white-space', 'nowrap'),
  oneOf('clear', 'both'),
  oneOf('background', '#eee'),
)
const { styledBlock } = fc.letrec((tie) => ({
  styledBlock: fc.oneof({ maxDepth: 3 }, fc.oneof({ weight: 3, arbitrary: text(50) }, block), {
    weight: 4,
    arbitrary: fc.tuple(fc.array(declaration, { maxLength: 4 }), sequence(tie('styledBlock'), 3)).map(
      ([style, inner]) =>
        (w) =>
          `<div style="${style.join('; ')}">\n\n${inner(w)}\n\n</div>`,
    ),
  }),
}))

it('holds under generated styles', async () => {
  const property = fc.asyncProperty(sequence(styledBlock, 3), settings, async (generate, options) => {
    await expectWhole(generate, options)
  })
  await fc.assert(property, { seed: 22, numRuns: 100 })
})
