// What the tags of GitBook and Jekyll and the shortcodes of Hugo have in common.
import { htmlTag } from './components.ts'
import { continuationPrefix, fenced, keepLines, type SourceText } from './source-text.ts'

export interface Span {
  readonly start: number
  readonly end: number
}

export function link(url = '', text = url): string {
  return `${htmlTag('a', { href: url })}${text.replace(/[\\`*_[\]<>&$]/g, '\\$&')}</a>`
}

/** Puts a line on its own, wherever in a line its tag stood. */
export function onOwnLine(line: string, text: string, start: number, end: number): string {
  const prefix = continuationPrefix(text, start)
  const startsLine = start === 0 || start - text.lastIndexOf('\n', start - 1) - 1 === prefix.length
  const endsLine = /^[ \t]*(?:\n|$)/.test(text.slice(end, end + 80))
  return `${startsLine ? '' : `\n${prefix}`}${line}${endsLine ? '' : `\n${prefix}`}`
}

/** The fence that stands for a pair of tags around code. `span` is their place in `text`. */
export function codeBlock(code: SourceText, info: string, text: string, { start, end }: Span): SourceText {
  const prefix = continuationPrefix(text, start)
  const isFilled = (line: string): boolean => line.trim() !== '' && line.trimEnd() !== prefix.trimEnd()
  const typed = code.text.split('\n')
  const [first, last] = [typed.findIndex(isFilled), typed.findLastIndex(isFilled)]
  const kept = keepLines(code, (_, index) => index >= first && index <= last)
  const isIndented = typed.every((line) => !isFilled(line) || line.startsWith(prefix))
  const fence = fenced(kept, info.replace(/[`\n]/g, ' '))
  const lines = fence.text
    .split('\n')
    .map((line, index, all) => (index === 0 || (isIndented && index < all.length - 1) ? line : prefix + line))
  const placed = onOwnLine(lines.join('\n'), text, start, end)
  const origins = placed.startsWith('\n') ? [fence.origins[0] ?? {}, ...fence.origins] : [...fence.origins]
  if (placed.endsWith(`\n${prefix}`)) origins.push(origins.at(-1) ?? {})
  return { text: placed, origins }
}
