/** The code points that a font has, as ascending boundaries: a start, its end (exclusive), the next start… */
export type Coverage = readonly number[]

const CODE_POINT_LIMIT = 0x110000

/** How many boundaries lie at or below the code point. */
function rank(coverage: Coverage, codePoint: number): number {
  let [low, high] = [0, coverage.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((coverage[middle] ?? 0) <= codePoint) low = middle + 1
    else high = middle
  }
  return low
}

export function covers(coverage: Coverage, codePoint: number): boolean {
  return rank(coverage, codePoint) % 2 === 1
}

/** How many of the code points from `start` up to `end` are covered. */
export function countCovered(coverage: Coverage, start: number, end: number): number {
  let count = 0
  for (let at = rank(coverage, start) & ~1; (coverage[at] ?? end) < end; at += 2) {
    count += Math.min(end, coverage[at + 1] ?? 0) - Math.max(start, coverage[at] ?? 0)
  }
  return count
}

/** Of ranges in any order, each with its first and last code point. */
export function coverageOf(ranges: readonly (readonly [number, number])[]): Coverage {
  const coverage: number[] = []
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) extend(coverage, first, last + 1)
  return coverage
}

export function intersect(a: Coverage, b: Coverage): Coverage {
  const both: number[] = []
  for (let [i, j] = [0, 0]; i < a.length && j < b.length;) {
    extend(both, Math.max(a[i]!, b[j]!), Math.min(a[i + 1]!, b[j + 1]!))
    if (a[i + 1]! < b[j + 1]!) i += 2
    else j += 2
  }
  return both
}

/** Adds a range that starts no earlier than those before it. */
function extend(coverage: number[], start: number, end: number): void {
  const last = coverage.at(-1) ?? -1
  if (end <= Math.max(start, last)) return
  if (start <= last) coverage[coverage.length - 1] = end
  else coverage.push(start, end)
}

/** Reads the Unicode part of a `cmap` table. */
export function readCoverage(cmap: DataView): Coverage {
  const subtables = new Map<number, number>()
  for (let index = 0; index < cmap.getUint16(2); index++) {
    const record = 4 + index * 8
    const [platform, encoding] = [cmap.getUint16(record), cmap.getUint16(record + 2)]
    const offset = cmap.getUint32(record + 4)
    const unicode = platform === 0 || (platform === 3 && (encoding === 1 || encoding === 10))
    if (unicode) subtables.set(cmap.getUint16(offset), offset)
  }
  const coverage: number[] = []
  const add: AddRange = (start, end) => extend(coverage, start, end)
  for (const [format, readSubtable] of SUBTABLE_READERS) {
    const offset = subtables.get(format)
    if (offset === undefined) continue
    readSubtable(cmap, offset, add)
    break
  }
  return coverage
}

type AddRange = (start: number, end: number) => void

function readGroups(cmap: DataView, offset: number, add: AddRange): void {
  const end = offset + 16 + cmap.getUint32(offset + 12) * 12
  for (let at = offset + 16; at < end; at += 12) {
    const startsAtMissingGlyph = cmap.getUint32(at + 8) === 0
    add(
      cmap.getUint32(at) + Number(startsAtMissingGlyph),
      Math.min(cmap.getUint32(at + 4) + 1, CODE_POINT_LIMIT),
    )
  }
}

function readSegments(cmap: DataView, offset: number, add: AddRange): void {
  const arrayBytes = cmap.getUint16(offset + 6)
  // Never going back bounds the work that overlapping segments can cause.
  let next = 0
  for (let at = offset + 14; at < offset + 14 + arrayBytes; at += 2) {
    const [last, first] = [Math.min(cmap.getUint16(at), 0xfffe), cmap.getUint16(at + 2 + arrayBytes)]
    const delta = cmap.getUint16(at + 2 + arrayBytes * 2)
    const pointerAt = at + 2 + arrayBytes * 3
    const pointer = cmap.getUint16(pointerAt)
    for (next = Math.max(next, first); next <= last; next++) {
      const stored = pointer === 0 ? next : cmap.getUint16(pointerAt + pointer + (next - first) * 2)
      if ((pointer === 0 || stored !== 0) && (stored + delta) % 0x10000 !== 0) add(next, next + 1)
    }
  }
}

function readTrimmedArray(cmap: DataView, offset: number, add: AddRange): void {
  const first = cmap.getUint16(offset + 6)
  for (let index = 0; index < cmap.getUint16(offset + 8); index++) {
    if (cmap.getUint16(offset + 10 + index * 2) !== 0) add(first + index, first + index + 1)
  }
}

/** By format, the fullest first. */
const SUBTABLE_READERS = [
  [12, readGroups],
  [4, readSegments],
  [6, readTrimmedArray],
] as const
