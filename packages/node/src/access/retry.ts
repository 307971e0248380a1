import { MarksetError } from '@markset/core/diagnostics/markset-error'

const BUSY_STATUSES = [429, 503]
const RESET_CODES = ['ECONNRESET', 'EPIPE']
/** In ms, before each retry. */
const WAITS = [200, 600]

/** A failure that may be gone in a moment. */
export class PassingError extends MarksetError {
  /** How long the server asked to be left alone, in ms. */
  readonly askedWait: number

  constructor(reason: string, askedWait: number, cause?: unknown) {
    super('fetch-failed', reason, { hint: 'try again later, or use a local copy', cause })
    this.askedWait = askedWait
  }
}

export function isBusy(status: number): boolean {
  return BUSY_STATUSES.includes(status)
}

export function isReset(error: unknown): boolean {
  return RESET_CODES.includes((error as NodeJS.ErrnoException).code ?? '')
}

/** In ms. The header holds seconds or a date, and a date is measured by the server's own clock if it tells it. */
export function readRetryAfter(header = '', serverDate = ''): number {
  if (/^\d+(?:\.\d+)?$/.test(header)) return Number(header) * 1000
  return Math.max(0, Date.parse(header) - (Date.parse(serverDate) || Date.now())) || 0
}

/** For one download. It gives the wait before each retry, and nothing once they, or `patience` ms, would be used up. */
export function retrySchedule(patience: number): (error: PassingError) => number | undefined {
  const waits = [...WAITS]
  let left = patience
  return ({ askedWait }) => {
    const wait = Math.max(waits.shift() ?? Infinity, askedWait)
    left -= wait
    return left >= 0 ? wait : undefined
  }
}
