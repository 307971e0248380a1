import { MarksetError } from '@markset/core/diagnostics/markset-error'

/** The moment that a reproducible build asks for. Without one, no date is recorded. */
export function sourceDate(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH?.trim()
  if (!seconds) return undefined
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000)
  throw new MarksetError('invalid-option', `SOURCE_DATE_EPOCH is "${seconds}", which is not a time`, {
    hint: 'set it to whole seconds since 1970, or unset it',
  })
}

/** As `2031-05-04`. This is the only place that reads the date. */
export function today(): string {
  const fixed = sourceDate()
  if (fixed) return fixed.toISOString().slice(0, 10)
  const now = new Date()
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}
