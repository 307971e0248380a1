// Paths with forward slashes. An absolute one starts with a slash or, on Windows, with a drive.

/** Joins the parts, and resolves their dots. `..` stops at the root. */
export function join(...parts: readonly string[]): string {
  const [root = '', ...names] = parts.join('/').split(/[/\\]/)
  // A network share keeps both of its leading slashes.
  const lead = /^\/\/[^/]/.test(parts[0] ?? '') ? '/' : root
  const kept: string[] = []
  for (const name of names) {
    if (name === '..') kept.pop()
    else if (name !== '.' && name !== '') kept.push(name)
  }
  return `${lead}/${kept.join('/')}`
}

export function folderOf(file: string): string {
  return join(file, '..')
}

export function nameOf(file: string): string {
  return file.slice(file.lastIndexOf('/') + 1)
}

/** Without the dot. */
export function extensionOf(file: string): string {
  return /[^/]\.([^./]+)$/.exec(file)?.[1] ?? ''
}

export function withoutExtension(file: string): string {
  return file.replace(/(?<=[^/])\.[^./]+$/, '')
}

export function isInside(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith('/') ? folder : `${folder}/`)
}

export function pathFrom(folder: string, file: string): string {
  const [from, to] = [folder.split('/').filter(Boolean), file.split('/').filter(Boolean)]
  let shared = 0
  while (shared < from.length && from[shared] === to[shared]) shared++
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/')
}

/** A path as part of an address. */
export function encodePath(path: string): string {
  return path.replace(/[%#?:\s]/g, encodeURIComponent)
}

export function isElsewhere(address: string): boolean {
  return /^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(address)
}

/** The deepest folder that holds all the files. */
export function sharedFolder(files: readonly string[]): string {
  let folder = folderOf(files[0] ?? '/')
  for (const file of files)
    while (!isInside(folder, file) && folder !== folderOf(folder)) folder = folderOf(folder)
  return folder
}
