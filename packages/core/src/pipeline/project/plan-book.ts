import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Warn } from '../../diagnostics/warning.ts'
import type { DialectName } from '../../settings/settings.ts'
import { DIALECTS, PAGE_FILE } from '../dialects/dialect-table.ts'
import type { Files } from './files.ts'
import { folderOf, isInside, join, nameOf, pathFrom } from './paths.ts'
import type { Book, BookHeading, BookPage, Entry } from './project.ts'
import { entriesByFolder, inReadingOrder } from './reading-order.ts'
import { Recogniser, type Recognised } from './recognise.ts'

/** Where a repository keeps its documentation, if not at its root. */
const USUAL_FOLDERS = ['docs', 'doc', 'website']

/** The folder of the project that a path such as `book.toml` or `.vitepress/config.ts` marks. */
export function rootMarkedBy(file: string): string | undefined {
  const markers = DIALECTS.flatMap(({ markers = [], weakMarkers = [] }) => [...markers, ...weakMarkers])
  const marker = [file, ...(PAGE_FILE.test(file) ? [] : [folderOf(file)])].find((path) =>
    markers.includes(nameOf(path)),
  )
  return marker && folderOf(marker)
}

async function projectFor(folder: string, recogniser: Recogniser): Promise<Recognised | undefined> {
  const [own, around] = [await recogniser.at(folder), await recogniser.around(folder)]
  let found = around?.project.sourceDir === folder ? around : (own ?? around)
  for (const name of USUAL_FOLDERS) found ??= await recogniser.at(join(folder, name))
  return found
}

/** The book that a marker or a folder stands for. Nothing where there is no project, or it has no pages. */
export async function planBook(
  path: string,
  {
    files,
    dialect,
    warn,
  }: { readonly files: Files; readonly dialect: DialectName | 'auto'; readonly warn: Warn },
): Promise<Book | undefined> {
  const target = files.folders.absolute(path)
  const asked = rootMarkedBy(target) ?? (files.folders.kindOf(target) === 'folder' ? target : undefined)
  if (asked === undefined || !files.exists(target)) return undefined
  // The configuration is read again for the render, which reports its faults.
  const found = await projectFor(asked, new Recogniser(files, dialect, () => {}))
  if (!found?.marker) return undefined

  const { project, root, marker } = found
  const sourceDir = project.sourceDir ?? root
  const isPart = asked !== root && asked !== sourceDir && isInside(sourceDir, asked)
  const folder = isPart ? asked : sourceDir
  const pagesIn = (start: string): string[] => files.under(start).filter((file) => PAGE_FILE.test(file))
  const navigation = await project.navigation?.(folder)
  const listed = pruned(
    navigation?.entries ?? [],
    isPart && !navigation?.isWhole ? folder : undefined,
    new Set(),
  )
  const entries =
    listed.length > 0
      ? listed
      : entriesByFolder(
          folder,
          pagesIn(folder).filter((file) => !navigation?.isAside?.(file)),
        )
  const pages = flatten(entries, navigation?.isNumbered ?? false, (entry) => admit(entry, sourceDir, files))
  if (pages.length === 0) return undefined
  if (!isPart) warnOfDrafts(navigation?.entries ?? [], warn)

  const printed = new Set(pages.map((page) => page.path))
  // Whoever names a repository may expect the pages at its top, beside those of the project in it.
  const beside = isInside(root, asked) ? [] : files.folders.list(asked).filter((name) => PAGE_FILE.test(name))
  const leftOut = [
    ...inReadingOrder(pagesIn(folder)),
    ...inReadingOrder(beside).map((name) => join(asked, name)),
  ]
    .filter((file) => file !== navigation?.summary && !navigation?.isAside?.(file))
    .map((file) => files.shown(file))
    .filter((page) => !printed.has(page))
  const summary = navigation?.summary && files.shown(navigation.summary)
  return {
    dialect: found.dialect,
    marker,
    root,
    summary,
    metadata: navigation?.metadata,
    pages,
    isNumbered: navigation?.isNumbered ?? false,
    leftOut,
  }
}

/** Each page only the first time that it comes, and no heading with nothing below it. */
function pruned(entries: readonly Entry[], folder: string | undefined, seen: Set<string>): Entry[] {
  return entries.flatMap((entry) => {
    const { file } = entry
    const isWanted = file !== undefined && (folder === undefined || isInside(folder, file))
    const isKept = isWanted && seen.size < seen.add(file).size
    const children = pruned(entry.children ?? [], folder, seen)
    return isKept || children.length > 0 ? { ...entry, file: isKept ? file : undefined, children } : []
  })
}

function warnOfDrafts(entries: readonly Entry[], warn: Warn): void {
  const draftsIn = (list: readonly Entry[]): Entry[] =>
    list.flatMap((entry) =>
      entry.children?.length ? draftsIn(entry.children) : !entry.file && entry.numbered ? entry : [],
    )
  const drafts = draftsIn(entries)
  if (drafts.length === 0) return
  const message = `draft chapters have no text, and are left out: ${drafts.map(({ title }) => title).join(', ')}`
  warn({ code: 'draft-chapter', message, hint: 'give each a file', ...drafts[0]?.place })
}

function admit({ file = '', place }: Entry, sourceDir: string, files: Files): string {
  const kind = files.folders.kindOf(file)
  if (kind === 'file') return files.shown(file)
  const chapter = `the chapter ${pathFrom(sourceDir, file)}`
  if (kind === 'refused') throw new MarksetError('access-denied', `${chapter} lies outside --root`, { place })
  throw new MarksetError('file-not-found', `${chapter} does not exist`, { place })
}

function flatten(
  entries: readonly Entry[],
  isNumbered: boolean,
  pathOf: (entry: Entry) => string,
): BookPage[] {
  const pages: BookPage[] = []
  let above: BookHeading[] = []
  let runsOn = true
  // `depth` is 0 for a chapter, and -1 for a part.
  const add = (
    entry: Entry,
    level: number,
    depth: number,
    numbered: boolean,
    childrenNumbered = numbered,
  ): void => {
    runsOn &&= depth > 0
    const heading = { title: entry.title, level, numbered }
    if (entry.file === undefined) above.push(heading)
    else {
      pages.push({ ...heading, path: pathOf(entry), above, runsOn })
      above = []
      runsOn = true
    }
    for (const child of entry.children ?? [])
      add(child, level + 1, depth + 1, child.numbered ?? childrenNumbered)
  }
  const isPart = ({ file, numbered }: Entry): boolean => file === undefined && !numbered
  const hasParts = entries.some(isPart)
  for (const entry of entries) {
    // Chapters are counted across the parts, so all numbered ones must be on one level.
    const numbered = entry.numbered ?? (isNumbered || !hasParts)
    if (isPart(entry)) add(entry, 1, -1, false, true)
    else add(entry, hasParts && numbered ? 2 : 1, 0, numbered)
  }
  return pages
}
