import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import type { Warning } from '@markset/core/diagnostics/warning'

export const FAILED = 1
export const WRONG_USAGE = 2

/** An error as plain data, which can leave a worker and go into `--json`. */
export interface Failure extends Warning {
  readonly status: typeof FAILED | typeof WRONG_USAGE
  /** Of an error that nobody foresaw. */
  readonly stack?: string
}

export function usageError(reason: string, hint?: string): MarksetError {
  return new MarksetError('invalid-option', reason, { hint })
}

/** `file` names the document for an error that does not. */
export function failureOf(error: unknown, file?: string): Failure {
  if (!(error instanceof MarksetError)) {
    const stack = error instanceof Error ? error.stack : undefined
    const hint = 'this is a fault in md2pdf; --verbose shows where'
    return { code: 'internal', message: messageOf(error), hint, file, status: FAILED, stack }
  }
  const { code, reason, hint, line, column } = error
  // A bad setting that no file is to blame for came from the command line.
  const misused = (code === 'invalid-option' || code === 'unknown-theme') && error.file === undefined
  const status = misused ? WRONG_USAGE : FAILED
  return { code, message: reason, hint, file: error.file ?? file, line, column, status }
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'its name is too long',
}

export function fileError(action: 'read' | 'write', file: string, cause: unknown): MarksetError {
  const { code = '' } = cause as NodeJS.ErrnoException
  const absent = code === 'ENOENT' && action === 'read'
  const reason = `cannot ${action} it: ${CAUSES[code] ?? messageOf(cause)}`
  return new MarksetError(absent ? 'file-not-found' : `${action}-failed`, reason, { place: { file }, cause })
}
