import type { Warning } from '@markset/core/diagnostics/warning'
import type { Format } from '@markset/core/settings/design'
import { FAILED, type Failure } from '../failure.ts'
import { printable, printError, printWarning } from '../messages.ts'
import { shownPath } from '../paths.ts'
import { STANDARD_STREAM } from '../plan/job.ts'
import type { Plan } from '../plan/plan-jobs.ts'
import type { Flags } from '../program.ts'
import { ProgressLine, type Step } from './progress-line.ts'
import { FEW_WARNINGS, printGrouped } from './warning-groups.ts'

export interface WrittenFile {
  readonly path: string
  readonly format: Format
  readonly pages: number
  readonly bytes: number
}

export interface Outcome {
  readonly files: readonly WrittenFile[]
  readonly warnings: readonly Warning[]
  readonly failure?: Failure
  readonly milliseconds?: number
  readonly dialects?: readonly string[]
  /** By the path of each file that was read or looked for; empty for one that is absent. */
  readonly stamps?: ReadonlyMap<string, string>
}

export interface Reporter {
  /** Warnings and a failure that belong to no one job. */
  problems(outcome: Outcome): void
  started(jobCount: number): void
  /** Follows a document that is rendered on this thread. */
  readonly progressed: (step: Step) => void
  finished(outcome: Outcome): void
  /** Closes a run with its summary, and gives the exit status. */
  ended(outcomes: readonly Outcome[]): number
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

function sizeOf(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

function describe(files: readonly WrittenFile[]): string {
  const names = files.length > 1 ? `${files[0]?.path} to ${files.at(-1)?.path}` : (files[0]?.path ?? '')
  const total = (key: 'pages' | 'bytes'): number => files.reduce((sum, file) => sum + file[key], 0)
  return `${printable(names)} (${counted(total('pages'), 'page')}, ${sizeOf(total('bytes'))})`
}

/** What went wrong before any job ran. */
export function problemsOf({ warnings, failures }: Plan): Outcome[] {
  return [{ files: [], warnings }, ...failures.map((failure) => ({ files: [], warnings: [], failure }))]
}

export function jsonReport(outcomes: readonly Outcome[]): string {
  const errors = outcomes.flatMap(({ failure }) => failure ?? []).map(({ status, stack, ...error }) => error)
  const report = {
    files: outcomes.flatMap(({ files }) => files),
    warnings: outcomes.flatMap(({ warnings }) => warnings),
    ...(errors.length > 0 && { errors }),
  }
  return `${JSON.stringify(report)}\n`
}

export function createReporter(flags: Flags): Reporter {
  const chatty = !flags.quiet && !flags.json
  const verb = flags.dryRun ? 'would write' : 'wrote'
  let total = 0
  let done = 0
  let printed = 0
  /** Those of a long run, which wait for its end to be grouped. */
  let held: Warning[] = []
  const line = new ProgressLine()
  const isLive = (): boolean =>
    chatty && !flags.verbose && process.stderr.isTTY && process.env.TERM !== 'dumb'
  const showsBar = (): boolean => total > 1 && isLive()

  function drawBar(): void {
    if (showsBar() && done < total) line.showBatch(done, total)
  }

  function progressed(step: Step): void {
    if (total === 1 && isLive()) line.follow(step)
  }

  function printHeld(): void {
    printGrouped(held)
    held = []
  }

  function problems({ warnings, failure }: Outcome, isLast = false): void {
    // Under --strict a warning is the cause of failure, and is worth breaking silence for.
    const shown = !flags.quiet || flags.strict ? warnings : []
    printed += shown.length
    for (const warning of shown) {
      if (flags.verbose || printed <= FEW_WARNINGS) printWarning(warning)
      else held.push(warning)
    }
    if (isLast) printHeld()
    if (failure) printError(failure, flags)
  }

  function finished(outcome: Outcome): void {
    const { files, milliseconds = 0, stamps = [] } = outcome
    line.clear()
    problems(outcome, ++done === total)
    if (flags.verbose) {
      for (const dialect of outcome.dialects ?? []) process.stderr.write(`dialect ${printable(dialect)}\n`)
      for (const [path, stamp] of stamps)
        if (stamp) process.stderr.write(`read ${printable(shownPath(path))}\n`)
      process.stderr.write(`rendered in ${Math.round(milliseconds)} ms\n`)
    }
    const piped = files[0]?.path === STANDARD_STREAM && !flags.dryRun
    const underBar = showsBar() && process.stdout.isTTY && !flags.dryRun
    if (chatty && files.length > 0 && !piped && !underBar)
      process.stdout.write(`${verb} ${describe(files)}\n`)
    drawBar()
  }

  function ended(outcomes: readonly Outcome[]): number {
    printHeld()
    printed = 0
    const failures = outcomes.flatMap(({ failure }) => failure ?? [])
    const warningCount = outcomes.reduce((sum, { warnings }) => sum + warnings.length, 0)
    if (flags.json) process.stdout.write(jsonReport(outcomes))
    if (chatty && (total > 1 || flags.shard)) {
      const written = outcomes.filter(({ files }) => files.length > 0).length
      const parts = [
        `${verb} ${counted(written, 'document')}`,
        failures.length > 0 && counted(failures.length, 'error'),
        warningCount > 0 && counted(warningCount, 'warning'),
      ]
      process.stdout.write(`${parts.filter(Boolean).join(', ')}\n`)
    }
    if (failures.length > 0) return total > 1 ? FAILED : (failures[0]?.status ?? FAILED)
    return flags.strict && warningCount > 0 ? FAILED : 0
  }

  function started(jobCount: number): void {
    ;[total, done] = [jobCount, 0]
    drawBar()
  }

  return { problems, started, progressed, finished, ended }
}
