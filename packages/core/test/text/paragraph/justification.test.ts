import { describe, expect, it } from 'vitest'
import type { Warning } from '../../../src/diagnostics/warning.ts'
import { loadHyphenator } from '../../../src/text/hyphenation.ts'
import { PATTERN_LOADERS } from '../../../src/text/hyphenation-patterns.ts'
import { BREAK, code, edges, setText, shown, text, wrap } from './set-text.ts'

const JUSTIFY = { align: 'justify' } as const
const PROSE =
  'Typographers generally consider justification satisfactory whenever the spaces between words remain ' +
  'comfortably uniform throughout a paragraph, notwithstanding occasional hyphenation of particularly ' +
  'complicated terminology near the margin of a narrow column.'

function fail(warning: Warning): never {
  throw new Error(warning.message)
}
const hyphenate = await loadHyphenator(['en', 'de-AT'], fail)

describe('justification', () => {
  it('brings every line but the last to the margin', () => {
    const ends = setText(PROSE, 60, JUSTIFY).map((line) => edges(line)[1])
    expect(ends.pop()).toBeLessThan(60)
    expect(ends.length).toBeGreaterThan(3)
    for (const end of ends) expect(end).toBeCloseTo(60)
  })

  it('loosens an early line to spare a later one', () => {
    const words = 'a b c d e f gg hhhhh iiiii jjjjjjjj k l m'
    expect(wrap(words, 14)).toEqual(['a b c d e f gg ', 'hhhhh iiiii ', 'jjjjjjjj k l m'])
    expect(wrap(words, 14, JUSTIFY)).toEqual(['a b c d e f ', 'gg hhhhh iiiii ', 'jjjjjjjj k l m'])
  })

  it('leaves a line before a hard break at the start side', () => {
    expect(setText(['a b', BREAK, 'c'], 9, JUSTIFY).map(edges)).toEqual([
      [0, 3],
      [0, 1],
    ])
    expect(setText(['א ב', BREAK, 'ג'], 9, { ...JUSTIFY, direction: 'rtl' }).map(edges)).toEqual([
      [6, 9],
      [8, 9],
    ])
  })

  it('widens the spaces of prose, and not those of code', () => {
    const [line] = setText(['a ', code('b c'), ' d eeeeeeee'], 9, JUSTIFY)
    const glyphs = line?.pieces.flatMap((piece) => piece.runs.flatMap(({ run }) => run.glyphs)) ?? []
    expect(glyphs.filter((glyph) => glyph.text === ' ').map((glyph) => glyph.advance)).toEqual([1, 0.5, 1, 0])
  })

  it('spreads Chinese and Japanese between characters', () => {
    const [line] = setText('一二三四五六七八九十一二三四五六', 10.5, JUSTIFY)
    expect(line && edges(line)[1]).toBeCloseTo(10.5)
  })
})

describe('hyphenation', () => {
  it('ends lines with soft hyphens, and changes nothing else', () => {
    const lines = wrap(PROSE, 30, { ...JUSTIFY, hyphenate })
    expect(lines.filter((line) => line.endsWith('\u00ad')).length).toBeGreaterThan(1)
    expect(lines.map((line) => line.replace(/\u00ad$/, '')).join('')).toBe(PROSE)
  })

  it('builds no ladder of more than three hyphens', () => {
    for (let width = 28; width < 70; width++) {
      const ends = wrap(`${PROSE} ${PROSE}`, width, { ...JUSTIFY, hyphenate }).map((line) => line.at(-1))
      expect(ends.join('')).not.toContain('\u00ad'.repeat(4))
    }
  })

  it('puts no hyphen in code, addresses or names', () => {
    const spans = [code('documentation'), ' https://documentation.example/documentation DocumentationPage']
    for (let width = 6; width < 30; width++) {
      expect(
        setText(spans, width, { ...JUSTIFY, hyphenate })
          .map(shown)
          .join(''),
      ).not.toContain('\u00ad')
    }
  })

  it('follows the language of each span', () => {
    expect(hyphenate?.('Hyphenation', undefined)).toEqual([2, 6])
    const spans = [text('Silbentrennung', { lang: 'de-AT' })]
    expect(wrap(spans, 7, { ...JUSTIFY, hyphenate })).toEqual(['Silben\u00ad', 'tren\u00ad', 'nung'])
  })

  it('loads the patterns of every language that it lists', async () => {
    const langs = Object.keys(PATTERN_LOADERS)
    const all = await loadHyphenator(langs, fail)
    const words = ['monopolisation', 'литература', 'βιβλιοθήκη', 'գրականություն', 'ლიტერატურა']
    expect(langs.filter((lang) => words.every((word) => all?.(word, lang).length === 0))).toEqual([])
  })

  it('warns of a language without patterns, unless it is never hyphenated', async () => {
    const warnings: Warning[] = []
    expect(
      await loadHyphenator(['ja', 'sw', 'constructor'], (warning) => warnings.push(warning)),
    ).toBeUndefined()
    expect(warnings.map((warning) => warning.code)).toEqual(['no-hyphenation', 'no-hyphenation'])
  })
})
