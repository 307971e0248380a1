import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { lacksHosts, makeHostSite, runHost, serveHost } from './support/hosts.ts'
import { picture, readPdf, readPng, writeFiles } from './support/sites.ts'

const FILES = {
  'docs/.vitepress/config.js': `
    import { writeFileSync } from 'node:fs'
    import markset from 'markset/vite'
    export default {
      title: 'Kiln',
      base: '/kiln/',
      srcExclude: ['parts/**'],
      rewrites: { 'source/glaze.md': 'guide/glaze.md' },
      buildEnd: ({ outDir }) => writeFileSync(outDir + '/own-hook.txt', ''),
      transformPageData: (page) => ({ description: 'card ' + page.frontmatter.markset.card }),
      themeConfig: {
        sidebar: { '/guide/': [{ text: 'Guide', base: '/guide/', items: [
          { text: 'Start', link: 'start' }, { text: 'Glaze', link: 'glaze.md' }, { text: 'Firing', link: 'firing' },
        ] }] },
      },
      vite: { plugins: [markset({ cards: true, siteUrl: 'https://example.org', book: { output: 'kiln.pdf' } })] },
    }`,
  'docs/index.md': `---
layout: home
hero: { name: Kiln, tagline: Pots that last }
features: [{ title: Hot, details: Up to cone ten }]
---`,
  'docs/guide/start.md': `---
product: Kiln Two
---
<script setup>
const secretCount = 1
</script>

# Start

Welcome to {{ $frontmatter.product }} <Badge type="tip" text="beta" />.

See [cooling](./firing.md#_2-cool-down) and [glaze](/guide/glaze.html).

<a :href="$frontmatter.markset.pdf">Download</a>

![logo](/logo.png)

<!--@include: ../parts/safety.md-->

<<< @/parts/heat.js#ramp
`,
  'docs/guide/firing.md': '# Firing\n\nHeat it.\n\n<!-- pagebreak -->\n\n## 2. Cool down\n\nWait a day.',
  'docs/source/glaze.md': '# Glaze\n\nDip it.',
  'docs/guide/draft.md': '---\ndraft: true\n---\n# Unfinished',
  'docs/clay/[kind].md': '# Clay {{ $params.kind }}\n\n<!-- @content -->',
  'docs/clay/[kind].paths.js': `export default { paths: [{ params: { kind: 'red' }, content: 'Rich in iron.' }] }`,
  'docs/parts/safety.md': '---\ntitle: Not printed\n---\nWear gloves.',
  'docs/parts/heat.js': 'outside()\n// #region ramp\nramp(100)\n// #endregion ramp\n',
  'docs/public/logo.png': picture(31),
}

describe.skipIf(lacksHosts).each(['vitepress', 'vitepress-2'] as const)('%s', (host) => {
  let root: string
  let log: string
  const built = (name: string) => join(root, 'docs/.vitepress/dist', name)

  beforeAll(async () => {
    root = makeHostSite([host], FILES)
    log = await runHost(host, ['build', 'docs'], root)
  })

  test('prints a page without its Vue and with its includes', () => {
    const pdf = readPdf(built('guide/start.pdf'))
    expect(pdf.text).toMatch(
      /^Start Welcome to Kiln Two beta ?\. See cooling and glaze\. Download Wear gloves\. heat\.js ramp\(100\)$/,
    )
    expect(pdf.imageWidths).toEqual([31])
    expect(pdf.outsideLinks).toEqual([
      'https://example.org/kiln/guide/firing.html#_2-cool-down',
      'https://example.org/kiln/guide/glaze.html',
    ])
  })

  test('works once, without warnings, though Vite runs twice, and keeps the hooks of the site', () => {
    expect(log.match(/\[markset\].*/g)).toEqual(['[markset] wrote 11 files, 0 from the cache'])
    expect(existsSync(built('own-hook.txt'))).toBe(true)
  })

  test('follows rewrites and dynamic routes, and leaves out drafts', () => {
    expect(readPdf(built('guide/glaze.pdf')).text).toBe('Glaze Dip it.')
    expect(readPdf(built('clay/red.pdf')).text).toBe('Clay red Rich in iron.')
    expect(existsSync(built('guide/draft.html'))).toBe(true)
    expect(existsSync(built('guide/draft.pdf'))).toBe(false)
  })

  test("prints a home page's hero and features", () => {
    expect(readPdf(built('index.pdf')).text).toBe('Kiln Pots that last Hot Up to cone ten')
  })

  test("binds the book in the sidebar's order, with internal links by VitePress's slugs", () => {
    const book = readPdf(built('kiln.pdf'))
    expect(book.bookmarks.slice(-5)).toEqual(['Kiln', 'Start', 'Glaze', 'Firing', 'Clay red'])
    expect(book.outsideLinks).toEqual([])
    expect(book.pagesLinkedFrom('Welcome')).toEqual([
      expect.stringContaining('Wait a day'),
      expect.stringContaining('Dip it'),
    ])
  })

  test('gives templates the addresses of the PDF and the card', () => {
    const html = readFileSync(built('guide/start.html'), 'utf8')
    expect(html).toContain('href="/kiln/guide/start.pdf"')
    expect(html).toContain('card /kiln/guide/start.png')
    expect(readPng(built('guide/start.png'))).toEqual({ width: 1200, height: 630 })
  })

  test('serves current files in the dev server', async () => {
    const get = await serveHost(host, ['dev', 'docs', '--host', '127.0.0.1'], root)
    expect(await get('/kiln/guide/start.pdf')).toMatchObject({ status: 200, type: 'application/pdf' })
    writeFiles(root, { 'docs/parts/safety.md': 'Wear goggles.' })
    expect(readPdf((await get('/kiln/guide/start.pdf')).bytes).text).toContain('Wear goggles.')
    expect(readPdf((await get('/kiln/kiln.pdf')).bytes).bookmarks).toContain('Firing')
    expect(readPng((await get('/kiln/index.png')).bytes).width).toBe(1200)
    expect(readPng((await get('/kiln/logo.png')).bytes).width).toBe(31)
    expect((await get('/kiln/guide/draft.pdf')).type).not.toBe('application/pdf')
  })
})
