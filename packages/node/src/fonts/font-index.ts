import { createHash, randomUUID } from 'node:crypto'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { FontDescription } from '@markset/core/text/fonts/describe-font'
import type { FontEntry } from '@markset/core/text/fonts/font-library'
import { renameFile } from '../rename-file.ts'
import { describeFile, fontFile } from './font-file.ts'
import type { FoundFile } from './font-folders.ts'

interface SavedFace extends Omit<FontDescription, 'coverage'> {
  /** The steps between boundaries, as JSON text: short, and parsed only for a face that is considered. */
  readonly steps: string
}

/** By path and stamp. A file that is no usable font has no faces, so that it is not read again. */
type SavedIndex = Record<string, readonly SavedFace[]>

/** Part of the checksum: change it with the shape or meaning of `SavedIndex`. */
const FORMAT = 'font index 1'

/** The last index read from each place, for as long as the files are the same. */
const remembered = new Map<string, { readonly keys: string; readonly entries: readonly FontEntry[] }>()
const MOST_REMEMBERED = 8

const checksum = (json: string): string => createHash('sha1').update(FORMAT).update(json).digest('hex')
const keyOf = ({ path, stamp }: FoundFile): string => `${path}:${stamp}`

function readIndex(path: string): SavedIndex {
  try {
    const [sum, json = ''] = readFileSync(path, 'utf8').split('\n')
    return sum === checksum(json) ? (JSON.parse(json) as SavedIndex) : {}
  } catch {
    return {}
  }
}

function writeIndex(path: string, index: SavedIndex): void {
  const draft = `${path}.${randomUUID()}`
  const json = JSON.stringify(index)
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(draft, `${checksum(json)}\n${json}`)
    try {
      renameFile(draft, path)
    } finally {
      rmSync(draft, { force: true })
    }
  } catch {
    // Without a place to save it, as on a read-only disk, each process makes the index anew.
  }
}

function describe(path: string): SavedFace[] {
  try {
    return describeFile(path).map(({ coverage, ...face }) => ({
      ...face,
      steps: JSON.stringify(coverage.map((boundary, at) => boundary - (coverage[at - 1] ?? 0))),
    }))
  } catch {
    // A font that the user did not ask for is no reason to fail, or to warn.
    return []
  }
}

function toEntries(found: FoundFile, faces: readonly SavedFace[]): FontEntry[] {
  const file = fontFile(found.path, keyOf(found))
  return faces.map(({ steps, ...face }) => {
    let coverage: number[] | undefined
    return {
      ...face,
      file,
      get coverage() {
        let boundary = 0
        return (coverage ??= (JSON.parse(steps) as number[]).map((step) => (boundary += step)))
      },
    }
  })
}

/** Describes the files, reading only those that the index at `indexPath` does not know as they are now. */
export function indexFonts(files: readonly FoundFile[], indexPath: string | undefined): readonly FontEntry[] {
  if (files.length === 0) return []
  const keys = files.map(keyOf).join('\n')
  const known = remembered.get(indexPath ?? keys)
  if (known?.keys === keys) return known.entries

  const saved = indexPath ? readIndex(indexPath) : {}
  const index: SavedIndex = {}
  const entries = files.flatMap((file) =>
    toEntries(file, (index[keyOf(file)] = saved[keyOf(file)] ?? describe(file.path))),
  )
  if (indexPath && Object.keys(saved).join('\n') !== keys) writeIndex(indexPath, index)
  if (remembered.size >= MOST_REMEMBERED) remembered.clear()
  remembered.set(indexPath ?? keys, { keys, entries })
  return entries
}
