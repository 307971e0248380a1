/** A position in the Markdown source. Lines and columns count from 1. */
export interface Place {
  readonly file?: string
  readonly line?: number
  readonly column?: number
}

/** Something that did not stop the render, but that its author should know. */
export interface Warning extends Place {
  /** Stable, in kebab case: `missing-glyph`. */
  readonly code: string
  readonly message: string
  /** The remedy. */
  readonly hint?: string
}

export type Warn = (warning: Warning) => void

/** `guide.md:12:3`, with as many parts as are known. */
export function formatPlace({ file, line, column }: Place): string {
  if (line === undefined) return file ?? ''
  if (file === undefined) return `line ${line}`
  return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`
}
