import type { CalloutTone, HeadingLevel } from '../document/model.ts'
import { BLACK, contrast, isDark, mixColors, parseColor, WHITE, type Color } from '../graphics/color.ts'
import { derivedStyle, type DerivedStyleName } from './derived-styles.ts'
import type { FontSpec } from './values/font-spec.ts'
import { parseFont } from './values/parse-font.ts'
import type { CompleteBlocks, CompleteTheme, HeadingStyle, ThemeColors, TypographyStyle } from './theme.ts'

export interface TextLook {
  readonly font: FontSpec
  readonly lineHeight: number
  readonly color: Color
  readonly letterSpacing: number
}

export interface HeadingLook extends TextLook {
  readonly align: 'start' | 'center' | 'end'
  readonly marginTop: number
  readonly marginBottom: number
  readonly rule: number
}

type ColorName = Exclude<keyof ThemeColors, 'backgroundGradient'>

export type Palette = Readonly<Record<ColorName, Color>> & {
  /** What text is read against: the background, or a guess at what will lie behind a transparent one. */
  readonly page: Color
}

/** A theme with its fonts and colours parsed, and all that it left unset derived. */
export interface Styles {
  readonly body: TextLook
  readonly code: TextLook
  readonly table: TextLook
  readonly caption: TextLook
  readonly footnote: TextLook
  readonly running: TextLook
  readonly title: TextLook
  readonly subtitle: TextLook
  readonly headings: Readonly<Record<HeadingLevel, HeadingLook>>
  readonly blocks: CompleteBlocks
  readonly colors: Palette
}

const TRANSPARENT: Color = { ...BLACK, alpha: 0 }

/** For light pages and for dark ones. */
const TONES: Record<Exclude<CalloutTone, 'neutral'>, readonly [string, string]> = {
  note: ['#0b5fc4', '#79b8ff'],
  tip: ['#17702f', '#6fd487'],
  important: ['#7141c8', '#c3a2ff'],
  warning: ['#875a00', '#e6b94d'],
  caution: ['#bf1f2b', '#ff9189'],
}

export function resolveStyles({ typography, blocks, colors: given }: CompleteTheme): Styles {
  const colors = resolvePalette(given)
  const body = lookOf(typography.body, colors.text)
  const heading = (style: HeadingStyle): HeadingLook => ({
    ...lookOf(style, colors.heading),
    align: style.align ?? 'start',
    marginTop: style.marginTop ?? blocks.heading.marginTop,
    marginBottom: style.marginBottom ?? blocks.heading.marginBottom,
    rule: style.rule ?? 0,
  })
  const h1 = heading(typography.h1)
  const codePanel = over(colors.codeBackground, colors.page)
  const derived = (name: DerivedStyleName, color: Color): TextLook =>
    lookOf(typography[name] ?? derivedStyle(name, typography), color)
  return {
    body,
    code: lookOf(typography.code, readableOn(codePanel, colors.text, LEAST_CONTRAST)),
    table: derived('table', body.color),
    caption: derived('caption', colors.mutedText),
    footnote: derived('footnote', body.color),
    running: derived('running', colors.mutedText),
    title: derived('title', h1.color),
    subtitle: derived('subtitle', colors.mutedText),
    headings: {
      1: h1,
      2: heading(typography.h2),
      3: heading(typography.h3),
      4: heading(typography.h4),
      5: heading(typography.h5 ?? typography.h4),
      6: heading(typography.h6 ?? typography.h4),
    },
    blocks,
    colors,
  }
}

function lookOf(style: TypographyStyle, color: Color): TextLook {
  return {
    font: parseFont(style.font),
    lineHeight: style.lineHeight,
    color: colorOr(style.color, color),
    letterSpacing: style.letterSpacing ?? 0,
  }
}

