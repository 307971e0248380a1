// A user's program. check-install.mjs compiles it against the installed package, and runs it.
import assert from 'node:assert/strict'
import { mkdirSync, writeFileSync } from 'node:fs'
import {
  defaultTheme,
  MarksetError,
  mergeTheme,
  parseMarkdown,
  renderMarkdown,
  renderPages,
  type RenderMarkdownOptions,
  type Theme,
} from 'markset'
import astro from 'markset/astro'
import eleventy from 'markset/eleventy'
import { buildSite } from 'markset/site'
import vite from 'markset/vite'

const [pdf] = await renderMarkdown('# Title', { format: 'pdf' })
assert.equal(pdf.pageCount satisfies number, 1)

const theme: Theme = mergeTheme(defaultTheme, { colors: { link: 'teal' } })
for await (const { page } of renderPages('Text', { theme })) assert.equal(page.width satisfies number, 1080)
assert.equal(parseMarkdown('Text').children[0]?.type, 'paragraph')

// @ts-expect-error The options have types of their own, and have not decayed to `any`.
const wrong: RenderMarkdownOptions = { format: 'gif' }
await assert.rejects(renderMarkdown('Text', wrong), MarksetError)
// @ts-expect-error So have those that come from a bundled package.
void ({ remarkPlugins: [42] } satisfies RenderMarkdownOptions)

await renderMarkdown('Text', {
  format: 'svg',
  remarkPlugins: [() => (tree) => assert.equal(tree.type, 'root')],
})

// Enough pages to start the worker pool.
mkdirSync('site')
for (let page = 0; page < 8; page++) writeFileSync(`site/${page}.md`, `# Page ${page}`)
const { files } = await buildSite({ root: 'site', cards: true, book: { output: 'book.pdf' } })
assert.equal(files.length, 17)
assert.deepEqual([vite().name, astro().name, typeof eleventy], ['markset', 'markset', 'function'])
