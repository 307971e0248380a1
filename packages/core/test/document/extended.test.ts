import { describe, expect, it } from 'vitest'
import { read, sketch } from './sketch.ts'

const reads = async (_: string, markdown: string, wanted: string): Promise<void> => {
  expect(await sketch(markdown)).toBe(wanted)
}

describe('text that only looks like syntax', () => {
  it.each([
    'From $5 to $10, or $20/$30',
    'Between 5$ and 6$, or US$5 and AU$6',
    '$HOME/$USER, ${a}/${b} and $FOO$BAR',
    'Type $ cd C:\\Users$ or $HOME\\bin $',
    'Rated $$ or $$$',
    'In dollars ($) or pesos ($)',
    '$$\nnever closed',
    '\\begin{equation} never closed',
    'a==b and c==d, x == y == z, ==open',
    'At 10:30:00, std::fire::x, a:b:c and :no_such_code:',
    'The pattern ^[a-z]+ or /^[abc]/',
    '!!! Do not touch',
    '::: my.module.Class',
    '1~2天，3~4天',
    '[[No such heading]]',
    'a {width=2}',
  ])('keeps %j', async (text) => {
    expect(await sketch(text)).toBe(`p(${text})`)
  })
})

describe('math', () => {
  it.each([
    [
      'reads dollars and backticks',
      '$a_1*b$, $`c*d`$, the $n$th, $ e^2 $',
      'p(⟦a_1*b⟧, ⟦c*d⟧, the ⟦n⟧th, ⟦e^2⟧)',
    ],
    [
      'finds a formula after a price, and none in code',
      '$5, and $x$ or `$y$` \\$z$',
      'p($5, and ⟦x⟧ or ‹code:$y$› $z$)',
    ],
    ['keeps lines that look like Markdown', '$$\na\n- b\n=\n\nc\n$$\nd', 'math(a\n- b\n=\n\nc) p(d)'],
    ['forgives a space on one side of plain TeX', '$ \\alpha$, $a \\le b $', 'p(⟦\\alpha⟧, ⟦a \\le b⟧)'],
    ['displays a formula out of its sentence', 'a $$b$$ c', 'p(a) math(b) p(c)'],
    ['pairs delimiters that open within a line', 'a $$\nb\n$$\nc\n\n$$\nd\n$$', 'p(a) math(b) p(c) math(d)'],
    ['reads blocks in quotes and items', '> - $$\n>   a\n>   + b\n>   $$', 'quote(list(math(a\n+ b)))'],
    ['passes over a tab after a block', '$$\na\n$$\t\nb', 'math(a) p(b)'],
    [
      'reads an environment on one line',
      'a\n\\begin{equation}b\\end{equation}\nc',
      'p(a) math(\\begin{equation}b\\end{equation}) p(c)',
    ],
    ['reads a math fence', '```math\nx\n```', 'math(x)'],
    ["undoes GitHub's doubled escapes", '$\\\\{a\\\\} \\\\#b$', 'p(⟦\\{a\\} \\#b⟧)'],
    ['keeps a row break before a group', '$$\na \\\\{b}\n$$', 'math(a \\\\{b})'],
    [
      'tells LaTeX brackets from escaped ones',
      '\\(a^2\\) \\[1\\] \\(so\\)\n\n\\[\nb\n\\]',
      'p(⟦a^2⟧ [1] (so)) math(b)',
    ],
  ])('%s', reads)
})

