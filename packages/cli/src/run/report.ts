import type { Warning } from '@markset/core/diagnostics/warning'
import type { Format } from '@markset/core/settings/design'
import { FAILED, type Failure } from '../failure.ts'
import { printable, printError, printWarning } from '../messages.ts'
import { shownPath } from '../paths.ts'
import { STANDARD_STREAM } from '../plan/job.ts'
import type { Plan } from '../plan/plan-jobs.ts'
import type { Flags } from '../program.ts'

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
  finished(outcome: Outcome): void
  /** Closes a run with its summary, and gives the exit status. */
  ended(outcomes: readonly Outcome[]): number
}

const BAR_WIDTH = 24
const CLEAR_LINE = '\r\x1B[K'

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
  const showsBar = (): boolean =>
    chatty && total > 1 && !flags.verbose && process.stderr.isTTY && process.env.TERM !== 'dumb'

  function drawBar(): void {
    if (!showsBar() || done === total) return
    const filled = Math.floor((BAR_WIDTH * done) / total)
    process.stderr.write(`${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${done}/${total}`)
  }

  function problems({ warnings, failure }: Outcome): void {
    // Under --strict a warning is the cause of failure, and is worth breaking silence for.
    if (!flags.quiet || flags.strict) for (const warning of warnings) printWarning(warning)
    if (failure) printError(failure, flags)
  }

  function finished(outcome: Outcome): void {
    const { files, milliseconds = 0, stamps = [] } = outcome
    if (showsBar()) process.stderr.write(CLEAR_LINE)
    done++
    problems(outcome)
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

  return { problems, started, finished, ended }
}
