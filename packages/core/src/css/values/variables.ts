import valueParser, { type Node } from 'postcss-value-parser'
import { isTooDeep } from './tokens.ts'

/** Gives the value of a custom property, or nothing if it has none. */
export type LookUp = (name: string) => string | undefined

/** A chain of variables that is longer than this is taken for a cycle. */
const LONGEST_CHAIN = 100

export function hasVariables(value: string): boolean {
  return /var\(/i.test(value)
}

/**
 * The value with each `var()` replaced, or nothing if one has neither a value nor a fallback. Variables can double
 * each other, so a value that needs more than `longest` characters of them has none either, after `onOverflow`.
 */
export function substituteVariables(
  value: string,
  lookUp: LookUp,
  longest: number,
  onOverflow?: () => void,
): string | undefined {
  if (!hasVariables(value)) return value
  if (isTooDeep(value)) return undefined
  let isComplete = true
  let room = longest
  const substitute = (nodes: Node[]): string =>
    valueParser.stringify(nodes, (node) => {
      // Outside calc() itself, the parser takes `2*var` for the name of a function.
      if (node.type !== 'function' || !/(?:^|[*+])var$/i.test(node.value)) return undefined
      const found = room < 0 ? '' : lookUp(node.nodes[0]?.value ?? '')
      const comma = node.nodes.findIndex(({ type, value }) => type === 'div' && value === ',')
      if (found === undefined && comma < 0) isComplete = false
      room -= found?.length ?? 0
      return (
        node.value.slice(0, -'var'.length) +
        (found ?? substitute(comma < 0 ? [] : node.nodes.slice(comma + 1)))
      )
    })
  const result = substitute(valueParser(value).nodes)
  if (room < 0) onOverflow?.()
  return isComplete && room >= 0 ? result.trim() : undefined
}

/** The custom properties of an element: those `declared` on it, which may use each other, over those that it inherits. */
export function withVariables(
  inherited: LookUp,
  declared: ReadonlyMap<string, string>,
  substitute: (name: string, value: string, lookUp: LookUp) => string | undefined,
): LookUp {
  if (declared.size === 0) return inherited
  const settled = new Map<string, string | undefined>()
  const open: string[] = []
  const cyclic = new Set<string>()

  function lookUp(name: string): string | undefined {
    const value = declared.get(name)
    if (value === undefined || /^(?:inherit|unset|revert(?:-layer)?)$/i.test(value)) return inherited(name)
    if (settled.has(name)) return settled.get(name)
    const start = open.length > LONGEST_CHAIN ? 0 : open.indexOf(name)
    if (start >= 0) for (const member of open.slice(start)) cyclic.add(member)
    if (start >= 0 || /^initial$/i.test(value)) return undefined
    open.push(name)
    const result = substitute(name, value, lookUp)
    open.pop()
    settled.set(name, cyclic.has(name) ? undefined : result)
    return settled.get(name)
  }
  return lookUp
}
