// What every adapter does once it has described its site: write the files, or serve one on request.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import { formatPlace, type Warning } from '@markset/core/diagnostics/warning'
import { openCache, type Output } from '../cache/output-cache.ts'
import type { SiteOptions } from '../options.ts'
import { decodePath, withoutBase } from '../paths.ts'
import { planSite } from '../plan.ts'
import { runJobs } from '../run-jobs.ts'
import type { Site } from '../site.ts'
import { writeSite } from '../write-site.ts'

export interface Logger {
  info(message: string): void
  warn(message: string): void
}

export type Middleware = (
  request: IncomingMessage & { readonly originalUrl?: string },
  response: ServerResponse,
  next: () => void,
) => void

/** For a host that does not name the plugin in its log. */
export function named(logger: Logger): Logger {
  return {
    info: (message) => logger.info(`[markset] ${message}`),
    warn: (message) => logger.warn(`[markset] ${message}`),
  }
}

const withHint = (text: string, hint: string | undefined): string =>
  hint ? `${text}\n  hint: ${hint}` : text

function reporter({ render }: SiteOptions, logger: Logger): (warning: Warning) => void {
  if (render?.onWarning) return render.onWarning
  return (warning) => {
    const parts = [formatPlace(warning), 'warning', warning.message]
    logger.warn(withHint(parts.filter(Boolean).join(': '), warning.hint))
  }
}

export async function writeAndReport(site: Site, options: SiteOptions, logger: Logger): Promise<void> {
  const render = { ...options.render, onWarning: reporter(options, logger) }
  const { files } = await writeSite(site, { ...options, render }).catch((error: unknown) => {
    if (error instanceof MarksetError && error.hint) logger.warn(withHint(error.message, error.hint))
    throw error
  })
  const cached = files.filter((file) => file.cached).length
  logger.info(`wrote ${files.length} ${files.length === 1 ? 'file' : 'files'}, ${cached} from the cache`)
}

async function makeOutput(site: Site, options: SiteOptions, path: string): Promise<Output | undefined> {
  const { jobs, layout, routes } = await planSite(site, options)
  const job = jobs.find(({ output }) => `/${output}` === path)
  if (!job) return undefined
  const context = { layout, routes }
  const cache = openCache(site, options, context)
  let output = await cache.find(job)
  await runJobs(output ? [] : [job], {
    context,
    onResult(_, result, startedAt) {
      cache.store(job, result, startedAt)
      output = result
    },
  })
  return output
}

export interface DevSite {
  base(): string
  /** The site as it is now. `path` is what was asked for, without the base. */
  describe(path: string): Site | Promise<Site>
  readonly logger: Logger
}

/** Answers for exactly the files that a build would write, and passes on every other request. */
export function devMiddleware({ base, describe, logger }: DevSite, options: SiteOptions): Middleware {
  async function answer(path: string, response: ServerResponse): Promise<boolean> {
    const output = await makeOutput(await describe(path), options, path)
    if (!output) return false
    output.warnings.forEach((warning) => reporter(options, logger)(warning))
    response.writeHead(200, {
      'Content-Type': /\.pdf$/i.test(path) ? 'application/pdf' : 'image/png',
      'Content-Length': output.bytes.length,
      'Cache-Control': 'no-store',
    })
    response.end(Buffer.from(output.bytes))
    return true
  }

  return (request, response, next) => {
    // Some servers have taken the base off `url` by now, and others have not.
    const asked = (request.originalUrl ?? request.url ?? '').replace(/\?.*/s, '')
    const path = withoutBase(decodePath(asked), base()) ?? ''
    const mayBeOurs = /\.pdf$/i.test(path) || (options.cards && path.endsWith('.png'))
    if (!mayBeOurs || (request.method !== 'GET' && request.method !== 'HEAD')) return next()
    answer(path, response).then(
      (answered) => answered || next(),
      (error: unknown) => {
        const text = withHint(messageOf(error), error instanceof MarksetError ? error.hint : undefined)
        logger.warn(text)
        response.writeHead(500, { 'Content-Type': 'text/plain; charset=utf-8' })
        response.end(`${text}\n`)
      },
    )
  }
}
