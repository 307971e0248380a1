import {
  contrast,
  formatColor,
  isDark,
  mixColors,
  parseColor,
  WHITE,
  type Color,
} from '../../graphics/color.ts'
import { isTable } from '../values/table.ts'
import type { StyleOverrides, ThemeOverrides } from '../overrides.ts'
import { LEAST_CONTRAST, readableOn, TEXT_CONTRAST } from '../styles.ts'
import type { ThemeColors } from '../theme.ts'
import { CARD_THEME } from './type-scales.ts'

type Colors = Partial<ThemeColors>
type ColorName = Exclude<keyof ThemeColors, 'backgroundGradient'>

/** Tables whose parts mean nothing apart. */
const WHOLE = new Set(['backgroundGradient', 'pageSize'])

/** Merges tables key by key, at any depth. The result shares no table or list with either. */
export function mergeTables<Table extends object>(weaker: Table, stronger: Table): Table {
  const merged = structuredClone(weaker) as Record<string, unknown>
  for (const [key, value] of Object.entries(stronger)) {
    if (value === undefined) continue
    const under = merged[key]
    const bothTables = isTable(under) && isTable(value) && !WHOLE.has(key)
    merged[key] = bothTables ? mergeTables(under, value) : structuredClone(value)
  }
  return merged as Table
}

/** Each optional colour, and what it must stand out from: the first of these that is set. */
const SEEN_AGAINST: Partial<Record<ColorName, readonly ColorName[]>> = {
  tableHeaderBackground: ['text'],
  tableStripe: ['text'],
  highlight: ['text'],
  inlineCodeBackground: ['text'],
  inlineCodeText: ['inlineCodeBackground', 'codeBackground'],
  quoteText: ['quoteBackground'],
  heading: ['background'],
  listMarker: ['background'],
  note: ['background'],
  tip: ['background'],
  important: ['background'],
  warning: ['background'],
  caution: ['background'],
}

function contrastOnPage(one: string, other: string, page: string): number {
  const over = (ground: Color, css: string): Color => {
    const color = parseColor(css) ?? ground
    return mixColors(ground, { ...color, alpha: 1 }, color.alpha)
  }
  const paper = over(WHITE, page)
  return contrast(over(paper, one), over(paper, other))
}

/** Whether a colour that was chosen for the old colours is lost among the new. */
function clashes(css: string, against: readonly ColorName[], before: Colors, after: Colors): boolean {
  const measure = (colors: Colors): number => {
    const all = { ...CARD_THEME.colors, ...colors }
    return contrastOnPage(
      css,
      against.map((name) => all[name]).find(Boolean) ?? all.background,
      all.background,
    )
  }
  const now = measure(after)
  return now < LEAST_CONTRAST && now < measure(before)
}

function dropClashes(merged: ThemeOverrides, weaker: ThemeOverrides, stronger: ThemeOverrides): void {
  const { colors: before = {} } = weaker
  const { colors: given = {} } = stronger
  const { colors = {}, typography = {} } = merged
  if (given.background !== undefined && !given.backgroundGradient) delete colors.backgroundGradient
  if (given.codeBackground !== undefined && !given.codeLineHighlight) delete colors.codeLineHighlight
  for (const [name, against] of Object.entries(SEEN_AGAINST) as [ColorName, ColorName[]][]) {
    const inherited = given[name] === undefined ? colors[name] : undefined
    if (inherited !== undefined && clashes(inherited, against, before, colors)) delete colors[name]
  }
  const givenStyles: Record<string, StyleOverrides | undefined> = stronger.typography ?? {}
  for (const [name, style] of Object.entries<StyleOverrides>(typography)) {
    if (style.color === undefined || givenStyles[name]?.color !== undefined) continue
    const outranked = given.heading !== undefined && /^h\d$/.test(name)
    const ground = name === 'code' ? 'codeBackground' : 'background'
    if (outranked || clashes(style.color, [ground], before, colors)) delete style.color
  }
}

/** Lays one set of overrides on another, less the colours that only suited what has been overridden. */
export function mergeOverrides(weaker: ThemeOverrides, stronger: ThemeOverrides): ThemeOverrides {
  const merged = mergeTables(weaker, stronger)
  if (stronger.colors) dropClashes(merged, weaker, stronger)
  return merged
}

/**
 * Lays the user's overrides on a built-in theme. Where that is more particular than the user was, the user
 * still wins: `h4` reaches its `h5` and `h6`, and `blocks.heading` the margins of each level.
 */
export function overrideBuiltIn(builtIn: ThemeOverrides, overrides: ThemeOverrides): ThemeOverrides {
  const base = structuredClone(builtIn)
  for (const [name, style] of Object.entries<StyleOverrides>(base.typography ?? {})) {
    const minor = name === 'h5' || name === 'h6' ? overrides.typography?.h4 : undefined
    for (const key of Object.keys({ ...overrides.blocks?.heading, ...minor })) {
      delete style[key as keyof StyleOverrides]
    }
  }
  return mergeOverrides(base, overrides)
}

/** Where overrides turn a light page dark, or a dark one light, shades of the inherited text colours that suit it. */
export function inksForNewPage(builtIn: ThemeOverrides, { colors: given = {} }: ThemeOverrides): Colors {
  const inherited = { ...CARD_THEME.colors, ...builtIn.colors }
  const before = parseColor(inherited.background) ?? WHITE
  const page = parseColor(given.background ?? inherited.background) ?? before
  // What shows through a page, or covers it, is not known here.
  if (page.alpha < 1 || given.backgroundGradient || isDark(page) === isDark(before)) return {}
  const inks: Colors = {}
  for (const name of ['text', 'link', 'mutedText'] as const) {
    const ink = parseColor(inherited[name])
    if (ink && given[name] === undefined) inks[name] = formatColor(readableOn(page, ink, TEXT_CONTRAST))
  }
  return inks
}
