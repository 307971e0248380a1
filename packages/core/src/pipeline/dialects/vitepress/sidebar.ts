import { decodeHTML } from 'entities/decode'
import { itemsAt, tableAt, textAt, valueAt } from '../../project/page-data.ts'
import { isElsewhere } from '../../project/paths.ts'
import type { Entry } from '../../project/project.ts'
import { titleFromName } from '../../project/reading-order.ts'

type FileAt = (link: string) => string | undefined

/** VitePress shows six levels. */
const DEEPEST = 6

function entriesOf(items: readonly unknown[], outerBase: string, fileAt: FileAt, depth: number): Entry[] {
  if (depth > DEEPEST) return []
  return items.flatMap((item) => {
    const base = textAt(item, 'base') ?? outerBase
    const link = textAt(item, 'link')
    const file = link === undefined || isElsewhere(link) ? undefined : fileAt(base + link)
    const title = decodeHTML(textAt(item, 'text')?.replace(/<[^<>]*>/g, '') ?? '').trim() || undefined
    const children = entriesOf(itemsAt(item, 'items'), base, fileAt, depth + 1)
    return file || title ? { file, title, children } : children
  })
}

/** The pages of a theme's sidebar, or of its several sidebars one after another. */
export function readSidebar(themeConfig: unknown, fileAt: FileAt): Entry[] {
  const sidebar = valueAt(themeConfig, ['sidebar'])
  if (Array.isArray(sidebar)) return entriesOf(sidebar, '', fileAt, 1)
  const sidebars = Object.entries(tableAt(sidebar))
  // A page that one sidebar merely points to belongs where its own sidebar has it.
  const isElsewhereListed = (link: string, own: string): boolean =>
    !link.startsWith(own) && sidebars.some(([path]) => path !== '/' && link.startsWith(path))
  const read = (isChoosy: boolean): Entry[] =>
    sidebars.flatMap(([path, value]) => {
      const items = Array.isArray(value) ? value : itemsAt(value, 'items')
      const ownFileAt: FileAt = (link) =>
        isChoosy && isElsewhereListed(link, path) ? undefined : fileAt(link)
      const entries = entriesOf(items, textAt(value, 'base') ?? '', ownFileAt, 1)
      if (
        sidebars.length === 1 ||
        path === '/' ||
        entries.some(({ file, children }) => !file && children?.length)
      )
        return entries
      const tab = itemsAt(themeConfig, 'nav').find((item) => textAt(item, 'link')?.startsWith(path))
      return { title: textAt(tab, 'text') ?? titleFromName(path.replace(/\/$/, '')), children: entries }
    })
  // The book has each page only the first time that it comes.
  return [...read(true), ...read(false)]
}
