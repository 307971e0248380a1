import { describe, expect, it } from 'vitest'
import { linesOn, numbered, pageOf, paragraphOf, typesetPages } from '../support/typeset-pages.ts'

const listOf = (count) => numbered('- b', count).join('\n')
const BLOCKS = {
  list: listOf,
  table: (count) => `| h |\n| - |\n${numbered('| b', count - 1).join('\n')}`,
  code: (count) => `~~~\n${numbered('b', count).join('\n')}\n~~~`,
  quote: (count) => numbered('> b', count).join('\n>\n'),
  callout: (count) => `> [!NOTE]\n${numbered('> b', count - 1).join('\n>\n')}`,
}

/** The lines on the first page of 40, below so many lines of text. */
async function below(lines, markdown) {
  const [first] = await typesetPages(`${paragraphOf('a', lines)}\n\n${markdown}`, pageOf(40))
  return linesOn(first).slice(lines)
}

describe.each(Object.entries(BLOCKS))('a %s', (_name, blockOf) => {
  it('moves whole if that leaves under a fifth of the page empty', async () => {
    expect(await below(33, blockOf(14))).toEqual([])
  })

  it('splits if more would stay empty', async () => {
    expect((await below(31, blockOf(14))).length).toBeGreaterThan(6)
  })

  it('splits if it is long', async () => {
    expect((await below(33, blockOf(30))).length).toBeGreaterThan(4)
  })
})

it('keeps a list of two items whole', async () => {
  expect(await below(39, listOf(2))).toEqual([])
})

it('takes the heading or the whole lead-in along', async () => {
  expect(await below(32, `## Title\n\n${listOf(12)}`)).toEqual([])
  expect(await below(33, `${paragraphOf('c', 4)}:\n\n${listOf(12)}`)).toEqual([])
})

it('keeps an inner block whole where the outer one costs too much', async () => {
  const inner = numbered('  - c', 6).join('\n')
  expect((await below(28, `${listOf(9)}\n${inner}`)).at(-1)).toContain('b9')
})

it('does not divide a lead-in above the room that its picture leaves', async () => {
  const leadIn = `${paragraphOf('c', 4)}:\n\n![](100x500.svg)`
  expect(await below(28, leadIn)).toEqual(['c1', 'c2', 'c3', 'c4:'])
  expect(await below(34, leadIn)).toEqual([])
})
