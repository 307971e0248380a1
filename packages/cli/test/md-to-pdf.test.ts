import { readFileSync } from 'node:fs'
import { Document } from 'mupdf'
import { describe, expect, it } from 'vitest'
import manifest from '../../../package.json' with { type: 'json' }
import { filesIn, inFolder, readPdf, run, start, svgImage } from './support.ts'

const THREE_PAGES =
  '# One\n\n[on](#three)\n\n<div class="page-break"></div>\n\n# Two\n\n\\newpage\n\n# Three\n'

const withKeys = (keys: string, body = 'Text') => `---\n${keys}\n---\n\n${body}\n`

/** The start and type size of each line on the first page, in points. */
function linesOf(path: string) {
  const page = Document.openDocument(readFileSync(path), 'application/pdf').loadPage(0)
  const lines: Record<string, { x: number; size: number }> = {}
  let line: { text: string; x: number; size: number } | undefined
  page.toStructuredText().walk({
    onChar(char, [x], _font, size) {
      line ??= { text: '', x: Math.round(x), size: Math.round(size * 10) / 10 }
      line.text += char
    },
    endLine() {
      lines[line!.text.trim()] = { x: line!.x, size: line!.size }
      line = undefined
    },
  })
  return lines
}

describe("md-to-pdf's front matter", () => {
  it.each([
    ['{ format: a5 }', [420, 595]],
    ['{ format: Ledger }', [1224, 792]],
    ['{ format: A6, landscape: true }', [420, 298]],
    ['{ landscape: true }', [842, 595]],
    ['{ width: 1200, height: 5in }', [900, 360]],
    ['{ width: 10in, height: 5in, landscape: true }', [360, 720]],
    ['{ format: Letter, width: 3in }', [612, 792]],
    ['{ format: a5 }\ncss: "@page { size: 4in 6in }"', [420, 595]],
    ['{ format: a5, preferCSSPageSize: true }\ncss: "@page { size: 4in 6in }"', [288, 432]],
    ['{ format: a5, preferCSSPageSize: true, omitBackground: true }', [420, 595]],
  ])('takes the paper from %s', async (options, size) => {
    inFolder({ 'a.md': withKeys(`pdf_options: ${options}`) })
    expect(await run('a.md', '--strict')).toMatchObject({ status: 0 })
    expect(readPdf('a.pdf').size).toEqual(size)
  })

  it('scales the content, but not the paper, the margins or the footer', async () => {
    const footer = `footerTemplate: '<p style="font-size:12px">Page <span class="pageNumber"></span></p>'`
    const keys = `css: "body { font-size: 20px }"\npdf_options: { scale: 0.5, margin: 1in 2in, ${footer} }`
    inFolder({ 'a.md': withKeys(keys) })
    await run('a.md')
    expect(readPdf('a.pdf').size).toEqual([595, 842])
    expect(linesOf('a.pdf')).toMatchObject({ Text: { x: 144, size: 7.5 }, 'Page 1': { size: 9 } })
  })

  it('writes only the pages asked for, with their own numbers and no link to the others', async () => {
    const footer = `footerTemplate: '<i class="pageNumber"></i>/<i class="totalPages"></i>'`
    inFolder({
      'a.md': withKeys(`pdf_options: { pageRanges: -2, ${footer} }`.replace('-2', '"-2"'), THREE_PAGES),
    })
    await run('a.md')
    const { texts, linkTargets } = readPdf('a.pdf')
    expect(texts.map((text) => text.replaceAll(' ', ''))).toEqual(['Oneon1/3', 'Two2/3'])
    expect(linkTargets).toEqual([])
    expect((await run('a.md', '-V', 'pageRanges=7-')).stderr).toContain('the last page is 3')
  })

  it('finds a style sheet beside the document, or else in the working folder', async () => {
    inFolder({
      'docs/a.md': withKeys(
        'stylesheet: [near.css, styles/far.css]\nbody_class: [x y]\ndocument_title: Named',
        'A\n\n# B',
      ),
      'docs/near.css': '.x p { font-size: 20pt }',
      'styles/far.css': '.y h1 { font-size: 30pt }',
    })
    expect(await run('docs/a.md', '--strict')).toMatchObject({ status: 0 })
    expect(linesOf('docs/a.pdf')).toMatchObject({ A: { size: 20 }, B: { size: 30 } })
    expect(readPdf('docs/a.pdf').title).toBe('Named')
  })

  it('chooses neither the output nor the files that may be read, and says so', async () => {
    inFolder({
      'in/a.md': withKeys(
        'dest: other.pdf\nbasedir: ..\nstylesheet: out.css\npdf_options: { path: more.pdf }',
      ),
      'out.css': 'p { font-size: 30pt }',
    })
    const { stderr } = await run('in/a.md', '--root', 'in')
    expect(stderr).toMatch(
      /a.md:2:1: warning: dest has no effect: a document cannot choose which file is written/,
    )
    expect(stderr).toMatch(/a.md:3:1: warning: basedir has no effect/)
    expect(stderr).toMatch(/a.md:4:1: warning: the style sheet "out.css" is left out/)
    expect(stderr).toMatch(/a.md:5:16: warning: pdf_options.path has no effect/)
    expect(filesIn()).toEqual(['in/a.md', 'in/a.pdf', 'out.css'])
  })

  it('keeps the good options beside a wrong one', async () => {
    inFolder({ 'a.md': withKeys('pdf_options:\n  format: A5\n  scale: 9\n  marign: 1in') })
    const { stderr } = await run('a.md')
    expect(stderr).toContain('a.md:4:3: warning: pdf_options.scale must be a number from 0.1 to 2, not 9')
    expect(stderr).toContain('did you mean pdf_options.margin?')
    expect(readPdf('a.pdf').size).toEqual([420, 595])
  })

  it("passes over other tools' keys of the same names, and over all with --dialect none", async () => {
    inFolder({
      'a.md': withKeys('css: site.css\ndest: Lisbon\nport: 80\nscript: Latin\nstylesheet: wide'),
      'b.md': withKeys('pdf_options: { format: A5 }'),
    })
    expect(await run('a.md', '--strict')).toMatchObject({ status: 0 })
    await run('b.md', '--dialect', 'none')
    expect(readPdf('b.pdf').size).toEqual([595, 842])
  })
})

