import valueParser, { type Node } from 'postcss-value-parser'
import { mixColors, parseColor, type Color } from '../../graphics/color.ts'
import { parseShare } from './values.ts'

/** A value is read again by each element that inherits it, and variables can double each other. */
export const MAX_VALUE_LENGTH = 2_000

export interface ColorContext {
  /** What `currentColor` is. */
  readonly color: Color
  readonly dark: boolean
}

/** The value with each `var()` replaced, or nothing if one has neither a value nor a fallback. */
export function substituteVariables(
  value: string,
  lookUp: (name: string) => string | undefined,
): string | undefined {
  if (!value.includes('var(')) return value
  if (value.length > MAX_VALUE_LENGTH) return undefined
  let complete = true
  const substitute = (nodes: Node[]): string =>
    valueParser.stringify(nodes, (node) => {
      if (node.type !== 'function' || node.value !== 'var') return undefined
      const found = lookUp(node.nodes[0]?.value ?? '')
      const comma = node.nodes.findIndex(isComma)
      if (found === undefined && comma < 0) complete = false
      return found ?? substitute(node.nodes.slice(comma + 1))
    })
  const result = substitute(valueParser(value).nodes)
  return complete && result.length <= MAX_VALUE_LENGTH ? result.trim() : undefined
}

/** Any CSS colour, with `currentColor`, `color-mix()` and `light-dark()`. */
export function resolveColor(css: string | undefined, context: ColorContext): Color | undefined {
  if (css === undefined) return undefined
  const text = css.trim().toLowerCase()
  if (text === 'currentcolor') return context.color
  if (!/^(?:color-mix|light-dark)\(/.test(text)) return parseColor(text.replace(/ icc-color.*/, ''))
  const [call] = parseCalls(text)
  const [first, second, third] = call?.terms ?? []
  if (call?.name === 'light-dark') return resolveColor((context.dark ? second : first)?.[0], context)
  return second && third && mix(second, third, context)
}

/** Always in sRGB, which is near enough for the tints that images ask for in other spaces. */
function mix(first: readonly string[], second: readonly string[], context: ColorContext): Color | undefined {
  const isShare = (word: string): boolean => word.endsWith('%')
  const [from, to] = [first, second].map((words) =>
    resolveColor(
      words.find((word) => !isShare(word)),
      context,
    ),
  )
  if (!from || !to) return undefined
  const fromShare = parseShare(first.find(isShare), 1 - parseShare(second.find(isShare), 0.5))
  const toShare = parseShare(second.find(isShare), 1 - fromShare)
  // A colour counts by its alpha, or a mix with `transparent` would darken.
  const alpha = from.alpha * fromShare + to.alpha * toShare
  const mixed = mixColors(from, to, alpha > 0 ? (to.alpha * toShare) / alpha : 0)
  return { ...mixed, alpha: alpha / Math.max(1, fromShare + toShare) }
}

/** The functions in a value, each with the words of its comma-separated terms. */
export function parseCalls(value: string): { name: string; terms: string[][] }[] {
  return valueParser(value).nodes.flatMap((call) => {
    if (call.type !== 'function') return []
    const terms: string[][] = [[]]
    for (const node of call.nodes) {
      if (isComma(node)) terms.push([])
      else if (node.type !== 'space') terms.at(-1)?.push(valueParser.stringify(node))
    }
    return [{ name: call.value.toLowerCase(), terms }]
  })
}

function isComma(node: Node): boolean {
  return node.type === 'div' && node.value === ','
}
