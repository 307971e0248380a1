import { slug } from 'github-slugger'
import { readConfigFile } from '../../project/config-file.ts'
import { Call } from '../../project/config-script.ts'
import { itemsAt, tableAt, textAt, type PageData } from '../../project/page-data.ts'
import { isInside, join, pathFrom, withoutExtension } from '../../project/paths.ts'
import type { Navigation, Opening, Project } from '../../project/project.ts'
import { aliasesIn, rewriteMdx } from '../mdx/mdx.ts'
import {
  isPartial,
  readPages,
  Routes,
  withoutDarkPictures,
  withoutPrefixes,
  type SitePage,
} from '../mdx/site-pages.ts'
import { inLanguage, readSidebar, type Listed } from './sidebar.ts'

function callIn(list: readonly unknown[], name: RegExp): Call | undefined {
  return list.flat().find((item): item is Call => item instanceof Call && name.test(item.name))
}

function sidebarIn(options: PageData): readonly unknown[] | undefined {
  // This plugin's topics are groups that each have a sidebar.
  const topics = callIn(itemsAt(options, 'plugins'), /SidebarTopics/i)?.values[0]
  return [options.sidebar, topics].find((items) => Array.isArray(items))
}

export async function open(opening: Opening): Promise<Project | undefined> {
  const { root, marker, files } = opening
  // Any Astro site has this marker.
  if (marker && !/starlight/i.test(await files.read(marker))) return undefined
  const config = await readConfigFile(marker, opening)
  const options = tableAt(callIn(itemsAt(config, 'integrations'), /^starlight$/i)?.values[0])
  const sourceDir = marker ? join(root, textAt(config, 'srcDir') ?? 'src', 'content/docs') : root
  if (marker && !files.exists(sourceDir)) return undefined

  const publicDir = join(root, textAt(config, 'publicDir') ?? 'public')
  const base = join('/', textAt(config, 'base') ?? '')
  const locales = Object.keys(tableAt(options, 'locales')).filter((name) => name !== 'root')
  const mainLocale = locales.find((name) => name === options.defaultLocale)
  const localeAt = (file: string): string | undefined =>
    locales.find((name) => isInside(join(sourceDir, name), file))
  const langOf = (locale: string | undefined): string | undefined =>
    textAt(options, 'locales', locale ?? 'root', 'lang') ?? locale
  const resolve = await aliasesIn(root, files)
  const logo = textAt(options, 'logo', 'src') ?? textAt(options, 'logo', 'light')
  const routeOf = (file: string, data: PageData = {}): string => {
    const names = withoutExtension(pathFrom(sourceDir, file)).split('/')
    const path = textAt(data, 'slug') ?? names.map((name) => slug(name)).join('/')
    return join('/', path).replace(/(?:\/index|\/)?$/, '/')
  }
  const routes = new Routes()
  const markdocPages = marker ? files.under(sourceDir).filter((file) => file.endsWith('.mdoc')) : []
  const editions = new Map<string | undefined, SitePage[]>()

  async function pagesOf(locale: string | undefined): Promise<SitePage[]> {
    const isWanted = (file: string): boolean => localeAt(file) === locale && !isPartial(sourceDir, file)
    const pages = editions.get(locale) ?? (await readPages(files, files.under(sourceDir).filter(isWanted)))
    if (!editions.has(locale)) for (const { file, data } of pages) routes.add(file, routeOf(file, data))
    editions.set(locale, pages)
    return pages
  }

  function fileAt(path: string, from?: string): string | undefined {
    const [, first = '', ...rest] = path.split('/')
    const original =
      path.startsWith('/') && locales.includes(first) ? join('/', mainLocale ?? '', ...rest) : undefined
    return routes.fileAt(path, from) ?? (original && routes.fileAt(original))
  }

  async function navigation(folder: string): Promise<Navigation> {
    const locale = localeAt(folder) ?? mainLocale
    const lang = langOf(locale)
    // As on the site, a page that is not translated appears in the default language.
    const byPath = new Map<string, Listed>()
    for (const name of [mainLocale, locale]) {
      for (const page of await pagesOf(name)) {
        const path = `/${pathFrom(join(sourceDir, name ?? ''), page.file)}`
        byPath.set(withoutExtension(path), { ...page, path })
      }
    }
    byPath.delete('/404')
    const shown = [...byPath.values()]
    const entries = readSidebar(sidebarIn(options), {
      lang,
      pages: shown.filter(({ data }) => data.draft !== true),
      fileAt: (path) => fileAt(join('/', locale ?? '', path)),
    })
    return {
      entries,
      isWhole: folder === join(sourceDir, locale ?? ''),
      metadata: { title: inLanguage(options.title, lang), lang },
      isAside: (file) => !shown.some((page) => page.file === file && page.data.template !== 'splash'),
    }
  }

  return {
    sourceDir,
    metadata: {
      title: inLanguage(options.title, langOf(mainLocale)),
      subtitle: textAt(options, 'description') ?? textAt(options, 'tagline'),
      lang: langOf(mainLocale),
    },
    logo: logo && [resolve(logo), join(root, logo)].find((file) => file && files.isFile(file)),
    navigation,
    async rewrite(source, page) {
      for (const locale of [mainLocale, localeAt(page.file)]) await pagesOf(locale)
      for (const file of page.inBook ? markdocPages.splice(0) : []) {
        const hint = 'write the page in Markdown or MDX to have it in the book'
        page.unsupported.note('a page in Markdoc', { file: files.shown(file) }, hint)
      }
      return /\.mdx$/i.test(page.file) ? rewriteMdx(source, page, { files, resolve }) : source
    },
    revise: (chapter) => withoutPrefixes(withoutDarkPictures(chapter), [base]),
    locate: (path, { file }) =>
      [resolve(path), fileAt(path, file), path.startsWith('/') && join(publicDir, path)].flatMap(
        (candidate) => candidate || [],
      ),
    siteUrl: textAt(config, 'site')?.replace(/(?<=\/\/[^/]+)(?:\/.*)?$/, base),
    routeOf: (file) => routes.of(file) ?? routeOf(file),
  }
}
