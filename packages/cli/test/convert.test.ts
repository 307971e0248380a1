import { once } from 'node:events'
import { lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { describe, expect, it, onTestFinished } from 'vitest'
import { filesIn, inFolder, readPdf, run, svgImage, TWO_PAGES } from './support.ts'

const onPosix = it.skipIf(process.platform === 'win32')

describe('one document', () => {
  it('becomes an A4 PDF beside its source', async () => {
    inFolder({ 'C#/v1.2 notes.md': '# Hello' })
    const { status, stdout, stderr } = await run('C#/v1.2 notes.md')
    expect([status, stderr]).toEqual([0, ''])
    expect(stdout).toMatch(/^wrote C#.v1.2 notes.pdf \(1 page, \d+ kB\)\n$/)
    expect(readPdf('C#/v1.2 notes.pdf')).toMatchObject({ texts: ['Hello'], size: [595, 842] })
  })

  it('gives one empty page for empty input', async () => {
    inFolder()
    await run('-s', '', '-o', 'new/folder/empty.pdf')
    expect(readPdf('new/folder/empty.pdf').texts).toEqual([''])
  })

  it('takes the format from the extension, and numbers several pages', async () => {
    inFolder({ 'a.md': TWO_PAGES })
    await run('a.md', '-o', 'many.PNG', '--scale', '0.1')
    await run('a.md', '-o', 'one.jpg', '--scale', '0.1', '--single-page')
    await run('-p', 'a.md', '-f', 'svg')
    expect(filesIn()).toEqual(['a-01.svg', 'a-02.svg', 'a.md', 'many-01.PNG', 'many-02.PNG', 'one.jpg'])
    expect(readFileSync('many-02.PNG').readUInt32BE(16)).toBe(108)
    expect(readFileSync('one.jpg').readUInt16BE()).toBe(0xffd8)
  })

  it('passes the flags on', async () => {
    inFolder({ 'a.md': '# Head\n\nText' })
    const flags = '--page-size a5 --orientation landscape --title 1984 --author Ada --footer {title}/{author}'
    await run('a.md', ...flags.split(' '), '--page-numbers')
    const { size, title, texts } = readPdf('a.pdf')
    expect([size, title]).toEqual([[595, 420], '1984'])
    expect(texts[0]).toMatch(/1984\/Ada 1/)
  })

  it('reads the encoding that is named', async () => {
    inFolder({ 'a.md': Buffer.from('caf\xE9', 'latin1') })
    expect((await run('a.md', '--encoding', 'windows-1252')).stderr).toBe('')
    expect(readPdf('a.pdf').texts).toEqual(['café'])
  })

  it('puts only one image on standard output', async () => {
    inFolder({ 'a.md': TWO_PAGES })
    expect(await run('a.md', '-f', 'svg', '-o', '-')).toMatchObject({ status: 2, stdout: '' })
    expect((await run('-s', 'x', '-f', 'svg')).stdout).toMatch(/^<[^]*<\/svg>\s*$/)
  })
})

describe('failures', () => {
  it.each([
    [['gone.md'], 'gone.md: error: cannot read it: there is no such file or folder\n'],
    [['*.mkd'], '*.mkd: error: no Markdown file was found\n'],
    [
      ['a.md', '-o', 'a.md/x.pdf'],
      'a.md/x.pdf: error: cannot write it: a part of its path is not a folder\n',
    ],
    [['a.md', '-c', 'gone.toml'], 'gone.toml: error: cannot read it: there is no such file or folder\n'],
    [
      ['a.md', '-V', 'limits.inputBytes=2'],
      expect.stringMatching(/^a.md: error: .*limits.inputBytes is 2.*\n$/),
    ],
  ])('names the file in one line for %j', async (args, stderr) => {
    inFolder({ 'a.md': 'Text' })
    expect(await run(...args)).toEqual({ status: 1, stdout: '', stderr })
    expect(filesIn()).toEqual(['a.md'])
  })
})

describe('writing', () => {
  onPosix('never replaces an input, under any name', async () => {
    inFolder({ 'a.md': 'Text' })
    symlinkSync('a.md', 'link.pdf')
    for (const output of ['./a.md', 'link.pdf']) {
      expect((await run('a.md', '-f', 'pdf', '-o', output)).stderr).toContain('is also an input')
    }
    expect(readFileSync('a.md', 'utf8')).toBe('Text')
  })

  it('never replaces an image of the document', async () => {
    inFolder({ 'logo.md': '![logo](logo.svg)', 'logo.svg': svgImage('red') })
    expect((await run('logo.md', '-f', 'svg')).status).toBe(1)
    expect(readFileSync('logo.svg', 'utf8')).toBe(svgImage('red'))
  })

  onPosix('goes through a link, into a new file that takes the place of the old', async () => {
    inFolder({ 'a.md': 'New', 'real.pdf': 'old' })
    symlinkSync('real.pdf', 'link.pdf')
    const { ino } = statSync('real.pdf')
    await run('a.md', '-o', 'link.pdf')
    expect(lstatSync('link.pdf').isSymbolicLink()).toBe(true)
    expect(statSync('real.pdf').ino).not.toBe(ino)
    expect(readPdf('real.pdf').texts).toEqual(['New'])
  })

  it('leaves no temporary file when it fails', async () => {
    inFolder({ 'a.md': 'Text', 'a.pdf/kept': '' })
    expect((await run('a.md')).status).toBe(1)
    expect(filesIn()).toEqual(['a.md', 'a.pdf/kept'])
  })
})

describe('reports', () => {
  const files = { 'a.md': 'Text\n\n![alt](gone.png)' }

  it('warns with the place and a hint, and fails for it only under --strict', async () => {
    inFolder(files)
    const stderr = expect.stringMatching(/^a\.md:3:1: warning: .*gone\.png.*\n {2}hint: .*\n$/)
    expect(await run('a.md')).toMatchObject({ status: 0, stderr })
    expect(await run('a.md', '--strict', '-q')).toEqual({ status: 1, stdout: '', stderr })
    expect(await run('a.md', '-q')).toEqual({ status: 0, stdout: '', stderr: '' })
  })

  it('prints files and warnings as JSON', async () => {
    inFolder(files)
    expect(JSON.parse((await run('a.md', '--json')).stdout)).toEqual({
      files: [{ path: 'a.pdf', format: 'pdf', pages: 1, bytes: statSync('a.pdf').size }],
      warnings: [expect.objectContaining({ file: 'a.md', line: 3, code: expect.any(String) })],
    })
    expect(JSON.parse((await run('gone.md', '--json')).stdout).errors).toMatchObject([
      { code: 'file-not-found' },
    ])
  })

  it('renders but writes nothing under --dry-run', async () => {
    inFolder(files)
    const { stdout, stderr } = await run('a.md', '--dry-run', '--out-dir', 'out', '--verbose')
    expect(stdout).toMatch(/^would write out.a\.pdf \(1 page/)
    expect(stderr).toMatch(/warning[^]*\nread a\.md\nrendered in \d+ ms\n$/)
    expect(filesIn()).toEqual(['a.md'])
  })

  it("keeps a document's control characters off the terminal", async () => {
    inFolder({ 'a.md': '---\nmd2pdf: { "\\e[2Jx": 1 }\n---\n' })
    expect((await run('a.md')).stderr).toContain('unknown setting \uFFFD[2Jx')
  })
})

describe('access', () => {
  async function serve(routes: Record<string, string>): Promise<{ origin: string; requests: string[] }> {
    const requests: string[] = []
    const server = createServer(({ url = '' }, response) => {
      requests.push(url)
      response.writeHead(url in routes ? 200 : 404, { connection: 'close' }).end(routes[url])
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close())
    return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests }
  }

  it('reads images anywhere, unless --root confines it', async () => {
    inFolder({
      'docs/a.md': '![x](../x.svg)',
      'x.svg': svgImage('red'),
      'docs/md2pdf.toml': 'baseDir = ".."',
    })
    expect((await run('docs/a.md')).stderr).toBe('')
    expect((await run('docs/a.md', '-c', 'docs/md2pdf.toml', '--root', 'docs')).stderr).toContain('outside')
  })

  it('reads a document and its images from an address, where the network is allowed', async () => {
    const { origin, requests } = await serve({ '/d/a.md': 'Far ![x](x.svg)', '/d/x.svg': svgImage('red') })
    inFolder()
    const url = `${origin}/d/a.md`
    expect(await run(url)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--allow-private-network'),
    })
    expect((await run('-u', url, '--offline', '--allow-private-network', '-V', 'remote=true')).status).toBe(2)
    expect(requests).toEqual([])
    expect(await run('-u', url, '--allow-private-network')).toMatchObject({ status: 0, stderr: '' })
    expect([requests, readPdf('a.pdf').texts]).toEqual([['/d/a.md', '/d/x.svg'], ['Far']])
  })

  it('opens the private network for a configuration file only if it was named', async () => {
    const { origin, requests } = await serve({ '/x.svg': svgImage('red') })
    inFolder({ 'a.md': `![x](${origin}/x.svg)`, 'md2pdf.toml': 'allowPrivateNetwork = true' })
    expect((await run('a.md')).stderr).toContain('md2pdf.toml:1:1: warning: allowPrivateNetwork is ignored')
    expect(requests).toEqual([])
    await run('a.md', '-c', 'md2pdf.toml')
    expect(requests).toEqual(['/x.svg'])
  })
})
