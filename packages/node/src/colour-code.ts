import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { InstalledShiki } from '@markset/core/assets/code/installed-shiki'
import type { Tokenize } from '@markset/core/assets/code/tokenize'
import { packageRoot } from './package-root.ts'

type Loaders<Loaded> = Partial<Record<string, () => Promise<{ default: Loaded }>>>

/**
 * Shiki is looked for only where markset itself could import it. A document's folder is not searched, because
 * that would run the code of whoever wrote the document.
 */
async function fromShiki<Loaded>(module: string, table: string, name: string): Promise<Loaded | undefined> {
  try {
    // Required, since a user's bundler would rewrite an `import()`.
    const exports = createRequire(join(packageRoot(), 'package.json'))(module) as Record<
      string,
      Loaders<Loaded>
    >
    return (await exports[table]?.[name]?.())?.default
  } catch {
    // It is not installed, or is a version with other modules.
    return undefined
  }
}

const installedShiki: InstalledShiki = {
  grammars: (id) => fromShiki('shiki/langs', 'bundledLanguages', id),
  theme: (name) => fromShiki('shiki/themes', 'bundledThemes', name),
}

/** Colours code with the shipped grammars and themes, and with the user's own for those that are not shipped. */
export const colourCode: Tokenize = async (request, signal) => {
  const { tokenize } = await import('@markset/core/assets/code/tokenize')
  return tokenize(request, signal, installedShiki)
}
