import type { Length } from '../../css/length.ts'
import type { Size, Style } from '../../css/style.ts'
import { extend } from '../../diagnostics/extend.ts'
import { classesOf, type Element } from '../element-tree.ts'
import type { Alignment, BlockCss, Direction, Extent, InlineBox, Marks } from '../model.ts'

// What an element's computed style, or else its old attributes, mean for the model.

const NO_STYLE: Style = {}
const PIXELS_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16, rem: 16 }),
)
const HIDING_CLASSES = new Set(['no-print', 'noprint', 'd-print-none'])
const BREAK_CLASSES = new Set(['page-break', 'pagebreak', 'page-break-after', 'newpage'])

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
const SIZE_OF_TAG = new Map(Object.entries({ small: 0.85, big: 1.2 }))
const PATCHES = ['code', 'keyboard', 'highlight'] as const

export function styleOf({ css }: Element): Style {
  return css?.style ?? NO_STYLE
}

export function isHidden(element: Element): boolean {
  if (element.attributes.hidden !== undefined || element.tag === 'STYLE') return true
  return element.css?.display === 'none' || classesOf(element).some((name) => HIDING_CLASSES.has(name))
}

export function breakAt(side: 'before' | 'after', style: Style): 'force' | 'avoid' | undefined {
  const value = style[`break-${side}`] ?? 'auto'
  return value === 'auto' || value === 'column' ? undefined : value === 'avoid' ? value : 'force'
}

export function hasBreakClass(element: Element): boolean {
  const { 'break-before': before, 'break-after': after } = styleOf(element)
  // A style sheet that has such a class says itself on which side the break is.
  return !before && !after && classesOf(element).some((name) => BREAK_CLASSES.has(name))
}

/** Reads a `width` or `height` attribute. */
export function parseExtent(length: string | undefined): Extent | undefined {
  const [, digits, unit = ''] =
    /^(\d{1,9}(?:\.\d*)?|\.\d+) ?([a-z]*|%);?$/.exec(length?.trim().toLowerCase() ?? '') ?? []
  if (digits === undefined) return undefined
  if (unit === '%' || unit === 'vw') return { value: Number(digits), unit: '%' }
  const pixels = PIXELS_PER_UNIT.get(unit)
  return pixels === undefined ? undefined : { value: Number(digits) * pixels, unit: 'px' }
}

/** Nothing for a size that is neither plain px nor a plain percentage. */
export function asExtent(size: Size | Length | undefined): Extent | undefined {
  if (typeof size === 'number') return { value: size, unit: 'px' }
  if (typeof size !== 'object' || 'pick' in size || Object.keys(size).length > 1) return undefined
  const share = size['%'] ?? size.vw
  return share === undefined ? undefined : { value: share, unit: '%' }
}

export function extentOf(side: 'width' | 'height', element: Element): Extent | undefined {
  const size = styleOf(element)[side]
  return size === undefined ? parseExtent(element.attributes[side]) : asExtent(size)
}

/** Where the element itself asks for one. */
export function alignmentOf({ tag, attributes, css }: Element): Alignment | undefined {
  const value = css?.stated.has('text-align')
    ? css.style['text-align']
    : attributes.align?.trim().toLowerCase()
  if (value === 'left' || value === 'right' || value === 'center' || value === 'justify') return value
  return value === 'middle' || tag === 'center' ? 'center' : undefined
}

export function hasAutoMargins(style: Style): boolean {
  return style['margin-left'] === 'auto' && style['margin-right'] === 'auto'
}

export function directionOf({ attributes, css }: Element): Direction | undefined {
  const value = css?.stated.has('direction') ? css.style.direction : attributes.dir?.toLowerCase()
  return value === 'ltr' || value === 'rtl' ? value : undefined
}

export function backgroundOf(element: Element): string | undefined {
  const color = styleOf(element)['background-color'] ?? element.attributes.bgcolor?.trim()
  return color && /^[\da-f]{6}$/i.test(color) ? `#${color}` : color || undefined
}

/** The marks of the text inside an element. A block keeps its background and direction to itself. */
export function marksInside(element: Element, outer: Marks, isBlock: boolean): Marks {
  const { tag, attributes, css } = element
  const usual = TAG_MARKS.get(tag)
  // As nearly all of Markdown's own elements are.
  if (!css && !SIZE_OF_TAG.has(tag) && !(attributes.bgcolor || attributes.dir || attributes.lang))
    return usual ? extend(outer, usual) : outer

  const size = css ? undefined : SIZE_OF_TAG.get(tag)
  const patch = PATCHES.find((name) => usual?.[name])
  const box: InlineBox | undefined =
    !isBlock && css?.hasBox ? { style: css.style, text: css.text!, parent: outer.box, patch } : undefined
  const own: Marks = {
    ...usual,
    ...css?.marks,
    ...(isBlock && outer.box && { box: undefined }),
    ...definedParts({
      box,
      sizeScale: size && Math.min(8, Math.max(0.4, size * (outer.sizeScale ?? 1))),
      background: isBlock || css?.text ? undefined : backgroundOf(element),
      dir: isBlock ? undefined : directionOf(element),
      lang: attributes.lang || undefined,
    }),
  }
  return Object.keys(own).length === 0 ? outer : extend(outer, own)
}

/** Nothing for an element that is left to the theme. `marks` are those inside it. */
export function blockCssOf(
  { css, generated }: Element,
  marks: Marks,
  hasBox = css?.hasBox,
): BlockCss | undefined {
  return (
    css?.text && {
      text: css.text,
      marks,
      ...definedParts({ box: hasBox ? css.style : undefined, strings: generated?.strings }),
    }
  )
}

/** The object without its undefined values, so that spreading it overrides nothing by accident. */
export function definedParts<Parts extends object>(parts: Parts): Partial<Parts> {
  const defined: Partial<Parts> = {}
  for (const key in parts) if (parts[key] !== undefined) defined[key] = parts[key]
  return defined
}
