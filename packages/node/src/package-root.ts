import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { MarksetError } from '@markset/core/diagnostics/markset-error'

let root: string | undefined

function holdsMarkset(folder: string): boolean {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { name?: unknown }
    return manifest.name === 'markset'
  } catch {
    return false
  }
}

function enclosing(file: string): string | undefined {
  const folder = dirname(file)
  if (folder === file) return undefined
  return holdsMarkset(folder) ? folder : enclosing(folder)
}

/** Where a module at `file` would import markset from. */
function installedFor(file: string): string | undefined {
  try {
    return dirname(createRequire(file).resolve('markset/package.json'))
  } catch {
    return undefined
  }
}

function findRoot(): string | undefined {
  // In a user's bundle this names the bundle, or with webpack a file on the machine that made it.
  const own = import.meta.url?.startsWith('file:') ? [fileURLToPath(import.meta.url)] : []
  const importers = [...own, ...process.argv.slice(1, 2)]
  return (
    own.map(enclosing)[0] ??
    importers.map(installedFor).find(Boolean) ??
    installedFor(join(process.cwd(), 'package.json'))
  )
}

/** The folder of markset's own package.json, whether this runs from source, from dist/ or in a user's bundle. */
export function packageRoot(): string {
  root ??= findRoot()
  if (root !== undefined) return root
  throw new MarksetError('file-not-found', "markset's own folder, which holds its fonts, was not found", {
    hint: "install markset where your bundle runs; in Next.js, set serverExternalPackages: ['markset']",
  })
}

/** The build puts this in place of every other module's own URL, so that files are found from a user's bundle too. */
export function distUrl(): string {
  return pathToFileURL(join(packageRoot(), 'dist', 'index.js')).href
}
