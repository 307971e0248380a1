import type { GridLine, Track, TrackList, TrackSize } from '../style.ts'
import { readInteger, readPositiveLength } from './lengths.ts'
import {
  argumentsOf,
  complete,
  either,
  keyword,
  readName,
  splitAt,
  wordOf,
  type Token,
  type ValueContext,
} from './tokens.ts'

/** No page has room for more, and it bounds the work that a line's number can ask for. */
export const MOST_TRACKS = 1000

const readFixedSize = either(keyword(['auto', 'min-content', 'max-content']), readPositiveLength)

function readTrackSize(token: Token | undefined, context: ValueContext): TrackSize | undefined {
  const fr = Number(/^([\d.]{1,9})fr$/.exec(wordOf(token) ?? '')?.[1])
  return Number.isNaN(fr) ? readFixedSize(token, context) : { fr }
}

function readTrack(token: Token, context: ValueContext): Track | undefined {
  const range = argumentsOf(token, 'minmax')
  if (range) {
    const [min, max] = [readFixedSize(range[0], context), readTrackSize(range[2], context)]
    return min === undefined || max === undefined ? undefined : { min, max }
  }
  const size = argumentsOf(token, 'fit-content') ? 'max-content' : readTrackSize(token, context)
  if (size === undefined) return undefined
  return {
    min: token.value === 'fit-content' || (typeof size === 'object' && 'fr' in size) ? 'auto' : size,
    max: size,
  }
}

export function readTracks(tokens: readonly Token[], context: ValueContext): TrackList | undefined {
  const tracks: Track[] = []
  const names: string[][] = [[]]
  let filling: TrackList['filling']
  let isNaming = false
  if (tokens.length === 1 && wordOf(tokens[0]) === 'none') return { tracks, names }
  for (const token of tokens) {
    if (token.type === 'word' && (isNaming || token.value.startsWith('['))) {
      names.at(-1)!.push(token.value.replace(/[[\]]/g, ''))
      isNaming = !token.value.endsWith(']')
      continue
    }
    const [[times] = [], pattern] = splitAt(argumentsOf(token, 'repeat') ?? [], ',')
    const track = pattern ? undefined : readTrack(token, context)
    const repeated = pattern ? readTracks(pattern, context) : track && { tracks: [track], names: [[], []] }
    if (!repeated?.tracks.length) return undefined
    const fill = /^auto-fi(?:ll|t)$/.exec(wordOf(times) ?? '')?.[0]
    if (fill) filling = { at: tracks.length, tracks: repeated.tracks, dropsEmpty: fill === 'auto-fit' }
    const count = fill ? 0 : pattern ? (readInteger(times, context) ?? -1) : 1
    if (count < 0 || tracks.length + count * repeated.tracks.length > MOST_TRACKS) return undefined
    for (let turn = 0; turn < count; turn++) {
      tracks.push(...repeated.tracks)
      names.at(-1)!.push(...repeated.names[0]!)
      names.push(...repeated.names.slice(1).map((line) => [...line]))
    }
  }
  return tracks.length > 0 || filling ? { tracks, names, filling } : undefined
}

export function readAreas(tokens: readonly Token[]): string[][] | undefined {
  if (tokens.length === 1 && wordOf(tokens[0]) === 'none') return []
  const rows = complete(
    tokens.map(({ type, value }) => (type === 'string' ? value.trim().split(/\s+/) : undefined)),
  )
  const width = rows?.[0]?.length ?? 0
  return rows?.every((row) => row.length === width) && Math.max(width, rows.length) <= MOST_TRACKS
    ? rows
    : undefined
}

export function readGridLine(tokens: readonly Token[], context: ValueContext): GridLine | undefined {
  const [first, second] = tokens
  const number = readInteger(second ?? first, context)
  const within = (count: number): number => Math.max(-MOST_TRACKS, Math.min(MOST_TRACKS, count))
  if (tokens.length === 2 && wordOf(first) === 'span')
    return number && number > 0 ? { span: within(number) } : undefined
  if (tokens.length !== 1) return undefined
  if (number !== undefined) return number === 0 ? undefined : { line: within(number) }
  const name = readName(first)
  return wordOf(first) === 'auto' ? 'auto' : name === undefined ? undefined : { name }
}