describe('callouts', () => {
  it.each([
    ['reads an alert', '> [!NOTE]\n> a', 'note(p(a))'],
    ["reads Obsidian's title", '> [!tip]- My *title*\n> a', 'tip["My ‹italic:title›"](p(a))'],
    ["reads GitHub's earlier form", '> **Warning**\n> a', 'warning["Warning"](p(a))'],
    ['leaves a bold word that starts a sentence', '> **Note** a', 'quote(p(‹bold:Note› a))'],
    ['takes a lone line for the message', '> [!Warning] a', 'warning(p(a))'],
    [
      'nests containers',
      ':::: info A\n::: details {open}\n- b\n:::\nc\n::::\nd',
      'info["A"](details(list(p(b))) p(c)) p(d)',
    ],
    [
      "reads Docusaurus's and Pandoc's titles",
      ':::note[A]\nb\n:::\n::: {.callout-tip title="C"}\nd\n:::',
      'note["A"](p(b)) tip["C"](p(d))',
    ],
    ['finds a closing fence that a formatter indented', '::: tip\n- a\n  :::\n\nb', 'tip(list(p(a))) p(b)'],
    ['finds a closing fence straight after HTML', '::: tip\n<img src=a>\n:::\nb', 'tip(p(img[a])) p(b)'],
    [
      'prints every part of a code group',
      '::: code-group\n```js\na\n```\n```ts\n:::\n```\n:::',
      'code[js](a) code[ts](:::)',
    ],
    [
      'nests admonitions',
      '!!! note "A"\n    b\n\n    ??? danger ""\n        c\n\nd',
      'note["A"](p(b) danger[""](p(c))) p(d)',
    ],
    ['keeps braces that are part of a title', '::: tip Use {a}\nb\n:::', 'tip["Use {a}"](p(b))'],
    ['reads a MyST directive', ':::{note}\na\n:::', 'note(p(a))'],
    ['forgives a missing indent', '!!! warning\na\n\nb', 'warning(p(a)) p(b)'],
    ['labels a tab', '=== "A"\n\tb', 'details["A"](p(b))'],
  ])('%s', reads)

  it('gives each name a tone', async () => {
    const { blocks } = await read(
      ['info', 'success', 'danger', 'mine'].map((name) => `::: ${name}\n:::\n`).join(''),
    )
    expect(blocks).toMatchObject(['note', 'tip', 'caution', 'neutral'].map((tone) => ({ tone })))
  })

  it('warns of a container that is never closed', async () => {
    expect(await read('a\n\n::: tip\nb')).toMatchObject({
      sketch: 'p(a) tip(p(b))',
      warnings: [{ code: 'unclosed-container', line: 3 }],
    })
  })
})

describe('footnotes', () => {
  it.each([
    [
      'numbers notes by first reference',
      'a[^y] b[^x] c[^y]\n\n[^x]: x\n[^y]: y',
      'p(a^1{p(y)} b^2{p(x)} c^1{p(y)})',
    ],
    ['keeps several blocks', 'a[^1]\n\n[^1]: b\n\n        c', 'p(a^1{p(b) code(c)})'],
    [
      'reads inline notes, with references',
      'a^[*b* [c][d]]\n\n[d]: http://x.y',
      'p(a^1{p(‹italic:b› ‹url=http://x.y:c›)})',
    ],
    ['makes no cycle of a note that cites itself', 'a[^1]\n\n[^1]: b[^1]', 'p(a^1{p(b‹script=super:1›)})'],
  ])('%s', reads)

  it('prints a note that nothing refers to, and warns', async () => {
    expect(await read('a\n\n[^u]: b')).toMatchObject({
      sketch: 'p(a) p([^u]: b)',
      warnings: [{ code: 'unused-footnote', line: 3 }],
    })
  })
})

describe('code fences', () => {
  const lines = (...numbers: number[]): Set<number> => new Set(numbers)

  it.each([
    ['js{1,3-999999999}', { language: 'js', highlightedLines: lines(1, 3, 4) }],
    [
      'ts:line-numbers=2 {1} [a b.ts]',
      { language: 'ts', lineNumbers: 2, highlightedLines: lines(1), title: 'a b.ts' },
    ],
    ['ts:no-line-numbers', { language: 'ts', lineNumbers: false }],
    ['jsx title="x {2}.js" showLineNumbers', { language: 'jsx', title: 'x {2}.js', lineNumbers: 1 }],
    [
      'py hl_lines="1 3-4" linenums="5"',
      { language: 'py', highlightedLines: lines(1, 3, 4), lineNumbers: 5 },
    ],
    ['{.haskell .numberLines startFrom="10"}', { language: 'haskell', lineNumbers: 10 }],
    ['{r, echo=FALSE}', { language: 'r' }],
    ['rust,ignore', { language: 'rust' }],
    ['c++:src/a.cc', { language: 'c++', title: 'src/a.cc' }],
    ['title="a.txt"', { title: 'a.txt' }],
  ])('reads %s', async (info, details) => {
    const { blocks } = await read(`\`\`\`${info}\na\nb\nc\nd\n\`\`\``)
    expect(blocks).toEqual([{ type: 'code', text: 'a\nb\nc\nd', place: { line: 1, column: 1 }, ...details }])
  })

  it('takes out comments that only ask for a highlight', async () => {
    const { blocks } = await read(
      '```js\na // [!code highlight]\nb\n// highlight-next-line\nc\nd // [!code --]\n```',
    )
    expect(blocks).toMatchObject([{ text: 'a\nb\nc\nd // [!code --]', highlightedLines: lines(1, 3, 4) }])
  })

  it('makes a diagram of a mermaid fence in the default flavor only', async () => {
    expect(await sketch('```mermaid\na\n```')).toBe('diagram(a)')
    expect(await sketch('```mermaid\na\n```', { flavor: 'gfm' })).toBe('code[mermaid](a)')
  })
})

