import { join } from 'node:path'
import type { FontRequest } from '@markset/core/pipeline/platform'
import type { FontEntry, FontLibrary } from '@markset/core/text/fonts/font-library'
import type { Shaper } from '@markset/core/text/shaper'
import { cacheFolder } from '../cache-folder.ts'
import { packageRoot } from '../package-root.ts'
import { bundledFonts } from './bundled-fonts.ts'
import { findFontFiles, packageFontFolders, systemFontFolders } from './font-folders.ts'
import { indexFonts } from './font-index.ts'
import type { FontInput } from './font-input.ts'

export type { FontInput }

export interface FontOptions extends FontRequest {
  readonly fonts?: readonly FontInput[]
  readonly systemFonts: boolean
  /** Font packages are looked for in node_modules at and above these. By default: here, and markset's folder. */
  readonly packageDirs?: readonly string[]
}

/** Looks at the folders when first called, which for most documents is never. */
function lazyIndex(name: string, folders: () => string[]): () => readonly FontEntry[] {
  let entries: readonly FontEntry[] | undefined
  return () => {
    const cache = cacheFolder(process.platform, process.env)
    return (entries ??= indexFonts(findFontFiles(folders()), cache && join(cache, name)))
  }
}

export async function openFonts({
  fonts = [],
  systemFonts,
  packageDirs,
  declare,
  ...options
}: FontOptions): Promise<Shaper> {
  const [{ createShaper }, supplied] = await Promise.all([
    // Importing this starts HarfBuzz.
    import('@markset/core/text/fonts/create-shaper'),
    fonts.length === 0 ? [] : import('./supplied-fonts.ts').then(({ suppliedFonts }) => suppliedFonts(fonts)),
  ])
  const library: FontLibrary = {
    supplied,
    bundled: bundledFonts(),
    packaged: lazyIndex('packaged-fonts', () =>
      packageFontFolders(packageDirs ?? [process.cwd(), packageRoot()]),
    ),
    installed: lazyIndex('installed-fonts', () =>
      systemFonts ? systemFontFolders(process.platform, process.env) : [],
    ),
    load: async (bytes, maxBytes) => (await import('./supplied-fonts.ts')).loadFont(bytes, maxBytes),
  }
  return createShaper(library, { ...options, declared: await declare?.(library) })
}
