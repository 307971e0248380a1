import { extend } from '../../diagnostics/extend.ts'
import { classesOf, type Element } from '../element-tree.ts'
import type { Alignment, Direction, Extent, Marks } from '../model.ts'

/** The declarations of a `style` attribute, in lower case. */
export type Style = ReadonlyMap<string, string>

const NO_STYLE: Style = new Map()
const BASE_SIZE = 16
const PIXELS_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16, rem: 16 }),
)
/** In the order of `<font size>`, which starts at the second. */
const SIZE_KEYWORDS = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 13,
    medium: 16,
    large: 18,
    'x-large': 24,
    'xx-large': 32,
    'xxx-large': 48,
  }),
)
const WEIGHT_KEYWORDS = new Map(Object.entries({ normal: 400, bold: 700, bolder: 700, lighter: 300 }))
const HIDING_CLASSES = new Set(['no-print', 'noprint', 'd-print-none'])
const BREAK_CLASSES = new Set(['page-break', 'pagebreak', 'page-break-after', 'newpage'])
const FORCED_BREAKS = new Set(['always', 'page', 'left', 'right', 'recto', 'verso'])

const RESTYLING_TAGS = new Set(['font', 'small', 'big'])
const TAG_MARKS = new Map<string, Marks>(
  (
    [
      ['b strong', { weight: 700 }],
      ['i em cite dfn var address', { italic: true }],
      ['code tt samp', { code: true }],
      ['kbd', { keyboard: true }],
      ['s del strike', { strike: true }],
      ['u ins', { underline: true }],
      ['mark', { highlight: true }],
      ['sub', { script: 'sub' }],
      ['sup', { script: 'super' }],
    ] as const
  ).flatMap(([tags, marks]) => tags.split(' ').map((tag) => [tag, marks] as const)),
)

export function styleOf({ attributes }: Element): Style {
  if (!attributes.style) return NO_STYLE
  const style = new Map<string, string>()
  for (const declaration of attributes.style.toLowerCase().split(';')) {
    const colon = declaration.indexOf(':')
    const value = declaration.slice(colon + 1).replace('!important', '')
    if (colon > 0) style.set(declaration.slice(0, colon).trim(), value.trim())
  }
  return style
}

export function isHidden(element: Element): boolean {
  if (element.attributes.hidden !== undefined) return true
  return (
    styleOf(element).get('display') === 'none' || classesOf(element).some((name) => HIDING_CLASSES.has(name))
  )
}

export function breakAt(side: 'before' | 'after' | 'inside', style: Style): 'force' | 'avoid' | undefined {
  if (style === NO_STYLE) return undefined
  const value = style.get(`break-${side}`) ?? style.get(`page-break-${side}`) ?? ''
  if (FORCED_BREAKS.has(value)) return 'force'
  return value.startsWith('avoid') ? 'avoid' : undefined
}

export function hasBreakClass(element: Element): boolean {
  return classesOf(element).some((name) => BREAK_CLASSES.has(name))
}

export function parseExtent(length: string | undefined): Extent | undefined {
  const [, digits, unit = ''] =
    /^(\d{1,9}(?:\.\d*)?|\.\d+) ?([a-z]*|%);?$/.exec(length?.trim().toLowerCase() ?? '') ?? []
  if (digits === undefined) return undefined
  if (unit === '%' || unit === 'vw') return { value: Number(digits), unit: '%' }
  const pixels = PIXELS_PER_UNIT.get(unit)
  return pixels === undefined ? undefined : { value: Number(digits) * pixels, unit: 'px' }
}

export function extentOf(side: 'width' | 'height', element: Element, style: Style): Extent | undefined {
  return parseExtent(style.get(side)) ?? parseExtent(element.attributes[side])
}

export function alignmentOf({ tag, attributes }: Element, style: Style): Alignment | undefined {
  const value = style.get('text-align') ?? attributes.align?.trim().toLowerCase()
  if (value === 'left' || value === 'right' || value === 'center' || value === 'justify') return value
  return value === 'middle' || tag === 'center' ? 'center' : undefined
}

export function hasAutoMargins(style: Style): boolean {
  return (
    /\bauto\b/.test(style.get('margin') ?? '') ||
    (style.get('margin-left') === 'auto' && style.get('margin-right') === 'auto')
  )
}

