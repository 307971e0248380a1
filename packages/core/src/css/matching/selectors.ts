import { compile, type Options } from 'css-select'
import { isTraversal, parse, SelectorType, type Selector } from 'css-what'
import type { Matchable } from './matchable.ts'

export type Test = (element: Matchable) => boolean

export interface ComplexSelector {
  /** Without the pseudo-element. */
  readonly parts: Selector[]
  readonly pseudoElement: string | undefined
  readonly specificity: number
  /** The id, class, name or attribute that an element must have, or `*`. */
  readonly key: string
}

/** States that paper is never in, and a browser's own. */
const SCREEN_STATE =
  /^(?:-.*|hover|active|visited|focus(?:-.*)?|target(?:-within)?|fullscreen|modal|popover-open|autofill|placeholder-shown|indeterminate|(?:user-)?(?:in)?valid|host)$/
const POSITION = /^(?:(first|last|only)|nth(-last)?)-(child|of-type)$/
const MOST_PARTS = 256

/** Throws if any of the list is broken, which spoils all of it. */
export function parseSelectors(text: string): ComplexSelector[] {
  const list = parse(text)
  if (list.length === 0) throw new SyntaxError('no selector')
  return list.map((written) => {
    const at = written.findIndex(({ type }) => type === SelectorType.PseudoElement)
    const pseudo = written[at]
    const parts = at < 0 ? written : written.slice(0, at)
    if (allParts(parts).length > MOST_PARTS || isTraversal(written[0]!)) throw new SyntaxError('no selector')
    if (parts.length === 0 || isTraversal(parts.at(-1)!))
      parts.push({ type: SelectorType.Universal, namespace: null })
    const keys = parts.slice(parts.findLastIndex(isTraversal) + 1).flatMap((part) => keyOf(part) ?? [])
    // Whatever follows a pseudo-element is a state of it.
    const name = pseudo && 'name' in pseudo ? (at === written.length - 1 ? pseudo.name : '-state') : undefined
    const key = keys.find((one) => /^[#.]/.test(one)) ?? keys[0] ?? '*'
    return { parts, pseudoElement: name, specificity: specificityOf(parts) + (pseudo ? 1 : 0), key }
  })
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
    return Array.isArray(part.data) ? Math.max(0, ...part.data.map(specificityOf)) : 1e3
  }
  return parts.reduce((sum, part) => sum + weightOf(part), 0)
}

/** Makes tests of selectors. `spend` hears of all the work that they do, and may throw to stop it. */
export class SelectorCompiler {
  private readonly options: Options<Matchable, Matchable>
  /** Tests of our own, which stand in for what css-select would do by counting siblings. */
  private readonly own: Test[] = []
  private readonly spend: (steps: number) => void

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
      if (Array.isArray(data)) return { ...part, data: data.map((inner) => this.rewrite(inner)) }
      if (name === 'empty') return this.standIn(({ children, text }) => children.length === 0 && text === '')
      if (name === 'dir') return this.standIn((node) => directionOf(node) === data)
      const position = POSITION.exec(name)
      const test = position && positionTest(position, data ?? '')
      return test ? this.standIn(test) : { ...part }
    })
  }

  private standIn(test: Test): Selector {
    return { type: SelectorType.Pseudo, name: 'own', data: String(this.own.push(test) - 1) }
  }
}

function directionOf(node: Matchable | undefined): string {
  return node ? (node.attributes.dir ?? directionOf(node.parent)) : 'ltr'
}

/** For `a ~ b`. The first sibling that passes is looked for once under each parent. */
function follows(test: Test): Test {
  const firsts = new WeakMap<Matchable, number>()
  return ({ parent, index }) => {
    if (!parent) return false
    if (!firsts.has(parent)) firsts.set(parent, parent.children.findIndex(test))
    const first = firsts.get(parent)!
    return first >= 0 && first < index
  }
}

/** Nothing for a formula with `of`, which is left to css-select. */
function positionTest([, end, fromEnd, kind]: RegExpExecArray, formula: string): Test | undefined {
  const positions = ({ parent, name, index, indexOfType }: Matchable): [number, number] => {
    const own = kind === 'child' ? index : indexOfType
    return [own + 1, ((kind === 'child' ? parent?.children.length : parent?.counts?.get(name)) ?? 1) - own]
  }
  if (end)
    return (node) => positions(node).every((at, side) => at === 1 || end === (side === 0 ? 'last' : 'first'))
  const plain = formula
    .toLowerCase()
    .replace(/\s/g, '')
    .replace(/^odd$/, '2n+1')
    .replace(/^even$/, '2n')
  const [whole, factor, offset = '0'] = /^(?:([+-]?\d*)n)?([+-]?\d+)?$/.exec(plain) ?? []
  if (!whole) return undefined
  const step = factor === undefined ? 0 : Number(/\d/.test(factor) ? factor : `${factor}1`)
  return (node) => {
    const distance = positions(node)[fromEnd ? 1 : 0] - Number(offset)
    return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0
  }
}
