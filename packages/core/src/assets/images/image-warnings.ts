import type { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Place, Warn } from '../../diagnostics/warning.ts'
import type { ImageSource } from '../../document/model.ts'

export interface ImageFailure {
  readonly source: ImageSource
  readonly remote: boolean
  readonly error: MarksetError
  /** Set when the rest of the image is shown. */
  readonly partial?: boolean
  /** Of its first use. */
  readonly place: Place
}

const MAX_NAME_LENGTH = 100
const MAX_SEPARATE_WARNINGS = 3
const MAX_LINES_LISTED = 8

const WARNING_CODES: Partial<Record<MarksetError['code'], string>> = {
  'file-not-found': 'image-not-found',
  'access-denied': 'image-not-allowed',
  'fetch-failed': 'image-not-fetched',
  'limit-exceeded': 'image-too-large',
}

/** In the order given. Many remote images that failed for one reason, as when offline, share a warning. */
export function warnOfFailures(failures: readonly ImageFailure[], warn: Warn): void {
  const groupKey = ({ place, error }: ImageFailure): string => `${place.file}\n${error.reason}`
  const groups = new Map<string, ImageFailure[]>()
  for (const failure of failures.filter(({ remote }) => remote)) {
    const group = groups.get(groupKey(failure)) ?? []
    group.push(failure)
    groups.set(groupKey(failure), group)
  }
  for (const failure of failures) {
    const { source, remote, error, partial, place } = failure
    const group = (remote && groups.get(groupKey(failure))) || []
    const shared = group.length > MAX_SEPARATE_WARNINGS
    if (shared && group[0] !== failure) continue
    const others = shared ? ` and ${group.length - 1} more${listLines(group.slice(1))}` : ''
    warn({
      ...place,
      code: partial ? 'image-incomplete' : (WARNING_CODES[error.code] ?? 'image-unreadable'),
      message: `cannot show ${partial ? 'all of ' : ''}${nameImage(source)}${others}: ${error.reason}`,
      hint: error.hint,
    })
  }
}

function nameImage(source: ImageSource): string {
  if (source.kind === 'svg') return 'an inline SVG'
  if (/^data:/i.test(source.url)) return 'a data: image'
  // Neither a password nor a terminal's control codes belong in a log.
  const name = source.url.replace(/^(\w+:\/\/)[^/@]*@/, '$1').replace(/\p{Cc}/gu, '\ufffd')
  return `the image ${name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name}`
}

function listLines(failures: readonly ImageFailure[]): string {
  const lines = [...new Set(failures.flatMap(({ place }) => place.line ?? []))]
  if (lines.length === 0) return ''
  if (lines.length > MAX_LINES_LISTED) return ` (between lines ${lines[0]} and ${lines.at(-1)})`
  return ` (${lines.length === 1 ? 'line' : 'lines'} ${lines.join(', ')})`
}