function resolvePalette(given: ThemeColors): Palette {
  const color = (name: ColorName, fallback = TRANSPARENT): Color => colorOr(given[name], fallback)
  const text = color('text', BLACK)
  const page = over(color('background'), isDark(text) ? WHITE : BLACK)
  const codeBackground = color('codeBackground')
  const tone = (name: keyof typeof TONES): Color => color(name, parseColor(TONES[name][isDark(page) ? 1 : 0]))
  const warning = tone('warning')
  const quotePanel = over(color('quoteBackground'), page)
  const dimmed = mixColors(text, color('mutedText'), 0.5)
  // A little stronger than a block's background, because a small patch looks paler than a large one.
  const patch = mixColors(codeBackground, text, 0.02)
  const suitsPatch = contrast(color('inlineCodeText', text), over(patch, page)) >= LEAST_CONTRAST
  const inlineCodeBackground = color('inlineCodeBackground', suitsPatch ? patch : { ...text, alpha: 0.1 })
  const onPatch = readableOn(over(inlineCodeBackground, page), text)
  return {
    page,
    text,
    background: color('background'),
    link: color('link'),
    mutedText: color('mutedText'),
    border: color('border'),
    subtleBorder: color('subtleBorder'),
    codeBackground,
    quoteBackground: color('quoteBackground'),
    quoteBorder: color('quoteBorder'),
    imageBackground: color('imageBackground'),
    imageAccent: color('imageAccent'),
    checkboxChecked: color('checkboxChecked'),
    checkboxCheckedMark: color('checkboxCheckedMark'),
    checkboxUnchecked: color('checkboxUnchecked'),
    tableHeaderBackground: color('tableHeaderBackground', codeBackground),
    tableStripe: color('tableStripe'),
    heading: color('heading', text),
    quoteText: color('quoteText', contrast(dimmed, quotePanel) >= TEXT_CONTRAST ? dimmed : text),
    listMarker: color('listMarker', color('mutedText')),
    // Transparent stands for the colour of the text around it.
    inlineCodeText: color('inlineCodeText', onPatch === text ? TRANSPARENT : onPatch),
    inlineCodeBackground,
    codeLineHighlight: color('codeLineHighlight', {
      ...color('link'),
      alpha: isDark(codeBackground) ? 0.2 : 0.11,
    }),
    highlight: color('highlight', isDark(page) ? mixColors(page, warning, 0.24) : parseColor('#fff1a8')),
    note: tone('note'),
    tip: tone('tip'),
    important: tone('important'),
    warning,
    caution: tone('caution'),
  }
}

export function colorOr(css: string | undefined, fallback: Color): Color {
  return (css === undefined ? undefined : parseColor(css)) ?? fallback
}

export function scaleLook(look: TextLook, factor: number): TextLook {
  if (factor === 1) return look
  return {
    font: { ...look.font, size: look.font.size * factor },
    lineHeight: look.lineHeight * factor,
    color: look.color,
    letterSpacing: look.letterSpacing * factor,
  }
}

/** The opaque colour seen when one is painted on another. */
export function over(color: Color, backdrop: Color): Color {
  return mixColors(backdrop, { ...color, alpha: 1 }, color.alpha)
}

// Below this ratio text is close to invisible, as black is on a dark theme. Above it, the choice stands.
const FAINTEST_CONTRAST = 2
/** WCAG's floor for large text and graphics. */
export const LEAST_CONTRAST = 3
/** WCAG's floor for body text. */
export const TEXT_CONTRAST = 4.5
const READABLE_CONTRAST = 7

/** The colour itself or, where it would vanish against the backdrop, a readable shade of it. */
export function readableOn(backdrop: Color, color: Color, least = FAINTEST_CONTRAST): Color {
  if (color.alpha === 0 || contrast(color, backdrop) >= least) return color
  const opposite = isDark(backdrop) ? WHITE : BLACK
  for (let share = 0.1; share < 1; share += 0.1) {
    const shade = mixColors(color, opposite, share)
    if (contrast(shade, backdrop) >= READABLE_CONTRAST) return shade
  }
  return opposite
}
