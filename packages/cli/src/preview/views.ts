import type { Warning } from '@markset/core/diagnostics/warning'
import type { PaintPage } from '@markset/core/paint/paint-page'
import type { BuiltInThemeName } from '@markset/core/theme/building/built-in-themes'
import { mergeSettings } from '@markset/core/settings/merge-settings'
import { failureOf, type Failure } from '../failure.ts'
import { nameOf, type Job } from '../plan/job.ts'
import { pagesOf, type Trace } from '../run/render-job.ts'

/** A document's pages, laid out but not yet drawn: the browser asks only for those in sight. */
export interface View {
  readonly pages: readonly PaintPage[]
  readonly warnings: readonly Warning[]
  readonly failure?: Failure
}

const NO_PAINTER = {
  renderPng: (): Promise<Buffer> => Promise.resolve(Buffer.alloc(0)),
  renderSvg: (): Promise<string> => Promise.resolve(''),
}

/** The same pages in any format, under another theme if one is given. */
export function restyled(job: Job, format: 'svg' | 'pdf', theme: BuiltInThemeName | undefined): Job {
  return {
    ...job,
    format,
    config: { ...job.config, defaults: { pageSize: job.format === 'pdf' ? 'A4' : 'card' } },
    options: mergeSettings([job.options, { format, theme }]),
  }
}

export async function layOut(job: Job): Promise<View> {
  const trace: Trace = { warnings: [], stamps: new Map() }
  const pages: PaintPage[] = []
  try {
    for await (const entry of pagesOf(job, trace, { painter: NO_PAINTER })) {
      if (entry.format !== 'pdf') pages.push(entry.page)
    }
    return { pages, warnings: trace.warnings }
  } catch (error) {
    return { pages: [], warnings: trace.warnings, failure: failureOf(error, nameOf(job.inputs[0])) }
  }
}
