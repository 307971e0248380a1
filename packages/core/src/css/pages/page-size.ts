import { readLength } from '../values/lengths.ts'
import { tokenize, wordOf, type ValueContext } from '../values/tokens.ts'

/** The `size` of `@page`. With neither part it is `auto`. */
export interface PageSize {
  /** In px, already turned. */
  readonly sides?: { readonly width: number; readonly height: number }
  readonly orientation?: 'portrait' | 'landscape'
  /** It was written in px, so it is meant for a screen. */
  readonly isInPx?: boolean
}

const MM = 96 / 25.4
/** A PDF's page may measure 200 inches at most. */
const SIDE = { least: 16, most: 200 * 96 }

/** Each size of a series is the one before it, folded in half. */
function series(prefix: string, width: number, height: number): [string, number[]][] {
  return Array.from({ length: 11 }, (_size, index) => {
    const entry: [string, number[]] = [prefix + index, [width * MM, height * MM]]
    ;[width, height] = [Math.floor(height / 2), width]
    return entry
  })
}

const PAPERS = new Map([
  ...series('a', 841, 1189),
  ...series('b', 1000, 1414),
  ...series('c', 917, 1297),
  ...series('jis-b', 1030, 1456),
  ['letter', [816, 1056]],
  ['legal', [816, 1344]],
  ['ledger', [1056, 1632]],
])

export function readSize(value: string, context: ValueContext): PageSize | undefined {
  const tokens = tokenize(value)
  const words = tokens.map(wordOf)
  if (tokens.length === 0 || tokens.length > 2) return undefined
  if (words.join() === 'auto') return {}
  const orientation = words.find((word) => word === 'portrait' || word === 'landscape')
  const paper = words.map((word) => PAPERS.get(word ?? '')).find(Boolean)
  if (orientation ?? paper) {
    if (tokens.length > Number(!!orientation) + Number(!!paper)) return undefined
    const [width = 0, height = 0] = (orientation === 'landscape' ? paper?.toReversed() : paper) ?? []
    return { orientation, sides: paper && { width, height } }
  }
  const [width, height] = [tokens[0], tokens.at(-1)].map((token) => readLength(token, context))
  const isSide = (side: unknown): side is number =>
    typeof side === 'number' && side >= SIDE.least && side <= SIDE.most
  return isSide(width) && isSide(height) ? { sides: { width, height }, isInPx: /px/i.test(value) } : undefined
}
