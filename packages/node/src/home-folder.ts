import { homedir } from 'node:os'
import { join } from 'node:path'

/** A path in the home folder. A container's user may have none: no `HOME`, and no entry in the list of users. */
export function inHomeFolder(...parts: string[]): string | undefined {
  try {
    const home = homedir()
    return home ? join(home, ...parts) : undefined
  } catch {
    return undefined
  }
}
