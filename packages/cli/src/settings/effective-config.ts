import { isDeepStrictEqual } from 'node:util'
import type { Warn } from '@markset/core/diagnostics/warning'
import { readProject, type ProjectInput } from '@markset/core/pipeline/project/read-project'
import { isTable } from '@markset/core/theme/values/table'
import type { Design } from '@markset/core/settings/design'
import { mergeSettings, type FullSettings } from '@markset/core/settings/merge-settings'
import { chosenSettings, resolveDesign, type DesignSources } from '@markset/core/settings/resolve-design'
import type { Settings } from '@markset/core/settings/settings'
import { openResources } from '@markset/node/access/resources'
import { stringify } from 'smol-toml'
import { printWarning } from '../messages.ts'
import { ownerSetting, STANDARD_STREAM, type Job } from '../plan/job.ts'
import { planJobs } from '../plan/plan-jobs.ts'
import type { Flags } from '../program.ts'
import { readInputs } from '../run/read-inputs.ts'
import { createReporter, problemsOf } from '../run/report.ts'
import { withLogoFrom } from './document-logo.ts'

const HEADING = '# The settings in effect. Where pageSize, margin or fontSize is absent, it has its default.'

/** Without unset keys and empty tables. */
function tidied(table: object): Record<string, unknown> {
  const entries = Object.entries(table).flatMap(([key, value]: [string, unknown]) => {
    const inner = isTable(value) ? tidied(value) : value
    return inner === undefined || (isTable(inner) && Object.keys(inner).length === 0) ? [] : [[key, inner]]
  })
  return Object.fromEntries(entries) as Record<string, unknown>
}

/** The short forms that people write, wherever they say the same. */
function shortened({ theme = {}, margin, toc, titlePage, ...rest }: FullSettings): Settings {
  const holdsOnly = (table: object, key: string): boolean =>
    Object.keys(tidied(table)).every((one) => one === key)
  const sides = Object.values(margin ?? {})
  return {
    theme: holdsOnly(theme, 'extends') ? (theme.extends ?? 'default') : theme,
    ...rest,
    margin: sides.length === 4 && new Set(sides).size === 1 ? sides[0] : margin,
    toc: toc && !holdsOnly(toc, 'enabled') ? toc : (toc?.enabled ?? false),
    titlePage: titlePage && !holdsOnly(titlePage, 'enabled') ? titlePage : (titlePage?.enabled ?? false),
  }
}

/** Printed even where nothing set them. Not so the page size: it follows the format, which `-o` may yet change. */
// prettier-ignore
const ALWAYS_PRINTED = [
  'flavor', 'singlePage', 'scale', 'quality', 'justify', 'hyphenate', 'smartPunctuation', 'columns', 'titleBlock',
  'numberHeadings', 'twoSided', 'romanFolios', 'codeHighlighting', 'limits',
] as const satisfies (keyof Design & keyof Settings)[]

/** With those of a project's defaults that the theme does not overrule. */
function withDefaults(sources: DesignSources, design: Design): FullSettings {
  const inEffect = Object.entries(sources.config?.defaults ?? {})
    .map(([key, value]): Settings => ({ [key]: value }))
    .filter((one) => {
      const settings = mergeSettings([one, sources.config?.settings ?? {}])
      const raised = resolveDesign({ ...sources, config: { ...sources.config, settings } })
      return isDeepStrictEqual({ ...raised, firm: design.firm }, design)
    })
  return mergeSettings([...inEffect, chosenSettings(sources)])
}

function effectiveConfig(
  job: Job,
  { config, frontMatter }: Pick<ProjectInput, 'config' | 'frontMatter'>,
  document: string | undefined,
  warn: Warn,
): string {
  const sources = { config, frontMatter, options: job.options, warn: (): void => {} }
  const design = resolveDesign({ ...sources, warn })
  const filled = Object.fromEntries(ALWAYS_PRINTED.map((key) => [key, design[key]]))
  // Stated either way, it would change which of a numbered book's headings have numbers.
  const isBookNumbered = job.book?.isNumbered && chosenSettings(sources).numberHeadings === undefined
  const settings: Settings = {
    ...shortened(withDefaults(sources, design)),
    ...filled,
    ...(isBookNumbered && { numberHeadings: undefined }),
  }
  // Front matter is stronger than a configuration file, and would win back whatever the flags took from it.
  const fedBack = resolveDesign({ ...sources, config: { ...config, settings }, options: {} })
  const ignoreFrontMatter =
    job.book?.summary !== undefined || !isDeepStrictEqual({ ...fedBack, firm: design.firm }, design)
  const whole = {
    version: 1,
    ...(document ? withLogoFrom(document, settings) : settings),
    ...(ignoreFrontMatter && { ignoreFrontMatter }),
    systemFonts: settings.systemFonts ?? true,
    remote: settings.remote ?? true,
    ...(job.fonts.length > 0 && { fonts: job.fonts }),
  }
  const note = isBookNumbered
    ? '# Without numberHeadings, the pages are numbered as the project numbers them.\n'
    : ''
  return `${HEADING}\n${note}${stringify(tidied(whole)).trimEnd()}\n`
}

/** Prints the settings of the first document as a file for `--config`, and gives the exit status. */
export async function printEffectiveConfig(args: readonly string[], flags: Flags): Promise<number> {
  const plan = await planJobs(args, { ...flags, shard: undefined })
  const reporter = createReporter({ ...flags, json: false })
  const problems = problemsOf(plan)
  for (const outcome of problems) reporter.problems(outcome)
  const [job] = plan.jobs
  if (!job) return reporter.ended(problems)

  const warn: Warn = flags.quiet ? () => {} : printWarning
  // With no input named there may be nobody at the other end of standard input.
  const inputs = job.inputs
    .slice(0, 1)
    .filter(({ kind }) => kind !== 'stdin' || args.includes(STANDARD_STREAM))
  const [first] = await readInputs({ ...job, inputs }, warn)
  const isExtended = (job.options.flavor ?? job.config.settings.flavor ?? 'extended') === 'extended'
  const { config, options, book } = job
  const { limits } = resolveDesign({ config, options, warn: () => {} })
  const resources = openResources(
    { workingDir: process.cwd(), baseDir: ownerSetting(job, 'baseDir') },
    { limits },
  )
  // What is amiss in a page's text is for a render to say.
  const warnOfSettings: Warn = (warning) => void (warning.code.startsWith('invalid-') && warn(warning))
  const project = first
    ? await readProject(
        { input: [first], options, config, book },
        { resources, limits, isExtended, warn: warnOfSettings },
      )
    : { config, frontMatter: undefined }
  process.stdout.write(effectiveConfig(job, project, first?.path, warn))
  return reporter.ended(problems)
}
