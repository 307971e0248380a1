import type { Property } from '../style.ts'
import { DEFAULT_CONTEXT, tokenize, type Token } from '../values/tokens.ts'
import { BOX } from './box-properties.ts'
import type { Longhand } from './longhand.ts'
import { OTHER } from './other-properties.ts'
import { shorthandNamed } from './shorthands.ts'
import { INHERITED } from './text-properties.ts'

export const LONGHANDS: Readonly<Record<Property, Longhand<unknown>>> = { ...INHERITED, ...BOX, ...OTHER }

/** `revert` hands a property back to the theme. */
export type Specified = readonly Token[] | 'inherit' | 'initial' | 'unset' | 'revert'

export type Expansion = readonly (readonly [Property, Specified])[]

const WIDE_KEYWORD = /^(?:inherit|initial|unset|revert)(?=$|(?<=revert)-layer$)/i

/** What only a screen, a pointer or a browser's engine has a use for. */
const SCREEN_ONLY =
  /^(?:[-*_$].*|(?:transition|animation|scroll|scrollbar|overscroll|caret|view-transition|outline|font-synthesis|text-decoration-skip)(?:-.*)?|cursor|pointer-events|user-select|touch-action|resize|appearance|will-change|accent-color|color-scheme|forced-color-adjust|text-size-adjust|text-rendering|font-display|font-smooth|font-optical-sizing|image-rendering|content-visibility|contain|isolation|backface-visibility|background-attachment|speak|(?:print-)?color-adjust)$/
/** They ask for text that is too long to be broken or kept whole, as it always is. */
const ALWAYS_SO =
  /^(?:(?:word-wrap|overflow-wrap|text-overflow):.*|word-break:break-word|background-(?:clip:border|origin:padding)-box|unicode-bidi:(?:isolate|embed)|text-wrap:(?:wrap|pretty)|text-justify:inter-word|fill:currentcolor|writing-mode:horizontal-tb)$/
const NO_EFFECT = /^(?:none|normal|auto|0|inherit|initial|unset|revert)$/

export function isKnown(property: string): boolean {
  return (
    Object.hasOwn(LONGHANDS, property) || property === 'all' || shorthandNamed(property, false) !== undefined
  )
}

/** Whether a declaration that is not obeyed would have made no difference on paper. */
export function isIdle(property: string, value: string): boolean {
  const plain = value.toLowerCase()
  if (isKnown(property)) return /^-(?:webkit|moz|ms|o)-/.test(plain) || NO_EFFECT.test(plain) || plain === ''
  const isOutline = /^outline(?:-style)?$/.test(property)
  return (
    (SCREEN_ONLY.test(property) && !isOutline) ||
    ALWAYS_SO.test(`${property}:${plain}`) ||
    NO_EFFECT.test(plain)
  )
}

/** The longhands that a declaration sets. Nothing if its property or its value cannot be obeyed. */
export function expand(property: string, value: string, rtl: boolean): Expansion | undefined {
  const shorthand = shorthandNamed(property, rtl)
  const own = Object.hasOwn(LONGHANDS, property) ? [property as Property] : undefined
  const wide = WIDE_KEYWORD.exec(value)?.[0].toLowerCase() as Extract<Specified, string> | undefined
  if (wide) {
    const all =
      property === 'all'
        ? (Object.keys(LONGHANDS) as Property[]).filter((name) => name !== 'direction')
        : undefined
    return (shorthand?.longhands ?? own ?? all)?.map((name) => [name, wide])
  }
  const tokens = tokenize(value)
  const parts = tokens.length === 0 ? undefined : shorthand ? shorthand.split(tokens) : [tokens]
  const expansion =
    parts &&
    (shorthand?.longhands ?? own)?.map(
      (name, index) => [name, parts[index]?.length ? parts[index] : 'initial'] as const,
    )
  const isValid = expansion?.every(
    ([name, part]) => part === 'initial' || LONGHANDS[name][0](part, DEFAULT_CONTEXT) !== undefined,
  )
  return isValid ? expansion : undefined
}
