import { constants, existsSync } from 'node:fs'
import { open, realpath } from 'node:fs/promises'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { ResourceKind } from '@markset/core/assets/resources'
import { limitError, type Limits } from '@markset/core/diagnostics/limits'
import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import type { FileAddress } from './address.ts'

export interface FileAccess {
  /** The only folder that files may come from. Without `workingDir`, documents' paths start here too. */
  readonly baseDir?: string
  /** Where documents' paths start. Without `baseDir`, it lets files be read anywhere. */
  readonly workingDir?: string
  /** A site's folder for `/logo.png`. It may be read even if it lies outside `baseDir`. */
  readonly publicDir?: string
  /** Hears the absolute path of each file that was read or looked for. */
  readonly onFile?: (path: string) => void
}

const MAX_ABSENT_FOLDERS = 64
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'ERR_INVALID_ARG_VALUE']

export function documentFolder({ workingDir, baseDir }: FileAccess, file: string | undefined): string {
  return resolve(workingDir ?? baseDir ?? '', file === undefined ? '' : dirname(file))
}

/** Reads the first of the spellings that exists, where the access rules allow it. */
export async function readLocalFile(
  { spellings, rooted }: FileAddress,
  file: string | undefined,
  access: FileAccess,
  kind: ResourceKind,
  limits: Limits,
): Promise<Uint8Array> {
  if (access.baseDir === undefined && access.workingDir === undefined) {
    throw new MarksetError('access-denied', 'local files are not read', {
      hint: `set baseDir to the folder that ${kind.name} may come from`,
    })
  }
  const folder = documentFolder(access, file)
  const isAllowed = await confinement(access)
  const candidates = new Set(
    spellings.flatMap((spelling) =>
      rooted ? rootedPaths(spelling, folder, access) : resolve(folder, spelling),
    ),
  )
  let looked: string | undefined
  for (const candidate of candidates) {
    const real = await followLinks(candidate)
    if (!isAllowed(real)) {
      // The other spellings of a refused path are only ways to hide that it was refused.
      if (looked === undefined && !rooted) break
      continue
    }
    looked ??= candidate
    access.onFile?.(candidate)
    const bytes = await readRegularFile(real, kind, limits)
    if (bytes) return bytes
  }
  if (looked === undefined) {
    throw new MarksetError('access-denied', `it lies outside the folder that ${kind.name} may come from`, {
      hint: 'move it into that folder, or widen baseDir (on the command line: --root)',
    })
  }
  const where = access.baseDir === undefined ? '' : ` in the folder that ${kind.name} may come from`
  throw new MarksetError('file-not-found', `there is no such file${where}`, {
    hint: "check the path: it starts at the document's folder, or with a leading / at the repository's root",
  })
}

/** A leading slash may mean the root of the site, the repository or the disk, or of a copy without `.git`. */
function rootedPaths(path: string, folder: string, { publicDir, baseDir }: FileAccess): string[] {
  const above = ancestors(folder)
  const repository = above.find((ancestor) => existsSync(join(ancestor, '.git')))
  const roots = [publicDir, repository, baseDir, above.at(-1), ...above]
  return roots.flatMap((root) => (root === undefined ? [] : [resolve(root, `.${path}`)]))
}

/** The folder itself, then each one above it. */
function ancestors(folder: string): string[] {
  const parent = dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestors(parent)]
}

async function confinement({ baseDir, publicDir }: FileAccess): Promise<(realPath: string) => boolean> {
  if (baseDir === undefined) return () => true
  const folders = publicDir === undefined ? [baseDir] : [baseDir, publicDir]
  const roots = await Promise.all(folders.map((folder) => followLinks(resolve(folder))))
  return (realPath) =>
    roots.some((root) => {
      const route = relative(root, realPath)
      return route.split(sep)[0] !== '..' && !isAbsolute(route)
    })
}

/** Also for a path that does not exist, so that a refusal does not reveal whether it does. */
async function followLinks(path: string, absentFolders = 0): Promise<string> {
  try {
    return await realpath(path)
  } catch {
    const parent = dirname(path)
    if (parent === path || absentFolders > MAX_ABSENT_FOLDERS) return path
    return join(await followLinks(parent, absentFolders + 1), basename(path))
  }
}

async function readRegularFile(
  path: string,
  { limit }: ResourceKind,
  limits: Limits,
): Promise<Uint8Array | undefined> {
  let handle
  try {
    // Opening a named pipe would wait for a writer, and a link here was not there when the path was checked.
    handle = await open(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW)
    const stats = await handle.stat()
    if (!stats.isFile()) throw new MarksetError('read-failed', 'it is not a file', { hint: 'check the path' })
    if (stats.size > limits[limit]) throw limitError(limit, limits, `it has ${stats.size} bytes`)
    // Files under /proc claim to be empty, and some never end.
    return stats.size === 0 ? new Uint8Array() : await handle.readFile()
  } catch (error) {
    if (error instanceof MarksetError) throw error
    const { code = messageOf(error) } = error as NodeJS.ErrnoException
    if (ABSENT.includes(code)) return undefined
    throw new MarksetError('read-failed', `the file cannot be read (${code})`, {
      hint: 'check its permissions',
      cause: error,
    })
  } finally {
    await handle?.close()
  }
}
