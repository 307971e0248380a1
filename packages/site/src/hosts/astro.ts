import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { findMarkdown } from '../folder-site.ts'
import { checkOptions, type SiteOptions } from '../options.ts'
import { frontMatterOf, readText } from '../page.ts'
import { decodePath, normalizeBase, urlOfHtml, withoutBase } from '../paths.ts'
import type { HostPage, Site } from '../site.ts'
import { matchEntries, segmentsOf, shareOfWords, type Candidate, type Entry } from './astro-entries.ts'
import { ADDRESS_MODULE_TYPES, addressModuleHooks, type RouteShape } from './download-links.ts'
import { devMiddleware, writeAndReport, type Logger, type Middleware } from './plugin-run.ts'

/** The parts of Astro's `AstroConfig` and `IntegrationResolvedRoute` that are used here. */
interface AstroConfig {
  readonly root: URL
  readonly srcDir: URL
  readonly outDir: URL
  readonly publicDir: URL
  readonly base: string
  readonly site?: string
  readonly trailingSlash: 'always' | 'never' | 'ignore'
  readonly build: { readonly format: 'directory' | 'file' | 'preserve' }
}

interface Route {
  readonly type: string
  readonly origin: string
  /** From the root. */
  readonly entrypoint: string
  /** `/blog/[...id]`. */
  readonly pattern: string
  readonly patternRegex: RegExp
  /** Only a route without parameters has one. */
  readonly pathname?: string
}

const bare = (path: string): string => path.replace(/^\/+|\/+$/g, '')

/** An Astro project, as far as its hooks have told of it. */
class Project {
  readonly config: AstroConfig
  readonly base: string
  private readonly root: string
  private readonly routes: readonly Route[]

  constructor(config: AstroConfig, routes: readonly Route[]) {
    this.config = config
    this.base = normalizeBase(config.base)
    this.root = resolve(fileURLToPath(config.root))
    this.routes = routes.filter(({ type, origin }) => type === 'page' && origin !== 'internal')
  }

  /** The route that Astro would answer with: they come in order of priority. */
  private routeAt(path: string): Route | undefined {
    return this.routes.find(
      ({ patternRegex }) => patternRegex.test(`/${path}`) || patternRegex.test(`/${path}/`),
    )
  }

  private isDynamic(path: string): boolean {
    const route = this.routeAt(path)
    return route !== undefined && route.pathname === undefined
  }

  private isFolder({ entrypoint, pathname }: Route): boolean {
    const { format } = this.config.build
    if (pathname === '/404' || pathname === '/500') return false
    return format === 'directory' || (format === 'preserve' && /(?:^|\/)index\.\w+$/.test(entrypoint))
  }

  shapes(): RouteShape[] {
    return this.routes.map((route) => ({
      pattern: route.patternRegex.source,
      isFolder: this.isFolder(route),
    }))
  }

  private htmlOf(path: string): string {
    if (path === '') return 'index.html'
    const route = this.routeAt(path)
    return route && this.isFolder(route) ? `${path}/index.html` : `${path}.html`
  }

  private page(file: string, path: string): HostPage {
    const html = this.htmlOf(path)
    return { file, html, url: this.config.trailingSlash === 'never' ? `/${path}` : urlOfHtml(html) }
  }

  /** After a build, a page is an entry's only if it has the entry's words. */
  builtPages(paths: readonly string[], outDir: string): Candidate[] {
    return paths
      .map(bare)
      .filter((route) => this.isDynamic(route) && existsSync(join(outDir, this.htmlOf(route))))
      .map((route) => ({
        route,
        suits: (entry) => shareOfWords(entry, readText(join(outDir, this.htmlOf(route)))),
      }))
  }

