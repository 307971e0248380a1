import { BUILT_IN_THEME_NAMES, builtInOverrides } from '@markset/core/theme/building/built-in-themes'
import { usageError } from './failure.ts'
import { STANDARD_STREAM } from './plan/job.ts'
import { planJobs, type Plan } from './plan/plan-jobs.ts'
import type { Flags } from './program.ts'
import { createReporter, problemsOf } from './run/report.ts'
import { runJobs } from './run/run-jobs.ts'

function themeList({ json }: Flags): string {
  const themes = BUILT_IN_THEME_NAMES.map((name) => ({
    name,
    description: builtInOverrides(name).description,
  }))
  if (json) return `${JSON.stringify(themes)}\n`
  if (!process.stdout.isTTY) return `${BUILT_IN_THEME_NAMES.join('\n')}\n`
  return themes.map(({ name, description = '' }) => `${name.padEnd(11)}${description}\n`).join('')
}

function checkStandardOutput({ jobs }: Plan, flags: Flags): void {
  const piped = jobs.find(({ output }) => output === STANDARD_STREAM)
  if (!piped || flags.dryRun) return
  const hint = 'name a file with -o'
  if (jobs.length > 1) throw usageError('text without a file name needs a place to go', 'use -o or --out-dir')
  if (flags.json) throw usageError('--json and the document cannot share standard output', hint)
  if (process.stdout.isTTY && piped.format !== 'svg') {
    throw usageError(
      `a terminal cannot show ${piped.format.toUpperCase()} data`,
      `${hint}, or redirect the output`,
    )
  }
}

/** Does what the command line asks, and gives the exit status. */
export async function runCommand(args: readonly string[], flags: Flags): Promise<number> {
  if (flags.listThemes) {
    process.stdout.write(themeList(flags))
    return 0
  }
  if (flags.printEffectiveConfig) {
    const { printEffectiveConfig } = await import('./settings/effective-config.ts')
    return printEffectiveConfig(args, flags)
  }
  if (flags.watch || flags.preview) {
    const { watch } = await import('./run/watch.ts')
    return watch(args, flags)
  }
  const plan = await planJobs(args, flags)
  checkStandardOutput(plan, flags)
  const reporter = createReporter(flags)
  const problems = problemsOf(plan)
  for (const outcome of problems) reporter.problems(outcome)
  return reporter.ended([...problems, ...(await runJobs(plan.jobs, plan.claims, flags, reporter))])
}
