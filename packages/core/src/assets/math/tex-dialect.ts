import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js'
import '@mathjax/src/js/input/tex/amscd/AmsCdConfiguration.js'
import '@mathjax/src/js/input/tex/bbox/BboxConfiguration.js'
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js'
import '@mathjax/src/js/input/tex/braket/BraketConfiguration.js'
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js'
import '@mathjax/src/js/input/tex/cases/CasesConfiguration.js'
import '@mathjax/src/js/input/tex/centernot/CenternotConfiguration.js'
import '@mathjax/src/js/input/tex/color/ColorConfiguration.js'
import '@mathjax/src/js/input/tex/colortbl/ColortblConfiguration.js'
import '@mathjax/src/js/input/tex/configmacros/ConfigMacrosConfiguration.js'
import '@mathjax/src/js/input/tex/empheq/EmpheqConfiguration.js'
import '@mathjax/src/js/input/tex/enclose/EncloseConfiguration.js'
import '@mathjax/src/js/input/tex/extpfeil/ExtpfeilConfiguration.js'
import '@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js'
import '@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js'
import '@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js'
import '@mathjax/src/js/input/tex/textcomp/TextcompConfiguration.js'
import '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js'
import '@mathjax/src/js/input/tex/unicode/UnicodeConfiguration.js'
import '@mathjax/src/js/input/tex/units/UnitsConfiguration.js'
import '@mathjax/src/js/input/tex/upgreek/UpgreekConfiguration.js'
import '@mathjax/src/js/input/tex/verb/VerbConfiguration.js'
import { AmsMethods } from '@mathjax/src/js/input/tex/ams/AmsMethods.js'
import ParseMethods from '@mathjax/src/js/input/tex/ParseMethods.js'
import type { StackItem } from '@mathjax/src/js/input/tex/StackItem.js'
import type TexParser from '@mathjax/src/js/input/tex/TexParser.js'
import { Configuration } from '@mathjax/src/js/input/tex/Configuration.js'
import type { TextParser } from '@mathjax/src/js/input/tex/textmacros/TextParser.js'
import { CommandMap, EnvironmentMap, MacroMap } from '@mathjax/src/js/input/tex/TokenMap.js'
import type { ParseMethod } from '@mathjax/src/js/input/tex/Types.js'
import { TEXT_COMMANDS } from './text-commands.ts'

const LITERAL_TEXT = 'markset-literal-text'

const keepCharacter = ((parser: TextParser, character: string): void => {
  parser.text += character
}) as ParseMethod

// Markdown takes the backslash out of `\_` on many sites, so authors write `\text{max_size}`, which TeX refuses.
new MacroMap(LITERAL_TEXT, Object.fromEntries([...'_^&#%'].map((character) => [character, keepCharacter])))
Configuration.create(LITERAL_TEXT, { parser: 'text', priority: -1, handler: { character: [LITERAL_TEXT] } })

const GUARDS = 'markset-guards'
const MAX_COLUMN_PAIRS = 100

// MathJax counts out as many columns as it is asked for, be they billions.
const boundedAlignAt = ((parser: TexParser, begin: StackItem, numbered: boolean, taggable: boolean) => {
  const start = parser.i
  if (!taggable) parser.GetBrackets('\\begin')
  if (Number(parser.GetArgument('\\begin')) > MAX_COLUMN_PAIRS) throw new Error('it has too many columns')
  parser.i = start
  return AmsMethods.AlignAt?.(parser, begin, numbered, taggable)
}) as ParseMethod

new EnvironmentMap(GUARDS, ParseMethods.environment as ParseMethod, {
  alignat: [boundedAlignAt, null, true, true],
  'alignat*': [boundedAlignAt, null, false, true],
  alignedat: [boundedAlignAt, null, false, false],
})

// MathJax's own `\unicode` remembers each character's font for the whole process, so one document would change another.
const forgetfulUnicode = ((parser: TexParser, name: string): void => {
  parser.GetBrackets(name)
  parser.GetBrackets(name)
  const code = Number(parser.GetArgument(name).trim().replace(/^x/i, '0x'))
  if (!(Number.isInteger(code) && code > 0 && code <= 0x10ffff))
    throw new Error(`${name} needs a character's number`)
  parser.Push(parser.create('token', 'mtext', {}, String.fromCodePoint(code)))
}) as ParseMethod

new CommandMap(`${GUARDS}-macros`, { unicode: forgetfulUnicode })
Configuration.create(GUARDS, { priority: 1, handler: { environment: [GUARDS], macro: [`${GUARDS}-macros`] } })

/** For what is inside `\text`. */
export const TEXT_PACKAGES: readonly string[] = ['text-base', 'textcomp', LITERAL_TEXT, TEXT_COMMANDS]