export function directionOf({ attributes }: Element, style: Style): Direction | undefined {
  const value = style.get('direction') ?? attributes.dir?.toLowerCase()
  return value === 'ltr' || value === 'rtl' ? value : undefined
}

export function backgroundOf({ attributes }: Element, style: Style): string | undefined {
  return colorIn(style.get('background-color') ?? style.get('background') ?? attributes.bgcolor)
}

/** The part of a value that has the shape of a colour. Which names exist is for a later stage to say. */
function colorIn(value: string | undefined): string | undefined {
  if (
    value === undefined ||
    /^(?:none|inherit|initial|unset|currentcolor)$|(?:url|var|gradient)\(/.test(value)
  ) {
    return undefined
  }
  return /^[\da-f]{6}$/i.test(value) ? `#${value}` : /^[#\w]+(?:\([^)]*\))?/.exec(value.trim())?.[0]
}

/** The marks of the text inside an element. A block keeps its background and direction to itself. */
export function marksInside(element: Element, style: Style, outer: Marks, isBlock: boolean): Marks {
  const { tag, attributes } = element
  // As nearly all of Markdown's own elements are.
  if (
    !RESTYLING_TAGS.has(tag) &&
    !(attributes.style || attributes.bgcolor || attributes.dir || attributes.lang)
  ) {
    const marks = TAG_MARKS.get(tag)
    return marks ? extend(outer, marks) : outer
  }
  const own: Marks = {
    ...TAG_MARKS.get(tag),
    ...definedParts({
      ...(style.size > 0 && fontMarks(style)),
      sizeScale: sizeScaleOf(element, style, outer.sizeScale ?? 1),
      color: colorIn(style.get('color') ?? (tag === 'font' ? attributes.color : undefined)),
      background: isBlock ? undefined : backgroundOf(element, style),
      dir: isBlock ? undefined : directionOf(element, style),
      lang: attributes.lang || undefined,
    }),
  }
  return Object.keys(own).length === 0 ? outer : extend(outer, own)
}

/** The object without its undefined values, so that spreading it overrides nothing by accident. */
export function definedParts<Parts extends object>(parts: Parts): Partial<Parts> {
  const defined: Partial<Parts> = {}
  for (const key in parts) if (parts[key] !== undefined) defined[key] = parts[key]
  return defined
}

function fontMarks(style: Style): Marks {
  const weight = style.get('font-weight') ?? ''
  const slant = style.get('font-style')
  const variant = style.get('font-variant-caps') ?? style.get('font-variant')
  const decoration = style.get('text-decoration-line') ?? style.get('text-decoration')
  return {
    weight: /^[1-9]00$/.test(weight) ? Number(weight) : WEIGHT_KEYWORDS.get(weight),
    italic: slant === undefined ? undefined : slant !== 'normal',
    smallCaps: variant?.includes('small-caps'),
    underline: decoration?.includes('underline') || undefined,
    strike: decoration?.includes('line-through') || undefined,
  }
}

function sizeScaleOf({ tag, attributes }: Element, style: Style, outer: number): number | undefined {
  const fromTag = tag === 'small' ? 'smaller' : tag === 'big' ? 'larger' : undefined
  const size = style.get('font-size') ?? (tag === 'font' ? fontTagSize(attributes.size) : fromTag)
  const scale = size === undefined ? undefined : scaleOf(size, outer)
  // Text stays legible, and a letter stays smaller than a page.
  return scale === undefined ? undefined : Math.min(8, Math.max(0.4, scale))
}

function scaleOf(size: string, outer: number): number | undefined {
  if (size === 'smaller') return outer * 0.85
  if (size === 'larger') return outer * 1.2
  const keyword = SIZE_KEYWORDS.get(size)
  if (keyword) return keyword / BASE_SIZE
  const extent = size.endsWith('vw') ? undefined : parseExtent(size)
  if (!extent) return undefined
  if (extent.unit === '%') return (outer * extent.value) / 100
  return (extent.value / BASE_SIZE) * (/\dem$/.test(size) ? outer : 1)
}

function fontTagSize(size = ''): string | undefined {
  const step = Number.parseInt(size, 10) + (/^[+-]/.test(size) ? 3 : 0)
  return [...SIZE_KEYWORDS.keys()][Math.min(7, Math.max(1, step))]
}
