import type { CssImage, CssLinearGradient, CssRadialGradient, CssStop, CssUrl, Position } from '../style.ts'
import { readColor } from './colors.ts'
import { readAngle, readLength, readPosition } from './lengths.ts'
import { argumentsOf, complete, splitAt, wordOf, type Token, type ValueContext } from './tokens.ts'

const MOST_STOPS = 256
const DIRECTIONS = new Map(
  Object.entries({ left: [-1, 0], right: [1, 0], top: [0, -1], bottom: [0, 1] } as const),
)
const REACHES = ['closest-side', 'farthest-side', 'closest-corner', 'farthest-corner'] as const
const CENTER: Position = [{ '%': 50 }, { '%': 50 }]

export function readUrl(token: Token | undefined, { place }: ValueContext): CssUrl | undefined {
  const address = argumentsOf(token, 'url')?.[0]
  return address && { kind: 'url', url: address.value.trim(), place }
}

export function readImage(token: Token | undefined, context: ValueContext): CssImage | undefined {
  const [, repeating, kind] = /^(repeating-)?(linear|radial)-gradient$/.exec(token?.value ?? '') ?? []
  if (token?.type !== 'function' || !kind) return readUrl(token, context)
  const terms = splitAt(token.arguments, ',')
  const hasShape = !readStops(terms[0]!, context)
  const stops = complete(terms.slice(hasShape ? 1 : 0).map((term) => readStops(term, context)))?.flat()
  // Colours always blend in sRGB, whatever space follows `in`.
  const space = terms[0]!.findIndex((word) => wordOf(word) === 'in')
  const words = hasShape ? terms[0]!.slice(0, space < 0 ? undefined : space) : []
  const shape = kind === 'linear' ? readDirection(words) : readShape(words, context)
  if (!shape || !stops?.length || stops.length > MOST_STOPS) return undefined
  return { ...shape, stops, repeats: repeating !== undefined }
}

function readStops([first, ...places]: readonly Token[], context: ValueContext): CssStop[] | undefined {
  const color = readColor(first, context)
  const lengths = complete(places.map((place) => readLength(place, context)))
  if (color === undefined || !lengths || lengths.length > 2) return undefined
  return lengths.length === 0 ? [{ color }] : lengths.map((at) => ({ color, at }))
}

function readDirection([first, ...sides]: readonly Token[]):
  Pick<CssLinearGradient, 'kind' | 'towards'> | undefined {
  if (wordOf(first) !== 'to') {
    const towards = first ? readAngle(first) : 180
    return towards === undefined || sides.length > 0 ? undefined : { kind: 'linear', towards }
  }
  const steps = complete(sides.map((side) => DIRECTIONS.get(wordOf(side) ?? ''))) ?? []
  const [x, y] = steps.reduce<[number, number]>(
    ([across, down], step) => [across + step[0], down + step[1]],
    [0, 0],
  )
  if (steps.length === 1) return { kind: 'linear', towards: (Math.atan2(x, -y) * 180) / Math.PI }
  return steps.length === 2 && x !== 0 && y !== 0 ? { kind: 'linear', towards: [x, y] } : undefined
}

function readShape(
  tokens: readonly Token[],
  context: ValueContext,
): Omit<CssRadialGradient, 'stops' | 'repeats'> | undefined {
  const at = tokens.findIndex((token) => wordOf(token) === 'at')
  const center = at < 0 ? CENTER : readPosition(tokens.slice(at + 1), context)
  const form = tokens.slice(0, at < 0 ? undefined : at)
  const named = REACHES.find((reach) => form.some((token) => wordOf(token) === reach))
  const sizes = form.filter((token) => !['circle', 'ellipse', named].includes(wordOf(token) ?? ''))
  const radii = complete(sizes.map((token) => readLength(token, context)))
  if (!center || !radii || radii.length > 2) return undefined
  const isCircle = radii.length === 1 || form.some((token) => wordOf(token) === 'circle')
  const reach = radii.length > 0 ? ([radii[0]!, radii.at(-1)!] as const) : (named ?? 'farthest-corner')
  return { kind: 'radial', isCircle, reach, center }
}
