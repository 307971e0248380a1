export interface Watchdog {
  /** Aborts after too long a silence, too long in all, with the caller's signal, and on `stop`. */
  readonly signal: AbortSignal
  /** Rejects when `signal` aborts, for work that takes no signal. */
  readonly expiry: Promise<never>
  /** Reports progress. */
  readonly feed: () => void
  readonly stop: () => void
}

const TICKS_OF_SILENCE = 20
const TICKS_IN_ALL = 10 * TICKS_OF_SILENCE

/** Counts ticks and not time, so a server is not blamed while this process is too busy to hear it. */
export function startWatchdog(timeout: number, outer: AbortSignal | undefined): Watchdog {
  const controller = new AbortController()
  const { signal } = controller
  const expiry = new Promise<never>((_resolve, reject) => {
    signal.addEventListener('abort', () => reject(new Error('the request was stopped')))
  })
  expiry.catch(() => undefined)

  let ticks = 0
  let fedAt = 0
  const timer = setInterval(() => {
    ticks++
    if (outer?.aborted || ticks - fedAt > TICKS_OF_SILENCE || ticks > TICKS_IN_ALL) stop()
  }, timeout / TICKS_OF_SILENCE)
  function stop(): void {
    clearInterval(timer)
    controller.abort()
  }
  return { signal, expiry, feed: () => void (fedAt = ticks), stop }
}
