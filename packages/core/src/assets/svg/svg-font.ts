import { shapeLabel } from '../../text/shape-label.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import type { Frame } from './frame.ts'

type Generic = 'sans-serif' | 'serif' | 'monospace'

interface StandIn {
  readonly names: RegExp
  readonly generic: Generic
  /** Of the small letters a to z together, in em, in the font that is replaced. */
  readonly alphabetWidth?: number
}

/** Names so common that looking for them would make most SVG files scan the installed fonts. */
const STAND_INS: readonly StandIn[] = [
  { names: /^(?:times|liberation serif|nimbus roman)/, generic: 'serif', alphabetWidth: 11.94 },
  { names: /^(?:helvetica|arial|liberation sans|nimbus sans)/, generic: 'sans-serif', alphabetWidth: 12.73 },
  {
    names:
      /^(?:monospace|ui-monospace|courier|consolas|menlo|monaco|sf ?mono|lucida console)|^(?:dejavu sans|liberation|bitstream vera sans) mono/,
    generic: 'monospace',
  },
  { names: /^(?:serif|ui-serif|georgia|cambria|palatino|dejavu serif)/, generic: 'serif' },
  {
    names:
      /^(?:sans|sans[- ]serif|ui-sans-serif|system-ui|-apple-system|blinkmacsystemfont|verdana|geneva|tahoma|trebuchet ms|segoe ui|calibri|roboto|ubuntu|open sans|lucida grande|dejavu sans|bitstream vera sans|cursive|fantasy)$/,
    generic: 'sans-serif',
  },
]

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz'
const MAX_FAMILIES = 8

/** The font of a frame's text. Its list ends in a generic family, so a name that is absent is not warned of. */
export function fontOf({ style, svg }: Frame): FontSpec {
  const list = style.inherited('font-family')
  const names = (list?.split(',', MAX_FAMILIES) ?? []).map((name) => name.trim().replace(/^["']|["']$/g, ''))
  const standIns = names.map((name) => STAND_INS.find((standIn) => standIn.names.test(name.toLowerCase())))
  const known = standIns.findIndex(Boolean)
  const standIn = standIns[known]
  const rare = known < 0 ? names : names.slice(0, known)
  const font = {
    families:
      list === undefined
        ? (svg.font?.families ?? ['serif'])
        : [...rare, standIn?.generic ?? likeliestGeneric(list)],
    size: style.fontSize,
    weight: style.fontWeight,
    italic: /italic|oblique/.test(style.inherited('font-style') ?? ''),
    smallCaps: style.inherited('font-variant') === 'small-caps',
  }
  // A browser's default is Times.
  const width = list === undefined && !svg.font ? STAND_INS[0]?.alphabetWidth : standIn?.alphabetWidth
  return width === undefined || rare.length > 0
    ? font
    : { ...font, size: font.size * narrowing(font, width, svg) }
}

const alphabetWidths = new WeakMap<Frame['svg'], Map<string, number>>()

/** Labels were fitted to their boxes in the original font, so a wider stand-in is set smaller. */
function narrowing({ families }: FontSpec, alphabetWidth: number, svg: Frame['svg']): number {
  const widths = alphabetWidths.get(svg) ?? new Map<string, number>()
  const font = { families, size: 1, weight: 400, italic: false, smallCaps: false }
  const width = widths.get(families.join()) ?? shapeLabel(ALPHABET, { font }, svg.shaper, 'ltr').width
  alphabetWidths.set(svg, widths.set(families.join(), width))
  return Math.min(1, alphabetWidth / width)
}

function likeliestGeneric(list: string): Generic {
  if (/mono|code|console|typewriter/i.test(list)) return 'monospace'
  return /serif|roman|garamond|baskerville|mincho|song/i.test(list) && !/sans/i.test(list)
    ? 'serif'
    : 'sans-serif'
}
