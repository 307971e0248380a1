import { STYLE_SHEETS, type Resources } from '../../assets/resources.ts'
import type { CssWarnings } from '../../css/css-warnings.ts'
import { isForScreens } from '../../css/syntax/conditions.ts'
import {
  emptySheet,
  parseSheet,
  UNCONDITIONAL,
  type Setting,
  type Sheet,
} from '../../css/syntax/parse-sheet.ts'
import { limitError, limitHint, type Limits } from '../../diagnostics/limits.ts'
import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Place, Warn } from '../../diagnostics/warning.ts'
import { decodeAddress } from '../../document/convert/anchors.ts'
import { decodeText } from '../../document/decode.ts'
import { cleanText } from '../../document/source.ts'
import type { SheetElement } from '../../document/styling/find-styles.ts'
import type { OwnedSheet } from '../../document/styling/index-sheets.ts'
import type { StyleSource } from '../../settings/design.ts'
import type { Platform } from '../platform.ts'
import { encodePath } from '../project/paths.ts'

/** How a dialect reads CSS, where that is not as a browser does. */
export interface SheetReading {
  parse(css: string, origin: Place, setting: Setting): Sheet
  /** From all that were loaded to those that apply. Both come weakest first. */
  arrange(loaded: readonly OwnedSheet[]): OwnedSheet[]
}

export interface SheetContext {
  readonly reading?: SheetReading
  readonly platform: Pick<Platform, 'readOwnFile'>
  readonly resources: Resources
  readonly limits: Limits
  readonly warn: Warn
  readonly warnings: CssWarnings
}

/** How a sheet was reached. */
interface Route {
  readonly setting: Setting
  readonly owner: OwnedSheet['owner']
  /** What each of the files that import it is, outermost first. */
  readonly importers: readonly string[]
}

