import { dirname, join } from 'node:path'
import { describeValue } from '../cache/hash.ts'
import type { SiteOptions } from '../options.ts'
import { frontMatterOf, readText, textAt, valueAt, type PageData } from '../page.ts'
import { isInside, normalizeBase, urlOfHtml } from '../paths.ts'
import type { HostPage, Site } from '../site.ts'
import { downloadLinker } from './download-links.ts'
import { writeAndReport, type Logger } from './plugin-run.ts'

interface Locale {
  readonly lang?: string
  readonly themeConfig?: unknown
}

interface DynamicRoute {
  readonly path: string
  readonly route: string
  readonly params: PageData
  readonly content?: string
}

interface VitePressPage {
  /** After rewrites. */
  readonly relativePath: string
  readonly filePath: string
  readonly frontmatter: PageData
}

/** The part of VitePress's resolved `SiteConfig` that is used here. */
export interface VitePressConfig {
  readonly root: string
  readonly srcDir: string
  readonly outDir: string
  readonly cleanUrls?: boolean
  readonly pages: readonly string[]
  readonly rewrites: { readonly map: Readonly<Record<string, string | undefined>> }
  /** VitePress 2 has the list itself. */
  readonly dynamicRoutes: { readonly routes: readonly DynamicRoute[] } | readonly DynamicRoute[]
  readonly sitemap?: { readonly hostname?: string }
  readonly site: Locale & {
    readonly base: string
    readonly title: string
    readonly locales?: Readonly<Record<string, Locale>>
  }
  buildEnd?: (config: VitePressConfig) => unknown
  transformPageData?: (
    page: VitePressPage,
    context: unknown,
  ) => Partial<VitePressPage> | void | Promise<Partial<VitePressPage> | void>
}

const htmlOf = (page: string): string => page.replace(/\.md$/, '.html')

/** A sidebar is a list of items, or a table of such lists by path. A `base` leads the links below it. */
function sidebarLinks(sidebar: unknown, inheritedBase = ''): string[] {
  if (typeof sidebar !== 'object' || sidebar === null) return []
  const [link, items] = [textAt(sidebar, 'link'), valueAt(sidebar, ['items'])]
  if (link === undefined && items === undefined) {
    return Object.values(sidebar).flatMap((part) => sidebarLinks(part, inheritedBase))
  }
  const base = textAt(sidebar, 'base') ?? inheritedBase
  const own = link === undefined ? [] : [`/${base}${link}`.replace(/\/+/g, '/')]
  return [...own, ...sidebarLinks(items, base)]
}

async function describePage(
  name: string,
  config: VitePressConfig,
  dynamic?: DynamicRoute,
): Promise<HostPage> {
  const { srcDir, site } = config
  const html = htmlOf(config.rewrites.map[name] ?? name)
  const url = config.cleanUrls ? urlOfHtml(html).replace(/\.html$/, '') : urlOfHtml(html)
  const template = readText(join(srcDir, dynamic?.route ?? name))
  const { content, params } = dynamic ?? {}
  const markdown = content ? template.replace(/<!--\s*@content\s*-->/, () => content) : template
  const locale = site.locales?.[html.split('/')[0] ?? ''] ?? site.locales?.root
  // VitePress says `en-US` where the site said nothing, and then the text is a better guide.
  const lang = locale?.lang ?? (site.lang === 'en-US' ? undefined : site.lang)
  return {
    file: join(srcDir, name),
    html,
    url,
    markdown,
    data: { lang, ...(await frontMatterOf(markdown)), params },
  }
}

export async function describeVitePress(
  config: VitePressConfig,
  publicDir: string | undefined,
): Promise<Site> {
  const { srcDir, site, dynamicRoutes } = config
  const routes = 'routes' in dynamicRoutes ? dynamicRoutes.routes : dynamicRoutes
  const dynamic = new Map(routes.map((route) => [route.path, route]))
  let root = config.root
  while (!isInside(root, srcDir) && dirname(root) !== root) root = dirname(root)
  return {
    dialect: 'vitepress',
    root,
    sourceDir: srcDir,
    outDir: config.outDir,
    publicDir,
    base: normalizeBase(site.base),
    siteUrl: config.sitemap?.hostname,
    title: site.title === 'VitePress' ? undefined : site.title,
    pages: await Promise.all(config.pages.map((name) => describePage(name, config, dynamic.get(name)))),
    sidebar: [site, ...Object.values(site.locales ?? {})].flatMap(({ themeConfig }) =>
      sidebarLinks(valueAt(themeConfig, ['sidebar'])),
    ),
  }
}

/** A build runs Vite twice, for the browser and for the server, on one site config. */
const hooked = new WeakMap<VitePressConfig, Set<string>>()

/** Adds to the site's own hooks. `buildEnd` comes after both runs of Vite, when the HTML is written. */
export function hookVitePress(
  config: VitePressConfig,
  options: SiteOptions,
  { publicDir, logger }: { readonly publicDir: string | undefined; readonly logger: Logger },
): void {
  // By value, because a vite.config file makes its plugins anew for each run.
  const key = describeValue(options)
  if (hooked.get(config)?.has(key)) return
  hooked.set(config, new Set(hooked.get(config)).add(key))

  const { buildEnd, transformPageData } = config
  config.buildEnd = async (finished) => {
    await writeAndReport(await describeVitePress(finished, publicDir), options, logger)
    await buildEnd?.(finished)
  }
  const linksOf = downloadLinker(options)
  config.transformPageData = (page, context) => {
    const linked = { name: page.filePath, html: htmlOf(page.relativePath), data: page.frontmatter }
    // First, so that the site's own hook can put the card's address in the page's head.
    Object.assign(page.frontmatter, { markset: linksOf(linked, normalizeBase(config.site.base)) })
    return transformPageData?.(page, context)
  }
}
