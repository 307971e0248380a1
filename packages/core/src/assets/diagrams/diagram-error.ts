/** A fault in a diagram's source. */
export class DiagramError extends Error {
  /** Within the source, from 1. */
  readonly line: number | undefined
  readonly hint: string | undefined

  constructor(message: string, { line, hint }: { line?: number; hint?: string } = {}) {
    super(message)
    this.line = line
    this.hint = hint
  }
}

/** The diagram is of a kind that nothing here draws. */
export class UnsupportedDiagram extends DiagramError {}

/** Its message says what the diagram has too much of: `900 edges`. */
export class DiagramSizeError extends Error {}
