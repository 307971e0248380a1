import { basename, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Warn } from '@markset/core/diagnostics/warning'
import { isBuiltInThemeName, unknownTheme } from '@markset/core/theme/building/built-in-themes'
import { checkSettings } from '@markset/core/settings/schema/check-settings'
import { mapPictures } from '@markset/core/settings/named-pictures'
import type { PlaceOf, Settings } from '@markset/core/settings/settings'
import type { LookSettings, ThemeOverrides } from '@markset/core/theme/overrides'
import { themeSchema } from '@markset/core/settings/schema/settings-schema'
import { isInside, realPathOf, shownPath, statOf } from '../paths.ts'
import { readDataFile } from './data-file.ts'

export interface FontFile {
  readonly path: string
  readonly family?: string
  readonly weight?: number
  readonly style?: 'normal' | 'italic'
}

/** Settings as a file or the command line gives them. */
export interface WrittenSettings extends Settings {
  fonts?: readonly (string | FontFile)[]
}

/** One source of settings, in which every path is absolute and every theme file has been read. */
export interface SettingsSource {
  readonly settings: Settings
  readonly fonts: readonly FontFile[]
  readonly themes: Readonly<Record<string, ThemeOverrides>>
}

export interface Origin {
  /** Where its relative paths start. */
  readonly folder: string
  readonly placeOf: PlaceOf
  /** It may name no file outside this folder. */
  readonly root?: string
  readonly warn: Warn
}

const FONT_FILE = /\.(?:ttf|otf|ttc|otc|woff2?)$/i

function locate(path: string, keyPath: readonly string[], { folder, placeOf, root }: Origin): string {
  const absolute = resolve(folder, path)
  if (root !== undefined && !isInside(realPathOf(root), realPathOf(absolute))) {
    throw new MarksetError('access-denied', `${path} lies outside --root`, { place: placeOf(keyPath) })
  }
  if (!statOf(absolute)) {
    const reason = `${keyPath[0]} names ${shownPath(absolute)}, and there is no such file or folder`
    throw new MarksetError('file-not-found', reason, { place: placeOf(keyPath) })
  }
  return absolute
}

/** Anchors the pictures, and turns a font file in `font` or `codeFont` into a family of its own. */
function anchorLook<Look extends LookSettings>(look: Look, origin: Origin, fonts: FontFile[]): Look {
  const anchored = { ...look }
  for (const key of ['font', 'codeFont'] as const) {
    const file = look[key]
    if (file === undefined || !FONT_FILE.test(file)) continue
    const family = basename(file).replace(/["',.\s]+/g, '-')
    fonts.push({ family, path: locate(file, [key], origin) })
    anchored[key] = family
  }
  return mapPictures(anchored, (address) =>
    /^[a-z][a-z\d+.-]+:/i.test(address) ? address : pathToFileURL(resolve(origin.folder, address)).href,
  )
}

function anchorTheme(theme: ThemeOverrides, origin: Origin, fonts: FontFile[]): ThemeOverrides {
  return theme.settings ? { ...theme, settings: anchorLook(theme.settings, origin, fonts) } : theme
}

async function readThemeFile(path: string, origin: Origin, fonts: FontFile[]): Promise<ThemeOverrides> {
  const { data, placeOf } = await readDataFile(shownPath(path), origin.warn)
  const theme: ThemeOverrides = checkSettings(themeSchema, data, placeOf)
  if (theme.extends !== undefined && !isBuiltInThemeName(theme.extends)) {
    throw unknownTheme(theme.extends, placeOf(['extends']))
  }
  const inSettings: PlaceOf = (keyPath) => placeOf(['settings', ...keyPath])
  return anchorTheme(theme, { ...origin, folder: resolve(path, '..'), placeOf: inSettings }, fonts)
}

/** Follows the paths in checked settings. Only the owner's own files and flags come here, never a document. */
export async function withNamedFiles(written: WrittenSettings, origin: Origin): Promise<SettingsSource> {
  const { fonts: listed = [], ...given } = written
  const fonts = listed.map((font): FontFile => {
    const file = typeof font === 'string' ? { path: font } : font
    return { ...file, path: locate(file.path, ['fonts'], origin) }
  })
  const settings = anchorLook(given, origin, fonts)
  if (given.baseDir !== undefined) settings.baseDir = locate(given.baseDir, ['baseDir'], origin)
  if (given.stylesheet !== undefined) {
    const anchored = (path: string): string =>
      /^https?:\/\//i.test(path) ? path : locate(path, ['stylesheet'], origin)
    settings.stylesheet = [given.stylesheet].flat().map(anchored)
  }
  if (typeof given.theme === 'object') settings.theme = anchorTheme(given.theme, origin, fonts)

  const table = typeof settings.theme === 'string' ? { extends: settings.theme } : settings.theme
  const name = table?.extends
  if (name === undefined || isBuiltInThemeName(name)) return { settings, fonts, themes: {} }
  const keyPath = typeof given.theme === 'string' ? ['theme'] : ['theme', 'extends']
  const isFile = /[./\\]/.test(name) || statOf(resolve(origin.folder, name))?.isFile()
  if (!isFile) throw unknownTheme(name, origin.placeOf(keyPath))
  const path = locate(name, keyPath, origin)
  const themes = { [path]: await readThemeFile(path, origin, fonts) }
  return { settings: { ...settings, theme: { ...table, extends: path } }, fonts, themes }
}
