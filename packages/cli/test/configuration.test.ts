import { readdirSync, readFileSync } from 'node:fs'
import { parse } from 'smol-toml'
import { describe, expect, it } from 'vitest'
import { inFolder, readPdf, run, svgImage, write } from './support.ts'

const FONTS = new URL('../../../fonts/', import.meta.url)

async function effective(...args: string[]): Promise<Record<string, unknown>> {
  const { stdout, stderr } = await run(...args, '--print-effective-config')
  expect(stderr).toBe('')
  return parse(stdout)
}

describe('md2pdf.toml', () => {
  it('is the nearest one above the input, under front matter and flags', async () => {
    inFolder({
      'md2pdf.toml': 'twoSided = true',
      'docs/md2pdf.toml': 'columns = 2\nwatermark = "config"\njustify = true',
      'docs/deep/a.md': '---\nmd2pdf: { columns: 3, watermark: document }\n---\n',
    })
    expect(await effective('docs/deep/a.md', '--columns', '4')).toMatchObject({
      twoSided: false,
      justify: true,
      watermark: 'document',
      columns: 4,
    })
    expect(await effective('docs/deep/a.md', '-c', 'md2pdf.toml')).toMatchObject({
      twoSided: true,
      justify: false,
    })
  })

  it('names files from its own folder', async () => {
    inFolder({
      'md2pdf.toml': 'theme = "look/brand.toml"\ntitlePage.logo = "look/logo #1.svg"\nmetadata.title = "T"',
      'look/brand.toml': '[settings]\npageSize = "Letter"',
      'look/logo #1.svg': svgImage('red'),
      'docs/a.md': 'Text',
    })
    expect((await run('docs/a.md', '--verbose')).stderr).toMatch(
      /^(read .*\n)*read look.logo #1\.svg\nrendered/,
    )
    expect(readPdf('docs/a.pdf').size).toEqual([612, 792])
  })

  it('names no file outside --root when it came with the documents', async () => {
    inFolder({ 'in/a.md': '', 'in/md2pdf.toml': 'theme = "../brand.toml"', 'brand.toml': '' })
    expect((await run('in/a.md', '--root', 'in')).stderr).toContain('../brand.toml lies outside --root')
  })

  it.each([
    ['a byte-order mark and CRLF', Buffer.from('\uFEFFtoc = true\r\nfooter = "é"\r\n')],
    ['UTF-16', Buffer.from('\uFEFFtoc = true\nfooter = "é"\n', 'utf16le')],
  ])('may be saved with %s', async (_, bytes) => {
    inFolder({ 'md2pdf.toml': bytes })
    expect(await effective('-s', '')).toMatchObject({ toc: true, footer: { center: 'é' } })
  })
})

describe('a mistake in a file', () => {
  it.each([
    [
      'md2pdf.toml',
      'toc = true\n\n  page_size = "A5"',
      'md2pdf.toml:3:3: error: unknown setting page_size (did you mean pageSize?)',
    ],
    [
      'md2pdf.toml',
      '[theme.blocks.code]\npadding = 1\n[theme.blocks.quote]\npadding = "1 ell"',
      'md2pdf.toml:4:1: error: theme.blocks.quote.padding must be a length',
    ],
    [
      'md2pdf.toml',
      'toc = true\npdfStandard = [\n  "a-9",\n]',
      'md2pdf.toml:2:1: error: pdfStandard.0 must be',
    ],
    [
      'md2pdf.toml',
      '[metadata]\ntitle = "T"\ntoc = true',
      'md2pdf.toml:3:1: error: unknown setting metadata.toc (did you mean toc?',
    ],
    [
      'md2pdf.toml',
      '\ntheme = "nrod"',
      'md2pdf.toml:2:1: error: unknown theme "nrod" (did you mean "nord"?)',
    ],
    ['md2pdf.toml', 'toc = true\nmargin = 20mm', 'md2pdf.toml:2:'],
    ['md2pdf.toml', 'newKey = 1\nversion = 2', 'md2pdf.toml:2:1: error: version must be 1'],
    ['t.toml', 'extends = "other.toml"', 't.toml:1:1: error: unknown theme'],
    ['t.toml', '[settings]\nremote = true', 't.toml:2:1: error: settings.remote cannot be set here'],
    [
      't.json',
      '{\n "description": "{ \\"text\\": }",\n "colors": {\n  "text": "blu"\n }\n}',
      't.json:4:3: error: colors.text must be a CSS colour',
    ],
    [
      't.json',
      '{\n "colors": {},\n // a comment\n "page": {}\n}',
      't.json:3:2: error: this is not valid JSON',
    ],
    [
      't.json',
      '{\n "colors": {},\n "page": NaN, "blocks": {}\n}',
      't.json:3:10: error: this is not valid JSON',
    ],
    [
      'md2pdf.toml',
      'scale = "1.5"',
      'md2pdf.toml:1:1: error: scale must be a number above 0, not "1.5" (leave out the quotes)',
    ],
    ['md2pdf.toml', 'margin = "1000mm"', 'md2pdf.toml: error: no room for text'],
    ['a.md', '---\nmd2pdf:\n  margin: 1000mm\n---', 'a.md:2:1: error: no room for text'],
    ['t.json', '{\n "colors": {},\n}', 't.json:3:1: error: this is not valid JSON'],
  ])('in %s is placed: %j', async (file, text, message) => {
    inFolder({ 'a.md': '', [file]: text })
    const { status, stderr } = await run('a.md', ...(file.startsWith('t.') ? ['-t', file] : []))
    expect(stderr.slice(0, message.length)).toBe(message)
    expect(status).toBe(1)
  })
})

