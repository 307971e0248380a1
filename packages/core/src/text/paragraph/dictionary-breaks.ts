/** Thai, Lao, Burmese and Khmer, which put no spaces between words. */
const UNSPACED_RUN = /[\u0e01-\u0eff\u1000-\u109f\u1780-\u17ff]{2,}/g
/** Signs of repetition, abbreviation and ending, which belong to the word before them. */
const NEVER_FIRST = /[\u0e2f\u0e46\u0eaf\u0ec6\u104a\u104b\u17d4-\u17d7]/
/** `Intl.Segmenter` takes quadratic time, so it sees this much at once. */
const WINDOW = 600
/** A window's end cuts a word, which unsettles the boundaries near it. They are left to the next window. */
const OVERLAP = 60

let segmenter: Intl.Segmenter | undefined

/** Calls `allow` with the offset of each boundary between words that only a dictionary can find. */
export function findDictionaryBreaks(text: string, allow: (offset: number) => void): void {
  for (const { 0: run, index: runStart } of text.matchAll(UNSPACED_RUN)) {
    // The dictionary is chosen by script. Naming a locale only keeps the machine's own out of it.
    segmenter ??= new Intl.Segmenter('th', { granularity: 'word' })
    let start = 0
    while (start < run.length) {
      const isLast = start + WINDOW >= run.length
      let last = 0
      for (const { index } of segmenter.segment(run.slice(start, start + WINDOW))) {
        if (!isLast && index > WINDOW - OVERLAP) break
        if (index > 0 && !NEVER_FIRST.test(run.charAt(start + index))) allow(runStart + start + index)
        last = index
      }
      start += isLast || last === 0 ? WINDOW : last
    }
  }
}
