import { readFileSync, statSync, type Stats } from 'node:fs'
import { hashOf } from './hash.ts'

/** A file as it was. An absent one has an empty hash. */
export interface FileState {
  readonly hash: string
  /** While this is the same, the file need not be read. A fresh checkout changes it, but not the hash. */
  readonly stamp: string
}

const ABSENT: FileState = { hash: '', stamp: '' }

function statFile(file: string): Stats | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false })
    return stats?.isFile() ? stats : undefined
  } catch {
    return undefined
  }
}

const stampOf = (stats: Stats): string => `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`

/** Hashes each version of a file at most once, however many pages use it. */
export class FileStates {
  private readonly known = new Map<string, FileState>()

  stateOf(file: string, earlier = this.known.get(file)): FileState {
    const stats = statFile(file)
    if (!stats) return ABSENT
    const stamp = stampOf(stats)
    const same = [earlier, this.known.get(file)].find((state) => state?.stamp === stamp)
    if (same) return same
    try {
      const state = { hash: hashOf(readFileSync(file)), stamp }
      this.known.set(file, state)
      return state
    } catch {
      return { hash: 'unreadable', stamp }
    }
  }
}

export function changedSince(file: string, time: number): boolean {
  return (statFile(file)?.ctimeMs ?? 0) > time
}
