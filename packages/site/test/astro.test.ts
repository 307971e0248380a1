import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { lacksHosts, makeHostSite, runHost, serveHost } from './support/hosts.ts'
import { picture, readPdf, readPng, writeFiles } from './support/sites.ts'

const config = (format: string) => `
  import mdx from '@astrojs/mdx'
  import { passthroughImageService } from 'astro/config'
  import markset from 'markset/astro'
  export default {
    site: 'https://example.org',
    base: '/farm',
    outDir: 'dist-${format}',
    build: { format: '${format}' },
    image: { service: passthroughImageService() },
    integrations: [mdx(), markset({ cards: true, book: { output: 'farm.pdf', title: 'The farm' } })],
  }`

const FILES = {
  'astro.config.mjs': config('directory'),
  'src/layouts/Page.astro': `---
import { pdfUrl } from 'virtual:markset'
---
<a href={pdfUrl(Astro.url.pathname)}>PDF</a><slot />`,
  'src/components/Note.astro': '<aside><slot /></aside>',
  'src/pages/index.md': `---
layout: ../layouts/Page.astro
title: Welcome
order: 1
---
Meet the [goats](/farm/animals/goats/#feeding), or read [the news](/farm/posts/first-frost/). ![barn](/farm/barn.png)`,
  'src/pages/animals/goats.mdx': `---
layout: ../../layouts/Page.astro
title: Goats
order: 3
---
import { Image } from 'astro:assets'
import Note from '../../components/Note.astro'
import goat from '../../assets/goat.png'

## Feeding

<Note title="Mind">
    {frontmatter.title} eat **anything**.
</Note>

<Image src={goat} alt="A goat" />`,
  'src/pages/animals/index.md': '---\nlayout: ../../layouts/Page.astro\n---\n# Animals',
  'src/pages/secret.md': '---\npdf: false\n---\n# Secret',
  'src/content.config.js': `
    import { defineCollection } from 'astro:content'
    import { glob } from 'astro/loaders'
    const from = (name) => defineCollection({ loader: glob({ pattern: '*.md', base: 'src/content/' + name }) })
    export const collections = { news: from('news'), people: from('people') }`,
  'src/content/news/First Frost.md': '---\ntitle: First frost\norder: 2\n---\nCover the seedlings tonight.',
  'src/content/people/ada.md': '---\ntitle: Ada\n---\nKeeps honey bees behind the orchard.',
  'src/pages/posts/[id].astro': `---
import { getCollection, render } from 'astro:content'
import Page from '../../layouts/Page.astro'
export const getStaticPaths = async () => (await getCollection('news')).map((post) => ({ params: { id: post.id }, props: { post } }))
const { Content } = await render(Astro.props.post)
---
<Page><Content /></Page>`,
  'src/pages/by-tag/[tag].astro': `---
export const getStaticPaths = () => [{ params: { tag: 'first-frost' } }, { params: { tag: 'ada' } }]
---
Tagged {Astro.params.tag}`,
  'src/assets/goat.png': picture(35),
  'public/barn.png': picture(34),
}

describe.skipIf(lacksHosts)('Astro', () => {
  let root: string
  let log: string
  const built = (name: string, format = 'directory') => join(root, `dist-${format}`, name)

  beforeAll(async () => {
    root = makeHostSite(['astro', '@astrojs/mdx'], FILES)
    log = await runHost('astro', ['build'], root)
  })

  test("prints a page under its title, with links to the site's own address", () => {
    const pdf = readPdf(built('index.pdf'))
    expect(pdf).toMatchObject({ text: 'Welcome Meet the goats, or read the news.', imageWidths: [34] })
    expect(pdf.outsideLinks).toEqual([
      'https://example.org/farm/animals/goats/#feeding',
      'https://example.org/farm/posts/first-frost/',
    ])
    expect(readPng(built('index.png'))).toEqual({ width: 1200, height: 630 })
    expect(log).not.toContain('warning')
  })

  test('prints MDX without imports, and with the text and images of components', () => {
    const pdf = readPdf(built('animals/goats/index.pdf'))
    expect(pdf).toMatchObject({ text: 'Goats Feeding Mind Goats eat anything.', imageWidths: [35] })
  })

  test("finds the page of a collection's entry, and no other page of that name", () => {
    expect(readPdf(built('posts/first-frost/index.pdf')).text).toBe(
      'First frost Cover the seedlings tonight.',
    )
    for (const page of ['by-tag/first-frost', 'by-tag/ada', 'secret']) {
      expect(existsSync(built(`${page}/index.html`))).toBe(true)
      expect(existsSync(built(`${page}/index.pdf`))).toBe(false)
    }
  })

  test('binds the book in the order of the front matter, with internal links', () => {
    const book = readPdf(built('farm.pdf'))
    expect(book.title).toBe('The farm')
    expect(book.bookmarks.slice(-4)).toEqual(['Welcome', 'First frost', 'Goats', 'Animals'])
    expect(book.pagesLinkedFrom('Meet the')).toEqual([
      expect.stringContaining('eat anything'),
      expect.stringContaining('seedlings'),
    ])
  })

  test('serves files in the dev server', async () => {
    const get = await serveHost('astro', ['dev', '--host', '127.0.0.1'], root)
    const href = /href="([^"]*\.pdf)"/.exec(String((await get('/farm/posts/first-frost')).bytes))![1]
    expect(readPdf((await get(href)).bytes).text).toContain('seedlings')
    expect(readPdf((await get('/farm/index.pdf')).bytes).text).toContain('Meet the goats')
    expect(readPdf((await get('/farm/farm.pdf')).bytes).bookmarks).toContain('First frost')
    expect((await get('/farm/secret/index.pdf')).status).toBe(404)
  })

  test.each([
    ['directory', ['index', 'animals/index', 'animals/goats/index', 'posts/first-frost/index']],
    ['file', ['index', 'animals', 'animals/goats', 'posts/first-frost']],
    ['preserve', ['index', 'animals/index', 'animals/goats', 'posts/first-frost']],
  ])('with format %s, each page links to the PDF beside it', async (format, stems) => {
    writeFiles(root, { [`${format}.config.mjs`]: config(format) })
    if (format !== 'directory') await runHost('astro', ['build', '--config', `${format}.config.mjs`], root)
    for (const stem of stems) {
      expect(readFileSync(built(`${stem}.html`, format), 'utf8')).toContain(`href="/farm/${stem}.pdf"`)
      expect(existsSync(built(`${stem}.pdf`, format))).toBe(true)
    }
  })
})
