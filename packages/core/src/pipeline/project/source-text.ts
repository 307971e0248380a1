import type { Place } from '../../diagnostics/warning.ts'
import { withoutFrontMatter } from '../../document/front-matter.ts'
import { countLineEnds } from '../../document/source.ts'

/** Text that remembers, through edits, where each of its lines was written. */
export interface SourceText {
  readonly text: string
  readonly origins: readonly Place[]
}

export interface Edit {
  readonly start: number
  readonly end: number
  /** New lines of a plain string count as written where the edit starts. */
  readonly replacement: string | SourceText
}

export function sourceText(text: string, file: string | undefined, firstLine = 1): SourceText {
  const origins = Array.from({ length: countLineEnds(text) + 1 }, (_, index) => ({
    file,
    line: firstLine + index,
  }))
  return { text, origins }
}

/** Finds where offsets were written. Asking in rising order takes linear time in all. */
export function placeFinder({ text, origins }: SourceText): (offset: number) => Place {
  let reached = 0
  let line = 0
  return (offset) => {
    line += offset < reached ? -countLineEnds(text, offset, reached) : countLineEnds(text, reached, offset)
    reached = offset
    return origins[line] ?? {}
  }
}

/** An edit that starts inside an earlier one is left out. */
export function applyEdits(source: SourceText, edits: readonly Edit[]): SourceText {
  if (edits.length === 0) return source
  const parts: string[] = []
  const origins = source.origins.slice(0, 1)
  let offset = 0
  let line = 0
  const keepUpTo = (end: number): void => {
    parts.push(source.text.slice(offset, end))
    for (let count = countLineEnds(source.text, offset, end); count > 0; count--) {
      origins.push(source.origins[++line] ?? {})
    }
  }

  for (const { start, end, replacement } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < offset) continue
    keepUpTo(start)
    const added = typeof replacement === 'string' ? { text: replacement, origins: [] } : replacement
    const originOf = (index: number): Place => added.origins[index] ?? source.origins[line] ?? {}
    parts.push(added.text)
    if (added.origins.length > 0) origins[origins.length - 1] = originOf(0)
    for (let index = 1, count = countLineEnds(added.text); index <= count; index++)
      origins.push(originOf(index))
    line += countLineEnds(source.text, start, end)
    offset = end
  }
  keepUpTo(source.text.length)
  return { text: parts.join(''), origins }
}

/** What a new line needs in front to stay in the same quotes and list items as the text at `offset`. */
export function continuationPrefix(text: string, offset: number): string {
  const before = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset)
  const markers = /^(?:[ \t>]|[-+*][ \t]|\d{1,9}[.)][ \t])*/.exec(offset === 0 ? '' : before)?.[0] ?? ''
  return markers.replace(/[^>\t]/g, ' ')
}

/** The lines that pass the test. They count from 0. */
export function keepLines(source: SourceText, keeps: (line: string, index: number) => boolean): SourceText {
  const lines = source.text.split('\n')
  const kept = lines.flatMap((line, index) => (keeps(line, index) ? index : []))
  return {
    text: kept.map((index) => lines[index]).join('\n'),
    origins: kept.length > 0 ? kept.map((index) => source.origins[index] ?? {}) : source.origins.slice(0, 1),
  }
}

export function withoutLastLineEnd(source: SourceText): SourceText {
  if (!source.text.endsWith('\n')) return source
  return { text: source.text.slice(0, -1), origins: source.origins.slice(0, -1) }
}

/** With `prefix` before every line but the first: see `continuationPrefix`. */
export function continuedWith(prefix: string, { text, origins }: SourceText): SourceText {
  return { text: text.replaceAll('\n', `\n${prefix}`), origins }
}

/** A fence that nothing in the code can close. */
export function fenced(code: SourceText, info: string): SourceText {
  const longestRun = (code.text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2)
  const fence = '`'.repeat(longestRun + 1)
  const origins = [code.origins[0] ?? {}, ...code.origins, code.origins.at(-1) ?? {}]
  return { text: `${fence}${info}\n${code.text}\n${fence}`, origins }
}

/** The front matter as it was typed, and the text below it. */
export function splitFrontMatter(source: SourceText): { head: SourceText; body: SourceText } {
  const blanked = withoutFrontMatter(source.text)
  const lines = blanked === source.text ? [] : source.text.split('\n')
  const count = blanked.split('\n', lines.length).findLastIndex((line, index) => line !== lines[index]) + 1
  if (count === 0) return { head: { text: '', origins: [] }, body: source }
  return {
    head: keepLines(source, (_, index) => index < count),
    body: keepLines(source, (_, index) => index >= count),
  }
}
