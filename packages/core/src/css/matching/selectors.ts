import { compile, type Options } from 'css-select'
import { isTraversal, parse, SelectorType, type PseudoSelector, type Selector } from 'css-what'
import type { Matchable, Test } from './matchable.ts'
import { follows, POSITION, positionTest } from './sibling-tests.ts'

export interface ComplexSelector {
  /** Without the pseudo-element. */
  readonly parts: Selector[]
  readonly pseudoElement: string | undefined
  readonly specificity: number
  /** The id, class, name or attribute that an element must have, or `*`. */
  readonly key: string
  /** Likewise for one of the elements around it. */
  readonly outerKey: string
}

/** States that paper is never in, and a browser's own. */
const SCREEN_STATE =
  /^(?:-.*|hover|active|visited|focus(?:-.*)?|target(?:-within)?|fullscreen|modal|popover-open|autofill|placeholder-shown|indeterminate|(?:user-)?(?:in)?valid|host)$/
const MOST_PARTS = 256

/** Throws if any of the list is broken, which spoils all of it. */
export function parseSelectors(text: string): ComplexSelector[] {
  const list = parse(text)
  if (list.length === 0) throw new SyntaxError('no selector')
  return list.map((written) => {
    const at = written.findIndex(({ type }) => type === SelectorType.PseudoElement)
    const pseudo = written[at]
    const parts = at < 0 ? written : written.slice(0, at)
    if (allParts(parts).length > MOST_PARTS || isTraversal(written[0]!) || isTraversal(written.at(-1)!))
      throw new SyntaxError('no selector')
    if (parts.length === 0 || isTraversal(parts.at(-1)!))
      parts.push({ type: SelectorType.Universal, namespace: null })
    // Whatever follows a pseudo-element is a state of it.
    const name = pseudo && 'name' in pseudo ? (at === written.length - 1 ? pseudo.name : '-state') : undefined
    const { own, outer } = requiredKeys(parts)
    return {
      parts,
      pseudoElement: name,
      specificity: specificityOf(parts) + (pseudo ? 1 : 0),
      key: rarest(own),
      outerKey: rarest(outer),
    }
  })
}

/** For `@supports selector()`. */
export function canMatch(text: string): boolean {
  try {
    const compiler = new SelectorCompiler(() => {}, false)
    for (const { parts } of parseSelectors(text)) compiler.compile(parts)
    return !/::?-/.test(text)
  } catch {
    return false
  }
}

