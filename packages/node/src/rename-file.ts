import { renameSync } from 'node:fs'

/** What Windows answers while a virus scanner, an indexer or a viewer holds either file. WSL passes them on. */
const LOCKED = new Set(['EPERM', 'EACCES', 'EBUSY'])

/** In milliseconds. A scan ends within these; a viewer that still holds the file will not let go by itself. */
const WAITS = [10, 20, 40, 80, 160, 320, 640, 730]

/** It blocks, because its callers write in one synchronous stretch, which no signal can cut in half. */
function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/** Renames a file, and tries again for two seconds while another program holds it locked. */
export function renameFile(from: string, to: string): void {
  for (const wait of WAITS) {
    try {
      return renameSync(from, to)
    } catch (error) {
      if (!LOCKED.has((error as NodeJS.ErrnoException).code ?? '')) throw error
      sleep(wait)
    }
  }
  renameSync(from, to)
}
