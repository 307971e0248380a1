import { describe, expect, it } from 'vitest'
import { inFolder, readPdf, run } from './support.ts'

const SUMMARISED = {
  'book/SUMMARY.md': '---\ntitle: The Book\n---\n- [B](b.md)\n  - [A](<part one/a.md>)\n- [Draft]()',
  'book/b.md': '---\ntitle: Chapter B\n---\nB',
  'book/part one/a.md': 'A',
  'book/unlisted.md': 'Unlisted',
}

describe('a book', () => {
  it('has its inputs in the order given, with links between them', async () => {
    inFolder({ 'z.md': '# Setup\n\n[there](sub/a.md#setup)', 'sub/a.md': '# Setup' })
    expect((await run('z.md', 'sub/a.md', './z.md', '-o', 'book.pdf')).stderr).toBe('')
    expect(readPdf('book.pdf')).toMatchObject({ texts: ['Setup there', 'Setup'], linkTargets: [1] })
  })

  it("has a folder's pages in reading order", async () => {
    inFolder({ 'd/ch10.md': 'ten', 'd/ch2.md': 'two', 'd/ch2/more.md': 'more', 'd/README.md': 'first' })
    await run('d', '-o', 'book.pdf')
    expect(readPdf('book.pdf').texts).toEqual(['first', 'two', 'more', 'ten'])
  })

  it.each([
    [['book/SUMMARY.md'], 'book/SUMMARY.pdf'],
    [['book', '-o', 'out.pdf'], 'out.pdf'],
  ])('follows a summary, and takes its title, for %j', async (args, output) => {
    inFolder(SUMMARISED)
    await run(...args)
    const texts = [/^The Book$/, /Contents/, /^Chapter B B A A\b/].map((text) => expect.stringMatching(text))
    expect(readPdf(output)).toMatchObject({ texts, title: 'The Book' })
  })

  it('names the line of a chapter that is missing or out of bounds', async () => {
    inFolder({ 'b/SUMMARY.md': '- [Out](../out.md)\n- [Gone](gone.md)', 'out.md': 'Out' })
    expect((await run('b/SUMMARY.md')).stderr).toBe(
      'b/SUMMARY.md:2: error: the chapter gone.md does not exist\n',
    )
    expect((await run('b/SUMMARY.md', '--root', 'b')).stderr).toMatch(/:1: error: .* lies outside --root/)
  })

  it('is a plain document where the summary lists no chapter', async () => {
    inFolder({ 'SUMMARY.md': 'All went well.' })
    await run('SUMMARY.md')
    expect(readPdf('SUMMARY.pdf').texts).toEqual(['All went well.'])
  })
})
