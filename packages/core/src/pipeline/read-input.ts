import { checkInputBytes, type Limits } from '../diagnostics/limits.ts'
import { MarksetError } from '../diagnostics/markset-error.ts'
import type { Warn } from '../diagnostics/warning.ts'
import { decodeText } from '../document/decode.ts'
import type { Source } from '../document/source.ts'

/** One file of a book. Its images and its links to other chapters start from `path`. */
export interface Chapter {
  readonly markdown: string | Uint8Array
  readonly path?: string
}

/** A whole book or site, by the path of its folder or of its marker, such as `book.toml`, inside `baseDir`. */
interface WholeProject {
  readonly project: string
}

export type MarkdownInput = string | Uint8Array | readonly Chapter[] | WholeProject

function isContent(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || value instanceof Uint8Array
}

function isChapter(value: unknown): value is Chapter {
  const { markdown, path } = (value ?? {}) as Partial<Chapter>
  return isContent(markdown) && (path === undefined || typeof path === 'string')
}

/** The input as text, one source for each chapter. */
export async function readInput(input: MarkdownInput, limits: Limits, warn: Warn): Promise<Source[]> {
  const chapters = isContent(input) ? [{ markdown: input }] : input
  if (!Array.isArray(chapters) || !chapters.every(isChapter)) {
    throw new MarksetError('invalid-input', 'the input is not Markdown', {
      hint: 'pass a string, bytes, or a list of { markdown, path }',
    })
  }
  const sources: Source[] = []
  let size = 0
  for (const { markdown, path: file } of chapters as readonly Chapter[]) {
    // Before decoding. Text has at least as many bytes as characters, and is counted exactly later.
    size += markdown.length
    checkInputBytes(size, limits, file)
    const text = typeof markdown === 'string' ? markdown : await decodeText(markdown, { file, warn })
    sources.push({ markdown: text, path: file })
  }
  return sources
}
