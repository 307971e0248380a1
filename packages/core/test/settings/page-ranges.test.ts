import fc from 'fast-check'
import { expect, it } from 'vitest'
import { readPageRanges } from '../../src/settings/page-ranges.ts'

it('reads single pages, ranges and open ends', () => {
  expect(readPageRanges('-2, 4 ,6 - 7,9-')).toEqual([
    [1, 2],
    [4, 4],
    [6, 7],
    [9, Infinity],
  ])
  for (const wrong of ['', '-', '0', '3-1', '1-2-3', '1,,2', '1.5', 'a'])
    expect(readPageRanges(wrong)).toBeUndefined()
})

it('gives only ranges of whole pages, whatever is written', () => {
  const written = fc.string({ unit: fc.constantFrom(...'0129-, .e') })
  const isSound = (text: string) =>
    (readPageRanges(text) ?? []).every(
      ([first, last]) => Number.isInteger(first) && first >= 1 && last >= first,
    )
  fc.assert(fc.property(written, isSound), { seed: 1 })
})
