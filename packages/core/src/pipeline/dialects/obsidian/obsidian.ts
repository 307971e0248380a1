import { readConfigFile } from '../../project/config-file.ts'
import { itemsAt, textAt, type PageData } from '../../project/page-data.ts'
import { join } from '../../project/paths.ts'
import type { Opening, Project } from '../../project/project.ts'
import { applyEdits, sourceText } from '../../project/source-text.ts'
import { mapElements } from '../../project/trees.ts'
import { inView, snippetsOf, withObsidianNames } from './appearance.ts'
import { withoutComments } from './comments.ts'
import { arrangeHeadings } from './headings.ts'
import { navigationOf, type Omissions } from './navigation.ts'
import { NoteLinks } from './note-links.ts'
import { readPluginBlocks } from './plugin-blocks.ts'
import { plainProperties, propertyTable } from './properties.ts'
import { NoteRewriter } from './rewrite-note.ts'
import { readVariants } from './variants.ts'
import { Vault } from './vault.ts'

type Configuration = (name: string) => Promise<PageData>

async function omissionsOf(root: string, app: PageData, read: Configuration): Promise<Omissions> {
  const daily = textAt(await read('daily-notes.json'), 'template')
  const templates = [
    textAt(await read('templates.json'), 'folder'),
    textAt(await read('plugins/templater-obsidian/data.json'), 'templates_folder'),
    daily && `${daily.replace(/\.md$/, '')}.md`,
  ]
  return {
    root,
    templates: templates.flatMap((path) => (path ? join(root, path) : [])),
    excluded: itemsAt(app, 'userIgnoreFilters').flatMap((filter) => textAt(filter) ?? []),
  }
}

/** Vaults are often kept in Git without their settings. Then the repository is the vault. */
function rootOf({ root, marker, files }: Opening): string {
  return marker
    ? root
    : ([...files.upFrom(root)].find((folder) => files.exists(join(folder, '.git'))) ?? root)
}

export async function open(opening: Opening): Promise<Project> {
  const { marker, files } = opening
  const read: Configuration = (name) => readConfigFile(marker && files.find(marker, [name]), opening)
  const app = await read('app.json')
  const styles = await snippetsOf(await read('appearance.json'), opening)
  const hasSnippets = styles.length > 0
  const hasDataview = marker !== undefined && files.exists(join(marker, 'plugins/dataview'))
  const root = rootOf(opening)
  const vault = new Vault(root, files, marker !== undefined)
  const links = new NoteLinks(vault)
  return {
    sourceDir: root,
    settings: {
      breaks: app.strictLineBreaks !== true,
      ...(hasSnippets && { bodyClass: ['theme-light', 'print'] }),
    },
    styles,
    frontMatter: plainProperties,
    navigation: async (folder) => navigationOf(folder, files, await omissionsOf(root, app, read)),
    rewrite(source, page) {
      links.addPage(page)
      if ('excalidraw-plugin' in page.data) {
        const place = { file: page.path, line: 1 }
        const mark = page.unsupported.replace(
          'an Excalidraw drawing',
          'Excalidraw drawing',
          place,
          'export it as SVG',
        )
        return sourceText(mark, page.path)
      }
      const text = withoutComments(source, page.warn)
      const isBare = source.text.trim() === '' && app.propertiesInDocument !== 'hidden'
      const table = isBare ? [{ start: 0, end: 0, replacement: propertyTable(page.data) }] : []
      return new NoteRewriter(vault, links, page).rewrite(applyEdits(text, table))
    },
    transform(tree, page) {
      readPluginBlocks(tree, page, hasDataview)
      readVariants(tree)
      links.rebase(tree, page, (path) => files.folders.absolute(path))
      links.addAnchors(tree, page)
      arrangeHeadings(tree, page, (path) => links.isPrinted(files.folders.absolute(path ?? '')))
    },
    revise(chapter, page) {
      const revised = mapElements(chapter, (node) =>
        withObsidianNames(node.tag === 'a' ? links.resolve(node, page) : node, hasSnippets),
      )
      return inView(revised, page.data, hasSnippets)
    },
    locate: (path, page) => [vault.find(path, page.file) ?? []].flat(),
  }
}
