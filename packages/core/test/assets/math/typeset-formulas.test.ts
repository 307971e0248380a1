import { describe, expect, it } from 'vitest'
import type { FormulaPart } from '../../../src/assets/assets.ts'
import { typesetFormulas } from '../../../src/assets/math/typeset-formulas.ts'
import { DEFAULT_LIMITS, type Limits } from '../../../src/diagnostics/limits.ts'
import type { Warning } from '../../../src/diagnostics/warning.ts'
import type { Formula } from '../../../src/document/model.ts'
import { BLACK, WHITE } from '../../../src/graphics/color.ts'
import type { Graphic } from '../../../src/graphics/graphic.ts'
import { holds, type Leaf, leavesOf, overlaps } from '../../support/leaves.ts'
import { squareShaper } from '../../support/square-shaper.ts'

const FONT = { families: ['serif'], size: 16, weight: 400, italic: false, smallCaps: false }
const COLUMN = 30

/** A source that starts with `$$` is displayed. Each is on a line of its own. */
async function typeset(sources: readonly string[], limits: Partial<Limits> = {}) {
  const formulas = sources.map((source, index): Formula => {
    const display = source.startsWith('$$')
    return {
      type: 'formula',
      tex: source.slice(display ? 2 : 0),
      display,
      marks: {},
      place: { line: index + 1 },
    }
  })
  const warnings: Warning[] = []
  const shaper = squareShaper()
  const context = {
    shaper,
    limits: { ...DEFAULT_LIMITS, ...limits },
    warn: (one: Warning) => void warnings.push(one),
  }
  const results = await typesetFormulas(formulas, { widthInEm: COLUMN, font: FONT }, context)
  return { parts: formulas.map((formula) => results.get(formula)), warnings, missing: shaper.missing }
}

async function partsOf(...sources: string[]): Promise<FormulaPart[]> {
  const { parts, warnings } = await typeset(sources)
  expect(warnings).toEqual([])
  return parts.at(-1) ?? []
}

const inkOf = (parts: readonly FormulaPart[] = []): Leaf[] =>
  parts.flatMap((part) => leavesOf(part.draw(BLACK).graphics))
const widthOf = (parts: readonly FormulaPart[]): number => parts.reduce((sum, { width }) => sum + width, 0)
const sum = (count: number): string => Array.from({ length: count }, (_, index) => `x_{${index}}`).join('+')

describe('inline formulas', () => {
  it('stand on the baseline, about as tall as the letters of the text', async () => {
    const parts = await partsOf('x')
    const { y = NaN, height = NaN } = inkOf(parts)[0]?.box ?? {}
    expect(y + height).toBeCloseTo(parts[0]?.ascent ?? NaN, 1)
    expect(height).toBeCloseTo(squareShaper().metrics(FONT).xHeight, 1)
  })

  it.each([
    ['a+b=c', 3],
    ['-x', 1],
    ['f(x, y)', 1],
    ['{a+b}', 1],
    ['\\frac{a+b}{c}', 1],
    ['\\displaystyle a \\le b', 2],
  ])('may break %s into %i parts, which are as wide as the whole', async (tex, count) => {
    const parts = await partsOf(tex)
    expect(parts).toHaveLength(count)
    expect(widthOf(parts)).toBeCloseTo(widthOf(await partsOf(`{${tex}}`)), 2)
  })

  it('keep an operator at the end of its part', async () => {
    expect((await partsOf('ab+c')).map((part) => inkOf([part]).length)).toEqual([3, 1])
  })

  it('take the colour asked for, except where the TeX sets one', async () => {
    const [part] = await partsOf('x\\textcolor{red}{y}\\colorbox{yellow}{z}')
    const fills = leavesOf(part?.draw(WHITE).graphics ?? []).map(
      ({ graphic }) => 'fill' in graphic && graphic.fill,
    )
    expect(fills).toEqual([WHITE, { ...BLACK, r: 1 }, { ...WHITE, b: 0 }, BLACK])
  })

  it('set characters that the math font lacks in the fonts of the text', async () => {
    const { parts, missing } = await typeset(['\\text{中文}', '\\text{\u{f0001}}'])
    expect(inkOf(parts[0]).map(({ text }) => text)).toEqual(['中文'])
    expect(widthOf(parts[0] ?? [])).toBeCloseTo(1, 2)
    expect(missing).toEqual([{ cluster: '\u{f0001}', place: { line: 2 } }])
  })
})

