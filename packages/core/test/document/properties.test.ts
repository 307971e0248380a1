import fc from 'fast-check'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { describe, expect, it } from 'vitest'
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts'
import { runAtOnce } from '../../src/diagnostics/steps.ts'
import { parseSource } from '../../src/document/chapters.ts'
import { parseExtent } from '../../src/document/convert/style.ts'
import { parseAttributes } from '../../src/document/markdown/refine/attributes.ts'
import { readCodeFence } from '../../src/document/markdown/code-fence.ts'
import type { Table } from '../../src/document/model.ts'
import { walk } from '../../src/document/walk.ts'
import { read } from './sketch.ts'

const RUNS = { seed: 7, numRuns: 300 }

const GFM_PIECES = [
  '\n',
  '\n\n',
  ' ',
  '    ',
  '\t',
  '> ',
  '- ',
  '1. ',
  '# ',
  '*',
  '**',
  '_',
  '~~',
  '`',
  '|',
  '\n-|-\n',
  '\n:-\n',
  '[',
  ']',
  '- [x] ',
  '\\',
  '[^n]',
  '\n[^n]: ',
]
const EXTENDED_PIECES = [
  '\n::: tip\n',
  '\n:::\n',
  '\n!!! note\n    ',
  '\n: ',
  '==',
  '$',
  '$$',
  '\n$$\n',
  '^[',
  '\n> [!TIP]\n> ',
  '\n\\newpage\n',
  ' {#x}\n',
  '[l](#x)',
  '[l](#)',
]
const TAGS =
  'div p b table tr td th thead caption ul li dl dt dd details summary pre h2 figure figcaption select Foo'.split(
    ' ',
  )
const HTML_PIECES = [
  ...TAGS.flatMap((tag) => [`<${tag}>`, `</${tag}>`, `<${tag} id="x">`]),
  '<a name="x">',
  '<br>',
  '<td rowspan=2 colspan=2>',
  '<div markdown="1">',
]

/** Syntax in any order, with a numbered word between each two pieces of it. */
function soupOf(pieces: readonly string[]): fc.Arbitrary<string> {
  const part = fc.tuple(fc.constantFrom(...pieces), fc.boolean())
  return fc
    .array(part, { maxLength: 40, size: 'max' })
    .map((parts) => parts.map(([piece, hasWord], index) => (hasWord ? `${piece}ω${index}ω` : piece)).join(''))
}

const wordsIn = (text: string): Set<string> => new Set(text.match(/ω\d+ω/g))

function expectFullGrid({ rows, columnCount }: Table): void {
  const covered = rows.map(() => new Array<number>(columnCount).fill(0))
  rows.forEach((cells, top) => {
    for (const { column, columnSpan, rowSpan } of cells) {
      for (let row = top; row < top + rowSpan; row++)
        for (let at = column; at < column + columnSpan; at++) covered[row]![at]!++
    }
  })
  expect(covered.flat().filter((count) => count !== 1)).toEqual([])
}

describe('any mixture of syntax', () => {
  const soup = fc.oneof(
    soupOf([...GFM_PIECES, ...EXTENDED_PIECES]),
    soupOf([...GFM_PIECES, ...EXTENDED_PIECES, ...HTML_PIECES]),
    soupOf(['\n\n', ...HTML_PIECES]),
  )

  it('loses no word', async () => {
    await fc.assert(
      fc.asyncProperty(soup, async (markdown) => {
        // A link's definition and a fence's info string are not printed.
        fc.pre(!/(?<!\^n)\]:|```|~~~/.test(markdown))
        expect(wordsIn((await read(markdown)).sketch)).toEqual(wordsIn(markdown))
      }),
      RUNS,
    )
  })

  it('gives unique anchors, links that lead to them, and full tables', async () => {
    await fc.assert(
      fc.asyncProperty(soup, async (markdown) => {
        const names: string[] = []
        const targets: string[] = []
        walk((await read(markdown)).blocks, {
          block(block) {
            names.push(...(block.anchors ?? []), ...(block.type === 'heading' ? [block.id] : []))
            if (block.type === 'table') expectFullGrid(block)
          },
          inline(inline) {
            if (inline.type === 'anchor') names.push(inline.name)
            const target = 'marks' in inline ? inline.marks.link?.target : undefined
            if (target?.kind === 'internal') targets.push(target.anchor)
          },
        })
        expect(names).toEqual([...new Set(names)])
        expect(names).toEqual(expect.arrayContaining(targets))
      }),
      RUNS,
    )
  })

  it("gives remark-gfm's own tree, though unused constructs are left out", () => {
    const whole = unified().use(remarkParse).use(remarkGfm)
    const reading = { flavor: 'gfm', limits: DEFAULT_LIMITS, warn: () => {} } as const
    const shape = (tree: unknown): string =>
      JSON.stringify(tree, (key, value: unknown) => (key === 'position' ? undefined : value)).replaceAll(
        '"},{"type":"text","value":"',
        '',
      )
    fc.assert(
      fc.property(
        soupOf([
          ...GFM_PIECES,
          ' www.a.b/c ',
          ' http://a.b/c_d_ ',
          ' a_b@c.de ',
          '](http://a.b)',
          '<http://a.b>',
        ]),
        (markdown) => {
          expect(shape(runAtOnce(parseSource({ markdown }, reading)).root)).toBe(shape(whole.parse(markdown)))
        },
      ),
      RUNS,
    )
  })
})

describe('small parsers', () => {
  const noise = fc.string({ unit: fc.constantFrom(...'ab19 .#=-,:%"\'{}[]', 'px', 'title=', 'linenums') })

  it('reads back the attributes that were written', () => {
    const attributes = fc.dictionary(
      fc.stringMatching(/^[a-z][a-z-]{0,5}$/),
      fc.stringMatching(/^[\w #.=%']{0,8}$/),
      { noNullPrototype: true },
    )
    fc.assert(
      fc.property(attributes, (written) => {
        expect(
          parseAttributes(
            Object.entries(written)
              .map(([key, value]) => `${key}="${value}"`)
              .join(' '),
          ),
        ).toEqual(written)
      }),
      RUNS,
    )
  })

  it('gives a sound result, or none, for noise', () => {
    fc.assert(
      fc.property(noise, noise, (lang, meta) => {
        const { text, highlightedLines = [] } = readCodeFence({ type: 'code', lang, meta, value: 'a\nb' })
        expect(text).toBe('a\nb')
        expect([1, 2]).toEqual(expect.arrayContaining([...highlightedLines]))
        expect(parseExtent(lang)?.value ?? 0).toBeGreaterThanOrEqual(0)
        expect(Object.keys(parseAttributes(meta) ?? {})).not.toContain('')
      }),
      RUNS,
    )
  })
})
