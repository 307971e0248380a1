import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { throwIfAborted } from '@markset/core/diagnostics/markset-error'
import type { Warning } from '@markset/core/diagnostics/warning'
import { openCache, type Output } from './cache/output-cache.ts'
import type { Job } from './job.ts'
import type { SiteOptions } from './options.ts'
import { planSite } from './plan.ts'
import { fileHolds, replaceFile } from './replace-file.ts'
import { runJobs } from './run-jobs.ts'
import type { Site } from './site.ts'

export interface SiteFile {
  readonly kind: 'page' | 'card' | 'book'
  /** Absolute. */
  readonly path: string
  /** Whether it came from the cache. */
  readonly cached: boolean
}

export interface SiteResult {
  readonly files: readonly SiteFile[]
  /** With those of cached files. Each comes once, though a page may be in several files. */
  readonly warnings: readonly Warning[]
}

function distinct(warnings: readonly Warning[]): Warning[] {
  const keyOf = ({ file, line, column, message }: Warning): string => [file, line, column, message].join('\n')
  return [...new Map(warnings.map((warning) => [keyOf(warning), warning])).values()]
}

/** Writes a site's PDFs and cards into its output folder. Only what has changed is drawn. */
export async function writeSite(site: Site, options: SiteOptions): Promise<SiteResult> {
  const { signal, onWarning } = options.render ?? {}
  throwIfAborted(signal)
  const { jobs, omitted, layout, routes, warnings: planWarnings } = await planSite(site, options)
  const context = { layout, routes }
  const cache = openCache(site, options, context)

  // An output folder that is never emptied would go on publishing a page that has since become a draft.
  for (const output of omitted) {
    const bytes = cache.lastBytes(output)
    if (bytes && fileHolds(join(site.outDir, output), bytes)) rmSync(join(site.outDir, output))
  }

  const warningsOf = new Map<Job, readonly Warning[]>()
  const publish = (job: Job, { bytes, warnings }: Output): void => {
    replaceFile(join(site.outDir, job.output), bytes)
    warningsOf.set(job, warnings)
  }
  const changed = new Set<Job>()
  for (const job of jobs) {
    const output = await cache.find(job)
    if (output) publish(job, output)
    else changed.add(job)
  }
  await runJobs([...changed], {
    context,
    signal,
    onResult(job, result, startedAt) {
      publish(job, result)
      cache.store(job, result, startedAt)
    },
  })
  cache.prune(jobs)

  const warnings = distinct([...planWarnings, ...jobs.flatMap((job) => warningsOf.get(job) ?? [])])
  for (const warning of warnings) onWarning?.(warning)
  const files = jobs.map((job) => ({
    kind: job.kind,
    path: join(site.outDir, job.output),
    cached: !changed.has(job),
  }))
  return { files, warnings }
}
