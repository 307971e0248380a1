import { createRequire } from 'node:module'
import { availableParallelism } from 'node:os'
import { pathToFileURL } from 'node:url'

export interface Pool<Task, Result> {
  /** Tasks and results are structured clones, so a Buffer arrives as a Uint8Array. */
  run(task: Task): Promise<Result>
  close(): Promise<void>
}

/** A worker loads and warms up the whole renderer, which costs about as much as this many short documents. */
const TASKS_PER_WORKER = 4

/** Each holds fonts and grammars of its own, so memory runs out before a large machine's cores do. */
const MOST_WORKERS = 12

/** How many workers pay for themselves. With one, the caller's own thread is faster. */
export function workersFor(taskCount: number, jobs?: number): number {
  const useful = Math.min(availableParallelism(), MOST_WORKERS, Math.floor(taskCount / TASKS_PER_WORKER))
  return Math.max(1, Math.min(jobs ?? useful, taskCount))
}

/** Only unbundled source is TypeScript. A worker inherits no loader, so it must register tsx itself. */
function loadable(worker: URL): string {
  if (!worker.pathname.endsWith('.ts')) return worker.href
  const tsx = new URL('index.mjs', pathToFileURL(createRequire(worker).resolve('tsx/esm/api')))
  const source = `import { register } from ${JSON.stringify(tsx.href)}
    register()
    export const { run } = await import(${JSON.stringify(worker.href)})`
  return `data:text/javascript,${encodeURIComponent(source)}`
}

/** Starts threads that each load `worker`, a module that exports `run(task)`. */
export async function openPool<Task, Result>(worker: URL, size: number): Promise<Pool<Task, Result>> {
  const { Tinypool } = await import('tinypool')
  const pool = new Tinypool({
    filename: loadable(worker),
    name: 'run',
    minThreads: size,
    maxThreads: size,
    execArgv: [],
    // A worker that waits on a lock runs no callbacks, and could not finish what a task left under way.
    useAtomics: false,
  })
  return {
    run: (task) => pool.run(task) as Promise<Result>,
    close: () => pool.destroy(),
  }
}
