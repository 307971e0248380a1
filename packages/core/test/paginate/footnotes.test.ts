import { expect, it } from 'vitest'
import { findText, linesOn, numbered, pageOf, paragraphOf, typesetPages } from '../support/typeset-pages.ts'

const noteOf = (label, prefix, count) => `[^${label}]: ${numbered(prefix, count).join('\\\n    ')}`
const typesetBlocks = (blocks, lines) => typesetPages(blocks.join('\n\n'), pageOf(lines))

it('sets a note at the foot of the page of its mark', async () => {
  const [page] = await typesetBlocks(['a[^x]', 'b', noteOf('x', 'n', 1)], 10)
  expect(linesOn(page)).toEqual(['a1', 'b', '1 n1'])
  expect(findText(page, 'n1').y).toBeGreaterThan(180)
})

it('links the mark and the note both ways', async () => {
  const [{ items }] = await typesetBlocks(['a[^x]', noteOf('x', 'n', 1)], 10)
  const anchorY = (link) => items.find(({ kind, name }) => kind === 'anchor' && name === link.target.anchor).y
  expect(items.filter(({ kind }) => kind === 'link').map(anchorY)).toEqual([180, 0])
})

it('moves a line to the page that has room for its note', async () => {
  const pages = await typesetBlocks([paragraphOf('a', 5), 'b[^x]', noteOf('x', 'n', 1)], 6)
  expect(pages.map(linesOn)).toEqual([numbered('a', 5), ['b1', '1 n1']])
})

it('spills a long note, and keeps the notes in order', async () => {
  const pages = await typesetBlocks(['a[^x]', 'b[^y]', noteOf('x', 'n', 9), noteOf('y', 'm', 1)], 8)
  expect(pages.map(linesOn)).toEqual([
    ['a1', '1 n1', ...numbered('n', 7).slice(1)],
    ['b2', 'n8', 'n9', '2 m1'],
  ])
})

it('adds pages for a note that outlasts the text', async () => {
  const pages = await typesetBlocks(['a[^x]', noteOf('x', 'n', 30)], 8)
  expect(pages.flatMap(linesOn)).toEqual(['a1', '1 n1', ...numbered('n', 30).slice(1)])
})

it('prints a note once, however often it is referred to', async () => {
  const pages = await typesetBlocks(['a[^x] b[^x]', noteOf('x', 'n', 1)], 8)
  expect(pages.flatMap(linesOn)).toEqual(['a1 b1', '1 n1'])
})

it('separates two marks that stand together', async () => {
  const [page] = await typesetBlocks(['a[^x][^y]', noteOf('x', 'n', 1), noteOf('y', 'm', 1)], 8)
  expect(linesOn(page)[0].replaceAll(' ', '')).toBe('a1,2')
})

it('prints the note of a table head once, and that of a row on the page of the row', async () => {
  const table = `| h[^x] |\n| - |\n${numbered('| r', 5).join('\n')}\n| last[^y] |`
  const pages = await typesetBlocks([table, noteOf('x', 'n', 1), noteOf('y', 'm', 1)], 6)
  expect(pages.map(linesOn)).toEqual([
    ['h1', 'r1', 'r2', 'r3', 'r4', '1 n1'],
    ['h1', 'r5', 'last2', '2 m1'],
  ])
})

it('sets a note that only another note refers to', async () => {
  const [page] = await typesetBlocks(['a[^x]', '[^x]: n[^y]', '[^y]: m'], 8)
  expect(linesOn(page)).toEqual(['a1', '1 n2', '2 m'])
})
