import { Configuration } from '@mathjax/src/js/input/tex/Configuration.js'
import { HandlerType } from '@mathjax/src/js/input/tex/HandlerTypes.js'
import { TextBaseConfiguration } from '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js'
import { TextMacrosMethods } from '@mathjax/src/js/input/tex/textmacros/TextMacrosMethods.js'
import type { TextParser } from '@mathjax/src/js/input/tex/textmacros/TextParser.js'
import { Token } from '@mathjax/src/js/input/tex/Token.js'
import { CommandMap } from '@mathjax/src/js/input/tex/TokenMap.js'
import type { ParseMethod } from '@mathjax/src/js/input/tex/Types.js'

/** A package of what LaTeX or KaTeX allows inside `\text`, and MathJax does not. */
export const TEXT_COMMANDS = 'markset-text-commands'

const CHARACTERS = {
  dots: '…',
  cdots: '⋯',
  ss: 'ß',
  ae: 'æ',
  AE: 'Æ',
  oe: 'œ',
  OE: 'Œ',
  o: 'ø',
  O: 'Ø',
  aa: 'å',
  l: 'ł',
  L: 'Ł',
  i: 'ı',
  P: '¶',
  dag: '†',
  ddag: '‡',
  copyright: '©',
  pounds: '£',
  euro: '€',
  slash: '/',
  LaTeX: 'LaTeX',
  TeX: 'TeX',
  '-': '',
  '/': '',
  '@': '',
}
const ACCENTS = { c: '\u0327', H: '\u030B', k: '\u0328', r: '\u030A' }
const WITH_ARGUMENT = {
  text: '{#1}',
  mbox: '{#1}',
  textmd: '{\\rm #1}',
  textsl: '{\\it #1}',
  textsuperscript: '$^{\\text{#1}}$',
  textsubscript: '$_{\\text{#1}}$',
  ensuremath: '$#1$',
}

const insert = (parser: TextParser, _: string, characters: string): void => {
  parser.text += characters
}
const accent = (parser: TextParser, name: string, mark: string): void => {
  parser.text += (parser.GetArgument(name) + mark).normalize('NFC')
}
const expand = TextMacrosMethods.Macro as (
  parser: TextParser,
  name: string,
  body: string,
  count?: number,
) => void

const commands = (
  method: unknown,
  table: Record<string, string>,
  ...rest: number[]
): [string, [ParseMethod, ...(string | number)[]]][] =>
  Object.entries(table).map(([name, value]) => [name, [method as ParseMethod, value, ...rest]])

new CommandMap(
  TEXT_COMMANDS,
  Object.fromEntries([
    ...commands(insert, CHARACTERS),
    ...commands(accent, ACCENTS),
    ...commands(expand, WITH_ARGUMENT, 1),
  ]),
)

/** A symbol of math, as in `\text{5 \mu m}`, is set as math. */
function symbolOrMacro(parser: TextParser, name: string): void {
  if (parser.texParser.lookup(HandlerType.MACRO, name) instanceof Token) expand(parser, name, `$\\${name}$`)
  else (TextBaseConfiguration.fallback[HandlerType.MACRO] as typeof symbolOrMacro)(parser, name)
}

Configuration.create(TEXT_COMMANDS, {
  parser: 'text',
  priority: -1,
  handler: { macro: [TEXT_COMMANDS] },
  fallback: { macro: symbolOrMacro as ParseMethod },
})