const rarest = (keys: readonly string[]): string => keys.find((key) => /^[#.]/.test(key)) ?? keys[0] ?? '*'

/** What the element must have, and what those around it must, nearest first. Of siblings nothing is kept. */
function requiredKeys(parts: readonly Selector[]): { own: string[]; outer: string[] } {
  const keys = { own: [] as string[], outer: [] as string[] }
  let target: string[] | undefined = keys.own
  for (const part of parts.toReversed()) {
    const isWrapper = part.type === SelectorType.Pseudo && /^(?:is|where)$/.test(part.name)
    if (isTraversal(part)) {
      if (part.type === SelectorType.Parent) break
      target =
        part.type === SelectorType.Child || part.type === SelectorType.Descendant ? keys.outer : undefined
    } else if (isWrapper && Array.isArray(part.data) && part.data.length === 1) {
      const inner = requiredKeys(part.data[0]!)
      target?.push(...inner.own)
      keys.outer.push(...inner.outer)
    } else {
      const key = keyOf(part)
      if (key !== undefined) target?.push(key)
    }
  }
  return keys
}

function allParts(selector: readonly Selector[]): Selector[] {
  return selector.flatMap((part) =>
    part.type === SelectorType.Pseudo && Array.isArray(part.data)
      ? [part, ...allParts(part.data.flat())]
      : [part],
  )
}

function keyOf(part: Selector): string | undefined {
  if (part.type === SelectorType.Tag) return part.name.toLowerCase()
  if (part.type !== SelectorType.Attribute) return undefined
  // css-what marks `#name` and `.name` this way, and `[id=name]` otherwise.
  return part.ignoreCase === 'quirks'
    ? `${part.name === 'id' ? '#' : '.'}${part.value}`
    : `[${part.name.toLowerCase()}`
}

export function keysOf({ name, attributes }: Matchable): Set<string> {
  const keys = new Set(['*', name.toLowerCase()])
  for (const attribute in attributes) keys.add(`[${attribute.toLowerCase()}`)
  if (attributes.id) keys.add(`#${attributes.id}`)
  if (attributes.class) for (const one of attributes.class.split(/\s+/)) keys.add(`.${one}`)
  return keys
}

function specificityOf(parts: readonly Selector[]): number {
  const weightOf = (part: Selector): number => {
    if (part.type === SelectorType.Tag) return 1
    if (part.type === SelectorType.Attribute) return keyOf(part)?.startsWith('#') ? 1e6 : 1e3
    if (part.type !== SelectorType.Pseudo || part.name === 'where') return 0
    const among = amongOf(part)
    if (among) return 1e3 + Math.max(...among.list.map(specificityOf))
    return Array.isArray(part.data) ? Math.max(0, ...part.data.map(specificityOf)) : 1e3
  }
  return parts.reduce((sum, part) => sum + weightOf(part), 0)
}

/** Makes tests of selectors. `spend` hears of all the work that they do, and may throw to stop it. */
export class SelectorCompiler {
  private readonly options: Options<Matchable, Matchable>
  /** Tests of our own, which stand in for what css-select would do by counting siblings. */
  private readonly own: Test[] = []
  readonly spend: (steps: number) => void

  constructor(spend: (steps: number) => void, xmlMode: boolean) {
    this.spend = spend
    const spent = <Value>(value: Value, steps = 1): Value => {
      spend(steps)
      return value
    }
    const textOf = (node: Matchable): string =>
      spent(node.text, 1 + node.text.length / 100) + node.children.map(textOf).join('')
    const siblingsOf = (node: Matchable): Matchable[] => node.parent?.children ?? [node]
    this.options = {
      xmlMode,
      relativeSelector: false,
      pseudos: { own: (node, index) => this.own[Number(index)]!(node) },
      adapter: {
        isTag: (_node): _node is Matchable => true,
        getName: (node) => spent(node.name),
        getAttributeValue: (node, name) =>
          spent(Object.hasOwn(node.attributes, name) ? node.attributes[name] : undefined),
        hasAttrib: (node, name) => spent(Object.hasOwn(node.attributes, name)),
        getParent: (node) => spent(node.parent ?? null),
        getChildren: (node) => spent(node.children, 1 + node.children.length),
        getSiblings: (node) => spent(siblingsOf(node), siblingsOf(node).length),
        prevElementSibling: (node) => spent(node.parent?.children[node.index - 1] ?? null),
        getText: textOf,
        removeSubsets: (nodes) => nodes,
      },
    }
  }

  /** Throws on a pseudo-class that is not known. */
  compile(parts: readonly Selector[]): Test {
    const test = compile<Matchable, Matchable>([this.rewrite(parts)], this.options)
    return (element) => {
      this.spend(1)
      return test(element)
    }
  }

  private rewrite(parts: readonly Selector[]): Selector[] {
    const tilde = parts.findLastIndex(({ type }) => type === SelectorType.Sibling)
    if (tilde > 0 && !isTraversal(parts[0]!))
      return [
        this.standIn(follows(this.compile(parts.slice(0, tilde)))),
        ...this.rewrite(parts.slice(tilde + 1)),
      ]
    return parts.map((part) => {
      if (part.type !== SelectorType.Pseudo) return { ...part }
      const { name, data } = part
      if (name === 'own') throw new SyntaxError('unknown pseudo-class')
      if (SCREEN_STATE.test(name)) return this.standIn(() => false)
      if (Array.isArray(data) && (name === 'is' || name === 'where')) return this.anyOf(data)
      if (Array.isArray(data)) return { ...part, data: data.map((inner) => this.rewrite(inner)) }
      if (name === 'empty') return this.standIn(({ children, text }) => children.length === 0 && text === '')
      if (name === 'defined') return this.standIn(() => true)
      if (name === 'open') return this.standIn(({ attributes }) => attributes.open !== undefined)
      if (name === 'dir') return this.standIn((node) => directionOf(node) === data)
      const position = POSITION.exec(name)
      const among = amongOf(part)
      const filter = among && this.compile([{ type: SelectorType.Pseudo, name: 'is', data: among.list }])
      const test = position && positionTest(position, among?.formula ?? data ?? '', filter)
      return test ? this.standIn(test) : { ...part }
    })
  }

  /** A list that forgives: what cannot be understood in it is left out. */
  private anyOf(list: readonly Selector[][]): Selector {
    const tests = list.flatMap((parts) => {
      try {
        return this.compile(parts)
      } catch {
        return []
      }
    })
    return this.standIn((node) => tests.some((test) => test(node)))
  }

  private standIn(test: Test): Selector {
    return { type: SelectorType.Pseudo, name: 'own', data: String(this.own.push(test) - 1) }
  }
}

function directionOf(node: Matchable | undefined): string {
  return node ? (node.attributes.dir ?? directionOf(node.parent)) : 'ltr'
}

/** The two halves of `:nth-child(2n of .odd)`. */
function amongOf({ name, data }: PseudoSelector): { formula: string; list: Selector[][] } | undefined {
  const of = /^nth(?:-last)?-child$/.test(name) && typeof data === 'string' ? /\sof\b/i.exec(data) : null
  if (!of) return undefined
  const selectors = of.input.slice(of.index + of[0].length)
  if (/\sof\b/i.test(selectors)) throw new SyntaxError('nested too deeply')
  return { formula: of.input.slice(0, of.index), list: parseSelectors(selectors).map(({ parts }) => parts) }
}
