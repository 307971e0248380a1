/** From 1, with both ends included. An open end is infinite. */
export type PageRange = readonly [first: number, last: number]

/** Reads `1-5, 8, 11-`. Nothing if any part of it is wrong. */
export function readPageRanges(written: string | number): PageRange[] | undefined {
  const ranges = String(written)
    .split(',')
    .map((part): PageRange => {
      const [first = '', last = first, ...more] = part.split('-').map((end) => end.trim())
      if (more.length > 0 || !/^\d+$/.test(first + last)) return [0, 0]
      return [Number(first || 1), Number(last || Infinity)]
    })
  return ranges.every(([first, last]) => first >= 1 && first <= last) ? ranges : undefined
}
