import { Call } from '../../project/config-script.ts'
import type { Files } from '../../project/files.ts'
import { itemsAt, tableAt, textAt, valueAt, type PageData } from '../../project/page-data.ts'
import { join } from '../../project/paths.ts'
import type { Collection } from './docs.ts'

const DOCS_PLUGIN = /(?:^|[/-])content-docs$/

/** A path as it is, or from `require.resolve('./a')` or `path.join(__dirname, 'a')`. */
function pathIn(value: unknown): string | undefined {
  if (!(value instanceof Call)) return textAt(value)
  return value.values.flatMap((part) => textAt(part) ?? []).join('/') || undefined
}

/** The options of each instance of the docs plugin. */
function instancesIn(config: PageData): PageData[] {
  const presets = itemsAt(config, 'presets').map((preset) => valueAt(preset, ['1', 'docs']))
  const plugins = itemsAt(config, 'plugins').flatMap((plugin): PageData[] =>
    DOCS_PLUGIN.test(textAt(plugin) ?? pathIn(valueAt(plugin, ['0'])) ?? '') ? [tableAt(plugin, '1')] : [],
  )
  const preset = presets.find((options) => options !== undefined)
  const hasOwn = plugins.some(({ id = 'default' }) => id === 'default')
  return preset === false || hasOwn ? plugins : [tableAt(preset), ...plugins]
}

/** The folders of documents. The current ones are the book; versions and translations are books of their own. */
export function collectionsOf(
  config: PageData,
  site: string,
  files: Files,
): { current: Collection[]; others: Collection[] } {
  const current: Collection[] = []
  const others: Collection[] = []
  for (const options of instancesIn(config)) {
    const id = textAt(options, 'id')?.replace(/^default$/, '')
    const route = textAt(options, 'routeBasePath') ?? 'docs'
    const stem = pathIn(options.sidebarPath) ?? (options.sidebarPath === false ? undefined : 'sidebars')
    const sidebars =
      stem &&
      files.find(
        site,
        ['', '.js', '.ts', '.json'].map((ending) => stem + ending),
      )
    const own = { folder: join(site, pathIn(options.path) ?? 'docs'), route, sidebars, options }
    current.push(own)
    const versioned = join(site, `${id ? `${id}_` : ''}versioned`)
    for (const name of files.exists(`${versioned}_docs`) ? files.folders.list(`${versioned}_docs`) : []) {
      others.push({
        folder: join(`${versioned}_docs`, name),
        route: `${route}/${name.replace(/^version-/, '')}`,
        sidebars: files.find(`${versioned}_sidebars`, [`${name}-sidebars.json`]),
        options,
      })
    }
    for (const lang of itemsAt(config, 'i18n', 'locales').map(String)) {
      const folder = join(
        site,
        'i18n',
        lang,
        `docusaurus-plugin-content-docs${id ? `-${id}` : ''}`,
        'current',
      )
      if (files.exists(folder))
        others.push({ ...own, folder, original: own.folder, route: `${lang}/${route}`, lang })
    }
  }
  return { current, others }
}
