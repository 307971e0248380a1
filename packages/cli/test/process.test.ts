import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { describe, expect, it, onTestFinished } from 'vitest'
import {
  eventually,
  filesIn,
  inFolder,
  readPdf,
  run,
  saveByRename,
  start,
  svgImage,
  TWO_PAGES,
  write,
} from './support.ts'

const manyFiles = (count: number): Record<string, string> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`in/${index}.md`, `Page ${index}`]))

/** Makes this process's streams claim to be a terminal. */
function onTerminal(environment: Record<string, string> = {}): void {
  const { env } = process
  const streams = [process.stdout, process.stderr]
  const were = streams.map((stream) => stream.isTTY)
  process.env = { ...env, NO_COLOR: '', TERM: 'xterm', ...environment }
  for (const stream of streams) stream.isTTY = true
  onTestFinished(() => {
    process.env = env
    streams.forEach((stream, index) => (stream.isTTY = were[index]!))
  })
}

describe('pipes', () => {
  it('carry Markdown in and a PDF out', async () => {
    inFolder()
    const { child, ended } = start()
    child.stdin.end('# Piped')
    const { status, stdout, stderr } = await ended
    expect([status, stderr]).toEqual([0, ''])
    expect(readPdf(Buffer.from(stdout, 'latin1')).texts).toEqual(['Piped'])
  })

  it('end the command quietly when closed', async () => {
    inFolder()
    const { child, ended } = start('-s', 'Text')
    child.stdout.destroy()
    expect(await ended).toMatchObject({ status: 0, stderr: '' })
  })

  it.skipIf(process.platform === 'win32')('are written into by name, and not replaced', async () => {
    inFolder()
    spawnSync('mkfifo', ['pipe'])
    const [bytes] = await Promise.all([readFile('pipe'), run('-s', 'Named', '-o', 'pipe')])
    expect([readPdf(bytes).texts, (await stat('pipe')).isFIFO()]).toEqual([['Named'], true])
  })
})

describe('a terminal', () => {
  it('gets no binary data', async () => {
    inFolder()
    onTerminal()
    expect(await run('-s', 'Text')).toMatchObject({ status: 2, stdout: '' })
  })

  it('shows the progress of a batch, and warnings in colour', async () => {
    inFolder({ ...manyFiles(2), 'in/x.md': '![x](gone.png)' })
    onTerminal()
    const { stdout, stderr } = await run('in')
    expect(stderr).toMatch(/█+░+ 2\/3/)
    expect(stderr).toContain('\x1B[33mwarning:')
    expect(stdout).toBe('wrote 3 documents, 1 warning\n')
  })

  it('has no colour under NO_COLOR', async () => {
    inFolder()
    onTerminal({ NO_COLOR: '1' })
    expect((await run('gone.md')).stderr).toMatch(/^gone\.md: error: [ -~]*\n$/)
  })
})

describe('Ctrl-C', () => {
  it.skipIf(process.platform === 'win32')('stops a batch and leaves only whole files', async () => {
    inFolder(manyFiles(600))
    const { child, printed, ended } = start('in', '--out-dir', 'out', '-j', '2')
    await eventually(() => expect(printed.stdout).toContain('wrote'))
    child.kill('SIGINT')
    expect(await ended).toMatchObject({ status: 'SIGINT', stderr: '' })
    const written = filesIn('out')
    expect(written.length).toBeLessThan(600)
    for (const name of written) expect(readPdf(`out/${name}`).texts).toEqual([`Page ${parseInt(name)}`])
  })
})

describe('--watch', () => {
  it('follows the document, its images, its theme and its configuration, through errors', async () => {
    inFolder({ 'docs/a.md': '![x](img/x.svg)', 'look.toml': '' })
    const { printed } = start('docs', '--watch', '-f', 'svg', '-t', 'look.toml', '--out-dir', 'out')
    const shows = (text: string) =>
      eventually(() => expect(readFileSync('out/a.svg', 'utf8')).toContain(text))
    await eventually(() => expect(printed.stdout).toContain('watching'))

    mkdirSync('docs/img')
    saveByRename('docs/img/x.svg', svgImage('#123456'))
    await shows('#123456')

    saveByRename('look.toml', 'colors.backgroud = "#abcdef"')
    await eventually(() => expect(printed.stderr).toContain('look.toml:1:8: error'))
    saveByRename('look.toml', 'colors.background = "#abcdef"')
    await shows('#abcdef')

    write({ 'md2pdf.toml': 'pageSize = "777x555"' })
    await shows('777')

    saveByRename('docs/a.md', '%PDF-')
    await eventually(() => expect(printed.stderr).toContain('a.md: error'))
    saveByRename('docs/a.md', TWO_PAGES)
    await eventually(() => expect(filesIn('out')).toEqual(['a-01.svg', 'a-02.svg']))

    const builds = printed.stdout.match(/^wrote out.a/gm)?.length
    write({ 'docs/new.md': 'New' })
    await eventually(() => expect(existsSync('out/new.svg') && printed.stdout).toContain('new.svg'))
    expect(printed.stdout.match(/^wrote out.a/gm)?.length).toBeLessThanOrEqual(builds! + 1)
    expect(printed.stderr.match(/look\.toml:1:8/g)).toHaveLength(1)
  })
})
