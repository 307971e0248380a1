import { expect, it } from 'vitest'
import { counterString } from '../../src/document/furniture/template.ts'
import { PageValues } from '../../src/paint/page-values.ts'

/** Each page is a list of lines, and a line may set the string. */
function valuesOf(name, ...pages) {
  const lineOf = (value) => ({
    slice: { height: 20, attachments: value ? [{ kind: 'string', name, value }] : [] },
  })
  const laidOut = pages.map((lines) => ({ kind: {}, regions: [{ placed: lines.map(lineOf) }] }))
  return new PageValues(laidOut, {}, { of: () => ({ style: {}, boxes: new Map() }) })
}

it.each([
  ['first', ['a', 'b', 'c']],
  ['start', ['a', 'b', 'b']],
  ['last', ['b', 'b', 'd']],
  ['first-except', ['', 'b', '']],
])('chooses the %s value of a named string', (which, expected) => {
  const values = valuesOf('title', ['a', 'b'], [''], ['', 'c', 'd'])
  expect([0, 1, 2].map((page) => values.stringAt(page, 'title', which))).toEqual(expected)
})

it("prints the document's own counters", () => {
  const values = valuesOf(counterString('part'), [''], ['2,3'], [''])
  const field = { kind: 'counter', name: 'part', style: 'decimal', joiner: '.' }
  expect([0, 1, 2].map((page) => values.counterAt(page, field))).toEqual(['0', '2.3', '2.3'])
})

it('restarts the count of pages where an element resets it', () => {
  const { folios } = valuesOf(counterString('page'), [''], [''], ['1'], [''])
  expect(folios.map(({ number }) => number)).toEqual([1, 2, 1, 2])
})
