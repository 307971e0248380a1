import { MarksetError } from '@markset/core/diagnostics/markset-error'
import { openPool, workersFor } from '@markset/node/pool/worker-pool'
import { failureOf, usageError } from '../failure.ts'
import { nameOf, STANDARD_STREAM, type Job } from '../plan/job.ts'
import { identityOf, pagePaths } from '../plan/output-paths.ts'
import type { Plan } from '../plan/plan-jobs.ts'
import type { Flags } from '../program.ts'
import { renderJob, type Rendered } from './render-job.ts'
import type { Outcome, Reporter } from './report.ts'
import { writeOutputs } from './write-outputs.ts'

export interface JobOutcome extends Outcome {
  readonly job: Job
  readonly stamps: ReadonlyMap<string, string>
}

/** Only now is it known how many pages there are, and which images the document reads. */
function outputPaths(job: Job, { files, stamps }: Rendered, claims: Plan['claims']): string[] {
  if (job.output === STANDARD_STREAM) {
    if (files.length === 1) return [job.output]
    const reason = `standard output takes one image, and there are ${files.length} pages`
    throw usageError(reason, 'name a file with -o, or add --single-page')
  }
  const read = new Set([...stamps].flatMap(([path, stamp]) => (stamp ? identityOf(path) : [])))
  const paths = pagePaths(job.output, files.length)
  for (const path of paths) {
    const identity = identityOf(path)
    const claim = read.has(identity) ? 'an input' : path !== job.output && claims.get(identity)
    if (!claim) continue
    const hint = 'choose another output with -o or --out-dir'
    throw new MarksetError('write-failed', `its output ${path} is also ${claim}`, { hint })
  }
  return paths
}

async function deliver(
  job: Job,
  rendered: Rendered,
  claims: Plan['claims'],
  flags: Flags,
): Promise<JobOutcome> {
  const { warnings, stamps, dialects, milliseconds, failure } = rendered
  const outcome = { job, warnings, stamps, dialects, milliseconds, files: [] }
  if (failure) return { ...outcome, failure }
  try {
    const paths = outputPaths(job, rendered, claims)
    const outputs = rendered.files.map((file, index) => ({ ...file, path: paths[index] ?? job.output }))
    if (!flags.dryRun) await writeOutputs(outputs)
    const files = outputs.map(({ path, pages, data }) => ({
      path,
      format: job.format,
      pages,
      bytes: data.length,
    }))
    return { ...outcome, files }
  } catch (error) {
    return { ...outcome, failure: failureOf(error, nameOf(job.inputs[0])) }
  }
}

/** Renders and writes the jobs, on several threads where that pays. One that fails does not stop the others. */
export async function runJobs(
  jobs: readonly Job[],
  claims: Plan['claims'],
  flags: Flags,
  reporter: Reporter,
): Promise<JobOutcome[]> {
  const size = workersFor(jobs.length, flags.jobs)
  const pool = size > 1 && (await openPool<Job, Rendered>(new URL('./job-worker.ts', import.meta.url), size))

  const isOnlyJob = jobs.length === 1 && !flags.watch && !flags.preview

  async function render(job: Job): Promise<Rendered> {
    // Standard input belongs to this thread.
    if (!pool || job.inputs.some(({ kind }) => kind === 'stdin'))
      return renderJob(job, isOnlyJob, reporter.progressed)
    return pool.run(job).catch((error: unknown) => {
      const failure = failureOf(error, nameOf(job.inputs[0]))
      return { files: [], warnings: [], stamps: new Map(), milliseconds: 0, failure }
    })
  }

  const outcomes: JobOutcome[] = []
  const queue = jobs.entries()
  async function work(): Promise<void> {
    for (const [index, job] of queue) {
      const outcome = await deliver(job, await render(job), claims, flags)
      outcomes[index] = outcome
      reporter.finished(outcome)
    }
  }

  reporter.started(jobs.length)
  try {
    // Two tasks for each worker, so that none idles while this thread writes.
    await Promise.all(Array.from({ length: pool ? size * 2 : 1 }, work))
  } finally {
    if (pool) await pool.close()
  }
  return outcomes
}
