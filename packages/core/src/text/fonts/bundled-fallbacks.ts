import type { Generic } from './families.ts'

export interface BundledFallback {
  readonly family: string
  /**
   * The x-height, in em, of Latin text that this family looks the same size as. Without one it is drawn at the
   * size asked for.
   */
  readonly suitsXHeight?: number
}

interface ScriptFallbacks {
  /** The ISO 15924 tag. */
  readonly script: string
  readonly characters: RegExp
  readonly sans: BundledFallback
  readonly serif?: BundledFallback
}

export const EMOJI_FAMILY = 'Twemoji'

const SCRIPTS: readonly ScriptFallbacks[] = [
  {
    script: 'Arab',
    characters: /^[\p{scx=Arabic}\u0600-\u06ff]/u,
    sans: { family: 'Vazirmatn', suitsXHeight: 0.52 },
    serif: { family: 'Noto Naskh Arabic', suitsXHeight: 0.46 },
  },
  {
    script: 'Hebr',
    characters: /^\p{scx=Hebrew}/u,
    sans: { family: 'Noto Sans Hebrew', suitsXHeight: 0.536 },
    serif: { family: 'Frank Ruhl Libre', suitsXHeight: 0.46 },
  },
  {
    script: 'Deva',
    characters: /^\p{scx=Devanagari}/u,
    sans: { family: 'Noto Sans Devanagari', suitsXHeight: 0.536 },
    serif: { family: 'Noto Serif Devanagari', suitsXHeight: 0.5 },
  },
  {
    script: 'Thai',
    characters: /^\p{scx=Thai}/u,
    sans: { family: 'Noto Sans Thai Looped', suitsXHeight: 0.53 },
  },
]

const LETTERS: readonly BundledFallback[] = [
  { family: 'Inter', suitsXHeight: 0.546 },
  { family: 'Noto Sans', suitsXHeight: 0.536 },
]
const SERIF_LETTERS: BundledFallback = { family: 'Noto Serif', suitsXHeight: 0.536 }
const MONOSPACED: BundledFallback = { family: 'DejaVu Sans Mono' }
const BOX_DRAWING: BundledFallback = { family: 'JetBrains Mono' }
const ENCLOSED: BundledFallback = { family: 'Noto Sans Symbols', suitsXHeight: 0.536 }
const SYMBOLS: readonly BundledFallback[] = [
  { family: 'DejaVu Sans', suitsXHeight: 0.547 },
  { family: 'Noto Sans Math', suitsXHeight: 0.5 },
  { family: 'Noto Sans Symbols 2', suitsXHeight: 0.536 },
  ENCLOSED,
]

function inOrder({ sans, serif }: ScriptFallbacks, generic: Generic): BundledFallback[] {
  if (!serif) return [sans]
  return generic === 'serif' ? [serif, sans] : [sans, serif]
}

/** The bundled families for a script that the three main families lack, best first. */
export function fallbacksForScript(script: string, generic: Generic): BundledFallback[] {
  return SCRIPTS.filter((entry) => entry.script === script).flatMap((entry) => inOrder(entry, generic))
}

/** Inter draws circled signs as interface icons, far larger than its letters, and keeps more icons in private use. */
export function isIcon(family: string | undefined, cluster: string): boolean {
  return family === 'Inter' && /^[\u2295-\u2298\u2460-\u24ff\u2780-\u2789\ue000-\uf8ff]/.test(cluster)
}

/** The bundled families that may have a cluster, best first. */
export function fallbacksForCluster(cluster: string, generic: Generic): BundledFallback[] {
  const scripts = SCRIPTS.filter(
    ({ characters }) => characters.test(cluster) && !/^\p{scx=Latin}/u.test(cluster),
  )
  return [
    ...scripts.flatMap((entry) => inOrder(entry, generic)),
    ...(/^[\u2500-\u259f]/.test(cluster) ? [BOX_DRAWING] : []),
    ...(/^[\u2460-\u24ff]/.test(cluster) ? [ENCLOSED] : []),
    ...(generic === 'monospace' ? [MONOSPACED] : []),
    ...(generic === 'serif' ? [SERIF_LETTERS] : []),
    ...LETTERS,
    ...SYMBOLS,
    MONOSPACED,
    BOX_DRAWING,
  ]
}
