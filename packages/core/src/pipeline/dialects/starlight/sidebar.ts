import { itemsAt, textAt, valueAt } from '../../project/page-data.ts'
import { isElsewhere, join, pathFrom, withoutExtension } from '../../project/paths.ts'
import type { Entry } from '../../project/project.ts'
import { titleFromName } from '../../project/reading-order.ts'
import type { SitePage } from '../mdx/site-pages.ts'

export interface Listed extends SitePage {
  /** From the folder of its language, with a leading slash. */
  readonly path: string
}

/** The pages of one language. */
export interface Edition {
  readonly lang: string | undefined
  readonly pages: readonly Listed[]
  fileAt(slug: string): string | undefined
}

/** A title or a label, which may be given for each language. */
export function inLanguage(value: unknown, lang: string | undefined): string | undefined {
  if (typeof value !== 'object' || value === null) return textAt(value)
  return textAt(value, lang ?? 'en') ?? textAt(Object.values(value)[0])
}

/** By `sidebar.order`, then by name. A folder comes where the first of its pages would. */
function generated(folder: string, pages: readonly Listed[]): Entry[] {
  const byName = new Map<string, Listed[]>()
  for (const page of pages) {
    const [name = ''] = pathFrom(folder, page.path).split('/')
    const isHidden = valueAt(page.data, ['sidebar', 'hidden']) === true || page.data.template === 'splash'
    if (name !== '..' && !isHidden) byName.set(name, [...(byName.get(name) ?? []), page])
  }
  const placed = [...byName].map(([name, inside]) => {
    const path = join(folder, name)
    const orders = inside.map(({ data }) => Number(textAt(data, 'sidebar', 'order') ?? Number.MAX_VALUE))
    const entry =
      inside[0]?.path === path
        ? { file: inside[0].file }
        : { title: titleFromName(name), children: generated(path, inside) }
    return { entry, order: Math.min(...orders), key: withoutExtension(name).replace(/^index$/, '') }
  })
  return placed
    .sort((a, b) => a.order - b.order || a.key.localeCompare(b.key, 'en'))
    .map(({ entry }) => entry)
}

/** Without a sidebar, Starlight lists every page. */
export function readSidebar(items: readonly unknown[] | undefined, edition: Edition): Entry[] {
  const { lang, pages } = edition
  if (!items) return generated('/', pages)
  return items.flatMap((item) => {
    const title = textAt(item, 'translations', lang ?? '') ?? inLanguage(valueAt(item, ['label']), lang)
    const directory = valueAt(item, ['autogenerate', 'directory'])
    const children =
      typeof directory === 'string'
        ? generated(join('/', directory), pages)
        : readSidebar(itemsAt(item, 'items'), edition)
    if (children.length > 0) return title ? { title, children } : children
    const slug = typeof item === 'string' ? item : (valueAt(item, ['slug']) ?? textAt(item, 'link'))
    const file =
      typeof slug === 'string' && !isElsewhere(slug) ? edition.fileAt(slug.replace(/[#?].*/, '')) : undefined
    return pages.some((page) => page.file === file) ? { file, title } : []
  })
}
