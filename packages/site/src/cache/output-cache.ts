import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Warning } from '@markset/core/diagnostics/warning'
import type { Job, JobContext, JobResult } from '../job.ts'
import type { SiteOptions, SiteRenderOptions } from '../options.ts'
import { pathFrom } from '../paths.ts'
import { replaceFile } from '../replace-file.ts'
import type { Site } from '../site.ts'
import { changedSince, FileStates, type FileState } from './file-states.ts'
import { hashOf } from './hash.ts'
import { jobKeys } from './job-keys.ts'
import { resourceHasher } from './resources.ts'

/** An entry is a file: this as one line of JSON, then the output's bytes. */
interface Header {
  readonly key: string
  readonly size: number
  readonly files: readonly (readonly [path: string, state: FileState])[]
  readonly routes: readonly (readonly [key: string, url: string | null])[]
  readonly resources: readonly (readonly [url: string, hash: string])[]
  readonly warnings: readonly Warning[]
}

export type Output = Pick<JobResult, 'bytes' | 'warnings'>

const ENTRY_NAME = /^[\da-f]{40}\.entry$/
const UNUSED_LIFE = 30 * 24 * 60 * 60 * 1000

const entryName = (output: string): string => `${hashOf(output)}.entry`

/** Keeps the latest version of each output, so it grows with the site and not with its history. */
class OutputCache {
  private readonly files = new FileStates()
  private readonly hashers = new Map<SiteRenderOptions, ReturnType<typeof resourceHasher>>()
  private readonly folder: string
  private readonly context: JobContext
  private readonly keyOf: (job: Job) => string

  constructor(folder: string, context: JobContext) {
    this.folder = folder
    this.context = context
    this.keyOf = jobKeys(context.layout, this.files)
  }

  /** The job's output, if it was made before and nothing that it depends on has changed. */
  async find(job: Job): Promise<Output | undefined> {
    const { layout, routes } = this.context
    const key = this.keyOf(job)
    const entry = this.read(job.output)
    if (entry?.key !== key) return undefined
    const holds =
      entry.routes.every(([route, url]) => (routes.get(route) ?? null) === url) &&
      entry.files.every(
        ([path, state]) => this.files.stateOf(resolve(layout.root, path), state).hash === state.hash,
      ) &&
      (await this.resourcesHold(entry, job.render))
    return holds ? entry : undefined
  }

  /** `startedAt` is when the job began: a file saved since then may be newer than what was drawn. */
  store(job: Job, { bytes, warnings, consulted }: JobResult, startedAt: number): void {
    const { layout, routes } = this.context
    const files = [...consulted.files]
    // A host may write its public files anew just before the job starts, and clocks are coarse.
    if (files.some((file) => changedSince(file, startedAt + 1))) return
    const header: Header = {
      key: this.keyOf(job),
      size: bytes.length,
      files: files.map((file) => [pathFrom(layout.root, file), this.files.stateOf(file)]),
      routes: [...consulted.routes].map((route) => [route, routes.get(route) ?? null]),
      resources: [...consulted.resources],
      warnings,
    }
    const entry = Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), bytes])
    replaceFile(join(this.folder, entryName(job.output)), entry)
  }

  /** What was last made for an output, whether or not it still holds. */
  lastBytes(output: string): Uint8Array | undefined {
    return this.read(output)?.bytes
  }

  /** Removes old entries that `jobs` have no use for. Recent ones stay: another build may share the folder. */
  prune(jobs: readonly Job[]): void {
    const used = new Set(jobs.map(({ output }) => entryName(output)))
    const names = statSync(this.folder, { throwIfNoEntry: false })?.isDirectory()
      ? readdirSync(this.folder)
      : []
    for (const name of names.filter((name) => ENTRY_NAME.test(name) && !used.has(name))) {
      const file = join(this.folder, name)
      const written = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0
      if (Date.now() - written > UNUSED_LIFE) rmSync(file, { force: true })
    }
  }

  private read(output: string): (Header & Output) | undefined {
    try {
      const entry = readFileSync(join(this.folder, entryName(output)))
      const end = entry.indexOf('\n')
      const header = JSON.parse(entry.toString('utf8', 0, end)) as Header
      const bytes = entry.subarray(end + 1)
      return bytes.length === header.size ? { ...header, bytes } : undefined
    } catch {
      // An absent or damaged entry is only a miss.
      return undefined
    }
  }

  private async resourcesHold({ resources }: Header, options: SiteRenderOptions): Promise<boolean> {
    if (resources.length === 0) return true
    const hasher = this.hashers.get(options) ?? resourceHasher(this.context.layout, options)
    this.hashers.set(options, hasher)
    const presentHash = await hasher
    const same = await Promise.all(resources.map(async ([url, hash]) => (await presentHash(url)) === hash))
    return same.every(Boolean)
  }
}

/** Where CI services keep caches between builds: in the project's node_modules. */
function defaultCacheDir(root: string): string {
  let project = root
  while (!existsSync(join(project, 'package.json')) && dirname(project) !== project)
    project = dirname(project)
  if (dirname(project) === project) project = root
  // Sites that share a project have outputs of the same names.
  return join(project, 'node_modules/.cache/markset/sites', hashOf(pathFrom(project, root)).slice(0, 8))
}

export function openCache({ root }: Site, { cacheDir }: SiteOptions, context: JobContext): OutputCache {
  return new OutputCache(cacheDir === undefined ? defaultCacheDir(root) : resolve(root, cacheDir), context)
}
