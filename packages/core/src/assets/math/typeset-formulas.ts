import { limitHint } from '../../diagnostics/limits.ts'
import { messageOf, throwIfAborted } from '../../diagnostics/markset-error.ts'
import type { Warning } from '../../diagnostics/warning.ts'
import type { Formula } from '../../document/model.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import type { AssetContext, FormulaPart } from '../assets.ts'
import type { ParsedFormula } from './math-engine.ts'

export interface FormulaOptions {
  /** Of the column, in em of `font`. */
  readonly widthInEm: number
  readonly font: FontSpec
}

/** Commands after which the same TeX may mean something else. */
const DEFINITION =
  /\\(?:g?def|let|(?:re)?new[a-z]+|providecommand|Declare|Newextarrow|mathtoolsset|usetagform)/

function invalidFormula({ place }: Formula, error: unknown): Warning {
  const message = error instanceof RangeError ? 'it is nested too deeply' : messageOf(error)
  const macro = /^Undefined control sequence (.+)/.exec(message)?.[1]
  const cause = macro ? `${macro} is not defined` : message.replace(/^./, (first) => first.toLowerCase())
  return {
    ...place,
    code: 'invalid-formula',
    message: `the formula is shown as source: ${cause.replace(/\.$/, '')}`,
    hint: macro
      ? 'check its spelling, or define it with \\newcommand in an earlier formula'
      : 'correct the TeX, or write \\$ for a dollar sign that starts no formula',
  }
}

/** `formulas` are in reading order, for a macro serves those after its definition. */
export async function typesetFormulas(
  formulas: readonly Formula[],
  { widthInEm, font }: FormulaOptions,
  { shaper, limits, warn, signal, pause }: Omit<AssetContext, 'resources' | 'decoders'>,
): Promise<Map<Formula, FormulaPart[]>> {
  const results = new Map<Formula, FormulaPart[]>()
  if (formulas.length === 0) return results
  const [{ openMathEngine }, { ExpansionError }] = await Promise.all([
    import('./math-engine.ts'),
    import('./tex-reader.ts'),
  ])
  const numbered = formulas.some(({ tex }) => /\\label\b/.test(tex))
  const chemistry = formulas.some(({ tex }) => /\\(?:ce|pu)(?![a-z])/i.test(tex))
  const expansions = limits.formulaExpansions
  const read = await openMathEngine({ widthInEm, font, shaper, expansions, numbered, chemistry })

  async function attempt(formula: Formula, work: () => Promise<void>): Promise<void> {
    await pause?.()
    throwIfAborted(signal)
    try {
      await work()
    } catch (error) {
      if (!(error instanceof ExpansionError)) return warn(invalidFormula(formula, error))
      warn({
        ...formula.place,
        code: 'limit-exceeded',
        message: `the formula is shown as source: its macros expand too far; limits.formulaExpansions is ${expansions}`,
        hint: `look for a macro that calls itself, or ${limitHint('formulaExpansions')}`,
      })
    }
  }

  const repeats = new Map<string, FormulaPart[]>()
  const waiting = new Map<Formula, ParsedFormula>()
  for (const formula of formulas) {
    const key = `${formula.display} ${formula.tex}`
    const repeated = repeats.get(key)
    if (repeated) {
      results.set(formula, repeated)
      continue
    }
    await attempt(formula, async () => {
      const defines = DEFINITION.test(formula.tex)
      if (defines) repeats.clear()
      const parsed = read(formula)
      if (parsed.unresolved) return void waiting.set(formula, parsed)
      const parts = await parsed.typeset()
      results.set(formula, parts)
      // A formula that shows nothing is there for its effect: it calls a macro that defines another.
      if (parts.every(({ width }) => width === 0)) repeats.clear()
      else if (!defines && !(numbered && formula.display)) repeats.set(key, parts)
    })
  }
  for (const [formula, earlier] of waiting) {
    await attempt(formula, async () => {
      const parsed = earlier.reread()
      if (parsed.unresolved) throw new Error('it refers to a \\label that no formula has')
      results.set(formula, await parsed.typeset())
    })
  }
  return results
}
