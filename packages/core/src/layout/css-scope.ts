import { resolveLength, type Length } from '../css/length.ts'
import type { CssColor, InheritedStyle } from '../css/style.ts'
import type { Alignment, BlockCss, Direction, TextCss } from '../document/model.ts'
import { isDark, parseColor, type Color } from '../graphics/color.ts'
import type { Reach } from '../text/paragraph-model.ts'
import { shapeLabel } from '../text/shape-label.ts'
import { readableOn, scaleLook, type TextLook } from '../theme/styles.ts'
import type { FontSpec } from '../theme/values/font-spec.ts'
import type { Scope } from './scope.ts'

// How what CSS hands down to text changes a scope.

/** `font-size: 0` is a way to close gaps, and the text inside it is given a size again. */
const LEAST_SCALE = 0.001
/** Of the page's shorter side. */
const LARGEST_TYPE = 0.6

export function withCss(scope: Scope, css: BlockCss | undefined): Scope {
  if (!css || css === scope.css) return scope
  if (css.text === scope.css?.text) return { ...scope, css }
  const largest = (Math.min(scope.page.width, scope.page.height) * LARGEST_TYPE) / css.text.em
  const cssScale = Math.max(LEAST_SCALE, css.text.scale * Math.min(1, largest))
  const factor = cssScale / scope.cssScale
  const sized = {
    ...scope,
    css,
    cssScale,
    scale: scope.scale * factor,
    paragraphGap: scope.paragraphGap * factor,
  }
  return { ...sized, text: restyled(scaleLook(scope.text, factor), sized) }
}

/** One of the theme's looks, with what CSS says of the block. */
export function restyled(look: TextLook, scope: Scope): TextLook {
  if (!scope.css) return look
  const { text } = scope.css
  const font = fontWith(look.font, text.style)
  const color = text.style.color === undefined ? undefined : parseColor(text.style.color)
  return {
    font,
    lineHeight: lineHeightOf(text, font, scope) ?? look.lineHeight,
    color: color ? statedInk(color, scope) : look.color,
    letterSpacing: inType(text.style['letter-spacing'], text, font) ?? look.letterSpacing,
  }
}

export function fontWith(font: FontSpec, style: InheritedStyle): FontSpec {
  const features = {
    ...style['font-kerning'],
    ...style['font-variant-ligatures'],
    ...style['font-variant-numeric'],
    ...style['font-feature-settings'],
  }
  const families = style['font-family'] ?? font.families
  return { ...font, families, features: Object.keys(features).length > 0 ? features : undefined }
}

/** A length that belongs to the type, and so shrinks with it in a crowded table. */
export function inType(px: number | undefined, { em }: TextCss, font: FontSpec): number | undefined {
  return px && em ? (px * font.size) / em : px
}

/** Browsers round a font's measures to whole px, and style sheets are tuned to the result. */
export function fontReach(font: FontSpec, { context }: Scope): Reach & { readonly gap: number } {
  const { ascent, descent, lineGap } = context.shaper.metrics(font)
  const inPx = (share: number): number => (font.size < 8 ? share * font.size : Math.round(share * font.size))
  return { above: inPx(ascent), below: inPx(descent), gap: inPx(lineGap) }
}

export function lineHeightOf(text: TextCss, font: FontSpec, scope: Scope): number | undefined {
  const height = text.style['line-height']
  if (height === undefined) return undefined
  const natural = height === 'normal' ? fontReach(font, scope) : undefined
  const px =
    height === 'normal'
      ? natural!.above + natural!.below + natural!.gap
      : 'px' in height
        ? inType(height.px, text, font)!
        : height.factor * font.size
  return Math.min(px, scope.page.height * LARGEST_TYPE * 1.5)
}

/** CSS shares a line's leading evenly above and below the font. Browsers round the upper part down. */
export function lineReach(font: FontSpec, lineHeight: number, scope: Scope): Reach {
  const { above, below } = fontReach(font, scope)
  const half = (lineHeight - above - below) / 2
  const top = above + (font.size < 8 ? half : Math.floor(half + 0.001))
  return { above: top, below: lineHeight - top }
}

/** A style sheet was written for its own backgrounds, or for white paper. On any other ground it must stay readable. */
export function statedInk(color: Color, { backdrop, isBackdropStated, context }: Scope): Color {
  const isExpected = isBackdropStated || (backdrop === context.styles.colors.page && !isDark(backdrop))
  return isExpected ? color : readableOn(backdrop, color)
}

/** `currentcolor` is that of the scope's text. */
export function colorIn(color: CssColor, scope: Scope): Color {
  return (
    parseColor(color === 'currentcolor' ? (scope.css?.text.style.color ?? '') : color) ?? scope.text.color
  )
}

/** `whole` is what a percentage is of. */
export function lengthIn(length: Length, scope: Scope, whole = scope.width): number {
  const { text, page, context } = scope
  return resolveLength(length, (unit) => {
    if (unit === 'ch') return shapeLabel('0', { font: text.font }, context.shaper).width
    if (unit === 'ex') return context.shaper.metrics(text.font).xHeight * text.font.size
    if (unit === '%' || unit === 'vw') return (unit === '%' ? whole : page.width) / 100
    // A single page has no end, so there it is a share of the page that was asked for.
    const { height, margin } = context.design.theme.page
    return (context.design.singlePage ? height - margin.top - margin.bottom : page.height) / 100
  })
}

export function statedAlignment({ css }: Scope, direction: Direction): Alignment | undefined {
  const align = css?.text.style['text-align']
  if (align !== 'start' && align !== 'end') return align
  return (align === 'start') === (direction === 'ltr') ? 'left' : 'right'
}
