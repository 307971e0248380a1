import type { Computed } from '../../css/compute-style.ts'
import { BOX } from '../../css/properties/box-properties.ts'
import { INHERITED } from '../../css/properties/text-properties.ts'
import { isOutOfFlow, shows, type Display, type Property, type Style } from '../../css/style.ts'
import type { Element, ElementCss } from '../element-tree.ts'
import { BLOCK_TAGS } from '../html/element-kinds.ts'
import type { Marks, TextCss } from '../model.ts'

/** An element's style, with what its children need of it. */
export interface Styled {
  readonly computed: Computed
  /** The type size that the theme alone would give. */
  readonly themeSize: number
  readonly css: ElementCss
}

/** What a `style` attribute may set and still leave an element to the theme. */
const LIGHT =
  /^(?:color|font-(?:weight|style|variant-.*)|text-(?:align|decoration-.*)|direction|background-color|width|break-.*|page)$/
const LIGHT_ON_IMAGE = /^(?:height|max-width|zoom|float|display|vertical-align)$/
/** They make no box unless something else does. */
const BOXLESS = /^(?:box-sizing|box-decoration-break|break-before|background-(?:size|position|repeat))$/
const PATCHED_TAGS = new Set(['code', 'tt', 'samp', 'kbd', 'mark'])
const LINED_TAGS = new Set(['a', 'u', 'ins', 's', 'del', 'strike'])
/** Text stays legible, and a letter stays smaller than a page. */
const LIGHT_SCALE = { least: 0.4, most: 8 }

const BLOCKIFIED: Partial<Record<Display, Display>> = {
  inline: 'block',
  'inline-block': 'flow-root',
  'inline-flex': 'flex',
  'inline-grid': 'grid',
}

export function holdsItems(display: Display): boolean {
  return /flex|grid/.test(display)
}

/** `sizeFactor` is the theme's, for this element. */
export function styledElement(
  element: Element,
  computed: Computed,
  sizeFactor: number,
  parent: Styled,
): Styled {
  const { style, stated, context } = computed
  const themeSize = parent.themeSize * sizeFactor
  const scale = Math.round((context.em / themeSize) * 1e6) / 1e6
  const isBlock = BLOCK_TAGS.has(element.tag)
  const isExact =
    parent.css.text !== undefined || [...stated].some((name) => !isLight(name, style, element, isBlock))
  const isUnchanged = parent.css.text?.em === context.em && sharesText(style, parent.computed.style)
  const text = !isExact ? undefined : isUnchanged ? parent.css.text : textCss(style, context.em, scale)

  const usual = element.tag === 'li' ? 'list-item' : isBlock ? 'block' : 'inline'
  const isItem = holdsItems(parent.css.display)
  const written = style.display ?? usual
  const display = isExact && (isItem || isOutOfFlow(style)) ? (BLOCKIFIED[written] ?? written) : written
  const hasBox =
    isExact &&
    (isItem || (display === 'inline' ? isInlineBox(computed, element) : isBlockBox(computed, display)))
  const marks = marksOf(element, computed, { scale, text, parent })
  return { computed, themeSize, css: { style, stated, marks, text, display, hasBox } }
}

export function textCss(style: Style, em: number, scale: number): TextCss {
  return { style: Object.fromEntries(Object.entries(style).filter(([name]) => name in INHERITED)), em, scale }
}

function sharesText(style: Style, parent: Style): boolean {
  const names = [...Object.keys(style), ...Object.keys(parent)] as Property[]
  return names.every((name) => !(name in INHERITED) || style[name] === parent[name])
}

function isLight(name: Property, style: Style, { tag }: Element, isBlock: boolean): boolean {
  if (LIGHT.test(name) || BOXLESS.test(name) || style.display === 'none') return true
  if (name === 'background-image') return style[name]!.every((image) => image === 'none')
  if (name === 'font-size') return !isBlock
  const isCentring = name.startsWith('margin-') && (style[name] === 'auto' || style[name] === 0)
  if (tag === 'img' || tag === 'SVG') return isCentring || LIGHT_ON_IMAGE.test(name)
  return name === 'vertical-align' && /^t[dhr]$/.test(tag)
}

function isBlockBox({ stated }: Computed, display: Display): boolean {
  return (
    (display !== 'block' && display !== 'list-item') ||
    [...stated].some((name) => name === 'visibility' || (name in BOX && !BOXLESS.test(name)))
  )
}

/** A sheet's `* { margin: 0 }` gives no inline element a box, unless the theme has one there to undo. */
function isInlineBox({ style, stated }: Computed, { tag }: Element): boolean {
  return [...stated].some((name) => {
    const value = style[name]
    if (name === 'visibility') return value === 'hidden'
    if (name === 'vertical-align')
      return value !== 'baseline' || tag === 'sub' || tag === 'sup' || tag === 'NOTE'
    if (!/^(?:margin|padding|border|background|opacity|position)/.test(name) || BOXLESS.test(name))
      return false
    return PATCHED_TAGS.has(tag) || shows(name, style)
  })
}

interface Setting {
  readonly scale: number
  readonly text: TextCss | undefined
  readonly parent: Styled
}

/** Only what changes here, so that the marks of the elements around it stand. */
function marksOf({ tag }: Element, { style, stated }: Computed, { scale, text, parent }: Setting): Marks {
  const marks: { -readonly [Name in keyof Marks]: Marks[Name] } = {}
  const isStopped = (name: Property): boolean =>
    style[name] === undefined && parent.computed.style[name] !== undefined
  // A heading has the theme's weight, whatever the text around it has.
  if (stated.has('font-weight') || (isStopped('font-weight') && BLOCK_TAGS.has(tag)))
    marks.weight = style['font-weight']
  if (stated.has('font-style')) marks.italic = style['font-style'] === 'italic'
  if (stated.has('font-variant-caps')) marks.smallCaps = style['font-variant-caps'] === 'small-caps'
  if (stated.has('font-size'))
    marks.sizeScale = text ? scale : Math.min(LIGHT_SCALE.most, Math.max(LIGHT_SCALE.least, scale))
  if (stated.has('color') || isStopped('color')) marks.color = style.color
  if (text !== parent.css.text) marks.css = text

  const lines = style['text-decoration-line']
  // An element can take back its own line, but not one that is drawn through it from outside.
  if (lines?.includes('underline') || (lines && LINED_TAGS.has(tag)))
    marks.underline = lines.includes('underline')
  if (lines?.includes('line-through') || (lines && LINED_TAGS.has(tag)))
    marks.strike = lines.includes('line-through')
  const { 'text-decoration-color': color = 'currentcolor', 'text-decoration-style': line = 'solid' } = style
  const thickness = style['text-decoration-thickness']
  const overline = lines?.includes('overline') ?? false
  if (overline || color !== 'currentcolor' || line !== 'solid' || typeof thickness === 'number')
    marks.decoration = {
      overline,
      color,
      style: line,
      thickness: thickness === 'auto' ? undefined : thickness,
    }
  return marks
}
