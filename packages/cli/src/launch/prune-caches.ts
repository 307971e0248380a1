import { lstatSync, readdirSync, rmdirSync, statSync, unlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const DAY = 24 * 60 * 60 * 1000
/** Reading a file leaves no trace, so one that is still in use goes too. The next run writes it again. */
const LIFETIME = 30 * DAY

/** Node's own cache and ours both keep a folder for each version of Node, whose name starts with it. */
const VERSION_FOLDER = /^v\d+\.\d+\.\d+-/

function pruneVersion(folder: string, now: number): void {
  const files = readdirSync(folder).map((name) => join(folder, name))
  const old = files.filter((file) => now - lstatSync(file).mtimeMs > LIFETIME)
  for (const file of old) unlinkSync(file)
  if (old.length === files.length) rmdirSync(folder)
}

/** Once a day, deletes the compiled code that earlier versions of markset and of Node have left behind. */
export function pruneCodeCaches(folder: string, now = Date.now()): void {
  try {
    const stamp = join(folder, 'last-pruned')
    if (now - (statSync(stamp, { throwIfNoEntry: false })?.mtimeMs ?? 0) < DAY) return
    writeFileSync(stamp, '')
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory() && VERSION_FOLDER.test(entry.name)) pruneVersion(join(folder, entry.name), now)
    }
  } catch {
    // There is no cache yet, it is read-only, or another run is pruning it.
  }
}
