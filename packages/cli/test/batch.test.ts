import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { filesIn, inFolder, readPdf, run, TWO_PAGES, write } from './support.ts'

const TREE = {
  'docs/a.md': 'A',
  'docs/guide/b.markdown': 'B',
  'docs/guide/[id].md': 'C',
  'docs/notes.txt': 'Text',
  'docs/.hidden/d.md': 'D',
  'docs/node_modules/e/README.md': 'E',
}

describe('a batch', () => {
  it.each([
    [['docs'], ['a.pdf', 'guide/[id].pdf', 'guide/b.pdf']],
    [['docs/**/*.md'], ['a.pdf', 'guide/[id].pdf']],
    [['docs/*'], ['a.pdf']],
    [['docs/*.txt'], ['notes.pdf']],
    [['docs/guide/[id].md'], ['[id].pdf']],
    [
      ['docs/a.md', 'docs/guide/b.markdown', './docs/a.md'],
      ['a.pdf', 'guide/b.pdf'],
    ],
  ])('mirrors %j under --out-dir', async (inputs, outputs) => {
    inFolder(TREE)
    expect((await run(...inputs, '--out-dir', 'out')).status).toBe(0)
    expect(filesIn('out')).toEqual(outputs)
  })

  it('gives each file its own configuration, and its output beside it', async () => {
    inFolder({ 'a.md': 'A', 'small/b.md': 'B', 'small/md2pdf.toml': 'pageSize = "A5"' })
    await run('.')
    expect([readPdf('a.pdf').size[0], readPdf('small/b.pdf').size[0]]).toEqual([595, 420])
  })

  it('goes on past a bad file and a bad configuration, names them, and ends with 1', async () => {
    inFolder({ 'a.md': '%PDF-1.7', 'b.md': 'B', 'c/c.md': '', 'c/d.md': '', 'c/md2pdf.toml': 'tocc = true' })
    const { status, stdout, stderr } = await run('.', '--out-dir', 'out')
    expect(stderr).toMatch(/^c.md2pdf\.toml:1:1: error: .*\na\.md: error: .*\n$/)
    expect(stdout).toMatch(/^wrote out.b\.pdf .*\nwrote 1 document, 2 errors\n$/)
    expect([status, filesIn('out')]).toEqual([1, ['b.pdf']])
  })

  it('writes nothing when two inputs would share an output', async () => {
    inFolder({ 'a.md': '', 'z.md': '', 'z.markdown': '' })
    const { status, stderr } = await run('.')
    expect(stderr).toContain('z.pdf would be the output of z.md and also the output of z.markdown')
    expect([status, filesIn().length]).toEqual([2, 3])
  })

  it("does not let a numbered page take another document's name", async () => {
    inFolder({ 'a.md': TWO_PAGES, 'a-01.md': 'One' })
    const { status, stderr } = await run('.', '-f', 'svg', '--out-dir', 'out')
    expect(stderr).toContain('is also the output of a-01.md')
    expect([status, filesIn('out')]).toEqual([1, ['a-01.svg']])
  })

  it('gives the same bytes and the same report on workers as without', async () => {
    inFolder({ ...TREE, 'docs/bad.md': '%PDF-', 'docs/code.md': '```js\nlet a\n```\n\n![x](gone.png)' })
    const serial = await run('docs', '--out-dir', 'out', '--json', '-j', '1')
    const bytes = filesIn('out').map((name) => readFileSync(`out/${name}`))
    write(Object.fromEntries(filesIn('out').map((name) => [`out/${name}`, ''])))
    const parallel = await run('docs', '--out-dir', 'out', '--json', '-j', '2')
    expect(JSON.parse(parallel.stdout)).toEqual(JSON.parse(serial.stdout))
    expect(filesIn('out').map((name) => readFileSync(`out/${name}`))).toEqual(bytes)
    expect(bytes).toHaveLength(4)
  })
})

describe('--shard', () => {
  const names = Array.from({ length: 12 }, (_, index) => `page${index}`)

  async function shards(folder: string): Promise<string[][]> {
    const all = []
    for (const shard of ['1/3', '2/3', '3/3']) {
      const { stdout } = await run(folder, '--shard', shard, '--dry-run', '--json')
      all.push(JSON.parse(stdout).files.map(({ path }: { path: string }) => /(\w+)\.pdf$/.exec(path)?.[1]))
    }
    return all
  }

  it('gives each file to one shard, wherever the tree lies and whatever is added', async () => {
    inFolder(
      Object.fromEntries(
        names.flatMap((name) => [`here/${name}.md`, `there/${name}.md`]).map((path) => [path, '']),
      ),
    )
    write({ 'there/added.md': '' })
    const here = await shards('here')
    expect(here.flat().sort()).toEqual(names.toSorted())
    expect(here.map((shard) => shard.length)).not.toContain(0)
    expect((await shards('there')).map((shard) => shard.filter((name) => name !== 'added'))).toEqual(here)
  })
})