  /** A dev server has no list of pages. These are the one asked for, and each entry's id in each route. */
  likelyPages(entries: readonly Entry[], asked: string): Candidate[] {
    const ids = entries.map((entry) => segmentsOf(entry).slice(2).join('/'))
    const guesses = this.routes.flatMap(({ pattern }) => {
      const start = /^([^[]*\/)\[[^\]]+\]$/.exec(pattern)?.[1]
      return start === undefined ? [] : ids.map((id) => bare(start + id))
    })
    const sources = new Map(this.routes.map((route) => [route, this.sourceOf(route)]))
    return [...new Set([asked, ...guesses])]
      .filter((route) => this.isDynamic(route))
      .map((route) => {
        const source = sources.get(this.routeAt(route)!) ?? ''
        const suits = ({ name }: Entry): number => {
          const isNamed = name.split('/').some((folder) => source.includes(`'${folder}'`))
          return (Number(route === asked) + 2 * Number(isNamed) + 4 * Number(/\brender\(/.test(source))) / 7
        }
        return { route, suits }
      })
  }

  private sourceOf({ entrypoint }: Route): string {
    const file = resolve(this.root, entrypoint)
    return existsSync(file) ? readText(file).replaceAll('"', "'") : ''
  }

  async describe(outDir: string, candidates: (entries: readonly Entry[]) => Candidate[]): Promise<Site> {
    const sourceDir = resolve(fileURLToPath(this.config.srcDir))
    const publicDir = resolve(fileURLToPath(this.config.publicDir))
    const own = this.routes.flatMap(({ entrypoint, pathname }) =>
      pathname !== undefined && /\.(?:mdx?|markdown)$/.test(entrypoint)
        ? this.page(resolve(this.root, entrypoint), bare(pathname))
        : [],
    )
    const names = await findMarkdown(sourceDir, [join(sourceDir, 'pages'), outDir, publicDir])
    const entries = await Promise.all(
      names.map(async (name) => {
        const markdown = readText(join(sourceDir, name))
        return { name, markdown, data: await frontMatterOf(markdown) }
      }),
    )
    const collected = [...matchEntries(entries, candidates(entries))].map(([{ name, markdown }, path]) => ({
      ...this.page(join(sourceDir, name), path),
      markdown,
    }))
    const pages = [...own, ...collected].sort((a, b) => (a.html < b.html ? -1 : 1))
    const { root, base } = this
    return {
      dialect: 'astro',
      root,
      sourceDir,
      outDir,
      publicDir,
      base,
      siteUrl: this.config.site,
      pages,
      sidebar: this.sidebar(pages, outDir),
    }
  }

  /** Astro has no sidebar, but Starlight does, and tells its order only in the pages that it builds. */
  private sidebar(pages: readonly HostPage[], outDir: string): string[] {
    if (!this.routes.some(({ entrypoint }) => entrypoint.includes('@astrojs/starlight'))) return []
    const links = pages.flatMap(({ html }) => {
      const text = existsSync(join(outDir, html)) ? readText(join(outDir, html)) : ''
      const sidebar = /id="starlight__sidebar".*?<\/nav>/s.exec(text)?.[0] ?? ''
      return [...sidebar.matchAll(/<a href="([^"]*)"/g)].flatMap(
        ([, href = '']) => withoutBase(decodePath(href), this.base) ?? [],
      )
    })
    return [...new Set(links)]
  }
}

/** The integration for Astro. Its type names no hooks, so that it needs none of Astro's types. */
export default function markset(options: SiteOptions = {}): { name: string; hooks: Record<never, never> } {
  checkOptions(options)
  let config: AstroConfig
  let routes: readonly Route[] = []
  const base = (): string => normalizeBase(config.base)

  const hooks = {
    'astro:config:setup'({ updateConfig }: { updateConfig(config: object): void }) {
      const plugin = {
        name: 'markset',
        ...addressModuleHooks(base, () => new Project(config, routes).shapes()),
      }
      updateConfig({ vite: { plugins: [plugin] } })
    },

    'astro:config:done'(event: {
      config: AstroConfig
      injectTypes(types: { filename: string; content: string }): void
    }) {
      config = event.config
      event.injectTypes({ filename: 'markset.d.ts', content: ADDRESS_MODULE_TYPES })
    },

    'astro:routes:resolved'(event: { routes: readonly Route[] }) {
      routes = event.routes
    },

    'astro:server:setup'({
      server,
      logger,
    }: {
      server: { middlewares: { use(middleware: Middleware): void } }
      logger: Logger
    }) {
      const describe = (path: string): Promise<Site> => {
        const project = new Project(config, routes)
        const asked = bare(path.replace(/(?:\/index)?\.\w+$/, ''))
        return project.describe(resolve(fileURLToPath(config.outDir)), (entries) =>
          project.likelyPages(entries, asked),
        )
      }
      server.middlewares.use(devMiddleware({ base, describe, logger }, options))
    },

    async 'astro:build:done'({
      dir,
      pages,
      logger,
    }: {
      dir: URL
      pages: readonly { pathname: string }[]
      logger: Logger
    }) {
      const project = new Project(config, routes)
      const outDir = resolve(fileURLToPath(dir))
      const paths = pages.map(({ pathname }) => decodePath(pathname))
      await writeAndReport(
        await project.describe(outDir, () => project.builtPages(paths, outDir)),
        options,
        logger,
      )
    },
  }
  return { name: 'markset', hooks }
}
