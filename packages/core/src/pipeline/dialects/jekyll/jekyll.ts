import { readConfigFile } from '../../project/config-file.ts'
import { isRefusal } from '../../project/includes.ts'
import { tableAt, textAt } from '../../project/page-data.ts'
import { PageIndex } from '../../project/page-index.ts'
import { encodePath, join, nameOf, pathFrom, withoutExtension } from '../../project/paths.ts'
import type { Opening, Page, Project } from '../../project/project.ts'
import { mapElements } from '../../project/trees.ts'
import { PAGE_FILE } from '../dialect-table.ts'
import { asCallout, withHtmlEnded, withoutExtensions, withoutOwnContents } from './kramdown.ts'
import { expandLiquid, type LiquidSite } from './liquid.ts'
import { memberOf, UNKNOWN } from './liquid-values.ts'
import { navigationOf, routeOf, type Site } from './site-pages.ts'

const OWN_KEYS = [
  'theme',
  'remote_theme',
  'plugins',
  'markdown',
  'kramdown',
  'baseurl',
  'collections',
  'defaults',
]
const OWN_FOLDERS = ['_layouts', '_includes', '_posts']
/** Hexo and Jupyter Book have a `_config.yml` too. */
const OTHERS_FILES = ['source/_posts', 'scaffolds', '_toc.yml']
/** Jekyll and GitHub Pages work these out as they build. */
const BUILT =
  /^(?:posts|pages|html_pages|static_files|documents|related_posts|categories|tags|time|github|collections)$/

function liquidSite(site: Site, url: string, index: PageIndex, opening: Opening): LiquidSite {
  const { sourceDir, config } = site
  const { files } = opening
  const tables = new Map<string, unknown>()

  async function dataAt(keys: readonly string[], page: Page): Promise<unknown> {
    const folder = join(sourceDir, textAt(config, 'data_dir') ?? '_data')
    for (let depth = 1; depth <= keys.length; depth++) {
      const stem = keys.slice(0, depth).join('/')
      const file = files.find(folder, [`${stem}.yml`, `${stem}.yaml`, `${stem}.json`])
      if (!file) continue
      if (!tables.has(file)) tables.set(file, await readData(file, page))
      return memberOf(tables.get(file), keys.slice(depth))
    }
    return UNKNOWN
  }

  return {
    includesDir: join(sourceDir, textAt(config, 'includes_dir') ?? '_includes'),
    url,
    async lookUp([scope, ...keys], page) {
      const [key = ''] = keys
      if (scope === 'jekyll') return key === 'environment' ? 'production' : UNKNOWN
      if (scope === 'page') {
        const own = {
          url: index.routeOf(page.file),
          path: pathFrom(sourceDir, page.file),
          name: nameOf(page.file),
        }
        return memberOf({ ...own, ...page.data }, keys)
      }
      if (scope !== 'site') return scope === 'paginator' ? UNKNOWN : undefined
      if (key === 'data') return dataAt(keys.slice(1), page)
      const isBuilt = BUILT.test(key) || Object.hasOwn(tableAt(config, 'collections'), key)
      return memberOf({ baseurl: '', ...config }, keys) ?? (isBuilt ? UNKNOWN : undefined)
    },
    async pathOf(tag, name) {
      const posts = tag === 'post_url' ? files.under(join(sourceDir, '_posts')) : []
      const file =
        posts.find((post) => withoutExtension(nameOf(post)) === nameOf(name)) ?? join(sourceDir, name)
      if (PAGE_FILE.test(file)) await index.read(file)
      return `/${encodePath(pathFrom(sourceDir, file))}`
    },
  }
}

/** Its values are printed, so it is read as an include. YAML covers JSON. */
async function readData(file: string, page: Page): Promise<unknown> {
  const read = await page.includes.read(file)
  if (isRefusal(read)) return UNKNOWN
  const { parse } = await import('yaml')
  try {
    return parse(read.text, { logLevel: 'error', uniqueKeys: false, merge: true })
  } catch {
    const message = 'this data file is not valid YAML or JSON, and is ignored'
    page.warn({
      code: 'invalid-project',
      message,
      hint: 'check its indentation and quotes',
      file: read.origins[0]?.file,
    })
    return UNKNOWN
  }
}

export async function open(opening: Opening): Promise<Project | undefined> {
  const { root, marker, files } = opening
  const has = (name: string): boolean => files.exists(join(root, name))
  if (marker && OTHERS_FILES.some(has)) return undefined
  const config = await readConfigFile(marker, opening)
  if (marker && !OWN_KEYS.some((key) => key in config) && !OWN_FOLDERS.some(has)) return undefined

  const sourceDir = join(root, textAt(config, 'source') ?? '')
  const site = { sourceDir, config }
  const index = new PageIndex(files, (file, data) => routeOf(site, file, data))
  const base = join('/', textAt(config, 'baseurl') ?? '').replace(/\/$/, '')
  const url = (textAt(config, 'url') ?? '').replace(/\/$/, '') + base
  const liquid = liquidSite(site, url, index, opening)
  const logo = textAt(config, 'logo')
  return {
    sourceDir,
    metadata: {
      title: textAt(config, 'title') ?? textAt(config, 'name'),
      author: textAt(config, 'author') ?? textAt(config, 'author', 'name'),
      subject: textAt(config, 'description'),
      lang: textAt(config, 'lang') ?? textAt(config, 'locale'),
    },
    logo: logo && files.find(sourceDir, [logo]),
    navigation: () =>
      navigationOf(
        site,
        files.under(sourceDir).filter((file) => PAGE_FILE.test(file)),
        index,
      ),
    async rewrite(typed, page) {
      const source = withHtmlEnded(typed)
      index.add(page.file, page.data)
      return withoutExtensions(
        page.data.render_with_liquid === false ? source : await expandLiquid(source, liquid, page),
      )
    },
    revise: (chapter, { inBook }) =>
      mapElements(inBook ? withoutOwnContents(chapter) : chapter, (node) =>
        asCallout(node, tableAt(config, 'callouts')),
      ),
    locate(path, page) {
      const route = index.resolve(path, page, base)

      const isFile = !path.startsWith('/') && files.isFile(join(page.file, '..', path))
      return isFile ? [] : [...index.pagesAt(route), join(sourceDir, route)]
    },
    siteUrl: url,
    routeOf: (file) => index.routeOf(file),
  }
}
