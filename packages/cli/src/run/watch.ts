import { rmSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { failureOf, usageError, WRONG_USAGE } from '../failure.ts'
import { STANDARD_STREAM, type Job } from '../plan/job.ts'
import { planJobs, type Plan } from '../plan/plan-jobs.ts'
import type { Flags } from '../program.ts'
import { stampOf } from './render-job.ts'
import { createReporter, problemsOf } from './report.ts'
import { runJobs, type JobOutcome } from './run-jobs.ts'

// Looking again and again, and not waiting for events, is what makes every kind of change count: a save by
// rename, an image or a configuration file that did not exist, a save during a build, a mounted folder.

const LEAST_PAUSE_MS = 100

/** A large tree is looked at less often, so that watching takes at most this share of a core. */
const BUSY_SHARE = 0.05

/** Long enough for an editor to finish the steps of one save. */
const SETTLE_MS = 30

async function planOrFailure(args: readonly string[], flags: Flags): Promise<Plan> {
  try {
    return await planJobs(args, flags)
  } catch (error) {
    return { jobs: [], claims: new Map(), warnings: [], failures: [failureOf(error)] }
  }
}

async function checkUsage(args: readonly string[], flags: Flags): Promise<void> {
  const plan = await planJobs(args, flags).catch((error: unknown) => {
    if (failureOf(error).status === WRONG_USAGE) throw error
  })
  for (const { inputs, output } of plan?.jobs ?? []) {
    if (inputs.some(({ kind }) => kind === 'stdin'))
      throw usageError('standard input cannot be watched', 'name a file')
    if (output === STANDARD_STREAM) throw usageError('watching needs a file to write', 'name one with -o')
  }
}

function isStale(job: Job, last: JobOutcome | undefined): boolean {
  if (!last || JSON.stringify(last.job) !== JSON.stringify(job)) return true
  return [...last.stamps].some(([path, stamp]) => stampOf(path) !== stamp)
}

/** Pages that this run wrote earlier, and that a shorter document no longer has. */
function removeSurplus(written: Map<string, readonly string[]>, { job, files }: JobOutcome): void {
  const paths = files.map(({ path }) => path)
  for (const path of written.get(job.output) ?? []) if (!paths.includes(path)) rmSync(path, { force: true })
  written.set(job.output, paths)
}

/** Builds, then builds again whatever changes, until the process is stopped. */
export async function watch(args: readonly string[], flags: Flags): Promise<never> {
  await checkUsage(args, flags)
  let plan = await planOrFailure(args, flags)
  const reporter = createReporter(flags)
  const notices = flags.json ? process.stderr : process.stdout
  const preview = flags.preview ? await (await import('../preview/server.ts')).startPreview(plan) : undefined
  if (preview) notices.write(`preview at ${preview.url}\n`)

  const built = new Map<string, JobOutcome>()
  const written = new Map<string, readonly string[]>()
  const summaryOf = ({ jobs, warnings, failures }: Plan): string =>
    JSON.stringify([jobs.map(({ output }) => output), warnings, failures])
  const staleIn = ({ jobs }: Plan): Job[] => jobs.filter((job) => isStale(job, built.get(job.output)))

  async function build(plan: Plan): Promise<void> {
    const outputs = new Set(plan.jobs.map(({ output }) => output))
    for (const output of built.keys()) if (!outputs.has(output)) built.delete(output)
    const stale = staleIn(plan)
    const problems = problemsOf(plan)
    for (const outcome of problems) reporter.problems(outcome)
    const outcomes = await runJobs(stale, plan.claims, flags, reporter)
    for (const outcome of outcomes) {
      built.set(outcome.job.output, outcome)
      if (!outcome.failure && !flags.dryRun) removeSurplus(written, outcome)
    }
    // Only now, so that the preview reads no file before the build has noted its state.
    preview?.show(plan)
    reporter.ended([...problems, ...outcomes])
  }

  await build(plan)
  if (!flags.quiet) notices.write('watching for changes; press Ctrl-C to stop\n')
  for (;;) {
    const start = performance.now()
    const next = await planOrFailure(args, flags)
    if (summaryOf(next) === summaryOf(plan) && staleIn(next).length === 0) {
      await sleep(Math.max(LEAST_PAUSE_MS, Math.min(2000, (performance.now() - start) / BUSY_SHARE)))
      continue
    }
    await sleep(SETTLE_MS)
    plan = await planOrFailure(args, flags)
    await build(plan)
  }
}
