import { readConfigFile } from '../../project/config-file.ts'
import { itemsAt, textAt, type PageData } from '../../project/page-data.ts'
import { folderOf, isElsewhere, isInside, join, pathFrom, withoutExtension } from '../../project/paths.ts'
import type { Entry, Navigation, Opening, Page, Project } from '../../project/project.ts'
import { titleFromName } from '../../project/reading-order.ts'
import { aliasesIn, rewriteMdx } from '../mdx/mdx.ts'
import { isPartial, Routes, withoutDarkPictures, withoutPrefixes } from '../mdx/site-pages.ts'
import { collectionsOf } from './collections.ts'
import { readDocs, type Collection, type Doc } from './docs.ts'
import { cardsFor, Sidebars } from './sidebars.ts'

/** Docusaurus reads `.md` as MDX too, unless it is told not to. */
function isMdx({ file, data }: Page, config: PageData): boolean {
  const format =
    textAt(data, 'mdx', 'format') ?? textAt(data, 'format') ?? textAt(config, 'markdown', 'format')
  return format === 'detect' ? /\.mdx$/i.test(file) : format !== 'md'
}

function remembered<Value>(read: (collection: Collection) => Value): (collection: Collection) => Value {
  const known = new Map<Collection, Value>()
  return (collection) =>
    known.get(collection) ?? (known.set(collection, read(collection)).get(collection) as Value)
}

export async function open(opening: Opening): Promise<Project | undefined> {
  const { root, marker, files } = opening
  const site = marker ? folderOf(marker) : root
  const config = await readConfigFile(marker, opening)
  const { current, others } = collectionsOf(config, site, files)
  const collections = [...others, ...current]
  // The folder above the site counts only for the sake of documents that are kept there.
  if (site !== root && current.every(({ folder }) => isInside(site, folder))) return undefined
  let sourceDir = site
  while (sourceDir !== folderOf(sourceDir) && current.some(({ folder }) => !isInside(sourceDir, folder)))
    sourceDir = folderOf(sourceDir)

  const listed = itemsAt(config, 'staticDirectories').map(String)
  const statics = (listed.length > 0 ? listed : ['static']).map((name) => join(site, name))
  const [blog, pages] = [join(site, 'blog'), join(site, 'src/pages')]
  const base = textAt(config, 'baseUrl') ?? '/'
  const siteUrl = textAt(config, 'url')?.replace(/\/*$/, base)
  const logo = textAt(config, 'themeConfig', 'navbar', 'logo', 'src')
  const tabs = itemsAt(config, 'themeConfig', 'navbar', 'items')
  const resolve = await aliasesIn(site, files)
  const routes = new Routes()

  const collectionAt = (file: string): Collection | undefined =>
    collections.find(({ folder }) => isInside(folder, file))
  const docsOf = remembered(async (collection): Promise<Doc[]> => {
    const docs = await readDocs(collection, files)
    for (const { file, route } of docs) routes.add(file, route)
    return docs
  })
  const entriesOf = remembered(async (collection) =>
    new Sidebars(collection, await docsOf(collection), opening).read(tabs),
  )

  async function navigation(folder: string): Promise<Navigation> {
    const other = others.find((collection) => isInside(collection.folder, folder))
    const wanted = other ? [other] : current
    const entries: Entry[] = []
    for (const collection of wanted) {
      const children = await entriesOf(collection)
      const isFlat = collection !== wanted[0] && children.every((entry) => !entry.children?.length)
      entries.push(...(isFlat ? [{ title: titleFromName(collection.folder), children }] : children))
    }
    return {
      entries,
      isWhole: other?.folder === folder,
      ...(other?.lang && { metadata: { lang: other.lang } }),
      isAside: (file) => !wanted.some(({ folder }) => isInside(folder, file) && !isPartial(folder, file)),
    }
  }

  return {
    sourceDir,
    hasPagesIn: (folder) =>
      collectionAt(folder) !== undefined || isInside(blog, folder) || isInside(pages, folder),
    metadata: {
      title: textAt(config, 'title'),
      subtitle: textAt(config, 'tagline'),
      lang: textAt(config, 'i18n', 'defaultLocale'),
    },
    logo:
      logo && !isElsewhere(logo)
        ? statics.map((folder) => files.find(folder, [logo])).find(Boolean)
        : undefined,
    navigation,
    async rewrite(source, page) {
      const collection = collectionAt(page.file)
      // Links need the addresses of the pages around this one.
      for (const each of new Set([...current, collection])) if (each) await docsOf(each)
      if (collection && page.inBook) await entriesOf(collection)
      if (!isMdx(page, config)) return source
      return rewriteMdx(source, page, {
        files,
        resolve,
        sharedComponents: '@site/src/theme/MDXComponents',
        cards: async () => (collection ? cardsFor(page.file, await entriesOf(collection)) : []),
      })
    },
    revise: (chapter) => withoutPrefixes(withoutDarkPictures(chapter), [base]),
    locate(path, { file }) {
      const { folder, original, lang } = collectionAt(file) ?? {}
      const isFile = /\.mdx?$/i.test(path)
      return [
        resolve(path),
        lang && path.startsWith('/') ? routes.fileAt(`/${lang}${path}`) : undefined,
        isFile ? undefined : routes.fileAt(path, file),
        ...(path.startsWith('/') ? statics.map((each) => join(each, path)) : [join(folderOf(file), path)]),
        folder && original && join(original, pathFrom(folder, folderOf(file)), path),
        ...(isFile && !path.startsWith('.') ? [folder && join(folder, path), join(site, path)] : []),
      ].flatMap((candidate) => candidate || [])
    },
    siteUrl,
    routeOf: (file) =>
      routes.of(file) ?? `/${withoutExtension(pathFrom(isInside(pages, file) ? pages : sourceDir, file))}`,
  }
}
