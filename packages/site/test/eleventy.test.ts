import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { lacksHosts, makeHostSite, runHost, serveHost } from './support/hosts.ts'
import { picture, readPdf, readPng, writeFiles } from './support/sites.ts'

const FILES = {
  'eleventy.config.js': `
    import { Server } from 'node:net'
    import markset from 'markset/eleventy'

    // Eleventy's server has no option that keeps it to loopback.
    const { listen } = Server.prototype
    Server.prototype.listen = function (options) { return listen.call(this, { ...options, host: '127.0.0.1' }) }

    export const config = { pathPrefix: '/sea/', dir: { input: 'src' } }
    export default function (eleventyConfig) {
      eleventyConfig.addPassthroughCopy({ assets: 'img' })
      eleventyConfig.addShortcode('knots', (count) => count + ' knots')
      eleventyConfig.addPlugin(markset, {
        cards: true,
        siteUrl: 'https://example.org',
        book: { output: 'print/sea.pdf', order: ['tides.md', 'index.md'] },
      })
    }`,
  'src/_includes/page.njk':
    '<h1>{{ title }}</h1>{% if markset.pdf %}<a href="{{ markset.pdf | url }}">PDF</a>{% endif %}{{ content | safe }}',
  'src/_data/layout.json': '"page.njk"',
  'src/index.md': `---
title: Sailing
boat: Heron
---
The {{ boat }} makes {% knots 6 %}. Mind the [tides](/water/tides/) and [ports](./ports/oslo/).

    Indented, yet *not* code.

![chart](/img/chart.png)

\`{% raw %}{{ kept }}{% endraw %}\``,
  'src/tides.md': `---js
{ title: 'Tides', permalink: '/water/tides/' }
---
Twice a day. ![chart](../../img/chart.png)`,
  'src/ports.md': `---
pagination: { data: ports, size: 1, alias: port }
ports: [oslo, riga]
permalink: /ports/{{ port }}/
eleventyComputed: { title: 'Port of {{ port }}' }
---
Moor at {{ port }}.`,
  'src/notes/notes.json': '{ "pdf": false }',
  'src/notes/log.md': 'Private.',
  'assets/chart.png': picture(36),
}

describe.skipIf(lacksHosts)('Eleventy', () => {
  let root: string
  let log: string
  const built = (name: string) => join(root, '_site', name)

  beforeAll(async () => {
    root = makeHostSite(['@11ty/eleventy'], FILES)
    log = await runHost('eleventy', [], root)
  })

  test('prints a page after its template tags have run', () => {
    const pdf = readPdf(built('index.pdf'))
    expect(pdf.text).toBe(
      'Sailing The Heron makes 6 knots. Mind the tides and ports. Indented, yet not code. {{ kept }}',
    )
    expect(pdf.imageWidths).toEqual([36])
    expect(pdf.outsideLinks).toEqual([
      'https://example.org/sea/water/tides/',
      'https://example.org/sea/ports/oslo/',
    ])
    expect(readPng(built('index.png'))).toEqual({ width: 1200, height: 630 })
    expect(log).not.toContain('warning')
  })

  test('follows permalinks, pagination and the data cascade', () => {
    expect(readPdf(built('water/tides/index.pdf'))).toMatchObject({
      text: 'Tides Twice a day.',
      imageWidths: [36],
    })
    expect(readPdf(built('ports/riga/index.pdf')).text).toBe('Port of riga Moor at riga.')
    expect(existsSync(built('notes/log/index.pdf'))).toBe(false)
  })

  test('gives templates the address of a PDF, where there is one', () => {
    expect(readFileSync(built('ports/oslo/index.html'), 'utf8')).toContain('href="/sea/ports/oslo/index.pdf"')
    expect(readFileSync(built('notes/log/index.html'), 'utf8')).not.toContain('PDF')
  })

  test('binds the book in the given order, with a chapter for each paginated page', () => {
    const book = readPdf(built('print/sea.pdf'))
    expect(book.bookmarks.slice(-4)).toEqual(['Tides', 'Sailing', 'Port of oslo', 'Port of riga'])
    expect(book.pagesLinkedFrom('The Heron')).toEqual([
      expect.stringContaining('Twice a day'),
      expect.stringContaining('Moor at oslo'),
    ])
  })

  test('draws nothing in a second build', async () => {
    expect(await runHost('eleventy', [], root)).toContain('wrote 9 files, 9 from the cache')
  })

  test('serves current files in the dev server, and writes none', async () => {
    const get = await serveHost('eleventy', ['--serve', '--incremental', '--output=_dev'], root)
    const textOf = async (path: string) => readPdf((await get(path)).bytes).text
    expect(await textOf('/sea/water/tides/index.pdf')).toBe('Tides Twice a day.')
    writeFiles(root, { 'src/index.md': 'Becalmed.' })
    await expect.poll(() => textOf('/sea/index.pdf'), { timeout: 120_000, interval: 200 }).toBe('Becalmed.')
    expect(await textOf('/sea/ports/oslo/index.pdf')).toContain('Moor at oslo')
    expect(existsSync(join(root, '_dev/index.pdf'))).toBe(false)
  })
})
