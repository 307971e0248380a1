import fc from 'fast-check'
import { expect, it } from 'vitest'
import { skim } from '../../src/document/skim.ts'

const kindsOf = (markdown) => [...skim(markdown, 'extended')].map(({ kind }) => kind).join(' ')

it.each([
  ['# a\nb\nc\n\n- d\n  e\n\n---\n\n\\newpage', 'heading paragraph more item more rule break'],
  ['a | b\n- | -\nc | d\n\n[^n]: e\n\n[f]: g', 'paragraph row minor other'],
  ['- ```js\n  a\n  ```\n\nb', 'code paragraph'],
  ['<!-- a -->\n| b |\n| - |\n| c |', 'paragraph row'],
  ['<table>\n<tr><td><table><tr></table>\n<tr>\n</table>\n\na', 'row row other paragraph'],
  ['\uFEFFa\r\n\r\nb\r\n', 'paragraph paragraph'],
])('sees the lines of %j', (markdown, kinds) => {
  expect(kindsOf(markdown)).toBe(kinds)
})

it('gives up where a fence may have ended with its list item', () => {
  expect(kindsOf('a\n\n  ```\nb\n  ```\n\nc')).toBe('paragraph')
})

it('ends on any run of marks, and gives no more text than it was given', () => {
  const marks = [
    '<a ',
    '{',
    'print ',
    '$',
    '<!--',
    '`',
    '|',
    '\\begin{',
    '![',
    '[^a]: ',
    ' ',
    '-',
    ':',
    '>',
    '\n',
    '```',
    'a',
  ]
  const runs = fc.array(fc.tuple(fc.constantFrom(...marks), fc.constantFrom(1, 2, 20_000)), { maxLength: 5 })
  const property = fc.property(runs, (parts) => {
    const markdown = parts.map(([mark, count]) => mark.repeat(count)).join('')
    const skimmed = [...skim(markdown, 'extended')].map(({ text }) => text).join('')
    expect(skimmed.length).toBeLessThanOrEqual(markdown.length)
  })
  fc.assert(property, { seed: 7, numRuns: 300 })
})
