import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { once } from 'node:events'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { Document } from 'mupdf'
import { onTestFinished, vi } from 'vitest'
import { md2pdf } from '../src/md2pdf.ts'

// The command obeys proxy variables, and tests must reach their own servers whatever this machine sets.
process.env.no_proxy = '*'

export interface Result {
  readonly status: number | string
  readonly stdout: string
  readonly stderr: string
}

export const TWO_PAGES = '# One\n\n<!-- pagebreak -->\n\n# Two\n'

export const svgImage = (color: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="${color}"/></svg>`

export function write(files: Record<string, string | Uint8Array>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, content)
  }
}

/** As many editors save, and so that a watcher never sees half a file. */
export function saveByRename(path: string, text: string): void {
  write({ [`${path}~`]: text })
  renameSync(`${path}~`, path)
}

/** Moves the test into a new folder that holds these files. */
export function inFolder(files: Record<string, string | Uint8Array> = {}): void {
  const before = process.cwd()
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'md2pdf-')))
  process.chdir(folder)
  onTestFinished(() => {
    process.chdir(before)
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  })
  write(files)
}

export function filesIn(folder = '.'): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort()
}

/** Runs the command in this process, which is much quicker than starting one. */
export async function run(...args: string[]): Promise<Result> {
  const printed = { stdout: '', stderr: '' }
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((chunk, done?: unknown) => {
      printed[name] += Buffer.from(chunk).toString()
      if (typeof done === 'function') done()
      return true
    }),
  )
  try {
    const status = await md2pdf(['--no-system-fonts', ...args])
    return { status, ...printed }
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
}

export const COMMAND = [
  process.execPath,
  '--import',
  pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href,
  fileURLToPath(new URL('../src/main.ts', import.meta.url)),
  '--no-system-fonts',
] as const

export interface Running {
  readonly child: ChildProcessWithoutNullStreams
  readonly printed: { stdout: string; stderr: string }
  readonly ended: Promise<Result>
}

/** Starts the command as a process of its own, which ends with the test. Its output is read as Latin-1. */
export function start(...args: string[]): Running {
  const [node, ...first] = COMMAND
  const child = spawn(node, [...first, ...args])
  const printed = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].on('data', (chunk: Buffer) => (printed[name] += chunk.toString('latin1')))
  }
  const ended = once(child, 'close').then(([code, signal]) => ({ status: code ?? signal, ...printed }))
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await ended
  })
  return { child, printed, ended }
}

/** Waits for a check to pass, however busy the machine is. */
export function eventually<Value>(check: () => Value | Promise<Value>): Promise<Value> {
  return vi.waitFor(check, { timeout: 120_000, interval: 50 })
}

export function readPdf(source: string | Uint8Array) {
  const pdf = Document.openDocument(
    typeof source === 'string' ? readFileSync(source) : source,
    'application/pdf',
  )
  const pages = Array.from({ length: pdf.countPages() }, (_, index) => pdf.loadPage(index))
  return {
    texts: pages.map((page) => page.toStructuredText().asText().replace(/\s+/g, ' ').trim()),
    size: pages[0]!.getBounds().slice(2).map(Math.round),
    title: pdf.getMetaData('info:Title'),
    /** The page that each internal link leads to. */
    linkTargets: pages.flatMap((page) => page.getLinks().map((link) => pdf.resolveLink(link))),
  }
}
