import { limitError, type Limits } from '../../diagnostics/limits.ts'
import type { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Place } from '../../diagnostics/warning.ts'

const CONTAINER_MARKER =
  /[ \t]*(>|(?:[-+*:]|\d{1,9}[.)])(?=[ \t]|$)|\[\^[^\]\s]{1,999}\]:|(?:!!!|\?\?\?)(?=[ +]))/y
const THEMATIC_BREAK = /^[ \t]*(?:-[- \t]*|\*[* \t]*)$/
const CODE_FENCE = /[ \t]*(`{3,}(?!.*`)|~{3,})/y
const INLINE_DELIMITER = /\\.|`+|[[\]]|\*+|_+|~+/g

export function nestingError(limits: Limits, place: Place): MarksetError {
  return limitError('nestingDepth', limits, 'quotes, lists or inline styles are nested too deeply', place)
}

/**
 * Refuses deep nesting before the parser, which is quadratic in it, has begun. One pass estimates the depth and
 * errs on the low side; the exact depth is checked on the finished tree.
 */
export function checkNesting(text: string, limits: Limits, { file, line: firstLine = 1 }: Place): void {
  /** The columns of the open containers' markers. */
  const columns: number[] = []
  let fence: { marks: string; depth: number } | undefined
  let inline = new InlineDepth()

  text.split('\n').forEach((line, index) => {
    if (fence) {
      if (line.replace(/^[ \t>]*/, '').startsWith(fence.marks) || (fence.depth > 0 && /^[^\s>]/.test(line)))
        fence = undefined
      return
    }
    const indent = line.search(/[^ \t]/)
    if (indent < 0 || THEMATIC_BREAK.test(line)) {
      inline = new InlineDepth()
      return
    }
    const contentStart = openContainers(line, indent, columns, limits.nestingDepth)
    if (contentStart === undefined) return
    if (/[^>\s]/.test(line.slice(0, contentStart))) inline = new InlineDepth()
    CODE_FENCE.lastIndex = contentStart
    const marks = CODE_FENCE.exec(line)?.[1]
    if (marks) fence = { marks, depth: columns.length }
    if (columns.length > limits.nestingDepth || (!marks && inline.read(line) > limits.nestingDepth)) {
      throw nestingError(limits, { file, line: firstLine + index })
    }
  })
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

  read(line: string): number {
    let codeMarks: string | undefined
    for (const { 0: run, index } of line.matchAll(INLINE_DELIMITER)) {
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

/** An emphasis mark opens towards its heavier neighbour: a letter outweighs punctuation, and that a space. */
function weightOf(character: string): number {
  return /\s/.test(character) ? 0 : /[\p{P}\p{S}]/u.test(character) ? 1 : 2
}
