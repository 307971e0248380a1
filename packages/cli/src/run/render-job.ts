import { resolve } from 'node:path'
import type { Warning } from '@markset/core/diagnostics/warning'
import type { RenderMarkdownOptions, RenderPage } from '@markset/node/options'
import { startColouring } from '@markset/node/pool/colouring-thread'
import { failureOf, type Failure } from '../failure.ts'
import { tuneEngineForOneDocument } from '../launch/engine-flags.ts'
import { statOf } from '../paths.ts'
import { nameOf, ownerSetting, type Job } from '../plan/job.ts'
import type { Step } from './progress-line.ts'
import { readInputs } from './read-inputs.ts'

/** What is learnt from a render, besides its pages. */
export interface Trace {
  readonly warnings: Warning[]
  /** Each file that was read or looked for, with its state just before. */
  readonly stamps: Map<string, string>
  /** Each dialect that was recognised, and by what. */
  dialects?: readonly string[]
}

/** A finished render as plain data, not yet written. */
export interface Rendered extends Trace {
  readonly files: readonly { readonly data: Uint8Array; readonly pages: number }[]
  readonly milliseconds: number
  readonly failure?: Failure
}

/** Changes whenever the file does, also when an editor puts a new file in its place. */
export function stampOf(path: string): string {
  const stats = statOf(path)
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : ''
}

export async function* pagesOf(
  job: Job,
  trace: Trace,
  extra?: RenderMarkdownOptions,
  isOnlyJob = false,
  onStep?: (step: Step) => void,
): AsyncIterable<RenderPage> {
  const onFile = (path: string): void => {
    if (!trace.stamps.has(resolve(path))) trace.stamps.set(resolve(path), stampOf(path))
  }
  const onWarning = (warning: Warning): void => {
    trace.warnings.push({ ...warning, file: warning.file ?? nameOf(job.inputs[0]) })
  }
  const onDialect = (dialect: string, marker: string | undefined): void => {
    trace.dialects = [...(trace.dialects ?? []), marker ? `${dialect}, by ${marker}` : dialect]
  }
  for (const input of job.inputs) if (input.kind === 'file') onFile(input.path)
  for (const path of job.settingsFiles) onFile(path)

  onStep?.({ stage: 'reading' })
  const chapters = await readInputs(job, onWarning)
  const colouring = isOnlyJob
    ? await startColouring(chapters.map(({ markdown }) => markdown).join('\n'))
    : undefined
  const access = {
    workingDir: job.workingDir ?? process.cwd(),
    baseDir: ownerSetting(job, 'baseDir'),
    remote: ownerSetting(job, 'remote') ?? true,
    allowPrivateNetwork: ownerSetting(job, 'allowPrivateNetwork'),
    proxy: ownerSetting(job, 'proxy') ?? true,
    onFile,
  }
  const systemFonts = ownerSetting(job, 'systemFonts')
  const onProgress: RenderMarkdownOptions['onProgress'] = ({ page, pageCount }) =>
    onStep?.({ stage: 'writing', done: page, total: pageCount })
  const options = { ...job.options, fonts: job.fonts, systemFonts, onWarning, onProgress, ...extra }
  try {
    const { loadPdfBackEnd, render } = await import('@markset/node/render-markdown')
    // This thread would otherwise wait for the colours first, and load the back end afterwards.
    if (colouring && job.format === 'pdf') await loadPdfBackEnd()
    if (isOnlyJob) tuneEngineForOneDocument()
    yield* render(chapters, options, {
      config: job.config,
      book: job.book,
      onDialect,
      onRead: (done, total) =>
        onStep?.(done < total ? { stage: 'reading', done, total } : { stage: 'typesetting' }),
      access,
      tokenize: colouring?.tokenize,
    })
  } finally {
    await colouring?.close()
  }
}

/** The only job of a process has the other cores to itself, and nothing warm from earlier jobs. */
export async function renderJob(
  job: Job,
  isOnlyJob = false,
  onStep?: (step: Step) => void,
): Promise<Rendered> {
  const start = performance.now()
  const trace: Trace = { warnings: [], stamps: new Map() }
  const files = []
  try {
    for await (const entry of pagesOf(job, trace, {}, isOnlyJob, onStep)) {
      const data = entry.format === 'svg' ? Buffer.from(entry.data) : entry.data
      files.push({ data, pages: entry.format === 'pdf' ? entry.pageCount : 1 })
    }
    return { ...trace, files, milliseconds: performance.now() - start }
  } catch (error) {
    const failure = failureOf(error, nameOf(job.inputs[0]))
    return { ...trace, files: [], milliseconds: performance.now() - start, failure }
  }
}
