import { isRefusal } from '../../project/includes.ts'
import { tableAt, textAt } from '../../project/page-data.ts'
import { join } from '../../project/paths.ts'
import type { Page } from '../../project/project.ts'
import { textsOf, type Site } from './site.ts'

/** Each set that Material has, with the npm package that it is taken from and the folder of its pictures. */
const SETS = new Map([
  ['material', { name: '@mdi/svg', folder: 'svg' }],
  ['fontawesome', { name: '@fortawesome/fontawesome-free', folder: 'svgs' }],
  ['octicons', { name: '@primer/octicons', folder: 'build/svg' }],
  ['simple', { name: 'simple-icons', folder: 'icons' }],
  ['lucide', { name: 'lucide-static', folder: 'icons' }],
])

export const ICON_HINT =
  'install mkdocs-material in the project’s .venv, or the icons with npm: @mdi/svg, @primer/octicons, @fortawesome/fontawesome-free, simple-icons'

/** An icon that is a table cell's whole answer must not vanish, so these have a character to fall back on. */
const STAND_INS: readonly (readonly [RegExp, string])[] = [
  [/^(?:check|checkbox-marked|circle-check|square-check)(?:-(?:all|bold|circle|fill|outline))*$/, '✓'],
  [/^(?:close|x|xmark|cancel|circle-xmark)(?:-(?:thick|circle|fill|outline))*$/, '✗'],
  [/^arrow-right$/, '→'],
  [/^arrow-left$/, '←'],
  [/^minus$/, '–'],
]

export function standInFor(code: string): string | undefined {
  const name = code.replace(/^(?:fontawesome-\w+|\w+)-|-\d+$/g, '')
  return STAND_INS.find(([pattern]) => pattern.test(name))?.[1]
}

let emojiByName: ReadonlyMap<string, string> | undefined

/** Material names many emoji as Unicode does, where GitHub has a name of its own, and flags by their country's code. */
export async function emojiFor(name: string): Promise<string | undefined> {
  const country = /^flag_([a-z]{2})$/.exec(name)?.[1]
  if (country) return country.replace(/./g, (letter) => String.fromCodePoint(letter.charCodeAt(0) + 0x1f185))
  emojiByName ??= new Map(
    (await import('gemoji')).gemoji.flatMap(({ emoji, description, names }) =>
      [description.toLowerCase().replace(/\W+/g, '_'), ...names].map((each) => [each, emoji] as const),
    ),
  )
  return emojiByName.get(name.replace(/_tone\d$/, ''))
}

export function isKnownSet(code: string): boolean {
  return SETS.has(code.slice(0, code.indexOf('-')))
}

/** Finds the picture for a code such as `material-check`, among the project's own icons and those installed in it. */
export class Icons {
  private readonly site: Site
  private readonly found = new Map<string, string | undefined>()
  private folders: readonly string[] | undefined

  constructor(site: Site) {
    this.site = site
  }

  /** SVG on one line, as high as the text. */
  async markupOf(code: string, page: Page): Promise<string | undefined> {
    if (!this.found.has(code)) {
      const file = this.fileOf(code)
      const read = file === undefined ? undefined : await page.includes.read(file)
      this.found.set(code, read && !isRefusal(read) ? sized(read.text) : undefined)
    }
    return this.found.get(code)
  }

  private fileOf(code: string): string | undefined {
    const { files, root } = this.site
    const [set = '', ...words] = code.split('-')
    // A hyphen in the code may stand for a slash, down to two folders deep.
    const paths = [`${words.join('-')}.svg`, `${words[0]}/${words.slice(1).join('-')}.svg`]
    const npm = SETS.get(set)
    const folders = [
      ...(this.folders ??= this.iconFolders()).map((folder) => join(folder, set)),
      ...(npm
        ? [...files.upFrom(root)].map((folder) => join(folder, 'node_modules', npm.name, npm.folder))
        : []),
    ]
    return folders.map((folder) => files.find(folder, paths)).find(Boolean)
  }

  private iconFolders(): string[] {
    const { files, root, config } = this.site
    const own = textsOf(tableAt(this.site.extension('emoji'), 'options').custom_icons)
    const libraries = [...files.upFrom(root)]
      .flatMap((folder) => ['.venv', 'venv', 'env'].map((name) => join(folder, name)))
      .flatMap((venv) => [
        join(venv, 'Lib'),
        ...files.folders.list(join(venv, 'lib')).map((python) => join(venv, 'lib', python)),
      ])
    return [
      ...own.map((folder) => join(root, folder)),
      join(root, textAt(config, 'theme', 'custom_dir') ?? '', '.icons'),
      ...libraries.flatMap((library) =>
        ['material/templates', 'material', 'zensical/templates'].map((theme) =>
          join(library, 'site-packages', theme, '.icons'),
        ),
      ),
    ].filter((folder) => files.exists(folder))
  }
}

function sized(file: string): string | undefined {
  const [, attributes, content = ''] = /<svg\b([^>]*)>([^]*)<\/svg>/.exec(file) ?? []
  if (attributes === undefined) return undefined
  const kept = attributes.replace(/\s(?:width|height|id|class)="[^"]*"/g, '')
  const fill = /\sfill=/.test(kept) ? '' : ' fill="currentColor"'
  const drawing = content.replace(/<!--[^]*?-->|<title>[^<]*<\/title>/g, '')
  const svg = `<svg${kept}${fill} width="1.1em" height="1.1em" style="vertical-align: middle">${drawing}</svg>`
  return svg.replace(/\s+/g, ' ')
}
