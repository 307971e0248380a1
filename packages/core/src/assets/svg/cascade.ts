import { compile } from 'css-select'
import { parse as parseSelectors, SelectorType, isTraversal, type Selector } from 'css-what'
import type { AnyNode, Element } from 'domhandler'
import { parseDeclarations, parseSheet, type CssRule, type Declaration } from './css.ts'
import { characterData, tooComplex, type SvgDocument } from './parse-svg.ts'

/** The value of each property that is set on an element itself. */
export type Cascade = (element: Element) => ReadonlyMap<string, string>

interface Matcher {
  readonly matches: (element: Element) => boolean
  readonly specificity: number
  readonly order: number
  readonly declarations: readonly Declaration[]
}

const MAX_SELECTOR_PARTS = 24
const MAX_STEPS = 5_000_000
/** Others, such as `:has()`, can cost a search of the whole tree for each element. */
const CHEAP_PSEUDO_CLASS = /^(?:root|not|is|where|empty|(?:first|last|only|nth|nth-last)-(?:child|of-type))$/

/** Attributes are weakest, then style sheets, then `style`, then what is important, then animations' ends. */
export function createCascade({ elements }: SvgDocument, dark: boolean): Cascade {
  const sheets = elements
    .filter(({ name }) => name === 'style')
    .map((style) => parseSheet(style.children.map(characterData).join(''), dark))
  const finalFrames = new Map(sheets.flatMap((sheet) => [...sheet.finalFrames]))
  const index = indexRules(sheets.flatMap((sheet) => sheet.rules))
  const known = new Map<Element, Map<string, string>>()
  let steps = 0

  function resolve(element: Element): Map<string, string> {
    const { id, style, class: classes = '' } = element.attribs
    const keys = new Set(['*', element.name, `#${id}`, ...classes.split(/\s+/).map((name) => `.${name}`)])
    const candidates = [...keys].flatMap((key) => index.get(key) ?? [])
    const declarations = candidates
      .filter(({ matches }) => matches(element))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .flatMap((matcher) => matcher.declarations)
      .concat(style ? parseDeclarations(style) : [])
    steps += candidates.length + declarations.length
    if (steps > MAX_STEPS) throw tooComplex('its style sheet has too many rules')

    const values = new Map(Object.entries(element.attribs))
    const apply = ({ property, value }: Declaration): void => void values.set(property, value)
    declarations.forEach(apply)
    declarations.filter(({ important }) => important).forEach(apply)
    // Cards that fade in are blank at their start.
    const animation = ['animation', 'animation-name', 'animation-fill-mode']
      .map((name) => values.get(name))
      .join()
    if (/forwards|both/.test(animation)) {
      for (const word of new Set(animation.split(/[\s,]+/))) finalFrames.get(word)?.forEach(apply)
    }
    return values
  }

  return (element) => {
    const values = known.get(element) ?? resolve(element)
    known.set(element, values)
    return values
  }
}

/** By the id, class or name that a selector ends in, so that an element is tried against few rules. */
function indexRules(rules: readonly CssRule[]): Map<string, Matcher[]> {
  const index = new Map<string, Matcher[]>()
  for (const [order, { selectors, declarations }] of rules.entries()) {
    for (const selector of attempt(() => parseSelectors(selectors)) ?? []) {
      const parts = allParts(selector)
      if (parts.length > MAX_SELECTOR_PARTS || !parts.every(isCheap)) continue
      const last = selector.slice(selector.findLastIndex(isTraversal) + 1)
      const key = last.map(keyOf).findLast((key) => key !== undefined) ?? '*'
      const matches = attempt(() => compile<AnyNode, Element>([selector], { xmlMode: true }))
      if (!matches) continue
      const specificity = parts.reduce((sum, part) => sum + weightOf(part), 0)
      const matchers = index.get(key) ?? []
      matchers.push({ matches, specificity, order, declarations })
      index.set(key, matchers)
    }
  }
  return index
}

/** In CSS, a rule that cannot be understood is skipped. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

function allParts(selector: readonly Selector[]): Selector[] {
  return selector.flatMap((part) =>
    part.type === SelectorType.Pseudo && Array.isArray(part.data)
      ? [part, ...allParts(part.data.flat())]
      : [part],
  )
}

function isCheap(part: Selector): boolean {
  return part.type === SelectorType.Pseudo
    ? CHEAP_PSEUDO_CLASS.test(part.name)
    : part.type !== SelectorType.Sibling
}

function keyOf(part: Selector): string | undefined {
  if (part.type === SelectorType.Tag) return part.name
  // css-what marks `#name` and `.name` this way, and `[id=name]` otherwise.
  if (part.type !== SelectorType.Attribute || part.ignoreCase !== 'quirks') return undefined
  return `${part.name === 'id' ? '#' : '.'}${part.value}`
}

function weightOf(part: Selector): number {
  if (part.type === SelectorType.Tag) return 1
  if (part.type === SelectorType.Attribute) return keyOf(part)?.startsWith('#') ? 10_000 : 100
  return part.type === SelectorType.Pseudo && !Array.isArray(part.data) ? 100 : 0
}
