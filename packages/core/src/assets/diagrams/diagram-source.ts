/** One statement, with its line in the diagram's source, counted from 1. */
export interface Statement {
  readonly text: string
  readonly line: number
}

export interface DiagramSource {
  /** The first word, such as `flowchart`. */
  readonly keyword: string
  /** From the front matter. */
  readonly title: string | undefined
  /** What follows the first word, from the rest of its line on, without comments. Lines are trimmed. */
  readonly lines: readonly Statement[]
}

/** Why a diagram cannot be drawn whole. */
export class DiagramError extends Error {
  readonly line: number | undefined

  constructor(message: string, line?: number) {
    super(message)
    this.line = line
  }
}

/** The diagram has more parts than `limits.diagramSize` allows. The message says what it has. */
export class DiagramSizeError extends Error {}

const QUOTED_LENGTH = 60

export function notUnderstood({ text, line }: Statement): DiagramError {
  const shown = text.replace(/\s+/g, ' ')
  const quoted = shown.length > QUOTED_LENGTH ? `${shown.slice(0, QUOTED_LENGTH)}…` : shown
  return new DiagramError(`"${quoted}" is not understood`, line)
}

export function neverClosed({ text, line }: Statement): DiagramError {
  return new DiagramError(`"${text.slice(0, QUOTED_LENGTH)}" is never closed`, line)
}

export function unquote(text: string): string {
  const trimmed = text.trim()
  return /^"[^]*"$/.test(trimmed) ? trimmed.slice(1, -1) : trimmed
}

const keepNewlines = (text: string): string => text.replace(/[^\n]/g, '')

export function readSource(source: string): DiagramSource {
  const frontMatter = /^\s*---[ \t]*\n([^]*?\n)?[ \t]*---[ \t]*(?=\n)/.exec(source)?.[0] ?? ''
  const indent = /^[ \t]*(?=---)/m.exec(frontMatter)?.[0] ?? ''
  const title = new RegExp(`^${indent}title:(.+)`, 'm').exec(frontMatter)?.[1]?.trim()
  const body = (keepNewlines(frontMatter) + source.slice(frontMatter.length))
    .replace(/%%\{[^]*?\}%%|^[ \t]*accDescr[ \t]*\{[^}]*\}/gm, keepNewlines)
    .replace(/^[ \t]*(?:%%|acc(?:Title|Descr)[ \t]*:).*/gm, '')
  const keyword = /[^\s;]+/.exec(body)?.[0] ?? ''
  const lines = body
    .replace(keyword, '')
    .split('\n')
    .map((text, index) => ({ text: text.replace(/\s+/g, ' ').trim(), line: index + 1 }))
    .filter(({ text }) => text !== '')
  return { keyword, title: title?.replace(/^'(.*)'$/, '$1'), lines }
}

const KINDS = {
  flowchart: /^(?:graph|flowchart(?:-elk|-v2)?)$/i,
  state: /^stateDiagram(?:-v2)?$/i,
  class: /^classDiagram(?:-v2)?$/i,
  er: /^erDiagram$/i,
  sequence: /^sequenceDiagram$/i,
  xy: /^xychart(?:-beta)?$/i,
}

export type DiagramKind = keyof typeof KINDS

/** Gives nothing for a kind that is not drawn. */
export function kindOf({ keyword }: DiagramSource): DiagramKind | undefined {
  return (Object.keys(KINDS) as DiagramKind[]).find((kind) => KINDS[kind].test(keyword))
}

/** One for each line, without a comment or semicolon at its end. A brace alone on a line joins the line before. */
export function statementsOf(lines: readonly Statement[]): Statement[] {
  const statements: Statement[] = []
  for (const { text: whole, line } of lines) {
    const text = whole
      .replace(/ %%[^"]*$/, '')
      .replace(/;$(?<![#&]\w+;)/, '')
      .trimEnd()
    const opened = text === '{' ? statements.pop() : undefined
    if (opened) statements.push({ ...opened, text: `${opened.text} {` })
    else if (text) statements.push({ text, line })
  }
  return statements
}
