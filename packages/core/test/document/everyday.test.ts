import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { read, sketch } from './sketch.ts'

const reads = async (markdown, wanted) => expect(await sketch(markdown)).toBe(wanted)
const tex = String.raw

describe('formulas between brackets', () => {
  it.each([
    [
      tex`Sort \( n \) in \( O(n) \), \( P(A|B) \) near \( 0.5 \)`,
      'p(Sort ⟦n⟧ in ⟦O(n)⟧, ⟦P(A|B)⟧ near ⟦0.5⟧)',
    ],
    [tex`Let \(x\) be \(a+b\)`, 'p(Let ⟦x⟧ be ⟦a+b⟧)'],
    [tex`\[ F = ma \]`, 'math(F = ma)'],
    [tex`\( mgh \) is \( > \) zero`, 'p(⟦mgh⟧ is ⟦>⟧ zero)'],
    [tex`\[F=ma\]`, 'math(F=ma)'],
    [tex`So \[ Area = width * height \] holds`, 'p(So) math(Area = width * height) p(holds)'],
    [
      tex`\(\alpha\) or \(e^x\) is \(2\), as in \[1\] \(see above\)`,
      tex`p(⟦\alpha⟧ or ⟦e^x⟧ is ⟦2⟧, as in [1] (see above))`,
    ],
    [tex`\(\text{max\_size}\)`, tex`p(⟦\text{max\_size}⟧)`],
    [tex`\\(x\\), \\(y\_i \in \\{1\\}\\)`, tex`p(⟦x⟧, ⟦y_i \in \{1\}⟧)`],
    ['\\\\[\na \\\\\\\\\n- b\n\\\\]', 'math(a \\\\\n- b)'],
    [tex`<div>If \(x\) <code>\(y\)</code></div>`, tex`p(If ⟦x⟧ ‹code:\(y\)›)`],
  ])('reads %s', reads)

  it.each([
    tex`See \[1\], \[2, 3\] and \[sic\]`,
    tex`\[1\]`,
    tex`\[x\] done \[ \] open`,
    tex`\[ optional \]`,
    tex`run \[--level=3\]`,
    tex`\(a\) The first case`,
    tex`In \(2019\)`,
    tex`Copyright \(c\) 2020`,
    tex`The file\(s\) of plan \(B\)`,
    tex`It works \(most of the time\) in case \(b\) \(default = 5\)`,
  ])('keeps %s as text', (text) => reads(text, `p(${text.replaceAll('\\', '')})`))

  it('judges by the whole of a long file, but not by its code', async () => {
    const filler = 'word\n\n'.repeat(2000)
    expect(await sketch(tex`It is \(2\).${'\n\n' + filler}\(\pi\)`)).toMatch(/^p\(It is ⟦2⟧/)
    expect(await sketch(tex`It is \(2\).` + '\n\n```\n\\(\\pi\\)\n```')).toMatch(/^p\(It is \(2\)/)
  })
})

describe('breaks', () => {
  it.each(['commonmark', 'gfm', 'extended'])('end every line in %s', async (flavor) => {
    expect(await sketch('**a**\nb *c\nd*  \ne<br>\nf `g\nh`', { flavor, breaks: true })).toBe(
      'p(‹bold:a›⏎b ‹italic:c›⏎‹italic:d›⏎e⏎f ‹code:g h›)',
    )
  })

  it('add no empty line', async () => {
    expect(await sketch('> [!NOTE]\n> a\n> b\n\nc\n$$d$$\ne\n{: .f}', { breaks: true })).toBe(
      'note(p(a⏎b)) p(c) math(d) p(e)',
    )
  })
})

describe('lettered lists', () => {
  it.each([
    ['a. x\nb. y', 'list[lower-alpha](1.p(x), 2.p(y))'],
    ['Which?\nA) x\nB) y', 'p(Which?) list[upper-alpha](1.p(x), 2.p(y))'],
    ['(i) x\n\n    z\n\n(ii) y', 'list[lower-roman loose](1.p(x) p(z), 2.p(y))'],
    ['I. x\n   A. p\n   B. q\nII. y', 'list[upper-roman](1.p(x) list[upper-alpha](1.p(p), 2.p(q)), 2.p(y))'],
    ['h. x\ni. y\nk. z', 'list[lower-alpha](8.p(x), 9.p(y), 11.p(z))'],
    ['A. Prices fell.\nB. Rome is old.', 'list[upper-alpha](1.p(Prices fell.), 2.p(Rome is old.))'],
    ['(1) x\n(2) y', 'list[decimal](1.p(x), 2.p(y))'],
    ['1. x\n   a. y\n2. z', 'list[decimal](1.p(x) list[lower-alpha](1.p(y)), 2.p(z))'],
    ['> a)\tx\n> w\n> b)\ty\n\nz', 'quote(list[lower-alpha](1.p(x\nw), 2.p(y))) p(z)'],
    ['```\na. x\nb. y\n```', 'code(a. x\nb. y)'],
  ])('reads %j', reads)

  it.each([
    'A. Smith wrote it.',
    'A. Smith wrote it.\nB. Jones agreed.',
    'I. M. Pei built it',
    'See\np. 4 and\nq. v.',
    'a) one, b) two',
    'a. x\nb) y',
  ])('keeps %j as text', (text) => reads(text, `p(${text})`))

  it('keeps the punctuation as typed', async () => {
    const { blocks } = await read('a. x\nb. y\n\nA) x\nB) y\n\n(i) x\n(ii) y')
    expect(blocks.map((list) => list.punctuation)).toEqual([undefined, ')', '()'])
  })

  it('loses no word, however markers and indents are mixed', async () => {
    const line = fc.tuple(
      fc.constantFrom('', '', ' ', '  ', '   ', '    ', '\t', '> ', '\n'),
      fc.constantFrom('a. ', 'b. ', 'c.\t', '(i) ', '(ii) ', '1. ', '2. ', '10. ', '- ', ''),
    )
    await fc.assert(
      fc.asyncProperty(fc.array(line, { maxLength: 12, size: 'max' }), async (lines) => {
        const markdown = lines.map((parts, index) => `${parts.join('')}W${index}`).join('\n')
        expect((await sketch(markdown)).match(/W\d+/g)).toEqual(markdown.match(/W\d+/g))
      }),
      { seed: 1, numRuns: 200 },
    )
  })
})

describe('sub-items two spaces under a number', () => {
  it.each([
    [
      '1. a\n  - b\n2. c\n  1. d\n  2. e\n3. f',
      'list[decimal](1.p(a) list(p(b)), 2.p(c) list[decimal](1.p(d), 2.p(e)), 3.p(f))',
    ],
    ['1. a\n  1. b\n    - c\n1. d', 'list[decimal](1.p(a) list[decimal](1.p(b) list(p(c))), 2.p(d))'],
    ['10. a\n  a. b\n  b. c', 'list[decimal](10.p(a) list[lower-alpha](1.p(b), 2.p(c)))'],
    ['1. a\n  2. b\n  - c', 'list[decimal](1.p(a), 2.p(b)) list(p(c))'],
  ])('reads %j', reads)
})

describe('headings', () => {
  it.each([
    ['# A {-}', true, undefined],
    ['# A {#a .unnumbered .unlisted}', true, true],
    ['# A {- #a}', true, undefined],
    ['# A <!-- omit from toc -->', true, true],
    ['<!-- omit in toc -->\n# A', true, true],
    ['# A\n{: .no_toc}', undefined, true],
  ])('reads %j', async (markdown, unnumbered, unlisted) => {
    const { blocks, sketch } = await read(markdown)
    expect([sketch, blocks[0].unnumbered, blocks[0].unlisted]).toEqual(['h1[a](A)', unnumbered, unlisted])
  })
})

describe('a div of the class page', () => {
  it.each([
    ['a\n\n<div class="page"/>\n\nb', 'p(a) pageBreak p(b)'],
    ['a\n<div class="page"></div>\n# b', 'p(a) pageBreak h1[b](b)'],
    ['a\n\n<div class="page">\n\nb\n\n</div>\n\nc', 'p(a) p(b) p(c)'],
  ])('reads %j', reads)
})

it('makes none of these guesses in another flavor', async () => {
  expect(
    await sketch('a. x\nb. y\n\n<div class="page"/>\n\n1. a\n  - b\n\n# \\(x\\) {-}', { flavor: 'gfm' }),
  ).toBe('p(a. x\nb. y) list[decimal](1.p(a)) list(p(b)) h1[x--]((x) {-})')
})

describe('terminal codes', () => {
  const pasted = '\x1B[1;31mred\x1B[m\x1B[K \x1B]8;;http://x.y\x1B\\link\x1B]8;;\x07\x1B(B'

  it('are dropped from prose and from code', () =>
    reads(
      `${pasted} \`${pasted}\`\n\n\`\`\`sh\n${pasted}\n\`\`\``,
      'p(red link ‹code:red link›) code[sh](red link)',
    ))

  it('are kept apart from the text of an ansi fence', async () => {
    expect((await read(`- \`\`\`ansi\n  ${pasted}\n  \`\`\``)).blocks[0].items[0].children).toMatchObject([
      { text: 'red link', terminalText: '\x1B[1;31mred\x1B[m link' },
    ])
  })
})