const TOP: Route = { setting: UNCONDITIONAL, owner: undefined, importers: [] }
const WEB_ADDRESS = /^https?:\/\//i
/** What follows `?` or `#` may be tried as part of a path, so it must not lead to another file. */
const CSS_ADDRESS = /^\s*data:|^[^?#]*\.css\s*(?:[?#][^/\\%]*)?$/i
const PAGE_OR_DATA = /^\s*(?:<(?!!--)|\{)/
/** A file costs something however short it is, or files that import each other many times would never reach the limit. */
const LEAST_FILE_BYTES = 4096

/** All of a document's CSS, weakest first. An imported sheet comes just before the one that imports it. */
export async function loadSheets(
  sources: readonly StyleSource[],
  elements: readonly SheetElement[],
  context: SheetContext,
): Promise<OwnedSheet[]> {
  const loader = new SheetLoader(context)
  for (const source of sources) {
    if ('css' in source) await loader.addText(source.css, startOf(source.css, source.place), TOP)
    else if (source.place ?? WEB_ADDRESS.test(source.path))
      await loader.addFile(
        located(source.path, source.place?.file, context.resources),
        source.place ?? {},
        TOP,
      )
    else await loader.addOwnFile(source.path)
  }
  for (const { element, owner } of elements) {
    const { CSS: css, href = '', media = '', lang = 'css' } = element.attributes
    const route = { ...TOP, owner, setting: { conditions: [{ kind: 'media', text: media } as const] } }
    if (isForScreens(route.setting.conditions)) continue
    if (css === undefined) await loader.addFile(href, element.place, route)
    else if (/^(?:css|postcss|[a-z]{2}(?:-.*)?)$/i.test(lang)) await loader.addText(css, element.place, route)
    else context.warnings.unsupported(`a style sheet in ${lang}`, element.place)
  }
  return context.reading?.arrange(loader.sheets) ?? loader.sheets
}

/** A path in front matter starts beside the document, or else in the working folder, as md-to-pdf has it. */
function located(path: string, file: string | undefined, { folders }: Resources): string {
  if (!folders || file === undefined || WEB_ADDRESS.test(file)) return path
  const isFile = (one: string): boolean => folders.kindOf(folders.absolute(one)) === 'file'
  if (isFile(pathFrom(file, path) ?? path) || !isFile(path)) return path
  return encodePath(folders.absolute(path))
}

/** `key` is in front matter. CSS of several lines starts below it, at an indent that the text no longer shows. */
function startOf(css: string, key: Place | undefined): Place {
  if (key?.line === undefined) return key ?? { file: '<css>' }
  return { file: key.file, line: key.line + Number(css.includes('\n')) }
}

class SheetLoader {
  readonly sheets: OwnedSheet[] = []
  private readonly context: SheetContext
  private bytes = 0

  constructor(context: SheetContext) {
    this.context = context
  }

  async addOwnFile(path: string): Promise<void> {
    const { bytes, name } = await this.context.platform.readOwnFile(path)
    const self = this.context.resources.identify(name.replace(/^.*[/\\]/, ''), name)
    await this.addBytes(bytes, name, { ...TOP, importers: [self] })
  }

  /** One that cannot be read is warned of, and the document goes on without it. */
  async addFile(url: string, place: Place, route: Route): Promise<void> {
    const { resources, limits, warn } = this.context
    const identity = resources.identify(url, place.file)
    const refuse = (reason: string, hint: string | undefined): void => {
      const name = url.startsWith('data:') ? 'in a data: address' : `"${url}"`
      warn({
        code: 'missing-stylesheet',
        message: `the style sheet ${name} is left out: ${reason}`,
        hint,
        ...place,
      })
    }
    // A browser goes by a file's type. Without this, a document could have any file's words quoted in warnings.
    if (!WEB_ADDRESS.test(identity) && !CSS_ADDRESS.test(url))
      return refuse('its name does not end in .css', 'name a CSS file; Sass and Less must be compiled first')
    if (route.importers.includes(identity)) return refuse('it imports itself', 'remove this @import')
    if (route.importers.length > limits.importDepth)
      return refuse('it is imported too deeply', limitHint('importDepth'))
    this.count(LEAST_FILE_BYTES, place)
    let bytes: Uint8Array
    try {
      bytes = await resources.read(url, place.file, STYLE_SHEETS)
    } catch (error) {
      if (!(error instanceof MarksetError) || error.code === 'aborted') throw error
      return refuse(error.reason, error.hint)
    }
    if (PAGE_OR_DATA.test(new TextDecoder().decode(bytes.subarray(0, 256))))
      return refuse(
        'it holds HTML or JSON, not CSS',
        'give the address of the CSS itself, not of a page that shows it',
      )
    // A sheet from the web becomes the base of its own addresses, which keeps them away from local files.
    const file = WEB_ADDRESS.test(identity) ? identity : pathFrom(place.file, url)
    await this.addBytes(bytes, file, { ...route, importers: [...route.importers, identity] })
  }

  async addText(css: string, origin: Place, route: Route): Promise<void> {
    const { warnings, reading = { parse: parseSheet } } = this.context
    this.count(css.length, origin)
    const sheet = reading.parse(cleanText(css), origin, route.setting)
    for (const { atRule, place, conditions } of sheet.faults) {
      if (isForScreens(conditions)) continue
      if (atRule) warnings.unsupported(`@${atRule.slice(0, 40)}`, place)
      else warnings.broken('CSS', place)
    }
    const layers = [...sheet.layers]
    let named = 0
    for (const { url, place, layersBefore, ...setting } of sheet.imports) {
      // Layers rank by where they are first named, which may be before the import.
      if (layersBefore > named)
        this.sheets.push({ sheet: { ...emptySheet(), layers: new Set(layers.slice(named, layersBefore)) } })
      named = layersBefore
      if (!isForScreens(setting.conditions)) await this.addFile(url, place, { ...route, setting })
    }
    this.sheets.push({ sheet, owner: route.owner })
  }

  private async addBytes(bytes: Uint8Array, file: string | undefined, route: Route): Promise<void> {
    const encoding = /^@charset "([\w-]+)";/.exec(String.fromCharCode(...bytes.subarray(0, 64)))?.[1]
    const { warn } = this.context
    const decode = (as: string | undefined): Promise<string> =>
      decodeText(bytes, { encoding: as, file, warn })
    // A sheet that names UTF-16 in plain letters is not in it, and one that names an unknown encoding is guessed at.
    const css = await decode(/^utf/i.test(encoding ?? '') ? undefined : encoding).catch(() =>
      decode(undefined),
    )
    await this.addText(css, { file }, route)
  }

  private count(bytes: number, { file }: Place): void {
    const { limits } = this.context
    if ((this.bytes += bytes) > limits.styleBytes)
      throw limitError('styleBytes', limits, 'there is too much CSS', { file })
  }
}

/** The path of a file that `file` names, as the base of its own addresses and as its name in warnings. */
function pathFrom(file: string | undefined, url: string): string | undefined {
  if (url.startsWith('data:')) return file
  const written = url.replace(/[?#].*/s, '').replace(/^file:\/\//, '')
  const path = written.replace(/(?:%[\da-f]{2})+/gi, (escaped) => decodeAddress(escaped))
  return /^(?:[/\\]|[a-z]:)/i.test(path)
    ? path
    : (file ?? '').replace(/[^/\\]*$/, '') + path.replace(/^\.\//, '')
}
