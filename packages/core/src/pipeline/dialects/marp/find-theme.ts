import { MarksetError } from '../../../diagnostics/markset-error.ts'
import type { Files } from '../../project/files.ts'
import { join } from '../../project/paths.ts'
import { BUILT_IN_THEMES } from './built-in-themes.ts'
import { themeFacts, type ThemeFacts } from './deck-sheets.ts'

const THEME_FOLDERS = ['.', 'themes', 'theme', 'css', 'styles', 'assets']
/** The deck's own folder, and those just above it. */
const LEVELS = 3
const MOST_FILES = 64

/** The files near a deck that hold the theme of this name, and those that it builds on. */
export async function findTheme(name: string, folder: string, files: Files): Promise<string[]> {
  if (BUILT_IN_THEMES.has(name)) return []
  const candidates = [...files.upFrom(folder)]
    .slice(0, LEVELS)
    .flatMap((root) => THEME_FOLDERS.map((inner) => join(root, inner)))
    .filter((inner) => files.folders.kindOf(inner) === 'folder')
    .flatMap((inner) => files.folders.list(inner).map((file) => join(inner, file)))
    .filter((file) => file.endsWith('.css') && files.isFile(file))
  const themes = new Map<string | undefined, ThemeFacts & { readonly file: string }>()
  for (const file of candidates.slice(0, MOST_FILES)) {
    try {
      const facts = themeFacts(await files.read(file), {})
      if (!themes.has(facts.name)) themes.set(facts.name, { ...facts, file })
    } catch (error) {
      // Nothing names this file. If it was the theme, that is reported as missing.
      if (!(error instanceof MarksetError) || error.code === 'aborted') throw error
    }
  }
  const wanted = new Set([name])
  for (const one of wanted) for (const base of themes.get(one)?.bases ?? []) wanted.add(base.name)
  return [...wanted].flatMap((one) => themes.get(one)?.file ?? [])
}
