import type { Defaults } from '../../css/compute-style.ts'
import { SIZE_KEYWORDS } from '../../css/properties/text-properties.ts'
import type { ValueContext } from '../../css/values/tokens.ts'
import type { Element } from '../element-tree.ts'
import { BLOCK_TAGS, HEADING_TAGS } from '../html/element-kinds.ts'
import { hasClass } from './find-styles.ts'

/** What the cascade must know of the theme and the page, since lengths are relative to them. */
export interface StyleBasis {
  readonly root: Partial<ValueContext>
  readonly families: readonly string[]
  readonly codeFamilies: readonly string[]
  /** As factors on the size of the text around them, by tag. Also `footnote`, and `headingCode`. */
  readonly sizes: Readonly<Record<string, number>>
}

/** Where an element stands, as far as the theme's sizes depend on it. */
export interface Surroundings {
  readonly setting: 'text' | 'heading' | 'code'
  readonly inTable: boolean
}

export function surroundingsInside({ tag, attributes }: Element, outer: Surroundings): Surroundings {
  if (HEADING_TAGS.has(tag)) return { ...outer, setting: 'heading' }
  if ((attributes.AS ?? tag) === 'pre') return { ...outer, setting: 'code' }
  return tag === 'td' || tag === 'th' ? { ...outer, inTable: true } : outer
}

export function defaultsOf(element: Element, around: Surroundings, basis: StyleBasis): Defaults {
  const { dir } = element.attributes
  return {
    ...tagDefaults(element, around, basis),
    ...(dir && dir !== 'auto' && { rtl: dir.toLowerCase() === 'rtl' }),
  }
}

function tagDefaults(
  { tag, attributes }: Element,
  { setting, inTable }: Surroundings,
  { sizes, codeFamilies }: StyleBasis,
): Defaults {
  const name = attributes.AS ?? tag
  if (HEADING_TAGS.has(name)) return { size: sizes[name], weight: 700, stops: ['font-weight'] }
  switch (name) {
    case 'b':
    case 'strong':
    case 'th':
    case 'dt':
      return { weight: 700, stops: ['font-weight'] }
    case 'summary':
      return { size: sizes.summary, weight: 600, stops: ['font-weight'] }
    case 'i':
    case 'em':
    case 'cite':
      return { stops: ['font-style'] }
    case 'a':
      return attributes.href === undefined ? {} : { stops: ['color'] }
    case 'NOTE':
      return { size: sizes.sup, stops: ['color'] }
    case 'pre':
      return { size: sizes.pre, families: codeFamilies, stops: ['font-family', 'white-space'] }
    case 'code':
    case 'kbd':
    case 'samp':
    case 'tt':
      if (setting === 'code') return {}
      return {
        size: setting === 'heading' ? sizes.headingCode : sizes.code,
        families: codeFamilies,
        stops: ['font-family'],
      }
    case 'ul':
    case 'ol':
      return { stops: ['list-style-type'] }
    case 'table':
      return { size: inTable ? 1 : sizes.table }
    case 'caption':
      return { size: (sizes.figcaption ?? 1) / (sizes.table ?? 1) }
    case 'sub':
    case 'sup':
      return { size: sizes.sup }
    case 'figcaption':
    case 'footnote':
      return { size: sizes[name] }
    default:
      return {}
  }
}

/** What an element's tag, old attributes and built-in classes stand for. Any style sheet is stronger. */
export function hintsOf(element: Element, parent: Element | undefined): string {
  const { tag, attributes } = element
  const hints: string[] = []
  const hint = (property: string, value: string | undefined): void => {
    if (value && !/[;{}]/.test(value)) hints.push(`${property}:${value}`)
  }
  if (tag === 'small' || tag === 'big') hint('font-size', tag === 'big' ? 'larger' : 'smaller')
  if (tag === 'font') {
    const { size = '' } = attributes
    const step = Number.parseInt(size, 10) + (/^[+-]/.test(size) ? 3 : 0)
    hint('font-size', [...SIZE_KEYWORDS.keys()][Math.min(7, Math.max(1, step))])
    hint('color', attributes.color)
  }
  const align =
    tag === 'center' ? 'center' : attributes.align?.trim().toLowerCase().replace('middle', 'center')
  const alignsText = BLOCK_TAGS.has(tag) && tag !== 'table' && tag !== 'hr'
  if (alignsText && /^(?:left|right|center|justify)$/.test(align ?? '')) hint('text-align', align)
  if (tag !== 'div' || !attributes.class) return hints.join(';')

  if (hasClass(element, 'landscape')) hint('page', 'landscape')
  if (hasClass(element, 'columns') && element.children.some((child) => hasClass(child, 'column')))
    hints.push('display:flex;column-gap:1.8em;margin-block:0.8em')
  if (hasClass(element, 'column') && parent && hasClass(parent, 'columns'))
    hint('flex', attributes.width ? `0 1 ${attributes.width.replace(/^[\d.]+$/, '$&px')}` : '1 1 0%')
  return hints.join(';')
}
