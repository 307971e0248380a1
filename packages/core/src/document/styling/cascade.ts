import { rootComputed, StyleComputer, type Defaults } from '../../css/compute-style.ts'
import type { CssWarnings } from '../../css/css-warnings.ts'
import { inCascadeOrder } from '../../css/matching/cascade-order.ts'
import type { Match } from '../../css/matching/rule-index.ts'
import type { CssUrl } from '../../css/style.ts'
import { parseDeclarations, type Declaration } from '../../css/syntax/parse-sheet.ts'
import type { Limits } from '../../diagnostics/limits.ts'
import type { Place } from '../../diagnostics/warning.ts'
import type { Element } from '../element-tree.ts'
import { styledElement, textCss, type Styled } from './element-css.ts'
import type { StyleBasis } from './element-defaults.ts'

/** All that decides an element's style, besides its parent's. */
export interface Sources {
  readonly defaults: Defaults
  readonly hints: string
  readonly matches: readonly Match[]
}

/** Computes the styles of a document's elements. Those with the same parent style and sources share one. */
export class Cascade {
  /** What the styles that were made ask of later stages. */
  readonly needs = { backgrounds: [] as CssUrl[], families: new Set<string>(), hyphenates: false }
  readonly root: Styled
  /** Where each family is first named. */
  readonly familyPlaces = new Map<string, Place>()
  private readonly known = new Map<Styled, Map<string, Styled>>()
  private readonly attributes = new Map<string, readonly Declaration[]>()
  private readonly computer: StyleComputer
  private readonly warnings: CssWarnings

  constructor(basis: StyleBasis, isExact: boolean, warnings: CssWarnings, limits: Limits) {
    this.warnings = warnings
    this.computer = new StyleComputer(warnings, limits)
    const computed = rootComputed(basis.root, basis.families)
    const { em } = computed.context
    const text = isExact ? textCss({}, em, 1) : undefined
    const css = {
      style: {},
      stated: computed.stated,
      marks: {},
      text,
      display: 'block',
      hasBox: false,
    } as const
    this.root = { computed, themeSize: em, css }
  }

  styleOf(element: Element, parent: Styled, { defaults, hints, matches }: Sources): Styled {
    const { style = '' } = element.attributes
    const rules = matches.map(({ order, selector }) => `${order}.${selector.specificity}`)
    const key = [
      element.tag,
      JSON.stringify(defaults),
      hints,
      style,
      style && element.place.file,
      ...rules,
    ].join('\n')
    let siblings = this.known.get(parent)
    if (!siblings) this.known.set(parent, (siblings = new Map()))
    let styled = siblings.get(key)
    if (!styled) {
      const declarations = this.parse(hints, element).concat(
        inCascadeOrder(matches, this.parse(style, element)),
      )
      const computed = this.computer.compute(declarations, parent.computed, defaults)
      siblings.set(key, (styled = styledElement(element, computed, defaults.size ?? 1, parent)))
      this.noteNeeds(styled, declarations)
    }
    return styled
  }

  private noteNeeds({ css: { style, stated, display } }: Styled, declarations: readonly Declaration[]): void {
    if (display === 'none') return
    for (const image of style['background-image'] ?? [])
      if (image !== 'none' && image.kind === 'url') this.needs.backgrounds.push(image)
    for (const family of stated.has('font-family') ? style['font-family']! : []) {
      if (this.needs.families.has(family)) continue
      this.needs.families.add(family)
      const named = declarations.findLast(({ property }) => property === 'font' || property === 'font-family')
      if (named) this.familyPlaces.set(family, named.place)
    }
    this.needs.hyphenates ||= style.hyphens === 'auto'
  }

  private parse(css: string, { place }: Element): readonly Declaration[] {
    if (css === '') return []
    const key = `${place.file}\n${css}`
    let declarations = this.attributes.get(key)
    if (!declarations) {
      // JSX writes an object there.
      const onFault = (): void => void (css.startsWith('{') || this.warnings.broken('CSS', place))
      this.attributes.set(key, (declarations = parseDeclarations(css, place, onFault).map(forgiven)))
    }
    return declarations
  }
}

/** Browsers forgive a length with no unit and a colour with no `#` in a page with no doctype, as most Markdown makes. */
function forgiven(declaration: Declaration): Declaration {
  const { property, value } = declaration
  if (/color$/.test(property) && /^[\da-f]{6}$/i.test(value)) return { ...declaration, value: `#${value}` }
  const isLength = /^(?:(?:m(?:in|ax)-)?(?:width|height)|font-size|(?:margin|padding)(?:-\w+)?)$/.test(
    property,
  )
  return isLength && /^[\d.]+$/.test(value) ? { ...declaration, value: `${value}px` } : declaration
}
