import { MarksetError, throwIfAborted } from '@markset/core/diagnostics/markset-error'
import { openPool, workersFor } from '@markset/node/pool/worker-pool'
import type { Job, JobContext, JobResult } from './job.ts'
import type { Outcome, Task } from './print/site-worker.ts'

type Print = (job: Job) => Promise<JobResult>

/** Functions, as in `remarkPlugins` and `resolveResource`, cannot go to another thread. */
function isPlainData(value: unknown): boolean {
  try {
    structuredClone(value)
    return true
  } catch {
    return false
  }
}

function resultOf(outcome: Outcome): JobResult {
  if ('result' in outcome) return outcome.result
  const { code, reason, hint, ...place } = outcome.failure
  throw new MarksetError(code, reason, { hint, place })
}

interface Run {
  readonly context: JobContext
  readonly signal?: AbortSignal
  onResult(job: Job, result: JobResult, startedAt: number): void
}

/** Each lane takes the next job when it is free. The first failure stops them all. */
async function runLanes(
  jobs: readonly Job[],
  lanes: readonly Print[],
  { signal, onResult }: Run,
): Promise<void> {
  // Books go first, so that none is left to run alone at the end.
  const waiting = jobs.toSorted((a, b) => Number(b.kind === 'book') - Number(a.kind === 'book')).reverse()
  const failures: unknown[] = []
  const runLane = async (print: Print): Promise<void> => {
    for (let job = waiting.pop(); job && failures.length === 0; job = waiting.pop()) {
      throwIfAborted(signal)
      const startedAt = Date.now()
      onResult(job, await print(job), startedAt)
    }
  }
  await Promise.all(lanes.map((print) => runLane(print).catch((error: unknown) => failures.push(error))))
  if (failures.length > 0) throw failures[0]
}

/** Prints on workers where there is enough to do, else on this thread. The renderer loads only now. */
export async function runJobs(jobs: readonly Job[], run: Run): Promise<void> {
  if (jobs.length === 0) return
  const { context, signal } = run
  const canTravel = [...new Set(jobs.map((job) => job.render))].every(isPlainData)
  const workers = canTravel ? workersFor(jobs.length) : 1
  if (workers === 1) {
    const { printJob } = await import('./print/print-job.ts')
    return runLanes(jobs, [(job) => printJob(job, context, signal)], run)
  }
  const pool = await openPool<Task, Outcome>(new URL('./print/site-worker.ts', import.meta.url), workers)
  try {
    const print: Print = async (job) => resultOf(await pool.run({ job, context }))
    await runLanes(jobs, Array<Print>(workers).fill(print), run)
  } finally {
    await pool.close()
  }
}
