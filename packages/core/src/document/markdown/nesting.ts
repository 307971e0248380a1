import { limitError, type Limits } from '../../diagnostics/limits.ts'
import type { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Place } from '../../diagnostics/warning.ts'
import type { Reading } from '../source.ts'
import { HtmlDepth } from './html-depth.ts'
import { hasNoteChain } from './note-chains.ts'

const CONTAINER_MARKER =
  /[ \t]*(>|(?:[-+*:]|\d{1,9}[.)])(?=[ \t]|$)|\[\^[^\]\s]{1,999}\]:|(?:!!!|\?\?\?)(?=[ +]))/y
const ANY_MARK = /^[ \t]*[-+:>\d!?]|[*[\]`~_<|]|-->/
const THEMATIC_BREAK = /^[ \t]*(?:-[- \t]*|\*[* \t]*)$/
const CODE_FENCE = /[ \t]*(`{3,}(?![^`]*`)|~{3,})/y
const COLON_FENCE = /^([ \t]*)(:{3,})[ \t]*(.*)/
const CONTAINER_NAME = /^(?:\{.*\}$|[a-z][\w-]*(?:[ \t[{]|$))/i
const INLINE_DELIMITER = /\\.|`+|[[\]]|\*+|_+|~+/g

export function htmlNestingError(limits: Limits, place: Place): MarksetError {
  return limitError('nestingDepth', limits, 'HTML elements are nested too deeply', place)
}

export function nestingError(limits: Limits, place: Place): MarksetError {
  return limitError('nestingDepth', limits, 'quotes, lists or inline styles are nested too deeply', place)
}

export function noteNestingError(limits: Limits, place: Place): MarksetError {
  return limitError('nestingDepth', limits, 'footnotes are nested too deeply', place)
}

/**
 * Refuses deep nesting before the parser, which is quadratic in it, has begun. One pass estimates the depth and
 * errs on the low side; the exact depth is checked on the finished tree.
 */
export function checkNesting(
  text: string,
  { limits, flavor }: Pick<Reading, 'limits' | 'flavor'>,
  { file, line: firstLine = 1 }: Place,
): void {
  const limit = limits.nestingDepth
  /** The columns of the open containers' markers. */
  const columns: number[] = []
  const inline = new InlineDepth()
  const html = new HtmlDepth()
  const fences = new FenceDepth()
  const noteLines: string[] = []
  let fence: { marks: string; depth: number } | undefined

  for (let start = 0, end, number = firstLine; start < text.length; start = end + 1, number++) {
    end = text.indexOf('\n', start)
    if (end < 0) end = text.length
    const line = text.slice(start, end)
    if (fence) {
      const leavesContainer = fence.depth > 0 && /^[^\s>]/.test(line)
      if (leavesContainer || line.replace(/^[ \t>]*/, '').startsWith(fence.marks)) fence = undefined
      continue
    }
    const indent = line === '' ? -1 : line.search(/[^ \t]/)
    if (indent < 0 || THEMATIC_BREAK.test(line)) {
      inline.endParagraph()
      html.endParagraph()
      continue
    }
    if (columns.length === 0 && !ANY_MARK.test(line)) continue
    if (line.startsWith('[^') && html.isClosed) noteLines.push(line)
    const contentStart = openContainers(line, indent, columns, limit)
    const fenceDepth = flavor === 'extended' && line.startsWith(':::', indent) ? fences.read(line) : undefined
    if (fenceDepth !== undefined) {
      if (fenceDepth > limit) throw nestingError(limits, { file, line: number })
      html.closeAll()
    }
    if (contentStart === undefined) {
      html.read(line, false)
      continue
    }
    if (contentStart > indent && /[^>\s]/.test(line.slice(0, contentStart))) inline.endParagraph()
    CODE_FENCE.lastIndex = contentStart
    const marks = CODE_FENCE.exec(line)?.[1]
    if (marks) fence = { marks, depth: columns.length }
    if (columns.length > limit || (!marks && inline.read(line) > limit))
      throw nestingError(limits, { file, line: number })
    if (!marks && html.read(line, columns.length === 0 && !line.startsWith('#', indent)) > limit)
      throw htmlNestingError(limits, { file, line: number })
  }
  if (flavor !== 'commonmark' && hasNoteChain(text, noteLines, limit))
    throw noteNestingError(limits, { file })
}

/** Brings the open containers up to date with a line, and returns where its content starts, unless that is code. */
function openContainers(line: string, indent: number, columns: number[], limit: number): number | undefined {
  const tabs = line.slice(0, indent).split('\t').length - 1
  const start = indent + 3 * tabs
  while ((columns.at(-1) ?? -2) + 2 > start) columns.pop()
  if (start >= (columns.length === 0 ? 4 : (columns.at(-1) ?? 0) + 8)) return undefined
  let offset = indent
  for (let marker; columns.length <= limit; offset = CONTAINER_MARKER.lastIndex) {
    CONTAINER_MARKER.lastIndex = offset
    if (!(marker = CONTAINER_MARKER.exec(line)?.[1])) break
    columns.push(CONTAINER_MARKER.lastIndex - marker.length + 3 * tabs)
  }
  return offset
}

/** The depth of closed pairs of brackets and emphasis marks in one paragraph. */
class InlineDepth {
  /** For each kind of mark, the depth reached so far inside each one that is open. */
  private readonly open = new Map<string, number[]>()
  private deepest = 0

  endParagraph(): void {
    if (this.open.size > 0) this.open.clear()
  }

  read(line: string): number {
    let codeMarks: string | undefined
    INLINE_DELIMITER.lastIndex = 0
    for (let match; (match = INLINE_DELIMITER.exec(line));) {
      const { 0: run, index } = match
      const mark = run.charAt(0)
      if (codeMarks) {
        if (run === codeMarks) codeMarks = undefined
      } else if (mark === '`') {
        codeMarks = run
      } else if (mark === '[' || mark === ']') {
        this.count('[', mark === '[', 1)
      } else if (mark !== '\\' && (mark !== '~' || run.length <= 2)) {
        const [before = ' ', after = ' '] = [line[index - 1], line[index + run.length]]
        const lean = weightOf(after) - weightOf(before)
        if (lean !== 0) this.count(mark, lean > 0, Math.ceil(run.length / 2))
      }
    }
    return this.deepest
  }

  private count(mark: string, opens: boolean, levels: number): void {
    const stack = this.open.get(mark) ?? []
    this.open.set(mark, stack)
    for (let level = 0; level < levels; level++) {
      if (opens) {
        stack.push(0)
        continue
      }
      const depth = (stack.pop() ?? -1) + 1
      this.deepest = Math.max(this.deepest, depth)
      if (stack.length > 0) stack.push(Math.max(stack.pop() ?? 0, depth))
    }
  }
}

/** The `:::` containers that are open at the margin. */
class FenceDepth {
  /** How many colons opened each. */
  private readonly open: number[] = []

  /** Gives the depth, or nothing if the line is no fence. */
  read(line: string): number | undefined {
    const [, indent, colons = '', rest = ''] = COLON_FENCE.exec(line) ?? []
    if (!colons) return undefined
    if (rest === '') {
      const index = this.open.lastIndexOf(colons.length)
      this.open.length = Math.max(0, index < 0 ? this.open.length - 1 : index)
    } else if (!indent && CONTAINER_NAME.test(rest)) this.open.push(colons.length)
    return this.open.length
  }
}

/** An emphasis mark opens towards its heavier neighbour: a letter outweighs punctuation, and that a space. */
function weightOf(character: string): number {
  return /\s/.test(character) ? 0 : /[\p{P}\p{S}]/u.test(character) ? 1 : 2
}
