import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { basename } from 'node:path'
import { messageOf } from '@markset/core/diagnostics/markset-error'
import { formatPlace, type Warning } from '@markset/core/diagnostics/warning'
import { BUILT_IN_THEME_NAMES, isBuiltInThemeName } from '@markset/core/theme/building/built-in-themes'
import { nameOf, type Job } from '../plan/job.ts'
import { withExtension } from '../plan/output-paths.ts'
import type { Plan } from '../plan/plan-jobs.ts'
import { renderJob } from '../run/render-job.ts'
import { layOut, restyled, type View } from './views.ts'

export interface Preview {
  readonly url: string
  /** Tells every open page to refresh. */
  show(plan: Plan): void
}

interface Reply {
  readonly status?: number
  readonly type?: string
  readonly body: string | Uint8Array
  readonly headers?: Readonly<Record<string, string>>
}

/** Tried first, so that an open tab finds the next run by itself. */
const USUAL_PORT = 4680

/** Enough to flip between a few themes without laying them out again. */
const VIEWS_KEPT = 4

/** Any other name is a site that has pointed its own domain at this machine. */
const OWN_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i

/** The only files that are ever read for a request. */
const FILES = new Map([
  ['/', { type: 'text/html', url: new URL('./preview.html', import.meta.url) }],
  ['/preview.css', { type: 'text/css', url: new URL('./preview.css', import.meta.url) }],
  ['/preview-client.js', { type: 'text/javascript', url: new URL('./preview-client.js', import.meta.url) }],
])

const HEADERS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
}

/** A page is made of a document's content, and can be opened by itself. */
const PAGE_HEADERS = {
  'Content-Security-Policy': "default-src 'none'; img-src data:; style-src 'unsafe-inline'",
}

const NOT_FOUND: Reply = { status: 404, body: 'not found' }

const titleOf = (job: Job): string => job.book?.summary ?? nameOf(job.inputs[0])

function notice(kind: 'error' | 'warning', problem: Warning): object {
  return { kind, place: formatPlace(problem), message: problem.message, hint: problem.hint }
}

function stateOf(plan: Plan, job: Job | undefined, view: View | undefined): Reply {
  const failures = [...plan.failures, ...(view?.failure ? [view.failure] : [])]
  const state = {
    documents: plan.jobs.map(titleOf),
    document: job && titleOf(job),
    themes: BUILT_IN_THEME_NAMES,
    pages: view && !view.failure ? view.pages.map(({ width, height }) => ({ width, height })) : undefined,
    notices: [
      ...failures.map((failure) => notice('error', failure)),
      ...[...plan.warnings, ...(view?.warnings ?? [])].map((warning) => notice('warning', warning)),
    ],
  }
  return { type: 'application/json', body: JSON.stringify(state) }
}

async function download(job: Job): Promise<Reply> {
  const { files, failure } = await renderJob(job)
  if (!files[0]) return { status: 500, body: failure?.message ?? '' }
  const name = encodeURIComponent(withExtension(basename(job.output), '.pdf')).replace(/['()*]/g, '_')
  const headers = { 'Content-Disposition': `attachment; filename*=UTF-8''${name}` }
  return { type: 'application/pdf', body: files[0].data, headers }
}

async function listen(server: Server): Promise<number> {
  const on = (port: number): Promise<unknown> => once(server.listen(port, '127.0.0.1'), 'listening')
  await on(USUAL_PORT).catch(() => on(0))
  return (server.address() as AddressInfo).port
}

export async function startPreview(first: Plan): Promise<Preview> {
  let plan = first
  let edition = Date.now()
  const views = new Map<string, Promise<View>>()
  const listeners = new Set<ServerResponse>()

  function viewOf(job: Job): Promise<View> {
    const key = JSON.stringify(job)
    const view = views.get(key) ?? layOut(job)
    views.delete(key)
    views.set(key, view)
    for (const oldest of [...views.keys()].slice(0, -VIEWS_KEPT)) views.delete(oldest)
    return view
  }

  async function answer({ pathname, searchParams }: URL): Promise<Reply> {
    const file = FILES.get(pathname)
    if (file) return { type: `${file.type}; charset=utf-8`, body: await readFile(file.url) }
    const current = plan
    const job = current.jobs.find((one) => titleOf(one) === searchParams.get('document')) ?? current.jobs[0]
    const asked = searchParams.get('theme')
    const theme = isBuiltInThemeName(asked) ? asked : undefined
    if (pathname === '/state')
      return stateOf(current, job, job && (await viewOf(restyled(job, 'svg', theme))))
    if (job && pathname === '/document.pdf') return download(restyled(job, 'pdf', theme))
    const number = /^\/pages\/(\d+)\.svg$/.exec(pathname)?.[1]
    const page = job && number && (await viewOf(restyled(job, 'svg', theme))).pages[Number(number) - 1]
    if (!page) return NOT_FOUND
    const { renderSvg } = await import('@markset/skia/render-page')
    return { type: 'image/svg+xml', body: await renderSvg(page), headers: PAGE_HEADERS }
  }

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = ({ status = 200, type = 'text/plain; charset=utf-8', body, headers }: Reply): void => {
      response.writeHead(status, { ...HEADERS, ...headers, 'Content-Type': type }).end(body)
    }
    if (!OWN_HOST.test(request.headers.host ?? '')) return send({ status: 403, body: 'unknown host' })
    if (request.method !== 'GET' && request.method !== 'HEAD') return send({ status: 405, body: 'only GET' })
    if (!request.url?.startsWith('/')) return send(NOT_FOUND)
    const url = new URL(`http://localhost${request.url}`)
    if (url.pathname !== '/events') {
      return send(await answer(url).catch((error: unknown) => ({ status: 500, body: messageOf(error) })))
    }
    response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/event-stream' })
    response.write(`retry: 1000\ndata: ${edition}\n\n`)
    listeners.add(response.once('close', () => listeners.delete(response)))
  }

  const port = await listen(createServer((request, response) => void serve(request, response)))
  return {
    url: `http://127.0.0.1:${port}/`,
    show(next) {
      plan = next
      edition++
      views.clear()
      for (const listener of listeners) listener.write(`data: ${edition}\n\n`)
    },
  }
}
