import type { Matcher } from './tokens/constructs.ts'

/** How far to look for a closing delimiter. The bound keeps a text full of stray ones linear. */
const SPAN_REACH = 4000
const BLOCK_REACH = 20_000

/** A small word between spaces, or an edge that no formula has. */
const PROSE = / (?:and|or|to|the|for|is|of) |^[),;]|^\*\*|[("]$|\s\*+$/
const ENVIRONMENT = /\\begin\{((?:equation|align|alignat|gather|multline|eqnarray)\*?)\}/y
const BLOCK_CLOSERS = new Map(Object.entries({ $$: '$$', '\\[': '\\]', '\\\\[': '\\\\]' }))
const BLANK_LINE = /\n[ \t>]*\n/

/** The text from an offset up to the end of its paragraph. */
function paragraphFrom(text: string, start: number, length: number): string {
  const ahead = text.slice(start, start + length)
  const end = ahead.search(BLANK_LINE)
  return end < 0 ? ahead : ahead.slice(0, end)
}

/** `$x$`, `$$x$$` and GitHub's $`x`$. */
export const matchDollars: Matcher = (text, start) => {
  if (text[start + 1] === '`') return closedBy('`$', text, start + 2)
  if (text[start + 1] === '$') {
    if (text[start + 2] === '$' || text[start - 1] === '$') return undefined
    const end = closedBy('$$', text, start + 2)
    const tex = end === undefined ? '' : text.slice(start + 2, end - 2)
    // Price ratings, as in "$$ or $$$", and a shell's `$$` in code are no formulas.
    return tex.trim() === '' || tex.includes('`') || text[end ?? 0] === '$' ? undefined : end
  }
  const close = closingDollar(text, start + 1)
  if (close === undefined) return undefined
  const isMath = readsAsMath(
    text.slice(start + 1, close),
    text.slice(Math.max(0, start - 2), start),
    text.slice(close + 1, close + 3),
  )
  return isMath ? close + 1 : undefined
}

/** The offset after the next such delimiter, if that is in the same paragraph. */
export function closedBy(delimiter: string, text: string, from: number): number | undefined {
  const index = text.slice(from, from + SPAN_REACH).indexOf(delimiter)
  return index > 0 && paragraphFrom(text, from, index).length === index
    ? from + index + delimiter.length
    : undefined
}

/** The next dollar that is neither escaped nor inside braces, as in `\text{if $x$}`. */
function closingDollar(text: string, from: number): number | undefined {
  const end = Math.min(text.length, from + SPAN_REACH)
  let depth = 0
  for (let index = from; index < end; index++) {
    const character = text[index]
    if (character === '\\') index += text[index + 1] === '\\' && /[{}]/.test(text[index + 2] ?? '') ? 2 : 1
    else if (character === '{') depth++
    else if (character === '}') depth--
    else if (character === '`' || (character === '\n' && text[index + 1] === '\n')) return undefined
    else if (character === '$' && (depth <= 0 || !text.slice(from, index).includes('\\text'))) return index
  }
  return undefined
}

/** Tells a formula from what lies between two prices or two shell variables. */
function readsAsMath(tex: string, before: string, after: string): boolean {
  if (/^\d/.test(after) || /\]\((?:https?:|#)|<\/\w+>|<br|:\/\//.test(tex)) return false
  if (before === ' $' || before === '$' || before === '$$') return false
  if (/\d$/.test(before) && !/^[\\^_]/.test(tex)) return false
  if (/[A-Za-z]$/.test(before) && (/^[\d\s.,)]/.test(tex) || /^\w\w[^\\^]* /.test(tex))) return false
  if (/^\s|\s$/.test(tex)) {
    if (/^\w/.test(after)) return false
    if (/^\s/.test(tex) && /\s$/.test(tex)) return /\\[a-zA-Z]{2}|\w\^[\w{]|_\{/.test(tex)
    // Notebooks forgive a space on one side. A command that is no part of a path shows what was meant.
    return /(?<![\w:}])\\[a-zA-Z]{2}/.test(tex) && !/^\d/.test(tex) && !PROSE.test(tex)
  }
  if (/^\d[\d.,]*[kKM]?\s+\p{L}{2,}[\s,.]/u.test(tex) && !tex.includes('\\')) return false
  if (!/[\\^_=]/.test(tex) && PROSE.test(tex)) return false
  const opensAnother = /^[\w{(]/.test(after) && !tex.includes('\\')
  return !(opensAnother && (/[/:=,.;_"'([-]$/.test(tex) || /^[{(]|^[A-Z_]{2,}$/.test(tex)))
}

/** An environment, or a formula over several lines. No line of it is then taken for an item or an underline. */
export const matchMathBlock: Matcher = (text, start, interrupting) => {
  ENVIRONMENT.lastIndex = start
  const environment = ENVIRONMENT.exec(text)?.[1]
  const opener = text.slice(start, start + (text[start + 1] === '\\' ? 3 : 2))
  const closer = environment ? `\\end{${environment}}` : BLOCK_CLOSERS.get(opener)
  if (!closer) return undefined
  const ahead = text.slice(start + opener.length, start + BLOCK_REACH)
  const length = ahead.indexOf(closer)
  const tex = ahead.slice(0, Math.max(0, length))
  if (
    length < 0 ||
    (!environment && !tex.includes('\n')) ||
    tex.startsWith('$') ||
    /^(?:#{1,6} |\s*```)/m.test(tex)
  )
    return undefined
  const standsAlone = /^[ \t]*\n/.test(tex)
  if (!environment && !standsAlone && (opener !== '$$' || BLANK_LINE.test(tex))) return undefined
  if (interrupting && closesOpenFormula(text, start)) return undefined
  const rest = /^[ \t]*(?:\{#[\w:-]+\}[ \t]*)?(?=\n|$)/.exec(ahead.slice(length + closer.length))
  return rest ? start + opener.length + length + closer.length + rest[0].length : undefined
}

/** Whether a `$$` earlier in the paragraph is still waiting for its partner. */
function closesOpenFormula(text: string, start: number): boolean {
  const paragraph =
    text
      .slice(Math.max(0, start - SPAN_REACH), start)
      .split(BLANK_LINE)
      .at(-1) ?? ''
  return paragraph.replace(/`[^`]*`/g, '').split('$$').length % 2 === 0
}

/** The TeX between a formula's delimiters, and whether it is displayed. */
export function readFormula(typed: string): { tex: string; display: boolean } {
  if (typed.startsWith('\\begin')) return { tex: typed, display: true }
  if (typed.startsWith('$`')) return { tex: typed.slice(2, -2), display: false }
  if (typed.startsWith('\\\\'))
    return {
      tex: undoubled(typed.slice(3).replace(/\\\\[\])]\s*(?:\{#[\w:-]+\}\s*)?$/, '')),
      display: typed[2] === '[',
    }
  if (typed.startsWith('\\'))
    return { tex: typed.slice(2).replace(/\\[\])]\s*(?:\{#[\w:-]+\}\s*)?$/, ''), display: typed[1] === '[' }
  const display = typed.startsWith('$$')
  const tex = display ? typed.slice(2).replace(/\$\$[ \t]*(?:\{#[\w:-]+\}[ \t]*)?$/, '') : typed.slice(1, -1)
  return { tex: withoutMarkdownEscapes(tex).trim(), display }
}

/** Where the delimiters had to get past Markdown, so had the rest, though authors escape only what gave trouble. */
function undoubled(tex: string): string {
  const doublesCommands = !/(?<!\\)\\[a-zA-Z]/.test(tex)
  return tex.replace(
    /\\\\\\\\|\\\\(?=([a-zA-Z])|[{}#%,;!|])|\\\\|\\[_*]/g,
    (typed, letter: string | undefined, index: number) => {
      if (typed.length === 4) return '\\\\'
      if (typed !== '\\\\') return typed.slice(1)
      const isEscape = letter ? doublesCommands : /[{}#%,;!|]/.test(tex[index + 2] ?? '')
      return isEscape ? '\\' : typed
    },
  )
}

/** GitHub takes Markdown's escapes out of dollar math, so its users write `\\{` where TeX has `\{`. */
function withoutMarkdownEscapes(tex: string): string {
  if (!/\\[\\*]/.test(tex)) return tex
  const doublesBraces = /\\\\\}|\\left\\\\\{/.test(tex) && !/(?<!\\)\\[{}]/.test(tex)
  const hasRows = /\\begin|\\substack|\n/.test(tex)
  return tex.replace(/\\\\(?=([#%{},;!|_]))|\\\\|\\\*/g, (typed, next: string | undefined) => {
    if (typed === '\\*') return '*'
    if (next === undefined) return typed
    const isEscape = '{}'.includes(next) ? doublesBraces || !hasRows : next === '#' || !hasRows
    return isEscape ? '\\' : typed
  })
}
