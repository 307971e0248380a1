import { describe, expect, it } from 'vitest'
import { appendMatchable } from '../../src/css/matching/matchable.ts'
import { RuleIndex } from '../../src/css/matching/rule-index.ts'
import { SelectorCompiler } from '../../src/css/matching/selectors.ts'
import { LONGHANDS } from '../../src/css/properties/expand.ts'
import { parseSheet } from '../../src/css/syntax/parse-sheet.ts'
import { ONE_PX_WIDE } from './cases.ts'
import { styleOf } from './support.ts'

describe.each(Object.entries(ONE_PX_WIDE))('%s', (_topic, sheets) => {
  it.each(sheets)('%j', async (css) => expect((await styleOf(css)).style.width).toBeCloseTo(1))
})

it('puts a style attribute over any selector, and under what is important', async () => {
  const { style } = await styleOf('#t{width:2px;height:1px!important}', { inline: 'width:1px;height:2px' })
  expect(style).toMatchObject({ width: 1, height: 1 })
})

it.each([
  ['margin:1px 2px 3px', { 'margin-left': 2, 'margin-bottom': 3 }],
  ['direction:rtl;padding-inline:1px 2px', { 'padding-right': 1, 'padding-left': 2 }],
  ['border-width:9px;border:red solid', { 'border-top-width': 3, 'border-left-color': 'red' }],
  ['border-block-width:1px 2px', { 'border-top-width': 1, 'border-bottom-width': 2 }],
  ['border-radius:1px 2px/3px', { 'border-bottom-left-radius': [2, 3] }],
  [
    'background:url(a.png) 0 0/cover no-repeat,red',
    { 'background-color': 'red', 'background-size': ['cover', ['auto', 'auto']] },
  ],
  [
    'font:600 9px/2 Initial Caps,"B"',
    { 'font-weight': 600, 'line-height': { factor: 2 }, 'font-family': ['Initial Caps', 'B'] },
  ],
  ['font-family:Inheritance', { 'font-family': ['Inheritance'] }],
  ['flex:2 10px', { 'flex-grow': 2, 'flex-shrink': 1, 'flex-basis': 10 }],
  ['flex-flow:wrap column', { 'flex-wrap': 'wrap', 'flex-direction': 'column' }],
  ['columns:2 auto', { 'column-count': 2, 'column-width': 'auto' }],
  ['list-style:none inside', { 'list-style-type': 'none', 'list-style-position': 'inside' }],
  [
    'text-decoration:red underline',
    { 'text-decoration-line': ['underline'], 'text-decoration-color': 'red' },
  ],
  [
    'gap:1px 2px;place-items:end center',
    { 'column-gap': 2, 'align-items': 'end', 'justify-items': 'center' },
  ],
  ['page-break-after:always', { 'break-after': 'page' }],
])('expands %s', async (declarations, expected) => {
  expect(await styleOf(`b{${declarations}}`)).toMatchObject({ style: expected, warnings: [] })
})

describe('warnings', () => {
  it('come once each, at their line', async () => {
    const { warnings } = await styleOf('div{\n  rotate:1deg}\nb{rotate:2deg;\n width:wide}\n@container x{}')
    expect(warnings.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
      expect.stringMatching(/^main.css:5 @container/),
      expect.stringMatching(/^main.css:2 .*rotate/),
      expect.stringMatching(/^main.css:4 .*width/),
    ])
  })

  it('pass over what only screens have', async () => {
    const css =
      '@import "a" screen; b:hover{rotate:1deg} b{cursor:help;transition:all 1s} @media screen{@container x{}}'
    expect((await styleOf(css)).warnings).toEqual([])
  })

  it('tell once of variables that double', async () => {
    const chain = Array.from({ length: 40 }, (_one, n) => `--v${n + 1}:var(--v${n}) var(--v${n})`).join(';')
    const { warnings } = await styleOf(`b{--v0:x;${chain};content:var(--v40)}`)
    expect(warnings).toMatchObject([{ hint: expect.stringContaining('variableLength') }])
  })
})

