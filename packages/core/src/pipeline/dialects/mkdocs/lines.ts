import type { Place } from '../../../diagnostics/warning.ts'
import type { SourceText } from '../../project/source-text.ts'

export interface Line {
  readonly text: string
  readonly origin: Place
}

export function linesOf({ text, origins }: SourceText): Line[] {
  return text.split('\n').map((line, index) => ({ text: line, origin: origins[index] ?? {} }))
}

/** `fallback` is the origin of a text that has no line left. */
export function textOfLines(lines: readonly Line[], fallback: Place = {}): SourceText {
  return {
    text: lines.map(({ text }) => text).join('\n'),
    origins: lines.length > 0 ? lines.map(({ origin }) => origin) : [fallback],
  }
}

export const indentOf = (text: string): number => text.length - text.trimStart().length

/** Without the indentation that all share. */
export function dedented(lines: readonly Line[]): Line[] {
  const shared = lines.reduce(
    (least, { text }) => (text.trim() ? Math.min(least, indentOf(text)) : least),
    1e9,
  )
  return lines.map((line) => ({ ...line, text: line.text.slice(shared) }))
}
