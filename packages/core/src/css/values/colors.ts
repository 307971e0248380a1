import { formatColor, mixColors, parseColor, type Color } from '../../graphics/color.ts'
import type { CssColor } from '../style.ts'
import { readShare } from './lengths.ts'
import {
  argumentsOf,
  DEFAULT_CONTEXT,
  splitAt,
  textOf,
  wordOf,
  type Token,
  type ValueContext,
} from './tokens.ts'

type ColorContext = Pick<ValueContext, 'color' | 'dark'>

/** Any CSS colour, with `color-mix()` and `light-dark()`. A plain one keeps its spelling. */
export function readColor(token: Token | undefined, context: ColorContext): CssColor | undefined {
  if (token?.type !== 'word' && token?.type !== 'function') return undefined
  const pair = argumentsOf(token, 'light-dark')
  if (pair) return readColor(splitAt(pair, ',')[context.dark ? 1 : 0]?.[0], context)
  const mixture = argumentsOf(token, 'color-mix')
  if (mixture) {
    const mixed = resolveColor(token, { dark: context.dark, color: parseColor(context.color) })
    return mixed && formatColor(mixed)
  }
  const text = textOf([token]).toLowerCase()
  // The parser would take a number such as 100, with no `#`, for a colour.
  return text === 'currentcolor' || (!/^[\da-f]+$/.test(text) && parseColor(text)) ? text : undefined
}

/** What a colour is relative to, once `currentcolor` is known. */
export interface ColorBasis {
  readonly color: Color | undefined
  readonly dark: boolean
}

/** The same colours as `readColor` takes, as numbers. */
export function resolveColor(token: Token | undefined, basis: ColorBasis): Color | undefined {
  const pair = argumentsOf(token, 'light-dark')
  if (pair) return resolveColor(splitAt(pair, ',')[basis.dark ? 1 : 0]?.[0], basis)
  const mixture = argumentsOf(token, 'color-mix')
  if (mixture) return mix(splitAt(mixture, ',').slice(-2), basis)
  return token && (wordOf(token) === 'currentcolor' ? basis.color : parseColor(textOf([token]).toLowerCase()))
}

/** Always in sRGB, which is near enough for the tints that are asked for in other spaces. */
function mix([first = [], second = []]: readonly (readonly Token[])[], basis: ColorBasis): Color | undefined {
  const isShare = (token: Token): boolean => wordOf(token)?.endsWith('%') ?? false
  const colorIn = (tokens: readonly Token[]): Color | undefined =>
    resolveColor(
      tokens.find((token) => !isShare(token)),
      basis,
    )
  const shareIn = (tokens: readonly Token[]): number | undefined =>
    readShare(tokens.find(isShare), DEFAULT_CONTEXT)
  const [from, to] = [colorIn(first), colorIn(second)]
  const fromShare = shareIn(first) ?? 1 - (shareIn(second) ?? 0.5)
  const toShare = shareIn(second) ?? 1 - fromShare
  if (!from || !to || fromShare < 0 || toShare < 0) return undefined
  // A colour counts by its alpha, or a mix with `transparent` would darken.
  const alpha = from.alpha * fromShare + to.alpha * toShare
  const mixed = mixColors(from, to, alpha > 0 ? (to.alpha * toShare) / alpha : 0)
  return { ...mixed, alpha: alpha / Math.max(1, fromShare + toShare) }
}
