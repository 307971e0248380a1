import { messageOf } from '../../../diagnostics/markset-error.ts'
import { DiagramError, DiagramSizeError, UnsupportedDiagram } from '../diagram-error.ts'

/** Where each of Mermaid's parsers puts the place of an error. */
interface Failure {
  readonly name?: string
  /** Jison's. Its lines count from 0, and `loc` is of the token before. */
  readonly hash?: { readonly line?: number; readonly text?: string; readonly token?: string | null }
  /** Of YAML. */
  readonly mark?: { readonly line?: number }
  readonly reason?: string
}

const MAX_QUOTE = 60

/** Mermaid parses without the front matter, directives and comments, so its lines are matched to the source's. */
function lineInSource(source: string, code: string, line: number): number {
  const plain = (text: string): string =>
    text
      .replace(/%%\{.*\}%%/, '')
      .replace(/["']/g, '')
      .trim()
  const lines = source.split(/\r\n?|\n/).map(plain)
  const isFence = (text: string): boolean => text === '---'
  const opening = lines.findIndex(Boolean)
  let next = isFence(lines[opening] ?? '')
    ? lines.findIndex((text, at) => at > opening && isFence(text)) + 1
    : 0
  for (const wanted of code.split('\n', line).map(plain).filter(Boolean)) {
    const found = lines.indexOf(wanted, next)
    if (found >= 0) next = found + 1
  }
  return Math.max(1, next)
}

function quote(source: string, line: number): string {
  const text = source.split(/\r\n?|\n/)[line - 1]?.trim() ?? ''
  return `"${text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE)}…` : text}"`
}

function unknownKind(source: string, code: string): DiagramError {
  const [keyword] = /^\S{1,40}/.exec(code) ?? []
  if (keyword === undefined) return new DiagramError('it is empty')
  return new UnsupportedDiagram(`Mermaid has no kind of diagram called "${keyword}"`, {
    line: lineInSource(source, code, 1),
    hint: 'check its spelling; a kind that needs a plugin must be included as an image',
  })
}

/** `code` is what the parser was given, if the front matter could be read. */
export function explainFailure(error: unknown, source: string, code: string | undefined): Error {
  if (error instanceof DiagramSizeError || error instanceof DiagramError) return error
  const message = messageOf(error)
  const { name, hash, mark, reason } = (error ?? {}) as Failure
  if (name === 'UnknownDiagramError')
    return unknownKind(source, code ?? message.replace(/^.*?text: */, '').trim())
  if (code === undefined) {
    const line = mark?.line === undefined ? undefined : mark.line + 2
    return new DiagramError(`its front matter cannot be read: ${reason ?? message}`, { line })
  }
  const edges = /^Edge limit exceeded\. (\d+)/.exec(message)?.[1]
  if (edges) return new DiagramSizeError(`over ${edges} edges`)

  const stated = /\b(?:Parse|Lexical|Lexer) error on line (\d+|\?)/.exec(message)?.[1]
  if (stated === undefined) {
    const isFault = error instanceof TypeError || error instanceof RangeError
    const cause = (reason ?? message).split('\n', 1)[0]?.replace(/\.$/, '')
    return new DiagramError(isFault ? `Mermaid could not lay it out (${cause})` : `Mermaid says: ${cause}`)
  }
  const line = lineInSource(source, code, Number(stated) || code.split('\n').length)
  const endsEarly = stated === '?' || /^(?:EOF|1)$/.test(String(hash?.token))
  const cause = endsEarly
    ? `it ends too early, after ${quote(source, line)}`
    : `${quote(source, line)} is not understood`
  return new DiagramError(cause, { line })
}
