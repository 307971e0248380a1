import type { Element } from 'domhandler'
import { inCascadeOrder } from '../../css/matching/cascade-order.ts'
import { appendMatchable, type Matchable } from '../../css/matching/matchable.ts'
import { RuleIndex } from '../../css/matching/rule-index.ts'
import { SelectorCompiler } from '../../css/matching/selectors.ts'
import { shorthandNamed } from '../../css/properties/shorthands.ts'
import { holds } from '../../css/syntax/conditions.ts'
import {
  parseDeclarations,
  parseSheet,
  type Declaration,
  type Rule,
  type Setting,
} from '../../css/syntax/parse-sheet.ts'
import { textOf, tokenize } from '../../css/values/tokens.ts'
import { characterData, tooComplex, type SvgDocument } from './parse-svg.ts'

/** The value of each property that is set on an element itself. */
export type Cascade = (element: Element) => ReadonlyMap<string, string>

/** Works those values out. `node` is the element as selectors see it. */
export type Resolve = (element: Element, node: Matchable | undefined) => Map<string, string>

const MAX_STEPS = 20_000_000
/** An image is drawn as on a large screen. */
const SCREEN = { type: 'screen', width: 20_000, height: 10_000 } as const
/** SVG's names for the longhands of `font` that it has a use for. */
const FONT_PARTS = ['font-style', 'font-variant', 'font-weight', 'font-size', undefined, 'font-family']

/**
 * Attributes are weakest, then style sheets, then `style`, then what is important, then animations' ends.
 * `@import` and `@font-face` are passed over, so a style sheet never reaches outside its image.
 */
export function readSheets(styles: readonly Element[], dark: boolean): Resolve {
  const sheets = styles.map((style) => parseSheet(style.children.map(characterData).join(''), {}))
  // What an image puts under `@supports` is an extra, over a plain look that can be drawn.
  const applies = ({ conditions }: Setting): boolean =>
    conditions.every(({ kind }) => kind === 'media') && holds(conditions, { ...SCREEN, dark }, () => false)
  const animations = sheets.flatMap(({ keyframes }) => keyframes.filter(applies))
  const finalFrames = new Map(animations.map(({ name, frames }) => [name, finalFrame(frames)]))
  const rules = sheets.flatMap((sheet) => sheet.rules.filter(applies))

  let steps = 0
  const spend = (count: number): void => {
    if ((steps += count) > MAX_STEPS) throw tooComplex('its style sheet has too many rules')
  }
  const ranked = rules.map((rule, order) => ({ rule, order, layer: 0 }))
  const index = new RuleIndex(ranked, new SelectorCompiler(spend, true), () => {})

  return (element, node) => {
    const { style } = element.attribs
    const matches = node ? index.matches(node).filter(({ selector }) => !selector.pseudoElement) : []
    const values = new Map(Object.entries(element.attribs))
    const apply = ({ property, value }: Declaration): void => {
      spend(property === 'font' ? value.length : 4)
      if (property === 'font') setFont(values, value)
      else values.set(property, value)
    }
    inCascadeOrder(matches, style ? parseDeclarations(style, {}) : []).forEach(apply)
    // Cards that fade in are blank at their start.
    const animation = ['animation', 'animation-name', 'animation-fill-mode']
      .map((name) => values.get(name))
      .join()
    if (/forwards|both/.test(animation)) {
      for (const word of new Set(animation.split(/[\s,]+/))) finalFrames.get(word)?.forEach(apply)
    }
    return values
  }
}

/** For a tree that is finished. */
export function createCascade({ elements }: SvgDocument, resolve: Resolve): Cascade {
  const matchables = elements.some(isSheet) ? matchablesOf(elements) : undefined
  const known = new Map<Element, Map<string, string>>()
  return (element) => {
    const values = known.get(element) ?? resolve(element, matchables?.get(element))
    known.set(element, values)
    return values
  }
}

export function isSheet({ name }: Element): boolean {
  return name === 'style'
}

/** `elements` are in document order, so each parent is there before its children. */
function matchablesOf(elements: readonly Element[]): Map<unknown, Matchable> {
  const matchables = new Map<unknown, Matchable>()
  for (const element of elements) {
    const node = appendMatchable(matchables.get(element.parent), element.name, element.attribs)
    node.text = element.children.map(characterData).join('')
    matchables.set(element, node)
  }
  return matchables
}

function finalFrame(frames: readonly Rule[]): Declaration[] {
  return frames.flatMap(({ selectors, declarations }) => (/\bto\b|100%/.test(selectors) ? declarations : []))
}

function setFont(values: Map<string, string>, shorthand: string): void {
  const parts = shorthandNamed('font', false)!.split(tokenize(shorthand))
  FONT_PARTS.forEach((name, index) => {
    if (name && parts) values.set(name, textOf(parts[index] ?? []).replaceAll(' , ', ', ') || 'normal')
  })
}