describe("md-to-pdf's flags", () => {
  it('ranks the configuration file, front matter and flags as md-to-pdf does', async () => {
    inFolder({
      'c.json': '{ "document_title": "File", "pdf_options": { "format": "A5", "margin": "1in" } }',
      'a.md': withKeys('document_title: Front\npdf_options: { format: Letter }'),
    })
    await run('a.md', '--config-file', 'c.json')
    expect(readPdf('a.pdf')).toMatchObject({ title: 'Front', size: [612, 792] })
    expect(linesOf('a.pdf').Text?.x).toBe(72)
    await run(
      'a.md',
      '--config-file',
      'c.json',
      '--document-title',
      'Flag',
      '--pdf-options',
      '{"format":"a3"}',
    )
    expect(readPdf('a.pdf')).toMatchObject({ title: 'Flag', size: [842, 1191] })
  })

  it('reads a script for its literals without running it', async () => {
    inFolder({
      'c.js': `require('fs').writeFileSync('ran', '')
        const format = 'A5'
        module.exports = { dest: 'out.pdf', css: makeCss(), stylesheet: ['s.css'], pdf_options: { format } }`,
      's.css': 'p { font-size: 20pt }',
      'a.md': 'Text',
    })
    const { stderr } = await run('a.md', '--config-file', 'c.js')
    expect(stderr).toContain('c.js: warning: css has no effect: it is computed')
    expect(filesIn()).toEqual(['a.md', 'c.js', 'out.pdf', 's.css'])
    expect([readPdf('out.pdf').size, linesOf('out.pdf').Text?.size]).toEqual([[420, 595], 20])
  })

  it("takes Marked's options, the encoding and the style of code", async () => {
    inFolder({ 'a.md': Buffer.from('"caf\xe9"\nnext', 'latin1') })
    const flags = [
      '--marked-options',
      '{"breaks":true,"smartypants":true}',
      '--md-file-encoding',
      'windows1252',
    ]
    expect(await run('a.md', '--strict', ...flags)).toMatchObject({ status: 0 })
    expect(Object.keys(linesOf('a.pdf'))).toEqual(['“café”', 'next'])
    const effective = (style: string) => run('--print-effective-config', '--highlight-style', style)
    expect((await effective('atom-one-dark')).stdout).toContain('theme = "one-dark-pro"')
    expect((await effective('zenburn')).stderr).toContain('has the colours of github-dark')
  })

  it('starts the paths in piped text at --basedir', async () => {
    inFolder({ 'sub/dot.svg': svgImage('red') })
    const { child, ended } = start('--basedir', 'sub', '--strict')
    child.stdin.end('![dot](dot.svg)')
    expect(await ended).toMatchObject({ status: 0, stdout: expect.stringMatching(/^%PDF/) })
  })

  it('accepts what only a browser needs, with a note for each', async () => {
    inFolder({ 'a.md': 'Text' })
    const flags = [
      '--launch-options',
      '{"args":["--no-sandbox"]}',
      '--devtools',
      '--page-media-type',
      'screen',
    ]
    const { status, stderr } = await run('a.md', ...flags)
    expect(stderr.match(/\S+(?= has no effect)/g)).toEqual([
      '--launch-options',
      '--devtools',
      '--page-media-type',
    ])
    expect([status, filesIn()]).toEqual([0, ['a.md', 'a.pdf']])
    expect((await run('-v')).stdout).toBe(`${manifest.version}\n`)
  })

  it.each([
    [['--as-html'], 'no HTML is made'],
    [['--pdf-options', '{format:A4}'], '--pdf-options is not valid JSON'],
    [['--pdf-options', '{"format":"Leter"}'], '--pdf-options format must be Letter'],
    [['--pdf-options', '{"pageRanges":"3-1"}'], 'as in "1-5, 8"'],
  ])('refuses %j', async (flags, message) => {
    inFolder({ 'a.md': 'Text' })
    const { status, stderr } = await run('a.md', ...flags)
    expect(stderr).toContain(message)
    expect([status, filesIn()]).toEqual([2, ['a.md']])
  })
})
