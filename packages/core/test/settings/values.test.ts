import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { MarksetError } from '../../src/diagnostics/markset-error.ts'
import { LABEL_LANGUAGES, LABEL_NAMES, labelsFor } from '../../src/settings/labels.ts'
import { parseLength, toPx } from '../../src/theme/values/length.ts'
import { nearest } from '../../src/diagnostics/nearest.ts'
import { formatFont, parseFont, readFont } from '../../src/theme/values/parse-font.ts'

const RUNS = { seed: 5, numRuns: 500 }

describe('lengths', () => {
  it.each([
    ['1in', 96],
    ['25.4mm', 96],
    ['2.54 CM', 96],
    ['10.5pt', 14],
    ['.5em', 10],
    ['12', 12],
    [-3, -3],
  ])('reads %j as %d px', (length, px) => {
    expect(toPx(length, 20)).toBe(px)
  })

  it.each(['', 'mm', '1,5cm', '1e3', '12 furlongs', '50%', NaN, Infinity])('refuses %j', (length) => {
    expect(parseLength(length)).toBeUndefined()
  })

  it('gives a finite length or nothing for any text', () => {
    const text = fc.string({
      unit: fc.constantFrom(...'0123456789.+- ', 'mm', 'em', 'pt', 'e', '9'.repeat(400)),
    })
    fc.assert(
      fc.property(text, (length) => Number.isFinite(parseLength(length)?.value ?? 0)),
      RUNS,
    )
  })
})

describe('font shorthand', () => {
  it('reads style, variant, weight, size and a list of families', () => {
    expect(
      parseFont(`italic small-caps 600 12pt/1.5 "Source Serif 4", Times  New Roman,'A, B', serif`),
    ).toEqual({
      families: ['Source Serif 4', 'Times New Roman', 'A, B', 'serif'],
      size: 16,
      weight: 600,
      italic: true,
      smallCaps: true,
    })
  })

  it('takes a size in em from the size given', () => {
    expect(parseFont('bold 1.5em serif', 20)).toMatchObject({ size: 30, weight: 700 })
  })

  it.each([
    '',
    'serif',
    '12px',
    'bold serif',
    '12 serif',
    '0px serif',
    '12px "open',
    '12px/x serif',
    '9px a,,b',
  ])('refuses %j', (font) => {
    expect(() => parseFont(font)).toThrow(MarksetError)
  })

  it('reads back whatever it has read and written', () => {
    const pieces = [
      'bold ',
      'italic ',
      '300 ',
      '12px ',
      '1.5em',
      '/',
      '2 ',
      '"',
      "'",
      ',',
      ' ',
      'serif',
      '黑体',
      'a b',
    ]
    const noise = fc.string({ unit: fc.constantFrom(...pieces) })
    const shorthand = fc.oneof(
      noise,
      noise.map((families) => `12px ${families}`),
    )
    fc.assert(
      fc.property(shorthand, (text) => {
        const font = readFont(text)
        if (font) expect(readFont(formatFont(font))).toEqual(font)
      }),
      RUNS,
    )
  })
})

describe('suggestions', () => {
  const names = ['pageSize', 'pageNumbers', 'toc', 'center', 'colors']

  it.each([
    ['page_size', 'pageSize'],
    ['PAGE-NUMBERS', 'pageNumbers'],
    ['tco', 'toc'],
    ['centre', 'center'],
    ['colours', 'colors'],
    ['banana', undefined],
  ])('takes %s for %s', (typed, meant) => {
    expect(nearest(typed, names)).toBe(meant)
  })
})

describe('generated words', () => {
  it.each(LABEL_LANGUAGES)('has a word for every name in %s', (lang) => {
    const labels = labelsFor(lang)
    for (const name of LABEL_NAMES) expect(labels[name], name).not.toBe(name)
  })

  it.each([
    ['de-CH', 'Inhalt'],
    ['zh-CN', '目录'],
    ['zh-TW', '目錄'],
    ['zh-Hant-HK', '目錄'],
    ['no', 'Innhold'],
    ['tlh', 'Contents'],
  ])('calls the contents in %s %s', (lang, contents) => {
    expect(labelsFor(lang).contents).toBe(contents)
  })
})
