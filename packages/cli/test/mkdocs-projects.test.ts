import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { convert, fixture } from './project-support.ts'
import { inFolder } from './support.ts'

const EXTENSIONS = 'caret tilde keys critic emoji snippets smartsymbols'
  .split(' ')
  .map((name) => `pymdownx.${name}`)

function page(markdown: string, files = {}, config = `markdown_extensions: [${EXTENSIONS}]`) {
  inFolder({ 'mkdocs.yml': `site_name: T\n${config}`, 'docs/a.md': markdown, ...files })
  return convert('docs/a.md')
}

function book(config: string, files: Record<string, string>) {
  const pages = Object.entries(files).map(([name, text]) => [`docs/${name}`, text])
  inFolder({ 'mkdocs.yml': `site_name: T\n${config}`, ...Object.fromEntries(pages) })
  return convert('.')
}

describe('an MkDocs site', () => {
  it.each(['mkdocs', 'mkdocs/mkdocs.yml'])(
    'is a book as %s, whatever the environment holds',
    async (path) => {
      vi.stubEnv('SITE_NAME', 'secret')
      onTestFinished(() => void vi.unstubAllEnvs())
      inFolder()
      const { texts, text, linksOn, ...rest } = await convert(fixture(path))
      expect(rest).toMatchObject({
        stderr: '',
        title: 'Seed Bank',
        bookmarks: 'Welcome, The guide (Weighing)',
      })
      expect(texts[0]).toBe('Seed Bank The Allotment Society')
      expect(texts[2]).toContain('RH: relative humidity')
      expect(linksOn(2)).toContain(3)
      expect(text).toMatch(/# \(1\) \(1\) Weights are in grams.*Table 1. Drying times/)
      expect(text).not.toMatch(/Not ready|import scales|garden|[{}^~]|\/\/\/|===/)
    },
  )

  it('links out of the PDF to its site', async () => {
    inFolder()
    expect((await convert(fixture('mkdocs/docs/index.md'))).linksOn(0)).toEqual(
      expect.arrayContaining([
        'https://seeds.example/manual/guide/',
        'https://seeds.example/manual/guide/drying/#weighing',
      ]),
    )
  })

  it('goes by name without a nav, with folders last and nothing excluded', async () => {
    const files = { 'a/x.md': '# X', 'z.md': '# Z', 'index.md': '# I', 'private/p.md': '# P' }
    expect(await book('exclude_docs: private/', files)).toMatchObject({
      stderr: '',
      bookmarks: 'I, Z, A (X)',
    })
  })

  it('follows the order of awesome-pages', async () => {
    const files = { '.pages': 'nav: [c.md, ..., a.md]', 'a.md': '# A', 'b.md': '# B', 'c.md': '# C' }
    expect((await book('', files)).bookmarks).toBe('C, B, A')
  })

  it('prints a blog from its newest post, without drafts', async () => {
    const post = (name: string, data: string) => ({
      [`blog/posts/${name}.md`]: `---\n${data}\n---\n# ${name}`,
    })
    const posts = {
      ...post('a', 'date: 2020-01-01'),
      ...post('b', 'date: 2021-01-01'),
      ...post('c', 'draft: true'),
    }
    const result = await book('plugins: [blog]\nnav: [blog/index.md]', {
      'blog/index.md': '# Blog',
      ...posts,
    })
    expect(result).toMatchObject({ stderr: '', bookmarks: 'Blog (b, a)' })
  })

  it('names the pages that are missing, and those that are left out', async () => {
    const { stderr } = await book('nav: [a.md, gone.md]\nnot_in_nav: c.md', {
      'a.md': 'a',
      'b.md': 'b',
      'c.md': 'c',
    })
    expect(stderr).toMatch(/is left out: gone.md$/m)
    expect(stderr).toMatch(/leaves out 1 page: docs\/b.md$/m)
  })

  it('stops at a configuration that inherits from itself', async () => {
    expect((await page('a', {}, 'INHERIT: mkdocs.yml')).stderr).toContain('leads in a circle')
  })

  it('finds headings by the names that MkDocs gives them', async () => {
    const { stderr, texts, linksOn } = await book('plugins: [autorefs]', {
      'a.md': '# A\n\n[one](b.md#cafe-bar) [two](b/#cafe-bar_1) [three][own] [four][pkg.Unknown]',
      'b.md': '# B\n\n## Café & bar\n\n## Café & bar\n\n## Last ## {: #own }',
    })
    expect(stderr).toBe('')
    expect(linksOn(2)).toEqual([3, 3, 3])
    expect(texts[2]).toContain('one two three four')
    expect(texts[3]).not.toContain('#')
  })

  it('lists only the pages in the contents of a long book', async () => {
    const pages = Array.from({ length: 26 }, (_, n) => [`${n}.md`, `# Page ${n}\n\n## Detail`])
    const { texts, bookmarks } = await book('', Object.fromEntries(pages))
    expect(texts[1]).toMatch(/Page 0/)
    expect(texts[1]).not.toContain('Detail')
    expect(bookmarks).toContain('Page 0 (Detail)')
  })
})

describe('an MkDocs page', () => {
  const lines = { 'x.txt': 'one\n# --8<-- [start:s]\ntwo\n# --8<-- [end:s]\nthree\n' }
  it.each([
    ['--8<-- "x.txt"', 'one two three'],
    ['--8<-- "x.txt:s"', 'two'],
    ['--8<-- "x.txt::1,-1"', 'one three'],
    ['--8<--\nx.txt:s\n; skipped.txt\nx.txt:5\n--8<--', 'two three'],
    ['```\n;--8<-- "x.txt"\n```', '--8<-- "x.txt"'],
    ['{* x.txt ln[1] *}', 'one …'],
    ['//// tab | A\n/// admonition | B\n    type: tip\nc\n///\n////', 'A B c'],
    ['/// define\nterm\n\n- meaning\n///', 'term meaning'],
    ['!!! Custom wide "T"\n    a', 'T a'],
    ['- a\n      - b\n\n       **c**', '• a ◦b c'],
    ['a\n\n    ```py\n    b\n    ```', 'a b'],
    ['<div>\n\n    <p>a</p>\n\n</div>', 'a'],
    ['^^a *b*^^ `^^c^^` \\^d^ C++ and C++', 'a b ^^c^^ ^d^ C++ and C++'],
    ['`#!py3 a` --> b (c)', 'a → b ©'],
    ['<div class="admonition tip"><p>a</p></div>', 'Tip a'],
    ['Title: Meta\nAuthors: Me\n\n#Heading', 'Heading'],
    ['| a |\n| - |\n| :material-check: |', 'a ✓'],
  ])('%j prints %j', async (markdown, text) => {
    expect(await page(markdown, lines)).toMatchObject({ stderr: '', text })
  })

  it('leaves alone the syntax of extensions that are off', async () => {
    expect((await page('^^a^^ ++b++ {--c--} (c)', {}, '')).text).toBe('^^a^^ ++b++ {--c--} (c)')
  })

  it.each([
    ['accept', 'a d e'],
    ['reject', 'b c e'],
  ])('settles critic marks by the mode %s', async (mode, text) => {
    const config = `markdown_extensions:\n  - pymdownx.critic:\n      mode: ${mode}`
    expect((await page('{++a++} {--b--} {~~c~>d~~} {==e==}{>>f<<}', {}, config)).text).toBe(text)
  })

  it('reads the labels of the callouts extension', async () => {
    const { text } = await page('NOTE: a\n\n> WARNING: b\n>\n> c', {}, 'markdown_extensions: [callouts]')
    expect(text).toBe('Note a Warning b c')
  })

  it('warns at a snippet’s own line, and stops at a cycle', async () => {
    const { stderr, text } = await page('--8<-- "b.txt"', { 'b.txt': 'b\n\n--8<-- "b.txt"' })
    expect(stderr).toContain('b.txt:3: warning: b.txt is not included: it includes itself')
    expect(text).toBe('b [not included: b.txt]')
  })

  it('carries out the includes of plugins', async () => {
    const config = 'plugins: [include-markdown]\nmarkdown_extensions: [mdx_include]'
    const markdown = '{% include-markdown "../R.md" start="<!--a-->" end="<!--b-->" %}\n\n{!R.md [ln:1]!}'
    expect((await page(markdown, { 'R.md': 'one\n<!--a-->two<!--b-->\nthree' }, config)).text).toBe('two one')
  })

  it('fills in macros that are data, and marks those that are code', async () => {
    const markdown =
      '{{ v }} {# note #}{% if draft %}hidden{% else %}shown{% endif %} {% raw %}{{ v }}{% endraw %} {{ f(1) }}'
    const { text, stderr } = await page(markdown, {}, 'plugins: [macros]\nextra: { v: 2, draft: false }')
    expect(text).toBe('2 shown {{ v }} [f(1)]')
    expect(stderr).toContain('a macro cannot be carried out')
  })

  it('warns once of mkdocstrings, and leads links to its placeholders', async () => {
    const { text, stderr } = await page(
      '[x](#p.A.run)\n\n::: p.A\n    options:\n      heading_level: 3\n\n## ::: p.B',
    )
    expect(text).toBe('x [API reference: p.A] p.B [API reference: p.B]')
    expect(stderr.match(/.*warning.*/g)).toEqual([
      expect.stringMatching(/^docs\/a.md:3: .*mkdocstrings.*2 times/),
    ])
  })

  it('warns of an unknown plugin’s tag at the line where it was written', async () => {
    const { stderr } = await page('/// note\na\n///\n\n{% gallery %}')
    expect(stderr).toMatch(/^docs\/a.md:5:.*\{% gallery %\}/)
  })

  it('draws the icons that are installed, and gives one hint for the others', async () => {
    const icon = { 'node_modules/@mdi/svg/svg/a.svg': '<svg viewBox="0 0 1 1"><path d="M0 0h1v1z"/></svg>' }
    const { text, stderr } = await page(':material-a: one :material-b:{ .lg } two :simple-c: :no-icon:', icon)
    expect(text).toBe('one two :no-icon:')
    expect(stderr.match(/.*warning.*/g)).toEqual([expect.stringContaining(':material-b: and 1 more')])
  })
})
