import { describe, expect, it } from 'vitest'
import { read, sketch } from './sketch.ts'

const book = (files: Record<string, string>) =>
  Object.entries(files).map(([path, markdown]) => ({ path, markdown }))

describe('anchors', () => {
  it.each([
    [
      'numbers repeated slugs',
      '# A b!\n# A b\n# A b 1\n[x](#a-b-1)',
      'h1[a-b](A b!) h1[a-b-1](A b) h1[a-b-1-1](A b 1) p(‹to=a-b-1:x›)',
    ],
    [
      'follows encoded and decomposed links',
      '# Café\n[a](#caf%C3%A9)[b](#cafe%CC%81)',
      'h1[café](Café) p(‹to=café:a›‹to=café:b›)',
    ],
    [
      'forgives the prefix and the case',
      '# Ab\n[a](#user-content-ab)[b](#AB)',
      'h1[ab](Ab) p(‹to=ab:a›‹to=ab:b›)',
    ],
    ['slugs an emoji code by its name', '# :tada: A\n[a](#tada-a)', 'h1[tada-a](🎉 A) p(‹to=tada-a:a›)'],
    ['leads # and #top to the start', 'a\n\n[b](#)[c](#top)', 'p[#top](a) p(‹to=top:b›‹to=top:c›)'],
    [
      "gives a heading's anchors to the heading",
      '## <a name="f()" /> F\n[a](#f())',
      'h2[-f #f()](F) p(‹to=f():a›)',
    ],
    ['gives lone anchors to the next block', '<a id="x"></a>\n\n\\newpage\n\n- a', 'list[#x](p(a))'],
    ['gives final anchors to the last block', 'a\n\n<a name="x">', 'p[#x](a)'],
    ['keeps an anchor in its sentence', 'a <span id="x">b</span>', 'p(a⚓x⚓ b)'],
    ['gives no name twice', '<a id="a"></a>\n\nb\n\n# A\n[c](#a)', 'p[#a-1](b) h1[a](A) p(‹to=a-1:c›)'],
    [
      'refers to a heading by its title',
      '# Set up\n[[set up]] [[Set up|b]]',
      'h1[set-up](Set up) p(‹to=set-up:set up› ‹to=set-up:b›)',
    ],
  ])('%s', async (_, markdown, wanted) => {
    expect(await sketch(markdown)).toBe(wanted)
  })

  it('keeps the text of a link to an absent anchor, and warns with its line', async () => {
    expect(await read(book({ 'a.md': '<h1 hidden>B</h1>\n\nx [y](#b)' }))).toMatchObject({
      sketch: 'p(x y)',
      warnings: [{ code: 'missing-anchor', file: 'a.md', line: 3, column: 3 }],
    })
  })
})

describe('addresses', () => {
  it.each(['https://x.y/#a', 'HTTP://x.y', 'mailto:a@x.y', 'tel:+1', '../b.md#c'])(
    'links to %s',
    async (url) => {
      expect(await sketch(`[a](${url})`)).toBe(`p(‹url=${url}:a›)`)
    },
  )

  it.each(['javascript:a()', ' JavaScript:a()', 'java&#9;script:a()', 'data:text/html,a', 'file:///a'])(
    'makes plain text of a link to %s',
    async (url) => {
      expect(await read(`<a href="${url}">a</a>`)).toMatchObject({
        sketch: 'p(a)',
        warnings: [{ code: 'unsafe-link' }],
      })
    },
  )

  it('gives a scheme to an address that has only a host', async () => {
    expect(await sketch('[a](//x.y/b)')).toBe('p(‹url=https://x.y/b:a›)')
  })
})

describe('books', () => {
  it('links to the right one of two headings with one name', async () => {
    const files = {
      'a.md': '# Setup\n[x](sub/b%20c.md#setup) [y](#setup)',
      'sub/b c.md': '# Setup\n[z](#setup) [w](../a.md#setup)',
    }
    expect(await sketch(book(files))).toBe(
      'h1[setup](Setup) p(‹to=setup-1:x› ‹to=setup:y›) chapter h1[setup-1](Setup) p(‹to=setup-1:z› ‹to=setup:w›)',
    )
  })

  it.each(['g/index.md', './g/', 'g/index.html', '/g/'])(
    'leads %s to the top of that chapter',
    async (href) => {
      const files = { 'docs\\a.md': `[x](${href})`, 'docs/g/index.md': 'b' }
      expect(await sketch(book(files))).toBe('p(‹to=top:x›) chapter p[#top](b)')
    },
  )

  it('keeps footnote labels and definitions within their file, and numbers on', async () => {
    const files = { 'a.md': 'a[^1]\n\n[^1]: x\n\n[d]: /u', 'b.md': 'b[^1] [d]\n\n[^1]: y' }
    expect(await sketch(book(files))).toBe('p(a^1{p(x)}) chapter p(b^2{p(y)} [d])')
  })

  it('finds a cross-reference in its own file first', async () => {
    const files = { 'a.md': '# A\n# B', 'b.md': '# A\n[[A]] [[B]] [[a#A|c]]' }
    expect(await sketch(book(files))).toContain('p(‹to=a-1:A› ‹to=b:B› ‹to=a:c›)')
  })

  it('starts no page for an empty chapter or a doubled break', async () => {
    expect(await sketch(book({ 'a.md': '', 'b.md': 'b\n\n\\newpage', 'c.md': '', 'd.md': 'd' }))).toBe(
      'p(b) chapter p(d)',
    )
  })

  it('heads a chapter with the title in its front matter', async () => {
    const files = { 'a.md': '---\ntitle: X\n---\n# A', 'b.md': '---\ntitle: B\n---\nc' }
    expect(await sketch(book(files))).toBe('h1[a](A) chapter h1[b](B) p(c)')
  })

  it('warns of an absent anchor in another chapter, and leads to that chapter', async () => {
    expect(await read(book({ 'a.md': '[x](b.md#y)', 'b.md': 'b' }))).toMatchObject({
      sketch: 'p(‹to=top:x›) chapter p[#top](b)',
      warnings: [{ code: 'missing-anchor', file: 'a.md', line: 1 }],
    })
  })
})
