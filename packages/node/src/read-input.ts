import { limitError, type Limits } from '@markset/core/diagnostics/limits'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Warn } from '@markset/core/diagnostics/warning'
import { decodeText } from '@markset/core/document/decode'
import type { Source } from '@markset/core/document/source'
import type { Chapter, MarkdownInput } from './options.ts'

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
    if (size > limits.inputBytes)
      throw limitError('inputBytes', limits, 'the Markdown is too large', { file })
    const text = typeof markdown === 'string' ? markdown : await decodeText(markdown, { file, warn })
    sources.push({ markdown: text, path: file })
  }
  return sources
}
