import type { InlineBox, Marks, TextCss } from '../../document/model.ts'
import { parseColor, type Color } from '../../graphics/color.ts'
import type { TextStyle } from '../../text/paragraph-model.ts'
import { LEAST_CONTRAST, over, readableOn, type Styles, type TextLook } from '../../theme/styles.ts'
import { fontWith, inType, lineHeightOf, lineReach, statedInk } from '../css-scope.ts'
import type { Chip, Decoration } from '../flow/parts.ts'
import type { Scope } from '../scope.ts'

/** How text with some marks is set. */
export interface InlineLook {
  readonly style: TextStyle
  readonly color: Color
  readonly chip: Chip | undefined
  readonly padding: number
  readonly underline: boolean
  readonly decoration: Decoration | undefined
}

const FLAGS = ['code', 'keyboard', 'underline', 'highlight', 'link'] as const

/** For each block style, the looks of its common marks. Nearly all of a document is set in a few dozen. */
const commonLooks = new WeakMap<TextLook, { backdrop: Color; looks: Map<number, InlineLook> }>()

export function inlineLook(marks: Marks, scope: Scope): InlineLook {
  const {
    color,
    background,
    sizeScale,
    script,
    smallCaps,
    lang,
    dir,
    css,
    decoration,
    italic,
    weight = 0,
  } = marks
  if (
    (color ?? background ?? sizeScale ?? script ?? smallCaps ?? lang ?? dir ?? css ?? decoration) !==
      undefined ||
    marks.underline === false
  )
    return makeLook(marks, scope)
  let known = commonLooks.get(scope.text)
  if (known?.backdrop !== scope.backdrop) {
    known = { backdrop: scope.backdrop, looks: new Map() }
    commonLooks.set(scope.text, known)
  }
  let key =
    (weight * 3 + (italic === undefined ? 2 : Number(italic))) * SETTINGS.length +
    SETTINGS.indexOf(settingOf(scope))
  for (const flag of FLAGS) key = key * 2 + (marks[flag] ? 1 : 0)
  let look = known.looks.get(key)
  if (!look) known.looks.set(key, (look = makeLook(marks, scope)))
  return look
}

const SETTINGS = ['text', 'heading', 'code'] as const

function settingOf({ tag: { role } }: Scope): (typeof SETTINGS)[number] {
  if (role === 'Code') return 'code'
  return role.startsWith('H') || role === 'TOCI' ? 'heading' : 'text'
}

function makeLook(marks: Marks, scope: Scope): InlineLook {
  const { colors, blocks, body, code } = scope.context.styles
  const base = scope.text
  const isCode = marks.code === true || marks.keyboard === true
  // No word may be too large for a line or a page.
  const largest = Math.max(base.font.size, Math.min(scope.width, scope.height) / 3)
  const textSize = Math.min((base.font.size * (marks.sizeScale ?? scope.cssScale)) / scope.cssScale, largest)
  const size = textSize * (marks.script ? blocks.script.scale : 1)
  // In a heading a patch would be heavier than the words, and the face alone marks code well enough.
  const isBare = settingOf(scope) !== 'text'
  const codeShare = settingOf(scope) === 'code' ? 1 : inlineCodeScale(scope.context.styles, isBare)

  const chip = hasPatchedBox(marks) ? undefined : chipFor(marks, scope, size, isBare)
  const linkColor = marks.link && marks.color !== 'currentcolor' ? colors.link : undefined
  const codeColor =
    marks.code && !isBare && colors.inlineCodeText.alpha > 0 ? colors.inlineCodeText : undefined
  const ownColor = marks.color === undefined ? undefined : parseColor(marks.color)
  const color = ownColor ?? linkColor ?? codeColor ?? base.color
  const backdrop = chip ? over(chip.fill, scope.backdrop) : scope.backdrop
  // The theme's colours are taken literally on the page, but were not chosen for any other ground.
  const isAsThemed =
    !ownColor && marks.background === undefined && !marks.highlight && scope.backdrop === colors.page
  const font = {
    families: isCode ? code.font.families : base.font.families,
    size: isCode ? size * codeShare : size,
    weight: marks.weight ?? base.font.weight,
    // Emphasis in italic text stands upright.
    italic:
      marks.italic === undefined
        ? base.font.italic
        : marks.italic && (!base.font.italic || settingOf(scope) === 'code'),
    smallCaps: !isCode && (marks.smallCaps ?? base.font.smallCaps),
    tabularFigures: base.font.tabularFigures,
  }
  const style = {
    font,
    letterSpacing: isCode ? 0 : base.letterSpacing,
    rise:
      marks.script && !isRaisedByBox(marks)
        ? textSize * (marks.script === 'super' ? blocks.script.rise : -blocks.script.drop)
        : 0,
    code: isCode,
    lang: marks.lang,
    dir: marks.dir,
  }
  const ink = (): Color => {
    if (marks.css && ownColor && !chip) return hasFilledBox(marks) ? color : statedInk(color, scope)
    return isAsThemed ? color : readableOn(backdrop, color, ownColor ? undefined : LEAST_CONTRAST)
  }
  return {
    style: marks.css ? withTextCss(style, marks.css, marks.script !== undefined, scope) : style,
    color: ink(),
    chip,
    padding: chip ? chipPadding(marks, size, blocks.inlineCode.padding / body.font.size) : 0,
    underline: marks.underline ?? (marks.link !== undefined && blocks.link.underline),
    decoration: decorationOf(marks, size),
  }
}

