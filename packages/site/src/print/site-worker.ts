import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Job, JobContext, JobResult } from '../job.ts'
import { printJob } from './print-job.ts'

export interface Task {
  readonly job: Job
  readonly context: JobContext
}

/** An error loses its class on the way between threads, so it travels as data. */
export type Outcome =
  | { readonly result: JobResult }
  | { readonly failure: Pick<MarksetError, 'code' | 'reason' | 'hint' | 'file' | 'line' | 'column'> }

export async function run({ job, context }: Task): Promise<Outcome> {
  try {
    return { result: await printJob(job, context) }
  } catch (error) {
    if (!(error instanceof MarksetError)) throw error
    const { code, reason, hint, file, line, column } = error
    return { failure: { code, reason, hint, file, line, column } }
  }
}
