import type { Root } from 'mdast'
import { parseAttributes, setAttributes } from '../../../document/markdown/refine/attributes.ts'
import { readConfigFile } from '../../project/config-file.ts'
import { tableAt, textAt, valueAt, type PageData } from '../../project/page-data.ts'
import { PageIndex } from '../../project/page-index.ts'
import { encodePath, folderOf, join, nameOf, pathFrom } from '../../project/paths.ts'
import type { Opening, Project } from '../../project/project.ts'
import { visitNodes } from '../../project/trees.ts'
import { PAGE_FILE } from '../dialect-table.ts'
import { logicalPath, navigationOf, routeOf, type Content } from './content-tree.ts'
import { expandShortcodes, type ShortcodeSite } from './shortcodes.ts'

/** Hugo takes its keys in any case. */
function inLowerCase(table: PageData): PageData {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key.toLowerCase(), value]))
}

/** The file at the root, over those in `config/_default`. */
async function readConfig(opening: Opening): Promise<PageData> {
  const { root, marker, files } = opening
  if (!marker) return {}
  const read = async (...stems: string[]): Promise<PageData> => {
    const names = stems.flatMap((stem) =>
      ['toml', 'yaml', 'yml', 'json'].map((ending) => `${stem}.${ending}`),
    )
    return inLowerCase(await readConfigFile(files.find(root, names), opening))
  }
  return {
    params: await read('config/_default/params'),
    languages: await read('config/_default/languages'),
    ...(await read('config/_default/hugo', 'config/_default/config')),
    ...(await read('hugo', 'config')),
  }
}

function shortcodeSite(content: Content, index: PageIndex, allPages: () => readonly string[]): ShortcodeSite {
  const { sourceDir, config } = content
  let byPath: Map<string, string> | undefined
  return {
    // From the page's folder, then from the content folder, then by its name alone.
    async refer(name, page) {
      const [, path = '', fragment = ''] = /^([^#]*)(.*)$/s.exec(name) ?? []
      if (path === '') return fragment
      byPath ??= new Map(
        allPages()
          .toReversed()
          .map((file) => [logicalPath(file, content).toLowerCase(), file]),
      )
      const keyOf = (file: string): string =>
        logicalPath(PAGE_FILE.test(file) ? file : `${file}.md`, content).toLowerCase()
      const starts = path.startsWith('/')
        ? [sourceDir]
        : [folderOf(page.file), folderOf(logicalPath(page.file, content)), sourceDir]
      const ending = keyOf(join('/', path))
      const file =
        starts.map((start) => byPath?.get(keyOf(join(start, path)))).find(Boolean) ??
        [...byPath].find(([key]) => key.endsWith(ending))?.[1]
      if (file) await index.read(file)
      return file && `/${encodePath(pathFrom(sourceDir, file))}${fragment}`
    },
    parameter(name, { data }) {
      const lookUp = (table: unknown): unknown =>
        name
          .toLowerCase()
          .split('.')
          .reduce((value, key) => valueAt(inLowerCase(tableAt(value)), [key]), table)
      return textAt(lookUp(data.params) ?? lookUp(data) ?? lookUp(config.params))
    },
  }
}

/** Elsewhere `{a=1}` at the end of a heading may be its subject. To Hugo it is always a list of attributes. */
function readHeadingAttributes(tree: Root): void {
  visitNodes(tree, (node) => {
    const last = node.type === 'heading' ? node.children.at(-1) : undefined
    const list = last?.type === 'text' ? /\{([\w-]+=[^{}]+)\}$/.exec(last.value) : null
    const attributes = list && parseAttributes(list[1] ?? '')
    if (!attributes || last?.type !== 'text') return
    last.value = last.value.slice(0, list.index).trimEnd()
    setAttributes(node, attributes)
  })
}

export async function open(opening: Opening): Promise<Project | undefined> {
  const { root, marker, files } = opening
  const has = (name: string): boolean => files.exists(join(root, name))
  // Many programs have a `config.toml`, and theirs is not to be read.
  const isCertain = marker === undefined || nameOf(marker).startsWith('hugo.')
  if (!isCertain && !has('content')) return undefined
  const general = await readConfig(opening)
  if (!isCertain && !('baseurl' in general) && !has('archetypes')) return undefined

  const language = textAt(general, 'defaultcontentlanguage') ?? 'en'
  const own = inLowerCase(tableAt(general, 'languages', language))
  const config: PageData = {
    ...general,
    ...own,
    params: { ...tableAt(general, 'params'), ...tableAt(own, 'params') },
  }
  const sourceDir = marker ? join(root, textAt(config, 'contentdir') ?? 'content') : root
  const otherLanguages = Object.keys(tableAt(config, 'languages')).filter((code) => code !== language)
  const content = { files, sourceDir, config, language, otherLanguages }
  const index = new PageIndex(files, (file, data) => routeOf(content, file, data))
  const allPages = (): string[] => files.under(sourceDir).filter((file) => PAGE_FILE.test(file))
  const site = shortcodeSite(content, index, allPages)
  const siteUrl = textAt(config, 'baseurl') ?? ''
  const base = siteUrl.replace(/^\w+:\/\/[^/]*|\/$/g, '')
  const folders = [textAt(config, 'staticdir') ?? 'static', textAt(config, 'assetdir') ?? 'assets'].map(
    (name) => join(root, name),
  )
  const logo = textAt(config, 'params', 'logo') ?? textAt(config, 'params', 'BookLogo')
  return {
    sourceDir,
    metadata: {
      title: textAt(config, 'title'),
      author: [config.params, config]
        .map((table) => textAt(table, 'author') ?? textAt(table, 'author', 'name'))
        .find(Boolean),
      subject: textAt(config, 'params', 'description'),
      lang:
        textAt(config, 'locale') ??
        textAt(config, 'languagecode') ??
        textAt(config, 'defaultcontentlanguage'),
    },
    logo: logo && folders.map((folder) => files.find(folder, [logo])).find(Boolean),
    navigation: (folder) => navigationOf(content, folder, allPages(), index),
    rewrite(source, page) {
      index.add(page.file, page.data)
      return expandShortcodes(source, site, page)
    },
    transform: readHeadingAttributes,
    locate(path, page) {
      if (!path.startsWith('/') && files.isFile(join(folderOf(page.file), path))) return []
      const route = index.resolve(path, page, base)
      const inFolders = [sourceDir, ...folders].flatMap((folder) => [join(folder, route), join(folder, path)])
      return [...index.pagesAt(route), ...inFolders]
    },
    // The address that a site has on its author's machine, or has not been given yet, leads nowhere.
    siteUrl: /\/\/(?:localhost|127\.|0\.0\.0\.0|example\.(?:org|com))/.test(siteUrl) ? undefined : siteUrl,
    routeOf: (file) => index.routeOf(file),
  }
}
