import { throwIfAborted } from '../diagnostics/markset-error.ts'
import type { Pause } from '../diagnostics/steps.ts'

const LONGEST_TURN_MS = 20

/** Gives the event loop a turn now and then, so that a server keeps answering and a signal can arrive. */
export function pacer(nextTurn: () => Promise<void>, signal: AbortSignal | undefined): Pause {
  let turnStart = performance.now()
  return () => {
    throwIfAborted(signal)
    if (performance.now() - turnStart < LONGEST_TURN_MS) return undefined
    return nextTurn().then(() => {
      turnStart = performance.now()
      throwIfAborted(signal)
    })
  }
}
