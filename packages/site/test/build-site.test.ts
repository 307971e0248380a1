import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { buildSite } from '../src/index.ts'
import { makeSite, picture, readPdf, writeFiles } from './support/sites.ts'

const outputsOf = ({ files }, root) =>
  files.map(({ path }) => relative(join(root, 'dist'), path).replaceAll('\\', '/'))
const pdfIn = (root, name) => readPdf(join(root, 'dist', name))

describe('pages', () => {
  test('sit beside their HTML, however the generator spelled it', async () => {
    const root = makeSite({
      'a.md': 'A',
      'b.md': 'B',
      'c/README.md': 'C',
      'dist/b/index.html': '',
      'dist/c/index.html': '',
      'node_modules/x/readme.md': 'Not a page',
      'public/raw.md': 'Not a page',
    })
    expect(outputsOf(await buildSite({ root }), root)).toEqual(['a.pdf', 'b/index.pdf', 'c/index.pdf'])
    expect(pdfIn(root, 'b/index.pdf').text).toBe('B')
  })

  test('are left out as drafts, by pdf: false and by globs', async () => {
    const root = makeSite({
      'guide/kept.md': 'Kept',
      'guide/draft.md': '---\ndraft: true\n---',
      'guide/web.md': '---\npdf: false\n---',
      'guide/old/v1.md': '',
      'blog/post.md': '',
    })
    const result = await buildSite({ root, include: 'guide/**', exclude: ['guide/old'] })
    expect(outputsOf(result, root)).toEqual(['guide/kept.pdf'])
  })

  test('lose their files on becoming drafts', async () => {
    const root = makeSite({ 'a.md': 'A' })
    await buildSite({ root })
    writeFiles(root, { 'a.md': '---\ndraft: true\n---\nA' })
    await buildSite({ root })
    expect(readdirSync(join(root, 'dist'))).toEqual([])
  })

  test('never replace a public file', async () => {
    const root = makeSite({ 'cv.md': 'CV', 'public/cv.pdf': 'own', 'dist/cv.pdf': 'own' })
    expect((await buildSite({ root })).warnings).toMatchObject([{ code: 'output-taken' }])
    expect(readFileSync(join(root, 'dist/cv.pdf'), 'utf8')).toBe('own')
  })

  test('print a title from the front matter once', async () => {
    const root = makeSite({
      'a.md': '---\ntitle: One\n---\nText',
      'b.md': '---\ntitle: Two\n---\n# Two\nText',
    })
    await buildSite({ root })
    expect([pdfIn(root, 'a.pdf').text, pdfIn(root, 'b.pdf').text]).toEqual(['One Text', 'Two Text'])
  })

  test('obey their front matter, which a book does not', async () => {
    const root = makeSite({ 'a.md': '---\nmd2pdf: { header: Mine }\n---\nText' })
    await buildSite({ root, book: { output: 'book.pdf' } })
    expect(pdfIn(root, 'a.pdf').text).toContain('Mine')
    expect(pdfIn(root, 'book.pdf').text).not.toContain('Mine')
  })

  test('warn at the line that was written, once, also after an include', async () => {
    const root = makeSite({
      'a.md': '---\ntitle: A\n---\n<!--@include: ./_part.md-->\n\n![x](gone.png)',
      '_part.md': 'One\n\nTwo\n\n![y](lost.png)',
    })
    const heard = []
    const render = { onWarning: (warning) => heard.push(warning) }
    const { warnings } = await buildSite({ root, exclude: '_*', book: { output: 'book.pdf' }, render })
    expect(warnings.map(({ file, line }) => `${file}:${line}`).sort()).toEqual(['_part.md:5', 'a.md:6'])
    expect(heard).toEqual(warnings)
  })

  test('take no image from outside the root', async () => {
    const outer = makeSite({ 'docs/a.md': '![x](../x.png)', 'x.png': picture(30) })
    const root = join(outer, 'docs')
    expect((await buildSite({ root })).warnings).toHaveLength(1)
    expect(pdfIn(root, 'a.pdf').imageWidths).toEqual([])
    await buildSite({ root, render: { baseDir: '..' } })
    expect(pdfIn(root, 'a.pdf').imageWidths).toEqual([30])
  })
})

