import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { MarksetError } from '@markset/core/diagnostics/markset-error'

let root: string | undefined

function holdsMarkset(folder: string): boolean {
  const manifest = join(folder, 'package.json')
  if (!existsSync(manifest)) return false
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { name?: unknown }).name === 'markset'
}

/** The folder of markset's own package.json, whether this runs from source or from the bundle. */
export function packageRoot(): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); root === undefined; folder = dirname(folder)) {
    if (holdsMarkset(folder)) root = folder
    else if (dirname(folder) === folder) {
      throw new MarksetError('file-not-found', "markset's own folder, which holds its fonts, was not found", {
        hint: 'leave markset out of your bundle, so that it runs from node_modules',
      })
    }
  }
  return root
}
