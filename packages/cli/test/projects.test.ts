import { symlinkSync } from 'node:fs'
import { renderMarkdown } from '@markset/node/render-markdown'
import { describe, expect, it } from 'vitest'
import { convert, fixture } from './project-support.ts'
import { inFolder, readPdf, run } from './support.ts'

const mdbook = (page: string, files = {}) => ({
  'book.toml': '[book]\ntitle = "T"',
  'src/SUMMARY.md': '- [A](a.md)',
  'src/a.md': page,
  ...files,
})

describe('an mdBook', () => {
  it.each(['mdbook', 'mdbook/book.toml', 'mdbook/src', 'mdbook/src/SUMMARY.md'])(
    'is a book as %s',
    async (path) => {
      inFolder()
      const book = await convert(fixture(path))
      expect(book).toMatchObject({ stderr: '', title: 'Tide Tables' })
      expect(book.texts[0]).toBe('Tide Tables The Harbour Office')
      expect(book.bookmarks).toBe(
        'Preface, Reading (1 Heights (1.1 The rule of twelfths (The third hour))), Computing (2 A program), Thanks',
      )
      expect(book.linksOn(2)).toEqual([3, 3])
    },
  )

  it('gives one page its listings, without hidden lines, and says which dialect it is', async () => {
    inFolder()
    const { text, texts, stderr } = await convert(fixture('mdbook/src/program.md'), '--verbose')
    expect(texts).toHaveLength(1)
    expect(text).toMatch(/fn rise.*let twelfths.*let range = 4.2; print.*\{\{#include tide.rs\}\}/)
    expect(text).not.toMatch(/unseen|ANCHOR/)
    expect(stderr).toMatch(/^dialect mdbook, by .*book.toml$/m)
    expect(stderr).toMatch(/^read .*tide.rs$/m)
  })

  it('links out of the PDF to its site', async () => {
    inFolder()
    expect((await convert(fixture('mdbook/src/README.md'))).linksOn(0)).toEqual([
      'https://tides.example/heights/index.html',
      'https://tides.example/heights/twelfths.html#the-third-hour',
    ])
  })

  it.each([
    [':2', 'two'],
    [':2:', 'two three'],
    ['::2', 'one two'],
    [':1:2', 'one two'],
  ])('includes the lines %s', async (range, text) => {
    inFolder(mdbook(`{{#include x.txt${range}}}`, { 'src/x.txt': 'one\r\ntwo\r\nthree\r\n' }))
    expect(await convert('src/a.md')).toMatchObject({ text, stderr: '' })
  })

  it('is not the dialect of a README beside it, nor of a page under --dialect none', async () => {
    inFolder(mdbook('{{#title X}}', { 'README.md': '{{#title X}}' }))
    expect((await convert('README.md')).text).toBe('{{#title X}}')
    expect((await convert('src/a.md', '--dialect', 'none')).text).toBe('{{#title X}}')
  })

  it('is a book for the library too, which reads nothing without baseDir', async () => {
    const [pdf] = await renderMarkdown(
      { project: 'book.toml' },
      { format: 'pdf', baseDir: fixture('mdbook') },
    )
    expect(readPdf(pdf.data)).toMatchObject({ title: 'Tide Tables', texts: { length: 6 } })
    await expect(renderMarkdown({ project: fixture('mdbook') })).rejects.toMatchObject({
      code: 'invalid-input',
    })
  })
})

describe('every project', () => {
  it("yields to the user's settings", async () => {
    inFolder(
      mdbook('# A', { 'md2pdf.toml': 'toc = false\ntitlePage = false\nheader = false\npageNumbers = false' }),
    )
    expect(await convert('.', '--title', 'Mine')).toMatchObject({ texts: ['1 A'], title: 'Mine' })
  })

  it('names the pages that are neither listed nor included in one warning', async () => {
    inFolder(mdbook('{{#include part.md}}', { 'src/part.md': 'P', 'src/b.md': 'B', 'src/c.md': 'C' }))
    expect((await convert('.')).stderr).toMatch(
      /^src.SUMMARY.md: warning: .* 2 pages: src.b.md, src.c.md\n {2}hint.*\n$/,
    )
  })

  it('warns at the line where something was written', async () => {
    inFolder(mdbook('---\na: 1\n---\n{{#include part.md}}\n\n[y](#y)', { 'src/part.md': 'One\n\n[x](#x)\n' }))
    expect((await convert('src/a.md')).stderr).toMatch(/^src.part.md:3:1: .*\n.*\nsrc.a.md:6:1: /)
  })

  it('warns once of each kind of markup that it cannot carry out', async () => {
    inFolder(mdbook('Text\n\n{{#quiz a.toml}}\n\n{{#quiz b.toml}} `{{#quiz c.toml}}`'))
    const { text, stderr } = await convert('src/a.md')
    expect(text).toBe('Text [quiz a.toml] [quiz b.toml] {{#quiz c.toml}}')
    expect(stderr).toMatch(/^src.a.md:3: warning: .*2 times.*\n {2}hint.*\n$/)
  })

  it.each([
    ['absent.md', 'no such file'],
    ['a.md', 'includes itself'],
    ['0.md', 'more than 10 deep'],
    ['0.md:nowhere', 'no anchor'],
    ['../.git/config', "Git's own"],
  ])('leaves a placeholder for the include %s', async (target, problem) => {
    const chain = Array.from({ length: 12 }, (_, n) => [`src/${n}.md`, `{{#include ${n + 1}.md}}`])
    inFolder(mdbook(`{{#include ${target}}}`, { ...Object.fromEntries(chain), '.git/config': 'x' }))
    const { text, stderr } = await convert('src/a.md')
    expect(text).toMatch(/^\[not included: /)
    expect(stderr).toContain(problem)
  })

  it('includes only from its repository, also through a link, unless --root says otherwise', async () => {
    const page = '{{#include ../../other/x.md}} {{#include linked/x.md}}'
    inFolder({ 'repo/.git/HEAD': '', 'repo/book.toml': '', 'repo/src/a.md': page, 'other/x.md': 'Elsewhere' })
    symlinkSync(`${process.cwd()}/other`, 'repo/src/linked', 'junction')
    expect((await convert('repo/src/a.md')).text).not.toContain('Elsewhere')
    expect((await convert('repo/src/a.md', '--root', '.')).text).toBe('Elsewhere Elsewhere')
  })

  it('counts includes against inputBytes', async () => {
    inFolder(mdbook('{{#include x.txt}}'.repeat(3), { 'src/x.txt': 'x'.repeat(2000) }))
    expect((await run('src/a.md', '-V', 'limits.inputBytes=5000')).stderr).toContain('limits.inputBytes')
  })

  it('goes on without a faulty configuration, and names its line', async () => {
    inFolder(mdbook('# A', { 'book.toml': '[book]\ntitle = ' }))
    expect((await convert('book.toml')).stderr).toMatch(
      /^book.toml:2: warning: the configuration cannot be read/,
    )
  })
})

it('a GitBook prints its blocks, and no tag', async () => {
  inFolder()
  const book = await convert(fixture('gitbook'))
  expect(book).toMatchObject({
    stderr: '',
    title: 'The Allotment',
    bookmarks: 'Welcome, Seasons (Sowing in spring)',
  })
  expect(book.texts[2]).toContain('What grows where. This is plot 14b. Sowing in spring')
  expect(book.texts[3]).toMatch(
    /Warning Frost.* Beans Sow .* Leeks Tip Start them indoors. rows.csv .*beans,3 https:..seeds/,
  )
  expect(book.text).not.toMatch(/\{%|:::/)
})

it.each(['vitepress', 'vitepress/.vitepress/config.ts'])(
  'a VitePress site follows its sidebar, as %s',
  async (path) => {
    inFolder()
    const book = await convert(fixture(path))
    expect(book).toMatchObject({ stderr: '', bookmarks: 'Guide (Loading, Firing (1. Bisque, 2. Glaze hot))' })
    expect(book.texts[1]).toContain('Contents')
    expect(book.text).toMatch(/Keep a hand.*peak = 1000/s)
    expect(book.linksOn(2)).toEqual([3])
  },
)

it("a folder's MDX pages are found, and print no import", async () => {
  inFolder({ 'd/a.mdx': "import X from 'x'\n\n<X>Said</X>" })
  expect((await convert('d')).text).toBe('Said')
})

it("a VitePress locale's folder is a book in that language", async () => {
  const de = "{ lang: 'de', title: 'Ofen', themeConfig: { sidebar: [{ link: '/de/b' }, { link: '/de/a' }] } }"
  const config = `export default { title: 'Kiln', lang: 'en', locales: { de: ${de} } }`
  inFolder({ '.vitepress/config.js': config, 'a.md': '# Root', 'de/a.md': '# A', 'de/b.md': '# B' })
  const book = await convert('de')
  expect(book).toMatchObject({ stderr: '', title: 'Ofen', bookmarks: 'B, A' })
  expect(book.texts[1]).toContain('Inhalt')
})
