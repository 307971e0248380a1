import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import { renameFile } from '@markset/node/rename-file'

export function fileHolds(file: string, bytes: Uint8Array): boolean {
  return existsSync(file) && statSync(file).size === bytes.length && readFileSync(file).equals(bytes)
}

/** A reader sees the old file or the new one, never a part. A file that is right already keeps its time. */
export function replaceFile(file: string, bytes: Uint8Array): void {
  const draft = join(dirname(file), `.markset-${randomUUID()}.tmp`)
  try {
    if (fileHolds(file, bytes)) return
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(draft, bytes)
    renameFile(draft, file)
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft)
    throw new MarksetError('write-failed', `cannot be written: ${messageOf(cause)}`, {
      place: { file },
      cause,
    })
  }
}
