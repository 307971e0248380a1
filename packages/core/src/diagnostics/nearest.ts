const fold = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, '')

/** Edits between two words, where swapping two neighbours counts as one. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        (previous[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (previous[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (twoBack[j - 2] ?? Infinity) + 1 : Infinity,
      )
    }
    twoBack = previous
    previous = row
  }
  return previous[b.length] ?? Infinity
}

/** The candidate that a mistyped word most likely meant, if any is close. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const typed = fold(word.slice(0, 64))
  let best: string | undefined
  let least = Math.max(1, Math.round(typed.length / 3)) + 1
  for (const candidate of candidates) {
    const distance = editDistance(typed, fold(candidate))
    if (distance < least) [best, least] = [candidate, distance]
  }
  if (best !== undefined || typed.length < 3) return best
  return candidates.find((candidate) => fold(candidate).startsWith(typed))
}
