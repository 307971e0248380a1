import { DIALECTS } from '../dialects/dialect-table.ts'
import type { Warn } from '../../diagnostics/warning.ts'
import { cleanText } from '../../document/source.ts'
import type { Files } from './files.ts'
import { folderOf, join } from './paths.ts'
import type { RecognisedSource } from './read-project.ts'
import { sourceText, type SourceText } from './source-text.ts'

/** A page's text. Slides or a site's pages may be written in another tool, and hold what that tool keeps private. */
export async function withoutPrivateText(
  { markdown, path, file, data, found }: RecognisedSource,
  files: Files,
  warn: Warn,
): Promise<SourceText> {
  const source = sourceText(cleanText(markdown), path)
  for (const { name, privateText, isSuggested, markers = [], weakMarkers = [] } of DIALECTS) {
    if (name === found?.dialect || !privateText || !markdown.includes(privateText.opener)) continue
    const isMarked = (folder: string): boolean =>
      [...markers, ...weakMarkers].some((marker) => files.exists(join(folder, marker)))
    const isWrittenThere =
      [...files.upFrom(folderOf(file))].some(isMarked) || (!found?.marker && isSuggested?.(markdown, data))
    if (isWrittenThere) return (await privateText.load())(source, warn)
  }
  return source
}
