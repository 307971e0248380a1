import type { Limits } from '../diagnostics/limits.ts'
import type { Place } from '../diagnostics/warning.ts'
import type { CssWarnings } from './css-warnings.ts'
import { expand, isKnown, LONGHANDS, type Expansion, type Specified } from './properties/expand.ts'
import { INHERITED } from './properties/text-properties.ts'
import type { InheritedStyle, Property, Style } from './style.ts'
import type { Declaration } from './syntax/parse-sheet.ts'
import { DEFAULT_CONTEXT, tokenize, type ValueContext } from './values/tokens.ts'
import { hasVariables, substituteVariables, withVariables, type LookUp } from './values/variables.ts'

export interface Computed {
  /** What the author's CSS sets on the element, or hands down to it. */
  readonly style: Style
  /** What is set on the element itself. */
  readonly stated: ReadonlySet<Property>
  /** With the theme's part: what `em`, `bolder` and `inherit` go by. */
  readonly context: ValueContext
  readonly families: readonly string[]
  readonly variables: LookUp
}

/** What the theme, or HTML itself, does to an element's text before any style sheet. */
export interface Defaults {
  /** A factor on the inherited size. */
  readonly size?: number
  readonly weight?: number
  readonly families?: readonly string[]
  /** Inherited values that do not reach into it. */
  readonly stops?: readonly (keyof InheritedStyle)[]
  readonly rtl?: boolean
}

export function rootComputed(context: Partial<ValueContext>, families: readonly string[]): Computed {
  return {
    style: {},
    stated: new Set(),
    context: { ...DEFAULT_CONTEXT, ...context },
    families,
    variables: () => undefined,
  }
}

type Winners = Map<Property, { readonly specified: Specified; readonly place: Place }>
type OpenStyle = Partial<Record<Property, unknown>>

/** Turns the declarations that apply to an element into its style. */
export class StyleComputer {
  /** For each direction. Only declarations without variables expand the same way everywhere. */
  private readonly expansions = [new Map<Declaration, Expansion>(), new Map<Declaration, Expansion>()]
  private readonly warnings: CssWarnings
  private readonly limits: Limits
  /** Whatever uses an overlong variable then has none, which needs no warning of its own. */
  private hasOverflowed = false

  constructor(warnings: CssWarnings, limits: Limits) {
    this.warnings = warnings
    this.limits = limits
  }

  /** `declarations` come weakest first. */
  compute(declarations: readonly Declaration[], parent: Computed, defaults: Defaults = {}): Computed {
    const variables = this.variablesOf(declarations, parent.variables)
    const direction = declarations.findLast(({ property }) => property === 'direction')?.value.toLowerCase()
    const rtl = direction === 'rtl' || (direction !== 'ltr' && (defaults.rtl ?? parent.context.rtl))
    const winners: Winners = new Map()
    for (const declaration of declarations) {
      for (const [name, specified] of this.expansionOf(declaration, variables, rtl)) {
        if (specified === 'revert') winners.delete(name)
        else winners.set(name, { specified, place: declaration.place })
      }
    }

    const style: OpenStyle = {}
    for (const name of Object.keys(parent.style) as (keyof InheritedStyle)[]) {
      if (name in INHERITED && !defaults.stops?.includes(name)) style[name] = parent.style[name]
    }
    const settle = (name: Property, context: ValueContext): void => {
      const winner = winners.get(name)
      const value = winner && valueOf(name, winner.specified, parent, { ...context, place: winner.place })
      if (value !== undefined) style[name] = value
    }
    const inherited = { ...parent.context, rtl }
    settle('font-size', inherited)
    const em = winners.has('font-size') ? (style['font-size'] as number) : inherited.em * (defaults.size ?? 1)
    if ('font-size' in style) style['font-size'] = em
    settle('line-height', { ...inherited, em })
    settle('color', inherited)
    if (style.color === 'currentcolor') style.color = parent.style.color ?? style.color

    const own = style as Style
    const color = own.color === undefined || own.color === 'currentcolor' ? inherited.color : own.color
    const context = { ...inherited, em, color, lineHeight: lineHeightOf(own, em, inherited) }
    for (const name of winners.keys()) if (!FIRST.has(name)) settle(name, context)
    return {
      style: own,
      stated: new Set(winners.keys()),
      context: { ...context, weight: own['font-weight'] ?? defaults.weight ?? inherited.weight },
      families: own['font-family'] ?? defaults.families ?? parent.families,
      variables,
    }
  }

  private variablesOf(declarations: readonly Declaration[], inherited: LookUp): LookUp {
    const declared = new Map<string, Declaration>()
    for (const one of declarations) if (one.property.startsWith('--')) declared.set(one.property, one)
    const values = new Map([...declared].map(([name, { value }]) => [name, value]))
    return withVariables(inherited, values, (name, _value, lookUp) =>
      this.substitute(declared.get(name)!, lookUp),
    )
  }

  private substitute(declaration: Declaration, lookUp: LookUp): string | undefined {
    const onOverflow = (): void => {
      if (!this.hasOverflowed) this.warnings.overlongVariable(declaration)
      this.hasOverflowed = true
    }
    return substituteVariables(declaration.value, lookUp, this.limits.variableLength, onOverflow)
  }

  private expansionOf(declaration: Declaration, variables: LookUp, rtl: boolean): Expansion {
    const { property } = declaration
    if (property.startsWith('--')) return []
    const known = this.expansions[Number(rtl)]!
    let expansion = known.get(declaration)
    if (expansion) return expansion
    const varies = hasVariables(declaration.value) && isKnown(property)
    const value = varies ? this.substitute(declaration, variables) : declaration.value
    expansion = value === undefined ? undefined : expand(property, value, rtl)
    if (value === undefined && !this.hasOverflowed) this.warnings.undefinedVariable(declaration)
    else if (value !== undefined && !expansion) this.warnings.notObeyed(declaration, value)
    // It is too late to fall back on an earlier declaration, as a plainly wrong one would.
    if (varies) return expansion ?? expand(property, 'unset', rtl) ?? []
    known.set(declaration, expansion ?? [])
    return expansion ?? []
  }
}

/** Other values are relative to these. */
const FIRST = new Set<Property>(['font-size', 'line-height', 'color'])

function valueOf(name: Property, specified: Specified, parent: Computed, context: ValueContext): unknown {
  const [read, initial] = LONGHANDS[name]
  if (typeof specified !== 'string') return read(specified, context)
  const inherits = specified === 'inherit' || (specified === 'unset' && name in INHERITED)
  if (inherits && name in INHERITED) return inheritedValue(name, parent)
  return (inherits ? parent.style[name] : undefined) ?? read(tokenize(initial), context)
}

/** Where the parent has only the theme's value, `inherit` must still beat the element's own default. */
function inheritedValue(name: Property, { style, context, families }: Computed): unknown {
  const fromTheme: OpenStyle = {
    'font-size': context.em,
    'font-weight': context.weight,
    'font-family': families,
    'font-style': 'normal',
    'line-height': { factor: context.lineHeight / (context.em || 1) },
    color: 'currentcolor',
  }
  return style[name] ?? fromTheme[name]
}

function lineHeightOf({ 'line-height': height }: Style, em: number, inherited: ValueContext): number {
  if (height === undefined) return (inherited.lineHeight / (inherited.em || 1)) * em
  return height === 'normal' ? 1.2 * em : 'px' in height ? height.px : height.factor * em
}
