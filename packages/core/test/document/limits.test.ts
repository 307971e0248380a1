import { describe, expect, it } from 'vitest'
import { DEFAULT_LIMITS, limitsWith } from '../../src/diagnostics/limits.ts'
import { checkNesting } from '../../src/document/markdown/nesting.ts'
import { read } from './sketch.ts'

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n')

const NESTED: Record<string, (depth: number) => string> = {
  quotes: (depth) => `${'>'.repeat(depth)} a`,
  'lists on one line': (depth) => `${'- '.repeat(depth)}a`,
  'indented lists': (depth) => lines(depth, (index) => `${'  '.repeat(index)}- a`),
  'lists indented by tabs': (depth) => lines(depth, (index) => `${'\t'.repeat(index)}1. a`),
  admonitions: (depth) => lines(depth, (index) => `${'    '.repeat(index)}!!! note`),
  'HTML blocks': (depth) => '<div>\n\n'.repeat(depth),
  'HTML spans': (depth) => `a ${'<span>'.repeat(depth)}`,
  'bold runs': (depth) => `${'**'.repeat(depth)}a${'**'.repeat(depth)}`,
  'emphasis around words': (depth) => `${'*a '.repeat(depth)}b${' c*'.repeat(depth)}`,
  images: (depth) => `${'!['.repeat(depth)}a${'](b)'.repeat(depth)}`,
  'HTML lists': (depth) => '<ul><li>'.repeat(depth),
  'HTML blocks with others between them': (depth) => '<div><p><b>a</b><br></p>\n'.repeat(depth - 1) + '<div>',
  'HTML tables': (depth) => '<table><tr><td>'.repeat(depth),
  containers: (depth) => '::: tip\n'.repeat(depth),
  footnotes: (depth) => `[^0]\n\n${lines(depth, (index) => `[^${index}]: [^${index + 1}]`)}`,
}

describe('nesting', () => {
  it.each(Object.entries(NESTED))('reads %s up to the limit, and refuses more', async (_, nested) => {
    expect((await read(`a\n\n${nested(100)}`)).blocks.length).toBeGreaterThan(0)
    for (const depth of [101, 500]) {
      await expect(read(nested(depth))).rejects.toMatchObject({
        code: 'limit-exceeded',
        hint: expect.stringContaining('limits.nestingDepth'),
      })
    }
  })

  it.each(Object.entries(NESTED))('sees deep %s without parsing', (_, nested) => {
    expect(() =>
      checkNesting(nested(300), { limits: DEFAULT_LIMITS, flavor: 'extended' }, { file: 'a.md' }),
    ).toThrow(/^a\.md(:\d+)?: .*nestingDepth is 100/)
  })

  it.each([
    ['a fence', `\`\`\`\n${'>'.repeat(200)}\n${'['.repeat(200)}${']'.repeat(200)}\n\`\`\``],
    ['indented code', `    ${'>'.repeat(200)}`],
    ['tags in code spans', '`<div>` '.repeat(200)],
    ['tags in a comment', `a <!-- ${'<div>'.repeat(200)} -->`],
    ['a tag left open in each cell', `<table>${'<tr><td><div>a'.repeat(200)}</table>`],
    ['tables that end each other', '<div align="center" style="width: 90%">' + '<table>'.repeat(200) + 'a'],
    ['a tag left open in each item', `<ul>${'<li><div>a'.repeat(200)}</ul>`],
    ['elements that are closed further in', `<blockquote>\n${'<div>\n    </div>\n'.repeat(200)}a`],
    ['containers in a row', `:::: tip\n${'::: note\na\n:::\n'.repeat(200)}::::`],
    [
      'notes that the text refers to as well',
      `${lines(200, (index) => `[^${200 - index}]`)}\n\n${lines(201, (index) => `[^${index}]: [^${index + 1}]`).replace(/^.*\n/, '')}`,
    ],
    ['a rule', '- '.repeat(200)],
    ['a line to sign on', `Name: ${'_'.repeat(300)}, ${'*'.repeat(300)}`],
    ['a long list', lines(300, (index) => `${' '.repeat(index % 2)}- *a [b`)],
  ])('does not take %s for nesting', async (_, markdown) => {
    expect((await read(markdown)).blocks).toHaveLength(1)
  })

  it('follows a raised limit, and names the limit when the stack runs out first', async () => {
    const limits = { ...DEFAULT_LIMITS, nestingDepth: 1e6 }
    expect((await read(`${'>'.repeat(150)} a`, { limits })).blocks).toHaveLength(1)
    await expect(read(`a ${'<span>'.repeat(10_000)}`, { limits })).rejects.toMatchObject({
      code: 'limit-exceeded',
    })
  })
})

describe('input size', () => {
  const limits = { ...DEFAULT_LIMITS, inputBytes: 6 }

  it('counts the bytes of all chapters together', async () => {
    expect((await read('日本', { limits })).sketch).toBe('p(日本)')
    await expect(
      read([{ markdown: '日本' }, { markdown: 'a', path: 'b.md' }], { limits }),
    ).rejects.toMatchObject({
      code: 'limit-exceeded',
      message: 'b.md: the Markdown is too large; limits.inputBytes is 6',
    })
  })
})

describe('input lines', () => {
  const limits = { ...DEFAULT_LIMITS, inputLines: 3 }

  it('counts the lines that are not blank, in all chapters, with any line ending', async () => {
    expect((await read('a\r\n \t\r\n\r\nb\rc\n\n', { limits })).sketch).toContain('p(a)')
    await expect(
      read([{ markdown: 'a\rb\r\nc' }, { markdown: 'd', path: 'b.md' }], { limits }),
    ).rejects.toThrow('b.md: the Markdown has too many lines; limits.inputLines is 3')
  })

  it.each([
    [{ pages: 100 }, 500_000],
    [{ pages: 30_000 }, 1_500_000],
    [{ pages: 30_000, inputLines: 7 }, 7],
  ])('follows a raised page limit unless it is set: %j', (chosen, expected) => {
    expect(limitsWith(chosen).inputLines).toBe(expected)
  })
})

it('stops when the signal says so', async () => {
  await expect(read('a', { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'aborted' })
})
