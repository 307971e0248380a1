import type { Files } from '../../project/files.ts'
import { isInside, join, nameOf, pathFrom } from '../../project/paths.ts'
import type { Entry, Navigation } from '../../project/project.ts'
import { inReadingOrder } from '../../project/reading-order.ts'
import { PAGE_FILE } from '../dialect-table.ts'
import { nameKey, noteName } from './vault.ts'

const OPENING_NOTE = /^(?:home|index|readme|start here|welcome)$/

export interface Omissions {
  readonly root: string
  /** Files and folders. */
  readonly templates: readonly string[]
  /** The setting "Excluded files": the starts of paths, or patterns between slashes. */
  readonly excluded: readonly string[]
}

/**
 * A vault's pattern could take any time to run, so only what most have is understood: words, with `|`, `^`, `$`
 * and `.*` between them.
 */
function matches(filter: string, path: string): boolean {
  const pattern = /^\/(.+)\/$/.exec(filter)?.[1]
  if (pattern === undefined) return path.startsWith(filter)
  return pattern.split('|').some((choice) => {
    let offset = 0
    for (const words of choice.split('.*')) {
      offset = `^${path}$`.indexOf(words.replace(/\\(.)|[()]/g, '$1'), offset)
      if (offset < 0) return false
    }
    return true
  })
}

/** A folder's loose notes come before its folders, and a note named like its folder is that folder's own page. */
function entriesIn(folder: string, notes: readonly string[]): Entry[] {
  const byName = new Map<string, string[]>()
  for (const note of notes) {
    const file = join(folder, pathFrom(folder, note).replace(/\/.*/s, ''))
    if (!byName.get(file)?.push(note)) byName.set(file, [note])
  }
  const loose = notes.filter((note) => byName.has(note))
  const folders = [...byName].filter(([file, inside]) => inside[0] !== file)
  const groups = folders.map(([path, inside]): Entry => {
    const file = [join(path, `${nameOf(path)}.md`), `${path}.md`].find((note) => notes.includes(note))
    const children = entriesIn(
      path,
      inside.filter((note) => note !== file),
    )
    return { file, title: nameOf(path), children, numbered: true }
  })
  const opens = (file: string): number => Number(OPENING_NOTE.test(nameKey(noteName(file))))
  const pages = loose
    .filter((note) => !groups.some(({ file }) => file === note))
    .sort((a, b) => opens(b) - opens(a))
  return [...pages.map((file) => ({ file, title: noteName(file) })), ...groups]
}

/** A vault has no order but that of its names. Whoever asks for a folder that would be left out gets it. */
export function navigationOf(
  folder: string,
  files: Files,
  { root, templates, excluded }: Omissions,
): Navigation {
  const isTemplate = (file: string): boolean =>
    templates.some((path) => isInside(path, file) && !isInside(path, folder))
  const isExcluded = (file: string): boolean =>
    excluded.some((filter) => {
      const isMatch = (path: string): boolean => matches(nameKey(filter), nameKey(pathFrom(root, path)))
      return (
        isMatch(file) && (folder === root || !matches(nameKey(filter), `${nameKey(pathFrom(root, folder))}/`))
      )
    })
  const notes = files
    .under(folder)
    .filter(
      (file) =>
        PAGE_FILE.test(file) && !/\.excalidraw\.md$/i.test(file) && !isTemplate(file) && !isExcluded(file),
    )
  return {
    entries: entriesIn(folder, inReadingOrder(notes)),
    metadata: { title: nameOf(folder) },
    isAside: (file) => isTemplate(file) || /\.excalidraw\.md$/i.test(file),
  }
}
