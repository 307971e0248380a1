import { modeOklch, useMode } from 'culori/fn'
import { BLACK, type Color, formatColor, isDark, mixColors, parseColor, WHITE } from '../../graphics/color.ts'

export interface DiagramColors {
  readonly background: Color
  readonly text: Color
  readonly muted: Color
  readonly border: Color
  readonly surface: Color
  readonly accent: Color
}

/** Fills are opaque, because they hide the lines that pass behind labels. */
export interface Palette {
  readonly paper: Color
  readonly text: Color
  readonly line: Color
  readonly accent: Color
  readonly nodeFill: Color
  readonly nodeStroke: Color
  readonly groupFill: Color
  readonly groupStroke: Color
  readonly noteFill: Color
  readonly noteStroke: Color
  readonly alarm: Color
  /** For the slices, bars and branches of charts. The first has the accent's hue. */
  readonly series: readonly Color[]
}

const NOTE_YELLOW: Color = { r: 0.92, g: 0.72, b: 0.1, alpha: 1 }
const ALARM_RED: Color = { r: 0.86, g: 0.27, b: 0.27, alpha: 1 }
/** From the accent's hue, in an order that keeps neighbours apart. */
const HUE_TURNS = [0, 150, -65, 50, 105, -105, 185, -35, 78, 128, -85, 25]
/** An accent with less chroma is a grey, and its hue means nothing. */
const LEAST_CHROMA = 0.03
const BLUE_HUE = 255

const toOklch = useMode(modeOklch)

function seriesFrom(accent: Color, paper: Color): Color[] {
  const { c, h = BLUE_HUE } = toOklch({ mode: 'rgb', r: accent.r, g: accent.g, b: accent.b })
  const first = c < LEAST_CHROMA ? BLUE_HUE : h
  const lightness = isDark(paper) ? 0.72 : 0.6
  return HUE_TURNS.map((turn) => parseColor(`oklch(${lightness} 0.125 ${first + turn + 360})`) ?? accent)
}

/** `color` as it looks on `ground`. */
export function flatten(color: Color, ground: Color): Color {
  return mixColors(ground, { ...color, alpha: 1 }, color.alpha)
}

export function paletteOf({ background, text, muted, border, surface, accent }: DiagramColors): Palette {
  const paper = flatten(background, isDark(text) ? WHITE : BLACK)
  const tint = (color: Color, share: number): Color => mixColors(paper, flatten(color, paper), share)
  return {
    paper,
    text,
    line: muted,
    accent,
    nodeFill: tint(accent, 0.1),
    nodeStroke: mixColors(flatten(border, paper), flatten(accent, paper), 0.55),
    groupFill: tint(surface, 0.7),
    groupStroke: flatten(border, paper),
    noteFill: tint(NOTE_YELLOW, 0.16),
    noteStroke: tint(NOTE_YELLOW, 0.6),
    alarm: ALARM_RED,
    series: seriesFrom(accent, paper),
  }
}

const STATED_COLOR =
  /#[\da-f]{3,8}\b|(?:rgb|hsl)a?\([^()]*\)|(?<=(?:fill|stroke|colou?r|bkg|background)\w*["']?\s*[:=]\s*["']?)[a-z]+/gi

/** The colours that a diagram's source names, as `formatColor` writes them. */
export function colorsStatedIn(source: string): Set<string> {
  const colors = (source.match(STATED_COLOR) ?? []).flatMap((text) => parseColor(text) ?? [])
  return new Set(colors.map(formatColor))
}
