import { describe, expect, it } from 'vitest'
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts'
import { runAtOnce } from '../../src/diagnostics/steps.ts'
import { parseSource } from '../../src/document/chapters.ts'
import { toElements } from '../../src/document/markdown/to-elements.ts'

const READING = { flavor: 'extended', limits: DEFAULT_LIMITS, warn: () => {} }
const BUILT_IN = /^(?:[A-Z]+|start|href|src|alt)$/

/** The element tree on one line: `p[class=a](text)`. */
function tree(markdown) {
  const show = (node) => {
    if ('value' in node) return node.value
    const given = Object.entries(node.attributes ?? {}).filter(
      ([name, value]) => value && !BUILT_IN.test(name),
    )
    const attributes = given.length > 0 ? `[${given.map((pair) => pair.join('=')).join(', ')}]` : ''
    const content = node.children?.map(show).join('').trim()
    return (node.tag ?? node.block.type) + attributes + (content ? `(${content})` : '')
  }
  const { root } = runAtOnce(parseSource({ markdown }, READING))
  return toElements(root, undefined, READING).body.map(show).join(' ')
}

const gives = (markdown, wanted) => expect(tree(markdown)).toBe(wanted)

describe('attribute lists on blocks', () => {
  it.each([
    ['# A {.b #c d=e}', 'h1[class=b, id=c, d=e](A)'],
    ['# A {style="color: red"}', 'h1[style=color: red](A)'],
    ['# `A`{#b}', 'h1[id=b](code(A))'],
    ['# [A]{.b}', 'h1(span[class=b](A))'],
    ['# A\n{: .b}\nc', 'h1[class=b](A) p(c)'],
    ['a {.b}', 'p[class=b](a)'],
    ['a\n{ .b #c }', 'p[class=b, id=c](a)'],
    ['{: .b}\na\n{: .c}', 'p[class=c b](a)'],
    ['{: .b}\n> a', 'blockquote[class=b](p(a))'],
    ['> a\n{: .b}', 'blockquote[class=b](p(a))'],
    ['> a {.b}', 'blockquote[class=b](p(a))'],
    ['> a\n> {: .b}', 'blockquote(p[class=b](a))'],
    ['> [!NOTE]\n> a\n{: .b}', 'CALLOUT[class=b](p(a))'],
    ['- a {.b}\n- {: .d} c\n{.e}', 'ul[class=e](li[class=b](p(a))li[class=d](p(c)))'],
    ['- a\n  {: .b}', 'ul(li[class=b](p(a)))'],
    ['- a\n  - b\n  {.c}\n\n{.d}', 'ul[class=d](li(p(a)ul[class=c](li(p(b)))))'],
    ['|a|\n|-|\n|b {: .c}|\n{: .d}', 'table[class=d](thead(tr(th(a)))tbody(tr(td[class=c](b))))'],
    ['|a|\n|-|\n\n{.d}', 'table[class=d](thead(tr(th(a)))tbody)'],
    ['--- {.a}\n\n***\n{: .b}', 'hr[class=a] hr[class=b]'],
    ['```js {.a #b style="c: d" e=f}\nx\n```\n{: .g}', 'code[class=a g, id=b, style=c: d]'],
    ['```js {1,3}\nx\n```', 'code'],
  ])('reads %j', gives)
})

describe('attribute lists within a line', () => {
  it.each([
    ['`a`{.b} *c*{: #d} **e**{style="f"}', 'p(code[class=b](a) em[id=d](c) strong[style=f](e))'],
    ['[a](u){target=_blank} ![b](v){.c}{.d}', 'p(a[target=_blank](a) img[class=c d])'],
    ['x [a *b* [c] [d]{lang=fr}]{.e} y', 'p(x span[class=e](a em(b) [c] span[lang=fr](d)) y)'],
    ['[a]{.underline}', 'p(u[class=underline](a))'],
    ['*a*{.b} {.c}', 'p[class=c](em[class=b](a))'],
  ])('reads %j', gives)

  it.each([
    'GET /users/{id}',
    'Hello {name}',
    'It returns {id=5}',
    'Use {{.Name}} or {{ .Title }}',
    'Match *.{.js,.ts} or {.js, .ts}',
    'Svelte has {#if ready}',
    'The set {.5}',
    '[a-z]{2} and x[i]{n=2}',
    '{.alone}',
  ])('keeps %j', (text) => gives(text, `p(${text})`))

  it('keeps what is escaped', () => gives('\\[a\\]{.b} \\{.c}', 'p([a]{.b} {.c})'))
})

describe('containers', () => {
  it.each([
    ['landscape', 'div[class=landscape]'],
    ['{.landscape}', 'div[class=landscape]'],
    ['{landscape}', 'div[class=landscape]'],
    ['columns {.wide #a}', 'div[class=columns wide, id=a]'],
    ['column {width=30%}', 'div[class=column, width=30%]'],
    ['column width=30%', 'div[class=column, width=30%]'],
    ['{.column width="30%"}', 'div[class=column, width=30%]'],
    ['Theorem {.a}', 'CALLOUT[class=Theorem a]'],
    ['tip {#a}', 'CALLOUT[id=a]'],
  ])('reads ::: %s', (opener, wanted) => gives(`::: ${opener}\n:::`, wanted))
})

describe('vertical space', () => {
  it.each([
    ['\\vspace{3cm}', 'height:3cm'],
    ['\\vspace*{.5 in plus 1fil}', 'height:0.5in'],
    ['\\vspace{2\\baselineskip}', 'height:3em'],
    ['\\vspace{-1em}', 'margin-top:-1em'],
    ['\\bigskip', 'height:12pt'],
  ])('reads %s', (line, style) =>
    gives(`a\n${line}\nb  \nc`, `p(a) div[class=vspace, style=${style}] p(bbr\nc)`),
  )

  it('leaves a length that it does not know in sight', () => gives('\\vspace{\\mine}', 'p(\\vspace{\\mine})'))
})
