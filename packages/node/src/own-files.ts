import { readFile } from 'node:fs/promises'
import { relative, resolve } from 'node:path'
import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import type { FileAccess } from './access/local-files.ts'

/** A relative path starts where those of documents do. */
export async function readOwnFile(
  path: string,
  access: FileAccess,
): Promise<{ bytes: Uint8Array; name: string }> {
  const start = resolve(access.workingDir ?? access.baseDir ?? '')
  const absolute = resolve(start, path)
  const name = relative(start, absolute)
  access.onFile?.(absolute)
  try {
    return { bytes: await readFile(absolute), name }
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ENOENT')
      throw new MarksetError('read-failed', `cannot read ${name}: ${messageOf(cause)}`, { cause })
    throw new MarksetError('file-not-found', `there is no file ${name}`, {
      hint: `check the path: it starts at ${start}`,
      cause,
    })
  }
}
