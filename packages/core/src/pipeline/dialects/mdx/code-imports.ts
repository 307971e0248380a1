// remark-code-import fills an empty fence from the file that its first line names: `js file=./a.js#L3-L6`.
import type { Code } from 'mdast'
import type { Place } from '../../../diagnostics/warning.ts'
import { isRefusal } from '../../project/includes.ts'
import { folderOf, join } from '../../project/paths.ts'
import { fenced, keepLines, withoutLastLineEnd, type SourceText } from '../../project/source-text.ts'
import type { MdxPage, MdxSite } from './mdx-page.ts'

const FILE = /(?:^| )file=([^\s#"']+)(?:#L(\d+)(-(?:L(\d+))?)?)?/

/** Nothing for any other fence. `from` is the file that holds it. */
export async function importedCode(
  { lang, meta, value }: Code,
  from: string,
  place: Place,
  { includes }: MdxPage,
  site: MdxSite,
): Promise<SourceText | string | undefined> {
  const [option, path, first, range, last = range ? undefined : first] = FILE.exec(meta ?? '') ?? []
  if (value.trim() !== '' || !option || !path) return undefined
  const read = await includes.read(
    site.resolve?.(path.replace('<rootDir>', '@site')) ?? join(folderOf(from), path),
  )
  if (isRefusal(read)) return includes.refuse(path, read, place)
  const isWanted = (_: string, index: number): boolean =>
    index + 1 >= Number(first ?? 1) && index < Number(last ?? Infinity)
  return fenced(keepLines(withoutLastLineEnd(read), isWanted), `${lang} ${meta?.replace(option, '')}`)
}
