import fc from 'fast-check'
import { expect, it } from 'vitest'
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts'
import { runAtOnce } from '../../src/diagnostics/steps.ts'
import { MarkdownParser } from '../../src/document/markdown/markdown-parser.ts'
import { parseInPieces } from '../../src/document/markdown/parse-in-pieces.ts'

/** Lines that open, close or reach across blocks, and so could make a cut go wrong. */
const LINES = [
  ...['', '', '', '', '', '', '', 'word', 'word', '# head', '===', '---', '  word', '    code', '\tcode'],
  ...['- item', '  - item', '1. item', '2) item', '-', '- [x] task', '> quote', '>', '> - item', '> ```'],
  ...['```', '~~~', '````js', '<!--', '-->', '<pre>', '</pre>', '<div>', '<?php', '?>', '$$', 'x $a', 'b$ y'],
  ...[
    '\\[',
    '\\]',
    '\\begin{align}',
    '\\end{align}',
    'a ^[note',
    'ends]',
    '::: tip',
    ':::',
    '!!! note',
    ': meaning',
  ],
  ...[
    'a | b',
    '- | -',
    '|:-|',
    '> | - |',
    '-:',
    'a ~~b~~ *c',
    'd* www.a.org b@c.org https://d.org',
    '语**注：**文',
  ],
  ...[
    'see [a] [b][] ![c]',
    'see [d e] [^n] [^m] [^a]',
    '[a]: /a',
    '   [B]: /b "t',
    'tle"',
    '- [c]: /c',
    '[d',
    'e]: /d',
  ],
  ...[
    '[a]: not one at all',
    '[^n]: note',
    '- [^m]: note',
    '> [^a]: x',
    '[ß]: /s',
    'see [SS]',
    '![a](b.png)',
    '[a] b',
    '`c` d',
    '<b>e',
    '#f',
  ],
]

const ROWS = [
  '| a | b |\n| - | - |',
  '| c | d |',
  '| c |',
  '| $e | f$ | [a] |',
  '|',
  '| - | - |',
  'g | h',
  '| `i | j` \\|',
]
const ITEMS = [
  '- k',
  '- l',
  '* m',
  '3. n',
  '4. o',
  '1) p',
  '- ```',
  '- $$',
  '-     q',
  '- - -',
  '  r',
  '',
  '- [ ] s',
  '- > t',
  '- 5. u',
  ...[
    'a. v',
    'b. w',
    '  (i) x',
    '  (ii) y',
    '  1. z',
    '  2. z',
    '    - z',
    '\\(a\\)',
    '\\(\\pi\\)',
    '\\(in words\\)',
  ],
]

const parserOf = (text, flavor) =>
  new MarkdownParser(text, undefined, { flavor, limits: DEFAULT_LIMITS, warn: () => {} })

it('gives the tree of one whole parse, positions included, wherever it cuts', () => {
  const text = fc.array(
    fc.constantFrom(
      ...LINES,
      ...LINES.slice(0, 10),
      ...LINES.slice(0, 10),
      ...ROWS,
      ...ROWS,
      ...ITEMS,
      ...ITEMS,
    ),
    {
      minLength: 4,
      maxLength: 40,
      size: 'max',
    },
  )
  const property = fc.property(
    text,
    fc.constantFrom('extended', 'gfm', 'commonmark'),
    fc.integer({ min: 1, max: 30 }),
    (lines, flavor, length) => {
      const markdown = lines.join('\n')
      expect(runAtOnce(parseInPieces(parserOf(markdown, flavor), length))).toEqual(
        parserOf(markdown, flavor).parse(),
      )
    },
  )
  const examples = [
    [['\tcode', '', '3. n'], 'gfm', 1],
    [['- $$', '- a', '\\begin{align}', '\\end{align}'], 'extended', 1],
  ]
  fc.assert(property, { seed: 7, numRuns: 800, examples })
})

it('gives that tree for a long list or table too', () => {
  const linesOf = (lines) => fc.array(fc.constantFrom(...lines), { minLength: 4, maxLength: 20, size: 'max' })
  const text = fc.oneof(
    linesOf(ITEMS),
    linesOf(ROWS).map((rows) => [ROWS[0], ...rows]),
  )
  const property = fc.property(text, fc.integer({ min: 1, max: 20 }), (lines, length) => {
    const markdown = lines.join('\n')
    expect(runAtOnce(parseInPieces(parserOf(markdown, 'extended'), length))).toEqual(
      parserOf(markdown, 'extended').parse(),
    )
  })
  fc.assert(property, { seed: 7, numRuns: 400 })
})

it('gives that tree inside quotes and items too', () => {
  const prefix = fc.constantFrom(
    '',
    '',
    '> ',
    '> ',
    '>',
    '  ',
    '  ',
    '   ',
    '    ',
    '> > ',
    '>   ',
    '  > ',
    '- ',
    '\t',
  )
  const content = fc.oneof(
    fc.constantFrom('', 'word', '- k'),
    fc.constantFrom(...ITEMS),
    fc.constantFrom(...LINES, ...ROWS),
  )
  const run = fc.tuple(prefix, fc.array(content, { minLength: 1, maxLength: 6 }))
  const property = fc.property(
    fc.constantFrom('', '- top\n', '10. top\n', '- - top\n', '> - top\n', ' -  [x] top\n'),
    fc.array(run, { minLength: 1, maxLength: 6 }),
    fc.integer({ min: 1, max: 12 }),
    (top, runs, length) => {
      const markdown = top + runs.flatMap(([before, lines]) => lines.map((line) => before + line)).join('\n')
      expect(runAtOnce(parseInPieces(parserOf(markdown, 'extended'), length))).toEqual(
        parserOf(markdown, 'extended').parse(),
      )
    },
  )
  fc.assert(property, { seed: 7, numRuns: 800 })
})

it.each([
  ['', '# head\n\ntext\n\n'],
  ['', '- an item here\n'],
  [ROWS[0], '| one | row |\n'],
  ['- top', '  - an item here\n'],
  ['1. top', '\n   a paragraph\n'],
  ['', '> a paragraph\n>\n'],
  ['> - top', '>   - an item\n'],
])('cuts %j and a long run of %j', (top, unit) => {
  const steps = [...parseInPieces(parserOf(`${top}\n${unit.repeat(100)}`, 'gfm'), 140)]
  expect(steps.length).toBeGreaterThanOrEqual(10)
})