/** None of these reads a resource or makes a link. */
export const TEX_PACKAGES: readonly string[] = [
  'base',
  'ams',
  'amscd',
  'bbox',
  'boldsymbol',
  'braket',
  'cancel',
  'cases',
  'centernot',
  'color',
  'colortbl',
  'configmacros',
  'empheq',
  'enclose',
  'extpfeil',
  'gensymb',
  'mathtools',
  'newcommand',
  'textcomp',
  'textmacros',
  'unicode',
  'units',
  'upgreek',
  'verb',
  GUARDS,
]

/** For each environment that must be a whole formula, the one that does the same inside another. */
const INNER_ENVIRONMENTS: Readonly<Record<string, string>> = {
  align: 'aligned',
  flalign: 'aligned',
  alignat: 'alignedat',
  gather: 'gathered',
  multline: 'gathered',
  equation: 'gathered',
  eqnarray: 'array',
}
const OUTER_EDGE = new RegExp(
  String.raw`\\(begin|end)\s*\{(${Object.keys(INNER_ENVIRONMENTS).join('|')})\*?\}`,
  'g',
)

/** KaTeX and older MathJax let `align` stand inside `\left\{` or after other terms, so published formulas do. */
export function withInnerEnvironments(tex: string): string {
  /** For each open environment, whether it is the whole formula. */
  const open: boolean[] = []
  const opensOnce = (name: string): boolean => tex.split(`\\begin{${name}`).length === 2
  return tex.replace(OUTER_EDGE, (typed, edge: string, name: string, index: number) => {
    if (edge === 'begin') open.push(tex.slice(0, index).trim() === '' && opensOnce(name))
    if (edge === 'begin' ? open.at(-1) : open.pop()) return typed
    return `\\${edge}{${INNER_ENVIRONMENTS[name]}}${edge === 'begin' && name === 'eqnarray' ? '{rcl}' : ''}`
  })
}

type Macro = string | [body: string, argumentCount: number]

/** What KaTeX, Wikipedia and common LaTeX packages know, and MathJax does not. A document may redefine any. */
export const TEX_MACROS: Readonly<Record<string, Macro>> = {
  N: '\\mathbb{N}',
  natnums: '\\mathbb{N}',
  Z: '\\mathbb{Z}',
  Q: '\\mathbb{Q}',
  R: '\\mathbb{R}',
  reals: '\\mathbb{R}',
  Reals: '\\mathbb{R}',
  C: '\\mathbb{C}',
  Complex: '\\mathbb{C}',
  bm: ['\\boldsymbol{#1}', 1],
  bold: ['\\mathbf{#1}', 1],
  mathbbm: ['\\mathbb{#1}', 1],
  mathds: ['\\mathbb{#1}', 1],
  argmax: '\\operatorname*{arg\\,max}',
  argmin: '\\operatorname*{arg\\,min}',
  plim: '\\operatorname*{plim}',
  sgn: '\\operatorname{sgn}',
  lang: '\\langle',
  rang: '\\rangle',
  lparen: '(',
  rparen: ')',
  llbracket: '\\mathopen{⟦}',
  rrbracket: '\\mathclose{⟧}',
  empty: '\\emptyset',
  exist: '\\exists',
  infin: '\\infty',
  isin: '\\in',
  sub: '\\subset',
  sube: '\\subseteq',
  supe: '\\supseteq',
  plusmn: '\\pm',
  sdot: '\\cdot',
  larr: '\\leftarrow',
  rarr: '\\rightarrow',
  uarr: '\\uparrow',
  darr: '\\downarrow',
  harr: '\\leftrightarrow',
  lArr: '\\Leftarrow',
  rArr: '\\Rightarrow',
  hArr: '\\Leftrightarrow',
  Larr: '\\Leftarrow',
  Rarr: '\\Rightarrow',
  Harr: '\\Leftrightarrow',
  Alpha: '\\mathrm{A}',
  Beta: '\\mathrm{B}',
  Epsilon: '\\mathrm{E}',
  Zeta: '\\mathrm{Z}',
  Eta: '\\mathrm{H}',
  Iota: '\\mathrm{I}',
  Kappa: '\\mathrm{K}',
  Mu: '\\mathrm{M}',
  Nu: '\\mathrm{N}',
  Omicron: '\\mathrm{O}',
  Rho: '\\mathrm{P}',
  Tau: '\\mathrm{T}',
  Chi: '\\mathrm{X}',
  KaTeX: '\\mathrm{K\\kern-.17em\\raise.2em{\\scriptstyle A}\\kern-.15em}\\TeX',
  sout: ['\\enclose{horizontalstrike}{#1}', 1],
  ensuremath: ['#1', 1],
  gdef: '\\def',
  global: '',
  // These keep what they show, and neither load nor link anything.
  require: ['', 1],
  href: ['{#2}', 2],
  class: ['{#2}', 2],
  cssId: ['{#2}', 2],
  style: ['{#2}', 2],
}