function someBox({ box: innermost }: Marks, holds: (box: InlineBox) => boolean): boolean {
  for (let box = innermost; box; box = box.parent) if (holds(box)) return true
  return false
}

const hasPatchedBox = (marks: Marks): boolean => someBox(marks, ({ patch }) => patch !== undefined)
const hasFilledBox = (marks: Marks): boolean =>
  someBox(marks, ({ style }) => (style['background-color'] ?? style['background-image']) !== undefined)
const isRaisedByBox = (marks: Marks): boolean =>
  someBox(marks, ({ style }) => style['vertical-align'] !== undefined)

function withTextCss(style: TextStyle, css: TextCss, isScript: boolean, scope: Scope): TextStyle {
  const font = fontWith(style.font, css.style)
  const { 'white-space': spacing = 'normal', 'letter-spacing': letters, 'word-spacing': words } = css.style
  // A raised figure would open its line, and make the leading uneven.
  const lineHeight = isScript ? undefined : lineHeightOf(css, font, scope)
  return {
    ...style,
    font,
    letterSpacing: inType(letters, css, font) ?? style.letterSpacing,
    wordSpacing: inType(words, css, font),
    reach: lineHeight === undefined ? undefined : lineReach(font, lineHeight, scope),
    keepsSpaces: spacing === 'pre' || spacing === 'pre-wrap',
    nowrap: spacing === 'pre' || spacing === 'nowrap',
  }
}

function decorationOf({ decoration, css }: Marks, size: number): Decoration | undefined {
  const offset = css?.style['text-underline-offset']
  if (!decoration && typeof offset !== 'number') return undefined
  const { overline, color = '', style, thickness } = decoration ?? {}
  return {
    overline,
    color: parseColor(color),
    style: style === 'none' ? undefined : style,
    thickness: thickness && Math.min(thickness, size),
    offset: typeof offset === 'number' ? Math.max(-size, Math.min(offset, size)) : undefined,
  }
}

/** Code with no patch behind it is set a little larger. */
export function inlineCodeScale({ code, body }: Styles, isBare: boolean): number {
  return (code.font.size / body.font.size) * (isBare ? 1.14 : 1.03)
}

export function chipPadding(marks: Marks, size: number, codePaddingInEm: number): number {
  if (marks.keyboard) return size * 0.3
  return marks.code ? size * codePaddingInEm : 0
}

export function chipFor(marks: Marks, scope: Scope, size: number, isBare: boolean): Chip | undefined {
  const { colors, blocks, body } = scope.context.styles
  const radius = (blocks.inlineCode.radius * size) / body.font.size
  const ownFill = marks.background === undefined ? undefined : parseColor(marks.background)
  const fill = ownFill ?? (marks.highlight ? colors.highlight : undefined)
  if (fill) return chipAround(size, fill, 0)
  if (marks.keyboard)
    return { ...chipAround(size, colors.inlineCodeBackground, radius), outline: colors.imageAccent }
  if (!marks.code || isBare || colors.inlineCodeBackground.alpha === 0) return undefined
  // On a tinted panel the usual patch would look like a stain, or not show at all.
  const onPage = scope.backdrop === colors.page
  return chipAround(size, onPage ? colors.inlineCodeBackground : { ...scope.text.color, alpha: 0.07 }, radius)
}

export function chipAround(size: number, fill: Color, radius: number): Chip {
  return { fill, radius, ascent: size * 0.92, descent: size * 0.28 }
}