describe('displayed formulas', () => {
  it.each([sum(40), `${sum(40)} \\tag{1}`, `\\begin{aligned} y &= ${sum(40)} \\end{aligned}`])(
    'break to fit the column (%#)',
    async (tex) => {
      const parts = await partsOf(`$$${tex}`)
      const { width = NaN, ascent = NaN, descent = NaN } = parts[0] ?? {}
      expect(width).toBeLessThanOrEqual(COLUMN + 0.01)
      const frame = { x: 0, y: 0, width, height: ascent + descent }
      expect(inkOf(parts).filter(({ box }) => !holds(frame, box, 0.1))).toEqual([])
    },
  )

  it('are centred, with their tag at the right edge', async () => {
    const ink = inkOf(await partsOf('$$x \\tag{1}')).map(({ box }) => box)
    expect(ink).toHaveLength(4)
    expect((ink[0]?.x ?? NaN) + (ink[0]?.width ?? NaN) / 2).toBeCloseTo(COLUMN / 2, 0)
    expect(ink[3]?.x).toBeGreaterThan(COLUMN - 0.5)
  })

  it('never run over their tag, even when they cannot break', async () => {
    const ink = inkOf(await partsOf('$$\\rule{40em}{1em} \\tag{1}')).map(({ box }) => box)
    expect(ink.slice(1).filter((box) => ink[0] && overlaps(ink[0], box))).toEqual([])
  })

  it('are numbered where the document has labels, and a reference may come first', async () => {
    const equation = (label: string): string => `$$\\begin{equation} x ${label}\\end{equation}`
    expect(inkOf(await partsOf(equation('')))).toHaveLength(1)
    const { parts } = await typeset([
      '\\eqref{last}',
      equation(''),
      equation(''),
      equation('\\label{last}'),
      '\\text{(3)}',
    ])
    expect(inkOf(parts[0]).map(({ graphic }) => graphic)).toEqual(
      inkOf(parts[4]).map(({ graphic }) => graphic),
    )
  })
})

describe('TeX', () => {
  it.each([
    '\\mathbb{R} \\mathcal{L} \\mathfrak{g} \\mathscr{F} \\mathsf{a} \\mathtt{b} \\boldsymbol{\\alpha} \\text{café}',
    '\\cancel{x} \\boxed{y} \\braket{a|b} a \\coloneqq b \\begin{dcases} 1 & x \\end{dcases}',
    '\\ce{2H2 + O2 ->[heat] 2H2O <=> X} \\pu{3 kJ}',
    '\\R \\bm{x} \\argmax \\llbracket x \\rrbracket 90\\degree \\text{max_size, 50% & more}',
    '\\begin{alignedat}{2} a &= b & c &= d \\end{alignedat} \\require{cancel} \\href{https://example.com}{x}',
  ])('draws %s in the math font', async (tex) => {
    const ink = inkOf(await partsOf(tex))
    expect(ink.length).toBeGreaterThan(4)
    expect(ink.filter(({ text }) => text)).toEqual([])
  })

  it('lets a macro serve later formulas until it is defined again', async () => {
    const { parts } = await typeset(['\\newcommand{\\v}{a}', '\\v', '\\renewcommand{\\v}{abc}', '\\v'])
    expect(parts.map((one) => inkOf(one).length)).toEqual([0, 1, 0, 3])
  })

  it('keeps definitions from other documents, though they are typeset at the same time', async () => {
    const uses = ['\\mathfrak{a}', '\\mine', '\\op', '\\pair{x}', '\\begin{env}x\\end{env}', '\\eqref{label}']
    const definitions = `$$\\def\\mine{x} \\DeclareMathOperator{\\op}{op} \\DeclarePairedDelimiter{\\pair}{(}{)}
      \\newenvironment{env}{}{} \\definecolor{red}{rgb}{0,0,1} \\let\\alpha=\\beta \\unicode[Arial]{x41} \\tag{1}\\label{label}`
    const probe = '\\color{red}\\alpha\\unicode{x41}'
    const before = inkOf(await partsOf(probe))
    const [defining, other] = await Promise.all([typeset([definitions, ...uses]), typeset([...uses, probe])])
    expect(defining.warnings).toEqual([])
    expect(other.warnings.map(({ line }) => line)).toEqual([2, 3, 4, 5, 6])
    expect(inkOf(other.parts.at(-1))).toEqual(before)
  })

  it('typesets a repeated formula once, and shares each glyph between formulas', async () => {
    const { parts } = await typeset(['x', 'x', 'x^x'])
    expect(parts[0]).toBe(parts[1])
    const innermost = (graphics: readonly Graphic[]): (readonly Graphic[])[] =>
      graphics.flatMap((graphic) => (graphic.kind === 'group' ? innermost(graphic.children) : [graphics]))
    const arrays = parts.flatMap((one) => innermost(one?.[0]?.draw(BLACK).graphics ?? []))
    expect([arrays.length, new Set(arrays).size]).toEqual([4, 1])
  })
})

