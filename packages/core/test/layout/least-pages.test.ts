import { expect, it } from 'vitest'
import { leastPages } from '../../src/layout/least-pages.ts'
import { resolveDesign } from '../../src/theme/resolve-design.ts'
import { pageOf, typesetPages } from '../support/typeset-pages.ts'

const estimate = (markdown, options) => leastPages(markdown, resolveDesign({ options, warn: () => {} }))
const items = '- item\n'.repeat(200)

it.each([
  ['paragraphs', 'text\n\n'.repeat(200)],
  ['one paragraph', 'word '.repeat(4000)],
  ['a list', items],
  ['code', `\`\`\`\n${'code\n'.repeat(200)}\`\`\``],
  ['page breaks', 'text\n\n\\newpage\n\n'.repeat(20)],
])('counts some of the pages of %s, and never too many', async (_kind, markdown) => {
  for (const options of [pageOf(5), { ...pageOf(5, 80), columns: 2 }]) {
    const { length } = await typesetPages(markdown, options)
    expect(estimate(markdown, options)).toBeLessThanOrEqual(length)
    expect(estimate(markdown, options)).toBeGreaterThan(length / 10)
  }
})

it.each([
  ['a comment', `<!--\n${items}-->`],
  ['a hidden element', `<div style="display: none">\n\n${items}\n</div>`],
  ['front matter', `---\ntags:\n${items}---\n`],
  ['a diagram', `\`\`\`mermaid\n${items}\`\`\``],
  ['link definitions', '[label]: https://example.com\n\n'.repeat(200)],
  ['page breaks with nothing between', '\\newpage\n\n'.repeat(200)],
])('counts nothing for %s', (_kind, markdown) => {
  expect(estimate(markdown, pageOf(5))).toBe(1)
})
