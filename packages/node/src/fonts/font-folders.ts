import { readdirSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { inHomeFolder } from '../home-folder.ts'

export interface FoundFile {
  readonly path: string
  /** Changes when the file does. */
  readonly stamp: string
}

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i
const DEEPEST_FOLDER = 8
/** Where, under node_modules, packages keep whole fonts. */
const PACKAGE_FOLDERS = ['@expo-google-fonts']

const under = (folders: readonly (string | undefined)[], ...parts: string[]): string[] =>
  folders.flatMap((folder) => (folder ? [join(folder, ...parts)] : []))

export function systemFontFolders(platform: string, env: NodeJS.ProcessEnv): string[] {
  if (platform === 'win32') {
    const local = env.LOCALAPPDATA ?? inHomeFolder('AppData', 'Local')
    return [...under([local], 'Microsoft', 'Windows', 'Fonts'), join(env.WINDIR ?? 'C:\\Windows', 'Fonts')]
  }
  if (platform === 'darwin') {
    // Fonts that macOS fetches on demand, PingFang among them, are kept as assets.
    const assets = '/System/Library/AssetsV2'
    const fetched = namesIn(assets).filter((name) => name.startsWith('com_apple_MobileAsset_Font'))
    const own = under([inHomeFolder('Library'), '/Library', '/System/Library'], 'Fonts')
    return [...own, ...fetched.map((name) => join(assets, name))]
  }
  const shared = [...(env.XDG_DATA_DIRS?.split(':') ?? []), '/usr/local/share', '/usr/share']
  const data = [env.XDG_DATA_HOME || inHomeFolder('.local', 'share'), ...shared]
  return [...under([inHomeFolder()], '.fonts'), ...under(data, 'fonts')]
}

/** The folders of font packages that code in any of these folders could import. */
export function packageFontFolders(starts: readonly string[]): string[] {
  const ancestors = new Set<string>()
  for (const start of starts) {
    for (let folder = resolve(start); !ancestors.has(folder); folder = dirname(folder)) ancestors.add(folder)
  }
  return [...ancestors].flatMap((folder) => PACKAGE_FOLDERS.map((name) => join(folder, 'node_modules', name)))
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    // Most of the folders that a system may have do not exist.
    return []
  }
}

/** In an order that depends only on the names. Links are followed, and what two of them lead to comes once. */
export function findFontFiles(folders: readonly string[]): FoundFile[] {
  const found: FoundFile[] = []
  const seen = new Set<string>()
  const visit = (link: string, depth: number): void => {
    try {
      const stats = statSync(link)
      const wanted = stats.isDirectory() ? depth < DEEPEST_FOLDER : stats.isFile() && FONT_FILE.test(link)
      const path = wanted ? realpathSync.native(link) : undefined
      if (path === undefined || seen.has(path)) return
      seen.add(path)
      if (stats.isFile()) found.push({ path, stamp: `${stats.size}-${stats.mtimeMs}` })
      else for (const name of namesIn(path)) if (name !== 'node_modules') visit(join(path, name), depth + 1)
    } catch {
      // A broken link or a closed folder holds no font that can be used.
    }
  }
  for (const folder of folders) visit(folder, 0)
  return found
}
