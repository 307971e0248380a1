import { decodeAddress } from '../../../document/convert/anchors.ts'
import { routeKey } from '../../project/addresses.ts'
import { readConfigFile } from '../../project/config-file.ts'
import { tableAt, textAt, valueAt, type PageData } from '../../project/page-data.ts'
import { isElsewhere, isInside, join, pathFrom } from '../../project/paths.ts'
import type { Navigation, Opening, Page, Project } from '../../project/project.ts'
import { applyEdits, type SourceText } from '../../project/source-text.ts'
import { homePageMarkdown } from './home-page.ts'
import { resolveIncludes, type IncludingPage } from './includes.ts'
import { readSidebar } from './sidebar.ts'
import { vitePressSlug } from './slug.ts'
import { replaceComponents, replaceInterpolations, withoutStyles } from './vue.ts'

const SCRIPT_EXTENSIONS = ['ts', 'mts', 'js', 'mjs']
const scripts = (...stems: string[]): string[] =>
  stems.flatMap((stem) => SCRIPT_EXTENSIONS.map((end) => `${stem}.${end}`))

export async function rewriteVitePress(
  source: SourceText,
  page: IncludingPage & Pick<Page, 'data'> & Partial<Pick<Page, 'unsupported'>>,
): Promise<SourceText> {
  const { data, warn, unsupported } = page
  const included = withoutStyles(await resolveIncludes(source, page))
  const whole = applyEdits(included, [{ start: 0, end: 0, replacement: homePageMarkdown(data) }])
  return replaceComponents(replaceInterpolations(whole, data, warn, unsupported), data, unsupported)
}

/** Applies the first of `rewrites` that fits, such as `'en/:rest*': ':rest*'`. */
function rewritten(path: string, rewrites: PageData): string {
  const names = path.split('/')
  for (const [pattern, target] of Object.entries(rewrites)) {
    const values = new Map<string, string>()
    const parts = pattern.split('/')
    const isOpen = /^:\w+(?:[*+]|\(\.\*\))$/.test(parts.at(-1) ?? '')
    const fits = parts.every((part, index) => {
      const name = /^:(\w+)/.exec(part)?.[1]
      if (name)
        values.set(
          name,
          names.slice(index, isOpen && index === parts.length - 1 ? undefined : index + 1).join('/'),
        )
      return name ? index < names.length : part === names[index]
    })
    if (fits && typeof target === 'string' && (isOpen || parts.length === names.length))
      return target.replace(/:(\w+)[*+]?/g, (_, name: string) => values.get(name) ?? '')
  }
  return path
}

function siteUrlOf(config: PageData): string | undefined {
  const host = textAt(config, 'sitemap', 'hostname')?.replace(/\/+$/, '')
  const base = (textAt(config, 'base') ?? '').replace(/\/+$/, '')
  return host && (host.endsWith(base) ? host : host + base)
}

export async function open(opening: Opening): Promise<Project> {
  const { root, marker, files } = opening
  const written = await readConfigFile(
    marker && files.find(marker, scripts('config', 'config/index')),
    opening,
  )
  const config = { ...written, ...tableAt(written, 'locales', 'root') }
  const sourceDir = join(root, textAt(config, 'srcDir') ?? '')
  const publicDir = join(sourceDir, 'public')
  const logo = [['logo'], ['logo', 'src'], ['logo', 'light']]
    .map((keys) => textAt(written, 'themeConfig', ...keys))
    .find(Boolean)
  const routeOf = (file: string): string =>
    `/${rewritten(pathFrom(sourceDir, file), tableAt(config, 'rewrites'))}`
      .replace(/\/index\.md$/, '/')
      .replace(/\.md$/, config.cleanUrls === true ? '' : '.html')

  async function navigation(folder: string): Promise<Navigation> {
    const pages = files.under(sourceDir).filter((file) => file.endsWith('.md'))
    // An index goes last, so that it wins over a README beside it.
    pages.sort((a, b) => Number(a.endsWith('/index.md')) - Number(b.endsWith('/index.md')))
    const byRoute = new Map(pages.map((file) => [routeKey(routeOf(file)), file]))
    const locales = Object.keys(tableAt(written, 'locales')).filter((name) => name !== 'root')
    const locale = locales.find((name) => isInside(join(sourceDir, name), folder))
    const home = join(sourceDir, locale ?? '')
    // Since VitePress 2, a folder of pages may have a configuration of its own.
    const extra = await readConfigFile(files.find(home, scripts('config')), opening)
    const layers = [extra, tableAt(written, 'locales', locale ?? 'root'), written]
    const theme = layers.find((layer) => valueAt(layer, ['themeConfig', 'sidebar']))?.themeConfig
    const stated = (key: string, among = layers): string | undefined =>
      among.map((layer) => textAt(layer, key)).find(Boolean)
    const lang = locale ? (stated('lang', layers.slice(0, -1)) ?? locale) : stated('lang')
    return {
      metadata: { title: stated('title'), subtitle: stated('description'), lang },
      entries: readSidebar(theme, (link) => byRoute.get(routeKey(decodeAddress(link.replace(/[#?].*/, ''))))),
      isAside: (file) =>
        ['/', '/404'].some((page) => routeKey(routeOf(file)) === join('/', locale ?? '', page)) ||
        [publicDir, ...locales.filter((name) => name !== locale).map((name) => join(sourceDir, name))].some(
          (other) => isInside(other, file),
        ),
    }
  }

  return {
    sourceDir,
    metadata: {
      title: textAt(config, 'title'),
      subtitle: textAt(config, 'description'),
      lang: textAt(config, 'lang'),
    },
    logo: logo && !isElsewhere(logo) ? files.find(publicDir, [logo]) : undefined,
    defaults:
      valueAt(config, ['markdown', 'lineNumbers']) === true
        ? { codeHighlighting: { lineNumbers: true } }
        : {},
    settings: valueAt(config, ['markdown', 'breaks']) === true ? { breaks: true } : {},
    navigation,
    rewrite: (source, page) => rewriteVitePress(source, { ...page, sourceDir }),
    locate: (path) =>
      path.startsWith('/')
        ? [join(publicDir, path)]
        : path.startsWith('@/')
          ? [join(sourceDir, path.slice(1))]
          : [],
    siteUrl: siteUrlOf(config),
    routeOf,
    slug: vitePressSlug,
  }
}
