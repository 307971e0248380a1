import fc from 'fast-check'
import { expect, it } from 'vitest'
import { leastPages } from '../../src/layout/least-pages.ts'
import { resolveDesign } from '../../src/settings/resolve-design.ts'
import { pageOf, typesetPages } from '../support/typeset-pages.ts'

const estimate = (markdown, options) => leastPages(markdown, resolveDesign({ options, warn: () => {} }))
const items = '- item\n'.repeat(200)

it.each([
  ['paragraphs', 'text\n\n'.repeat(200)],
  ['one paragraph', 'word '.repeat(4000)],
  ['a list', items],
  ['code', `\`\`\`\n${'code\n'.repeat(200)}\`\`\``],
  ['numbered items that open with markup', '1. **fix:** [a link](https://example.com/a)\n'.repeat(200)],
  ['a table', `| a | b |\n| - | - |\n${'| c | d |\n'.repeat(200)}`],
  ['a table in HTML', `<table>\n${'<tr><td>a</td></tr>\n'.repeat(200)}</table>`],
  ['a quote', '> text\n>\n'.repeat(200)],
  ['headings', '## A heading\n'.repeat(200)],
  ['what follows a hidden element', `<div hidden>\n<div>\n</div>\n\n${items}\n</div>\n\n${items}`],
  ['page breaks', 'text\n\n\\newpage\n\n'.repeat(20)],
])('counts a good share of the pages of %s, and never too many', async (_kind, markdown) => {
  for (const options of [pageOf(5), { ...pageOf(5, 80), columns: 2 }]) {
    const { length } = await typesetPages(markdown, options)
    expect(estimate(markdown, options)).toBeLessThanOrEqual(length)
    expect(estimate(markdown, options)).toBeGreaterThan(length / 3)
  }
})

it.each([
  ['a comment', `<!--\n${items}-->`],
  ['a hidden element', `<div style="display: none">\n\n${items}\n</div>`],
  ['a tag that goes on in the next line', `<div\n  hidden>\n\n${items}\n</div>`],
  ['a hidden container', `::: {.no-print}\n${items}:::`],
  ['a formula', `$$\n${items}$$`],
  ['addresses', `[a](https://example.com/${'a'.repeat(20_000)})`],
  ['front matter', `---\ntags:\n${items}---\n`],
  ['a diagram', `\`\`\`mermaid\n${items}\`\`\``],
  ['link definitions', '[label]: https://example.com\n\n'.repeat(200)],
  ['page breaks with nothing between', '\\newpage\n\n'.repeat(200)],
])('counts nothing for %s', (_kind, markdown) => {
  expect(estimate(markdown, pageOf(5))).toBe(1)
})

it.each([
  ['at the margin', 'a\n\n---\n\n', 9],
  ['in a quote', '> a\n>\n> ---\n>\n', 1],
  ['in a callout', '::: tip\na\n\n---\n\n:::\n', 1],
])('counts a slide for each rule %s only if that ends one', (_place, unit, pages) => {
  expect(estimate(unit.repeat(9), { pageSize: 'slide' })).toBe(pages)
})

it('stops counting at the limit', () => {
  expect(estimate(items, { ...pageOf(5), limits: { pages: 7 } })).toBe(8)
})

const LINES = [
  ...[
    '',
    '',
    '',
    'word',
    'some more words '.repeat(6),
    '# head',
    '===',
    '---',
    '  word',
    '    code',
    '\\newpage',
  ],
  ...['- item', '  - item', '1. item', '-', '> quote', '>', '> - item', '- ```', '```', '  ```', '~~~'],
  ...[
    '<!--',
    '-->',
    '<div>',
    '<div hidden>',
    '</div>',
    '<table><tr><td>',
    '</table>',
    '<p>text',
    '::: tip',
    ':::',
  ],
  ...['| a | b |', '| - | - |', '|', '[a]: /a', '[^n]: note', 'see [^n]', '[](empty)', '&nbsp;', '<br>'],
]

it('never counts more pages than there are', async () => {
  const runs = fc.array(fc.tuple(fc.constantFrom(...LINES), fc.constantFrom(1, 1, 1, 6)), {
    maxLength: 25,
    size: 'max',
  })
  const property = fc.asyncProperty(
    runs,
    fc.constantFrom('extended', 'gfm', 'commonmark'),
    async (lines, flavor) => {
      const markdown = lines.map(([line, count]) => `${line}\n`.repeat(count)).join('')
      const options = { ...pageOf(4), flavor }
      const { length } = await typesetPages(markdown, options, 'any')
      expect(estimate(markdown, options)).toBeLessThanOrEqual(length)
    },
  )
  await fc.assert(property, { seed: 7, numRuns: 300 })
})
