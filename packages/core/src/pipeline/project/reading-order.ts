import { PAGE_FILE } from '../dialects/dialect-table.ts'
import { join, nameOf, pathFrom } from './paths.ts'
import type { Entry } from './project.ts'

const FOLDER_PAGE = /^(?:readme|index)\.\w+$/i

/** Splits each name into text and numbers, with a folder's own page first. */
function sortKey(path: string): string {
  return path
    .split(/[/\\]/)
    .map((name) => (FOLDER_PAGE.test(name) ? '' : name.replace(PAGE_FILE, '').toLowerCase()))
    .join('\0')
    .replace(/\d+/g, (digits) => digits.padStart(12, '0'))
}

/** The order of a book, in which `ch2` comes before `ch10`. It is the same in every locale. */
export function inReadingOrder(paths: readonly string[]): string[] {
  const keyed = paths.map((path) => ({ path, key: `${sortKey(path)}\0\0${path}` }))
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ path }) => path)
}

/** `getting-started.md` as `Getting started`. */
export function titleFromName(file: string): string {
  const words = nameOf(file).replace(PAGE_FILE, '').replace(/[-_]+/g, ' ').trim()
  return words.charAt(0).toUpperCase() + words.slice(1)
}

/** Pages as a navigation that mirrors their folders. A folder's `index` or `README` is its own page. */
export function entriesByFolder(folder: string, pages: readonly string[]): Entry[] {
  const byName = new Map<string, string[]>()
  for (const page of inReadingOrder(pages)) {
    const [name = ''] = pathFrom(folder, page).split('/')
    byName.set(name, [...(byName.get(name) ?? []), page])
  }
  return [...byName].map(([name, inside]) => {
    const file = join(folder, name)
    if (inside[0] === file) return { file }
    const children = entriesByFolder(file, inside)
    const [first, ...rest] = children
    const title = titleFromName(name)
    const hasOwnPage = first?.file !== undefined && !first.children && FOLDER_PAGE.test(nameOf(first.file))
    return hasOwnPage ? { file: first.file, title, children: rest } : { title, children, numbered: true }
  })
}