describe('smaller extensions', () => {
  it.each([
    [
      'reads definition lists',
      'A\n: b\n: c\n\nD\nE\n\n:   f\n\n    g\n\nh',
      'terms(A: p(b) & p(c), D & E: p(f) p(g)) p(h)',
    ],
    ['reads definitions with no blank line between', 'A\n: b\nC\n: d', 'terms(A: p(b), C: p(d))'],
    ['keeps a colon that has no term', '# A\n: b', 'h1[a](A) p(: b)'],
    ['marks text', '==a *b*== 中==文==', 'p(‹highlight:a ›‹highlight italic:b› 中‹highlight:文›)'],
    ['takes ids from headings', '# A {#x .y}\n# B {: #z }', 'h1[x](A) h1[z](B)'],
    ['leaves other braces in headings', '# GET /{id}\n# A \\{#x}', 'h1[get-id](GET /{id}) h1[a-x](A {#x})'],
    [
      'finds markers for the contents',
      '[TOC]\n\n[[toc]]\n\n* x\n{:toc}\n\n\\[TOC]',
      'contents contents contents p([TOC])',
    ],
    ['replaces known emoji codes outside code', ':+1::tada: `:tada:`', 'p(👍🎉 ‹code::tada:›)'],
    ['closes bold at CJK punctuation', '**注意：**正文', 'p(‹bold:注意：›正文)'],
    ['reads a subscript inside a word', 'H~2~O ~a~', 'p(H‹script=sub:2›O ‹strike:a›)'],
    [
      'sizes and places an image',
      '![a](a.png){width=200 height=50% align=center}',
      'p[center](img[a.png a w=200px h=50%])',
    ],
    ['reads a path with bare spaces', '![a](my _b_ (1).png "C")', 'figure["C"](p(img[my _b_ (1).png a]))'],
    ['reads a size after the path', '![](a.png =200x)', 'p(img[a.png w=200px])'],
    ['keeps Windows separators', '![](..\\_a\\b.png) ![](c\\_d.png)', 'p(img[..\\_a\\b.png] img[c_d.png])'],
    ['floats an image beside text', '![](a.png){align=right} b', 'p(img[a.png right] b)'],
    [
      "makes a lone image's title its caption",
      '![a](a.png "B"){: width="50%" }',
      'figure["B"](p(img[a.png a w=50%]))',
    ],
    ['gives no caption to an image in a sentence', 'c ![a](a.png "B")', 'p(c img[a.png a])'],
    [
      "reads Obsidian's images",
      '![a|30](a.png) ![[b c.png|40x20]]',
      'p(img[a.png a w=30px] img[b c.png w=40px h=20px])',
    ],
    [
      "takes out kramdown's attributes",
      '[a](http://x.y){:target="_blank"}\n{: .lead}',
      'p(‹url=http://x.y:a›)',
    ],
  ])('%s', reads)
})

describe('smart punctuation', () => {
  it.each([
    ['en', `"It's *'so'*" -- the '90s---1--2...`, '“It’s ‹italic:‘so’›” – the ’90s—1–2…'],
    ['en', '"`"a" --`" and --flag, 5\'10"', '“‹code:"a" --›” and --flag, 5\'10"'],
    ['en', 'http://x.y/a--b', '‹url=http://x.y/a--b:http://x.y/a--b›'],
    ['de-AT', `"Geht's 'so'?"`, '„Geht’s ‚so‘?“'],
    ['fr', '"oui"', '«\u00A0oui\u00A0»'],
    ['ja', 'と"はい"と', 'と「はい」と'],
  ])('sets %s: %s', async (lang, markdown, wanted) => {
    expect(await sketch(markdown, { smartPunctuation: true, lang })).toBe(`p(${wanted})`)
  })

  it('is off unless asked for, and never touches a code block', async () => {
    expect(await sketch('"a" -- b')).toBe('p("a" -- b)')
    expect(await sketch('    "a" -- b', { smartPunctuation: true })).toBe('code("a" -- b)')
  })
})
