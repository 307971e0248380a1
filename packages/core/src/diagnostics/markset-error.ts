import { formatPlace, type Place } from './warning.ts'

export type ErrorCode =
  | 'invalid-option'
  | 'invalid-input'
  | 'unknown-theme'
  | 'invalid-font'
  | 'file-not-found'
  | 'read-failed'
  | 'write-failed'
  | 'access-denied'
  | 'fetch-failed'
  | 'plugin-failed'
  | 'limit-exceeded'
  | 'not-conformant'
  | 'aborted'

export interface ErrorDetails {
  readonly hint?: string
  readonly place?: Place
  readonly cause?: unknown
}

/** The one error that the library throws. Its message opens with the place, where there is one. */
export class MarksetError extends Error {
  override readonly name = 'MarksetError'
  readonly code: ErrorCode
  /** The message without its place. */
  readonly reason: string
  /** The remedy. */
  readonly hint: string | undefined
  readonly file: string | undefined
  readonly line: number | undefined
  readonly column: number | undefined

  constructor(code: ErrorCode, reason: string, { hint, place = {}, cause }: ErrorDetails = {}) {
    const where = formatPlace(place)
    super(where ? `${where}: ${reason}` : reason, cause === undefined ? undefined : { cause })
    this.code = code
    this.reason = reason
    this.hint = hint
    this.file = place.file
    this.line = place.line
    this.column = place.column
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new MarksetError('aborted', 'the render was stopped', { cause: signal.reason })
}
