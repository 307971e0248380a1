import { throwIfAborted } from '@markset/core/diagnostics/markset-error'
import pLimit from 'p-limit'

/** Runs a few tasks at a time, and starts none once the render is stopped. */
export function taskQueue(
  concurrency: number,
  signal: AbortSignal | undefined,
): <Result>(task: () => Promise<Result>) => Promise<Result> {
  const limit = pLimit(concurrency)
  return (task) =>
    limit(() => {
      throwIfAborted(signal)
      return task()
    })
}