describe('links', () => {
  const SPELLINGS = ['./b.md', 'b', 'b.html', '/guide/b', '/guide/b/', '/docs/guide/b.html', '../guide/b.md']
  const files = {
    'guide/a.md': `From ${SPELLINGS.map((href) => `[x](${href}#end)`).join(' ')} <a href='b.md#end'>x</a> [r]\n\n[r]: b.md#end`,
    'guide/b.md': 'Start\n\n<!-- pagebreak -->\n\n## End\n\nThere.',
  }

  test.each(['https://example.org', 'https://example.org/docs/'])(
    'lead to %s in every spelling',
    async (siteUrl) => {
      const root = makeSite(files)
      await buildSite({ root, base: '/docs/', siteUrl })
      expect(pdfIn(root, 'guide/a.pdf').outsideLinks).toEqual(['https://example.org/docs/guide/b.html#end'])
    },
  )

  test('are internal in a book, in every spelling', async () => {
    const root = makeSite(files)
    await buildSite({ root, base: '/docs/', pages: false, book: { output: 'book.pdf' } })
    const targets = pdfIn(root, 'book.pdf').pagesLinkedFrom('From')
    expect(targets).toEqual(Array(SPELLINGS.length + 2).fill(expect.stringContaining('There.')))
  })

  test('to what is not in the book lead to the site', async () => {
    const root = makeSite({
      'a.md': '[b](b.md) [zip](/files/a%20b.zip?v=2) [out](https://example.net/a.md)',
      'b.md': '---\npdf: false\n---',
    })
    await buildSite({ root, siteUrl: 'https://example.org', book: { output: 'book.pdf' } })
    expect(pdfIn(root, 'book.pdf').outsideLinks).toEqual([
      'https://example.org/b.html',
      'https://example.org/files/a%20b.zip?v=2',
      'https://example.net/a.md',
    ])
  })

  test('are relative to the PDF where the site has no address', async () => {
    const root = makeSite({ 'guide/a.md': '[b](/b)', 'b.md': '' })
    await buildSite({ root })
    expect(pdfIn(root, 'guide/a.pdf').outsideLinks).toEqual([expect.stringMatching(/(^|[:/])\.\.\/b\.html$/)])
  })
})

describe('books', () => {
  const chapters = (root, name) => pdfIn(root, name).bookmarks.filter((title) => title !== 'Contents')

  test('follow order, then front matter, then the path', async () => {
    const names = ['10-late', '2-early', 'index', 'z/index', 'z/a', 'listed']
    const root = makeSite({
      ...Object.fromEntries(names.map((name) => [`${name}.md`, `# ${name}`])),
      'second.md': '---\nsidebar: { order: 2 }\n---\n# second',
      'x-first.md': '---\norder: 1\n---\n# x-first',
    })
    const { warnings } = await buildSite({
      root,
      pages: false,
      book: { output: 'b.pdf', order: ['listed', 'typo.md'] },
    })
    expect(chapters(root, 'b.pdf')).toEqual([
      'listed',
      'x-first',
      'second',
      'index',
      '2-early',
      '10-late',
      'z/index',
      'z/a',
    ])
    expect(warnings).toMatchObject([{ code: 'unknown-page' }])
  })

  test('may be several, each with its own pages and options', async () => {
    const root = makeSite({ 'en/a.md': '# Hello', 'de/a.md': '# Hallo' })
    const book = [
      { output: 'en.pdf', exclude: 'de' },
      { output: 'de.pdf', include: 'de', title: 'Handbuch', render: { footer: 'Entwurf' } },
      { output: 'fr.pdf', include: 'fr' },
    ]
    const { warnings } = await buildSite({ root, pages: false, book })
    expect(chapters(root, 'en.pdf')).toEqual(['Hello'])
    expect(pdfIn(root, 'de.pdf').text).toMatch(/^Handbuch.*Hallo.*Entwurf/)
    expect(warnings).toMatchObject([{ code: 'empty-book' }])
  })
})

describe('the cache', () => {
  const drawn = async (root, options = {}) => {
    const { files } = await buildSite({ root, ...options })
    return outputsOf({ files: files.filter(({ cached }) => !cached) }, root)
  }

  test('restores an emptied output folder, with the warnings', async () => {
    const root = makeSite({ 'a.md': '![x](gone.png)' })
    const first = await buildSite({ root, cards: true })
    const bytes = readFileSync(first.files[0].path)
    rmSync(join(root, 'dist'), { recursive: true })
    const second = await buildSite({ root, cards: true })
    expect(second).toEqual({ ...first, files: first.files.map((file) => ({ ...file, cached: true })) })
    expect(readFileSync(first.files[0].path)).toEqual(bytes)
  })

  test.each([
    ['its text', { 'a.md': 'Changed' }],
    ['an image', { 'x.png': picture(41) }],
    ['a public image', { 'public/y.png': picture(41) }],
    ['an image that was missing', { 'new.png': picture(41) }],
    ['a snippet', { 'code.js': 'two()' }],
    ['the address of a page that it links to', { 'dist/b/index.html': '' }],
  ])('draws a page again, and only that, after a change to %s', async (_, change) => {
    const root = makeSite({
      'a.md': '![x](x.png) ![y](/y.png) ![n](new.png) [b](b.md)\n\n<<< ./code.js',
      'b.md': '---\npdf: false\n---',
      'c.md': 'Other',
      'x.png': picture(40),
      'public/y.png': picture(40),
      'code.js': 'one()',
    })
    await buildSite({ root })
    writeFiles(root, change)
    expect(await drawn(root)).toEqual(['a.pdf'])
  })

  test('survives a new page, and an image that is only written anew', async () => {
    const root = makeSite({ 'a.md': '![x](x.png)', 'x.png': picture(40) })
    await buildSite({ root })
    writeFiles(root, { 'x.png': picture(40), 'b.md': 'New' })
    expect(await drawn(root)).toEqual(['b.pdf'])
  })

  test('notices options, and the content of a font', async () => {
    const fonts = join(import.meta.dirname, '../../../fonts')
    const [one, other] = readdirSync(fonts).filter((name) => name.endsWith('.ttf'))
    const root = makeSite({ 'a.md': 'A', 'font.ttf': readFileSync(join(fonts, one)) })
    const render = { fonts: [join(root, 'font.ttf')] }
    await buildSite({ root })
    expect(await drawn(root, { render })).toEqual(['a.pdf'])
    expect(await drawn(root, { render })).toEqual([])
    writeFiles(root, { 'font.ttf': readFileSync(join(fonts, other)) })
    expect(await drawn(root, { render })).toEqual(['a.pdf'])
  })

  test('notices what resolveResource gives', async () => {
    const root = makeSite({ 'guide/a.md': '![x](virtual.png)' })
    let width = 42
    const render = { resolveResource: () => picture(width) }
    await buildSite({ root, render })
    expect(await drawn(root, { render })).toEqual([])
    width = 43
    await buildSite({ root, render })
    expect(pdfIn(root, 'guide/a.pdf').imageWidths).toEqual([43])
  })

  test('takes a damaged entry for a miss', async () => {
    const root = makeSite({ 'a.md': 'A' })
    await buildSite({ root, cacheDir: 'cache' })
    const entry = join(root, 'cache', readdirSync(join(root, 'cache'))[0])
    writeFileSync(entry, readFileSync(entry).subarray(0, -9))
    expect(await drawn(root, { cacheDir: 'cache' })).toEqual(['a.pdf'])
  })
})

describe('refusals', () => {
  test.each([
    [{ card: true }, 'no site option card'],
    [{ book: true }, 'book must be'],
    [{ book: {} }, 'a book has no output'],
    [{ book: { output: '../x.pdf' } }, 'book.output must be'],
    [{ book: { output: 'a.pdf' } }, 'would both be written to a.pdf'],
    [{ siteUrl: 'example.org' }, 'siteUrl must be'],
    [{ render: { margin: 'wide' } }, 'margin'],
  ])('%j is refused before anything is written', async (options, message) => {
    const root = makeSite({ 'a.md': 'A' })
    const refusal = { code: 'invalid-option', message: expect.stringContaining(message) }
    await expect(buildSite({ root, ...options })).rejects.toMatchObject(refusal)
    expect(existsSync(join(root, 'dist'))).toBe(false)
  })

  test('a page that fails on a worker is named', async () => {
    const pages = Array.from({ length: 8 }, (_, index) => [`${index}.md`, 'Short'])
    const root = makeSite({ ...Object.fromEntries(pages), '3.md': 'One\n\n<!-- pagebreak -->\n\nTwo' })
    const refusal = { name: 'MarksetError', code: 'limit-exceeded', file: '3.md' }
    await expect(buildSite({ root, render: { limits: { pages: 1 } } })).rejects.toMatchObject(refusal)
  })
})