describe('@import', () => {
  it('ranks layers that were named before it', async () => {
    const files = { 'a.css': '@layer b{b{width:1px}} @layer a{b{width:2px}}' }
    expect((await styleOf('@layer a,b; @import "a.css";', { files })).style.width).toBe(1)
  })

  it.each([
    [{ 'a.css': '@import "a.css"; b{width:1px}' }, {}, 'imports itself'],
    [{ 'a.css': '@import "b.css"; b{width:1px}' }, { importDepth: 0 }, 'too deeply'],
    [{ 'a.css': '@import "keys.env"; b{width:1px}', 'keys.env': '@hunter2;' }, {}, 'end in .css'],
    [{ 'a.css': '@import "b.css#/../keys.env"; b{width:1px}' }, {}, 'end in .css'],
    [{ 'a.css': '@import "b.css"; b{width:1px}', 'b.css': '<html>@hunter2;' }, {}, 'HTML'],
  ])('goes on without a sheet that it refuses (%#)', async (files, limits, reason) => {
    const { style, warnings } = await styleOf('@import url(a.css);', { files, limits })
    expect(style.width).toBe(1)
    expect(warnings).toMatchObject([{ file: 'a.css', line: 1, message: expect.stringContaining(reason) }])
  })
})

it.each(['styleBytes', 'selectorSteps'])('refuses a document past limits.%s', async (name) => {
  await expect(styleOf('div b{width:1px}', { limits: { [name]: 3 } })).rejects.toThrow(name)
})

it.each(['.c#', '.c# p', '.c#>*', ':where(.c#) p', '.c#{p:nth-child(odd){top:0}}.c#~.none'])(
  'takes ten times the steps for ten times the rules and elements: %s',
  (pattern) => {
    const stepsFor = (count) => {
      let steps = 0
      const numbers = Array.from({ length: count }, (_one, n) => n)
      const { rules } = parseSheet(numbers.map((n) => `${pattern.replaceAll('#', n)}{top:0}`).join(''), {})
      const compiler = new SelectorCompiler((more) => (steps += more), false)
      const index = new RuleIndex(
        rules.map((rule, order) => ({ rule, order, layer: 0 })),
        compiler,
        expect.fail,
      )
      const body = appendMatchable(undefined, 'body', {})
      for (const n of numbers) appendMatchable(appendMatchable(body, 'div', { class: `c${n}` }), 'p', {})
      for (const div of body.children) for (const node of [div, ...div.children]) index.matches(node)
      return steps
    }
    expect(stepsFor(500) / stepsFor(50)).toBeLessThan(11)
  },
)

it('never throws, whatever the text', async () => {
  let seed = 12
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length]
  const signs = [
    ...'{}()[];:,/*&!@"\'\\ \n>~+-.#%',
    '/*',
    '*/',
    '@media ',
    '@supports ',
    '@layer ',
    '@import ',
    ':is(',
    ':nth-child(',
    ' of ',
    'b',
  ]
  const words =
    'var(--a) calc( min( url( rgb( color-mix( repeat( counter( linear-gradient( 0 1 -1 1e999 2px 1fr 50% auto none red span to at "a" / , ) ) *'.split(
      ' ',
    )
  const properties = [
    ...Object.keys(LONGHANDS),
    '--a',
    'font',
    'background',
    'flex',
    'grid',
    'grid-area',
    'border',
    'border-radius',
    'list-style',
    'columns',
  ]
  const some = (list, joiner) => Array.from({ length: pick([1, 2, 3, 5, 9]) }, () => pick(list)).join(joiner)
  for (let round = 0; round < 500; round++) {
    const declarations = Array.from({ length: 8 }, () => `b{${pick(properties)}:${some(words, ' ')})))}`)
    const css = `${declarations.join('')}${some(signs, '')}{top:0}${some([...signs, ...words], '')}`
    await expect(styleOf(css, { inline: some(signs, '') }), css).resolves.toHaveProperty('style')
  }
  for (const opening of ['(', 'b{', '@media all{', ':is('])
    await expect(styleOf(`${opening.repeat(20_000)}b{top:0}`)).resolves.toHaveProperty('style')
})
