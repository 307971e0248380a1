import {
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  useMode,
  wcagContrast,
} from 'culori/fn'

/** sRGB. All four parts run from 0 to 1. */
export interface Color {
  readonly r: number
  readonly g: number
  readonly b: number
  readonly alpha: number
}

export const BLACK: Color = { r: 0, g: 0, b: 0, alpha: 1 }
export const WHITE: Color = { r: 1, g: 1, b: 1, alpha: 1 }

const toRgb = useMode(modeRgb)
for (const mode of [modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeP3]) useMode(mode)

const clamp = (value = 0): number => Math.min(1, Math.max(0, value))

/** Reads any CSS colour. */
export function parseColor(css: string): Color | undefined {
  try {
    const rgb = toRgb(css.trim().toLowerCase())
    return rgb && { r: clamp(rgb.r), g: clamp(rgb.g), b: clamp(rgb.b), alpha: clamp(rgb.alpha ?? 1) }
  } catch {
    // culori throws on some unfinished functions, where it returns nothing for other nonsense.
    return undefined
  }
}

/** `#rrggbb`, or `#rrggbbaa` when not opaque. */
export function formatColor({ r, g, b, alpha }: Color): string {
  const parts = alpha < 1 ? [r, g, b, alpha] : [r, g, b]
  const bytes = parts.map((part) => Math.round(part * 255))
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
}

/** The colour that lies `share` of the way from one to the other. */
export function mixColors(from: Color, to: Color, share: number): Color {
  const between = (a: number, b: number): number => a + (b - a) * share
  return {
    r: between(from.r, to.r),
    g: between(from.g, to.g),
    b: between(from.b, to.b),
    alpha: between(from.alpha, to.alpha),
  }
}

/** WCAG's ratio, from 1 to 21. Alpha is ignored. */
export function contrast(a: Color, b: Color): number {
  return wcagContrast({ mode: 'rgb', ...a }, { mode: 'rgb', ...b })
}

export function isSameColor(a: Color, b: Color): boolean {
  return a.r === b.r && a.g === b.g && a.b === b.b && a.alpha === b.alpha
}

export function isDark(color: Color): boolean {
  return contrast(color, WHITE) > contrast(color, BLACK)
}
