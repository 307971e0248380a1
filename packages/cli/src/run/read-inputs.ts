import { createReadStream } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { checkInputBytes, DEFAULT_LIMITS, type Limits } from '@markset/core/diagnostics/limits'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Warn } from '@markset/core/diagnostics/warning'
import { decodeText } from '@markset/core/document/decode'
import { fileError, usageError } from '../failure.ts'
import { statOf } from '../paths.ts'
import { nameOf, ownerSetting, type Input, type Job } from '../plan/job.ts'

export interface Chapter {
  readonly markdown: string
  readonly path: string
}

/** Stops at the limit, since a pipe may never end. */
async function readStream(stream: AsyncIterable<Buffer>, limits: Limits, file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stream) {
    size += chunk.length
    checkInputBytes(size, limits, file)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

async function readLocal(input: Input, limits: Limits): Promise<Uint8Array> {
  const file = nameOf(input)
  try {
    if (input.kind === 'stdin') return await readStream(process.stdin, limits, file)
    const stats = statOf(file)
    checkInputBytes(stats?.size ?? 0, limits, file)
    return await (stats?.isFile() ? readFile(file) : readStream(createReadStream(file), limits, file))
  } catch (error) {
    throw error instanceof MarksetError ? error : fileError('read', file, error)
  }
}

async function download(url: string, job: Job, limits: Limits, warn: Warn): Promise<Chapter> {
  if (ownerSetting(job, 'remote') === false) throw usageError('an address cannot be read with --offline')
  const { fetchBytes } = await import('@markset/node/access/fetch-bytes')
  const allowPrivateNetwork = ownerSetting(job, 'allowPrivateNetwork')
  const proxy = ownerSetting(job, 'proxy') ?? true
  const fetched = await fetchBytes(url, { allowPrivateNetwork, proxy, maxBytes: limits.inputBytes }).catch(
    (error: unknown) => {
      if (error instanceof MarksetError && error.code === 'limit-exceeded')
        checkInputBytes(Infinity, limits, url)
      throw error
    },
  )
  const { bytes, contentType = '' } = fetched
  if (/^text\/html/i.test(contentType)) {
    const hint = 'give the address of the raw Markdown file'
    warn({ code: 'html-input', message: 'the address gives a web page, not Markdown', hint, file: url })
  }
  const encoding = job.encoding ?? /charset="?([\w-]+)/i.exec(contentType)?.[1]
  return { markdown: await decodeText(bytes, { encoding, file: url, warn }), path: fetched.url }
}

export async function readInputs(job: Job, warn: Warn): Promise<Chapter[]> {
  const limits = { ...DEFAULT_LIMITS, ...job.config.settings.limits, ...job.options.limits }
  const chapters: Chapter[] = []
  for (const input of job.inputs) {
    const path = nameOf(input)
    if (input.kind === 'string') chapters.push({ markdown: input.markdown, path })
    else if (input.kind === 'url') chapters.push(await download(input.url, job, limits, warn))
    else {
      const bytes = await readLocal(input, limits)
      chapters.push({ markdown: await decodeText(bytes, { encoding: job.encoding, file: path, warn }), path })
    }
  }
  return chapters
}