describe('a formula that cannot be drawn', () => {
  const doubling = `\\def\\d#1{\\frac{#1}{#1}}${'\\d{'.repeat(30)}x${'}'.repeat(30)}`

  it.each([
    ['\\nope', 'invalid-formula', '\\nope is not defined'],
    ['\\frac{1', 'invalid-formula', 'missing close brace'],
    ['\\eqref{none}', 'invalid-formula', 'a \\label that no formula has'],
    ['\\begin{alignat}{999999999} a \\end{alignat}', 'invalid-formula', 'too many columns'],
    ['\\rule{99999999em}{1em}', 'invalid-formula', 'too large'],
    ['\\def\\a{\\a}\\a', 'limit-exceeded', 'limits.formulaExpansions'],
    [doubling, 'limit-exceeded', 'limits.formulaExpansions'],
  ])('is left out with a warning, and the next is drawn (%#)', async (tex, code, cause) => {
    const { parts, warnings } = await typeset(['a', tex, 'b'])
    expect(parts.map(Boolean)).toEqual([true, false, true])
    expect(warnings).toMatchObject([{ code, line: 2 }])
    expect(warnings[0]?.message).toContain(cause)
  })

  it('is drawn once the limit on expansions is raised', async () => {
    const tex = `\\def\\a{x}${'\\a'.repeat(20)}`
    expect((await typeset([tex], { formulaExpansions: 19 })).warnings).toHaveLength(1)
    expect((await typeset([tex], { formulaExpansions: 20 })).warnings).toEqual([])
  })
})

describe('formulas as they are published', () => {
  const tex = String.raw

  it.each([
    [
      tex`$$\left\{\begin{align}x&=1\\y&=2\end{align}\right.`,
      tex`$$\left\{\begin{aligned}x&=1\\y&=2\end{aligned}\right.`,
    ],
    [tex`$$f=\begin{gather*}a\\b\end{gather*}`, tex`$$f=\begin{gathered}a\\b\end{gathered}`],
    [tex`$$\boxed{\begin{eqnarray}a&=&b\end{eqnarray}}`, tex`$$\boxed{\begin{array}{rcl}a&=&b\end{array}}`],
    [
      tex`$$\begin{equation}\left[\begin{alignat}{1}a&=b\end{alignat}\right]\end{equation}`,
      tex`$$\left[\begin{alignedat}{1}a&=b\end{alignedat}\right]`,
    ],
    [tex`\text{ab\dots z}`, tex`\text{ab\ldots z}`],
    [tex`\text{Gau\ss, \c{c}a}`, tex`\text{Gauß, ça}`],
    [tex`\text{5 \mu m \times 2}`, tex`\text{5 $\mu$m $\times$2}`],
    [tex`\text{1\textsuperscript{st}}`, tex`\text{1$^{\text{st}}$}`],
  ])('sets %s', async (typed, proper) => {
    expect(widthOf(await partsOf(typed))).toBeCloseTo(widthOf(await partsOf(proper)))
  })
})
