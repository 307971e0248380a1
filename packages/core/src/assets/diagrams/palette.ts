import { BLACK, type Color, contrast, isDark, mixColors, WHITE } from '../../graphics/color.ts'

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
  readonly noteFill: Color
  readonly noteStroke: Color
}

const NOTE_YELLOW: Color = { r: 0.92, g: 0.72, b: 0.1, alpha: 1 }
const READABLE_CONTRAST = 4.5
const VISIBLE_CONTRAST = 2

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
    noteFill: tint(NOTE_YELLOW, 0.16),
    noteStroke: tint(NOTE_YELLOW, 0.6),
  }
}

/** Authors choose colours for one background, and the theme may have another. */
export function textColorOn(fill: Color, { text }: Palette, chosen?: Color): Color {
  const plain = contrast(text, fill) >= READABLE_CONTRAST ? text : isDark(fill) ? WHITE : BLACK
  return chosen && contrast(chosen, fill) >= VISIBLE_CONTRAST ? chosen : plain
}
