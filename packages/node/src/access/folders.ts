import { readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { Folders } from '@markset/core/assets/resources'
import type { FileAccess } from './local-files.ts'

const withSlashes = (path: string): string => path.replaceAll(sep, '/')

function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path)
  return route.split(sep)[0] !== '..' && !isAbsolute(route)
}

/** As far as the path exists. */
function realPath(path: string): string {
  const absent: string[] = []
  for (let known = path; ; known = dirname(known)) {
    try {
      return join(realpathSync.native(known), ...absent)
    } catch {
      if (dirname(known) === known) return path
      absent.unshift(basename(known))
    }
  }
}

/** Nothing where no local file may be read. */
export function openFolders({ baseDir, workingDir }: FileAccess): Folders | undefined {
  const start = workingDir ?? baseDir
  if (start === undefined) return undefined
  let root: string | undefined
  const isAllowed = (file: string): boolean =>
    baseDir === undefined || isInside((root ??= realPath(resolve(baseDir))), realPath(resolve(file)))
  return {
    isConfined: baseDir !== undefined,
    absolute: (path) => withSlashes(resolve(start, path)),
    shown: (file) => withSlashes(isInside(start, file) ? relative(start, file) || '.' : file),
    real: (file) => withSlashes(realPath(resolve(file))),
    kindOf(file) {
      if (!isAllowed(file)) return 'refused'
      try {
        const stats = statSync(file, { throwIfNoEntry: false })
        return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : 'absent'
      } catch {
        return 'absent'
      }
    },
    list(folder) {
      try {
        return isAllowed(folder) ? readdirSync(folder) : []
      } catch {
        return []
      }
    },
  }
}
