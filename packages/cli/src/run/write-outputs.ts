import { chmodSync, closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { renameFile } from '@markset/node/rename-file'
import { fileError } from '../failure.ts'
import { isSpecialFile, realPathOf, statOf } from '../paths.ts'
import { STANDARD_STREAM } from '../plan/job.ts'

interface Output {
  readonly path: string
  readonly data: Uint8Array
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

let isGuarded = false
let serial = 0

/**
 * Files are written in one synchronous stretch, and a signal that has a listener waits for that to end. So an
 * interruption leaves neither a temporary file nor half a set of pages. Until the first write, a signal kills at once.
 */
function deferSignals(): void {
  if (isGuarded) return
  isGuarded = true
  for (const signal of SIGNALS) process.once(signal, () => process.kill(process.pid, signal))
}

function writeWhole(outputs: readonly Output[]): void {
  deferSignals()
  const staged: { path: string; temporary: string; target: string }[] = []
  let current = ''
  try {
    for (const { path, data } of outputs) {
      current = path
      // Through a link, not in its place.
      const target = realPathOf(path)
      const temporary = join(dirname(target), `.md2pdf-${process.pid}-${Date.now()}-${serial++}.tmp`)
      mkdirSync(dirname(target), { recursive: true })
      const handle = openSync(temporary, 'wx')
      staged.push({ path, temporary, target })
      try {
        writeFileSync(handle, data)
      } finally {
        closeSync(handle)
      }
      const old = statOf(target)
      if (old?.isFile()) chmodSync(temporary, old.mode)
    }
    for (const { path, temporary, target } of staged) {
      current = path
      renameFile(temporary, target)
    }
  } catch (error) {
    for (const { temporary } of staged) rmSync(temporary, { force: true })
    throw fileError('write', current, error)
  }
}

/** Writes the files of one document. A reader sees each old file or its new one, never a part. */
export async function writeOutputs(outputs: readonly Output[]): Promise<void> {
  const path = outputs[0]?.path ?? ''
  if (path !== STANDARD_STREAM && !isSpecialFile(path)) return writeWhole(outputs)
  const bytes = Buffer.concat(outputs.map(({ data }) => data))
  if (path === STANDARD_STREAM) return new Promise((resolve) => process.stdout.write(bytes, () => resolve()))
  await writeFile(path, bytes).catch((error: unknown) => {
    throw fileError('write', path, error)
  })
}
