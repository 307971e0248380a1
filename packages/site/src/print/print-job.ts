import { DEFAULT_LIMITS } from '@markset/core/diagnostics/limits'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Warning } from '@markset/core/diagnostics/warning'
import type { Consulted, Job, JobContext, JobResult } from '../job.ts'
import { printPdf, type PrintContext } from './print-pdf.ts'

export async function printJob(job: Job, shared: JobContext, signal?: AbortSignal): Promise<JobResult> {
  const warnings: Warning[] = []
  const consulted: Consulted = { files: new Set(), routes: new Set(), resources: new Map() }
  const context: PrintContext = {
    ...shared,
    consulted,
    signal,
    limits: { ...DEFAULT_LIMITS, ...job.render.limits },
    warn: (warning) => void warnings.push(warning),
    onFile: (file) => void consulted.files.add(file),
  }
  try {
    const bytes =
      job.kind === 'card'
        ? await (await import('./print-card.ts')).printCard(job, context)
        : await printPdf(job, context)
    return { bytes, warnings, consulted }
  } catch (error) {
    const isOfPage =
      error instanceof MarksetError && !['invalid-option', 'unknown-theme', 'aborted'].includes(error.code)
    if (!isOfPage || error.file !== undefined) throw error
    const place = { file: job.kind === 'book' ? job.output : job.page.path }
    throw new MarksetError(error.code, error.reason, { hint: error.hint, place, cause: error.cause })
  }
}
