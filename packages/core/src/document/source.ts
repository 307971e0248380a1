import type { Root } from 'mdast'
import type { PluggableList } from 'unified'
import type { Limits } from '../diagnostics/limits.ts'
import type { Warn } from '../diagnostics/warning.ts'
import type { Chapter } from './element-tree.ts'
import type { MarkdownParser } from './markdown/markdown-parser.ts'

export type Flavor = 'commonmark' | 'gfm' | 'extended'

/** One file of a document. */
export interface Source {
  readonly markdown: string
  readonly path?: string
  /** remark plugins for the syntax of its dialect. */
  readonly syntax?: PluggableList
  /** Changes its Markdown tree in place, before the caller's plugins see it. */
  transform?(root: Root, parser: MarkdownParser): Promise<void>
  /** Changes its element tree, once raw HTML has been parsed. */
  revise?(chapter: Chapter): Chapter
  /** `revise` gives it a heading, so its front matter need not. */
  readonly isTitled?: boolean
}

/** What every step from text to model needs to know. */
export interface Reading {
  readonly flavor: Flavor
  /** A newline inside a paragraph is a line break. */
  readonly breaks?: boolean
  readonly limits: Limits
  readonly warn: Warn
}

/** The text with no byte-order mark, and with `\n` at every line's end. */
export function cleanText(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n')
}

export function countLineEnds(text: string, from = 0, to = text.length): number {
  let count = 0
  for (let index = from; index < to; index++) if (text.charCodeAt(index) === 10) count++
  return count
}