describe('-V', () => {
  it('reads a value as TOML where the option takes that, and else as text', async () => {
    inFolder()
    const variables = [
      'theme=nord',
      'theme.colors.link=#0aa',
      'toc.depth=2',
      'metadata.title=2024',
      'metadata.author=["A", "B"]',
      'footer={page} = last',
      'pageSize.width=100mm',
      'pageSize.height=400',
    ]
    expect(await effective('-s', '', ...variables.flatMap((one) => ['-V', one]))).toMatchObject({
      theme: { extends: 'nord', colors: { link: '#0aa' } },
      toc: { enabled: true, depth: 2 },
      metadata: { title: '2024', author: ['A', 'B'] },
      footer: { center: '{page} = last' },
      pageSize: { width: '100mm', height: 400 },
    })
  })
})

describe('--font', () => {
  const mono = readdirSync(FONTS, { recursive: true, encoding: 'utf8' }).find((name) =>
    /mono.*\.ttf$/i.test(name),
  )

  it('takes a file, whose face then sets the text', async () => {
    inFolder({ 'a.md': 'iii', 'my face, 1.ttf': readFileSync(new URL(mono!, FONTS)) })
    await run('a.md', '-o', 'usual.svg')
    expect(await run('a.md', '-o', 'own.svg', '--font', 'my face, 1.ttf')).toMatchObject({
      status: 0,
      stderr: '',
    })
    expect(readFileSync('own.svg', 'utf8')).not.toBe(readFileSync('usual.svg', 'utf8'))

    write({ 'all.toml': (await run('a.md', '--font', 'my face, 1.ttf', '--print-effective-config')).stdout })
    await run('a.md', '-o', 'again.svg', '-c', 'all.toml')
    expect(readFileSync('again.svg', 'utf8')).toBe(readFileSync('own.svg', 'utf8'))
  })
})

describe('--print-effective-config, fed back in', () => {
  it.each([
    [''],
    ['-t academic --font-size 12pt --margin 15mm --toc --page-numbers --lang de'],
    ['-t docs/brand.toml --font monospace --orientation landscape -V theme.typography.h1.color=teal'],
    ['-t nord --title Other -V footer=false -f svg'],
  ])('gives the same bytes for "%s"', async (line) => {
    inFolder({
      'docs/md2pdf.toml': 'header.left = "{title}"\n[theme]\ncolors.link = "red"\npage.margin.top = 120',
      'docs/brand.toml': 'extends = "compact"\ntypography.body.font = "11pt serif"\nsettings.justify = true',
      'docs/a.md':
        '---\ntitle: T\nmd2pdf: { theme: sepia, footer: F }\n---\n# Head\n\n"Text" and [a link](https://example.com)',
    })
    const flags = line.split(' ').filter(Boolean)
    write({ 'elsewhere/all.toml': (await run('docs/a.md', ...flags, '--print-effective-config')).stdout })
    expect((await run('docs/a.md', ...flags, '-o', 'first')).status).toBe(0)
    expect((await run('docs/a.md', '-c', 'elsewhere/all.toml', '-o', 'second')).stderr).toBe('')
    expect(readFileSync('second').equals(readFileSync('first'))).toBe(true)
  })

  it('shuts out front matter only where that would undo a flag', async () => {
    inFolder({ 'a.md': '---\ntitle: T\n---\n' })
    expect(await effective('a.md', '--toc')).not.toHaveProperty('ignoreFrontMatter')
    expect(await effective('a.md', '--title', 'U')).toHaveProperty('ignoreFrontMatter', true)
  })
})

describe('the logo of front matter', () => {
  it('is found from an effective configuration that is saved in another folder', async () => {
    inFolder({
      'docs/a.md': '---\ntitle: T\nmd2pdf: { toc: true, titlePage: { logo: my logo.svg } }\n---\nText',
      'docs/my logo.svg': svgImage('red'),
    })
    const flags = ['docs/a.md', '-V', 'toc=false']
    write({ 'all.toml': (await run(...flags, '--print-effective-config')).stdout })
    await run(...flags, '-o', 'first.pdf')
    expect((await run('docs/a.md', '-c', 'all.toml', '-o', 'again.pdf')).stderr).toBe('')
    expect(readFileSync('again.pdf')).toEqual(readFileSync('first.pdf'))
  })

  it('starts from a SUMMARY.md, not from its first chapter', async () => {
    inFolder({
      'book/SUMMARY.md': '---\ntitle: T\nmd2pdf: { titlePage: { logo: logo.svg } }\n---\n- [A](part/a.md)',
      'book/logo.svg': svgImage('red'),
      'book/part/a.md': '# A',
    })
    const { stderr } = await run('book/SUMMARY.md', '-o', 'book.pdf', '--root', 'book', '--verbose')
    expect(stderr).toMatch(/^read book.logo\.svg$/m)
    expect(stderr).not.toContain('warning')
  })

  it('stays inside --root when a SUMMARY.md names it', async () => {
    inFolder({
      'book/SUMMARY.md': '---\ntitle: T\nmd2pdf: { titlePage: { logo: ../logo.svg } }\n---\n- [A](a.md)',
      'book/a.md': '# A',
      'logo.svg': svgImage('red'),
    })
    const { stderr } = await run('book/SUMMARY.md', '-o', 'book.pdf', '--root', 'book')
    expect(stderr).toContain('it lies outside the folder')
  })
})
