import fc from 'fast-check'
import { expect, it } from 'vitest'
import type { Span, TextLine } from '../../../src/text/paragraph-model.ts'
import { box, BREAK, POINT, prepare, setText, shown, text } from './set-text.ts'

const RUNS = { seed: 14, numRuns: 1500 }
const LEFT_TO_RIGHT = [
  ...'aZ1 \n-/.,()_!',
  ...[
    '   ',
    'word ',
    'hyphenation ',
    'camelCaseName',
    'https://a.bc/d?e=f',
    '\u00a0',
    '\u00ad',
    '\u200b',
    '\u2060',
  ],
  ...['漢字', '。', '「', 'ภาษาไทย', '한글', 'कि', '\u0301', '👩‍👩‍👧', '🇫🇷', '—'],
]
const RIGHT_TO_LEFT = ['שלום', 'كتاب', 'ب', '\u200f', '\u2067', '\u2069', '\u202e', '\u{1e900}']

function spansOf(tokens: readonly string[]): fc.Arbitrary<Span<null>[]> {
  const textSpan = fc
    .tuple(fc.array(fc.constantFrom(...tokens), { maxLength: 12 }), fc.nat(9))
    .map(([parts, n]) =>
      text(parts.join(''), { code: n < 2 }, { padding: n % 5 === 0 ? 0.3 : 0, attached: n === 9 }),
    )
  const other = fc.constantFrom<Span<null>>(BREAK, POINT, box(1), box(0.5))
  return fc.array(fc.oneof({ arbitrary: textSpan, weight: 3 }, other), { maxLength: 8 })
}

const settings = fc.record({
  width: fc.integer({ min: 2, max: 80 }).map((halves) => halves / 2),
  align: fc.constantFrom('left', 'center', 'right', 'justify'),
  firstIndent: fc.constantFrom(0, 0, 2),
  hangingIndent: fc.constantFrom(0, 0, 3),
  preformatted: fc.boolean(),
  hyphenate: fc.constant((word: string) => [2, word.length - 2]),
})

const visible = (value: string): string => value.replace(/[ \n\u00ad]/g, '')
const written = (spans: readonly Span<null>[]): string =>
  spans.map((span) => (span.kind === 'text' ? span.text : span.kind === 'box' ? '□' : '')).join('')

function expectInside(lines: readonly TextLine<null>[], width: number): void {
  const pieces = lines.flatMap((line) => line.pieces)
  const runs = pieces.flatMap((piece) => piece.runs)
  const stretches = [...pieces, ...runs.map(({ x, run }) => ({ x, width: run.width }))]
  expect(stretches.filter((part) => !(part.x > -0.001 && part.x + part.width < width + 0.001))).toEqual([])
  const errors = runs.map(({ run }) =>
    run.glyphs.reduce((rest, glyph) => rest - glyph.advance * run.size, run.width),
  )
  expect(errors.filter((error) => Math.abs(error) > 0.001)).toEqual([])
}

it('sets every character once, in order, inside the line', () => {
  fc.assert(
    fc.property(spansOf(LEFT_TO_RIGHT), settings, (spans, options) => {
      const lines = setText(spans, options.width, options)
      expect(visible(lines.map(shown).join(''))).toBe(visible(written(spans)))
      expect(lines.flatMap((line) => line.pieces).filter((piece) => piece.span === POINT)).toHaveLength(
        spans.filter((span) => span === POINT).length,
      )
      expectInside(lines, options.width)
    }),
    RUNS,
  )
})

it('loses nothing and stays inside the line in mixed directions', () => {
  const sorted = (value: string): string => [...visible(value)].sort().join('')
  const directions = fc.constantFrom('ltr', 'rtl')
  fc.assert(
    fc.property(
      spansOf([...LEFT_TO_RIGHT, ...RIGHT_TO_LEFT]),
      settings,
      directions,
      (spans, options, direction) => {
        const lines = setText(spans, options.width, { ...options, direction })
        expect(sorted(lines.map(shown).join(''))).toBe(sorted(written(spans)))
        expectInside(lines, options.width)
      },
    ),
    RUNS,
  )
})

it('keeps every space of a preformatted line', () => {
  const line = fc.array(fc.constantFrom(' ', '    ', 'a', 'name.of', '(', '語'), { maxLength: 30 })
  fc.assert(
    fc.property(line, settings, (parts, options) => {
      const lines = setText(parts, options.width, { ...options, preformatted: true })
      expect(lines.map(shown).join('')).toBe(parts.join(''))
    }),
    RUNS,
  )
})

it('wraps nothing at its greatest width', () => {
  fc.assert(
    fc.property(spansOf(LEFT_TO_RIGHT), (spans) => {
      const paragraph = prepare(spans)
      const count = (width: number): number => paragraph.breakLines({ width, align: 'left' }).length
      expect(paragraph.minWidth).toBeLessThanOrEqual(paragraph.maxWidth + 0.001)
      expect(count(paragraph.maxWidth)).toBe(count(1e6))
    }),
    RUNS,
  )
})

it.each([0, -5])('ends even at a width of %d', (width) => {
  for (const align of ['left', 'justify'] as const) {
    expect(setText('ab c', width, { align }).map(shown)).toEqual(['a', 'b ', 'c'])
  }
})

it.each(['left', 'justify'] as const)(
  'breaks a very long paragraph and a very long word, aligned %s',
  (align) => {
    expect(setText('word '.repeat(40_000), 49, { align })).toHaveLength(4000)
    expect(setText('w'.repeat(100_000), 50, { align })).toHaveLength(2000)
  },
)
