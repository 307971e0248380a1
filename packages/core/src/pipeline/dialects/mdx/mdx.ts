import type { Files } from '../../project/files.ts'
import { itemsAt, tableAt, textAt } from '../../project/page-data.ts'
import { join } from '../../project/paths.ts'
import type { Opening, Project } from '../../project/project.ts'
import type { MdxSite } from './mdx-page.ts'

export type Resolve = NonNullable<MdxSite['resolve']>

/** Loads the MDX parser only once a page needs it. */
export const rewriteMdx: typeof import('./rewrite-mdx.ts').rewriteMdx = async (...given) =>
  (await import('./rewrite-mdx.ts')).rewriteMdx(...given)

/** It is JSON with comments and trailing commas. One that cannot be read only goes without its aliases. */
async function readTypeScriptConfig(root: string, files: Files): Promise<unknown> {
  const file = files.find(root, ['tsconfig.json', 'jsconfig.json'])
  const text = file ? await files.read(file) : '{}'
  try {
    return JSON.parse(
      text.replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, '$1').replace(/,(?=\s*[\]}])/g, ''),
    )
  } catch {
    return {}
  }
}

/** Follows the `paths` of a project's `tsconfig.json`, and the aliases that projects usually have. */
export async function aliasesIn(root: string, files: Files): Promise<Resolve> {
  const config = await readTypeScriptConfig(root, files)
  const base = join(root, textAt(config, 'compilerOptions', 'baseUrl') ?? '')
  const paths = tableAt(config, 'compilerOptions', 'paths')
  const aliases: (readonly [prefix: string, folder: string])[] = [
    ...Object.keys(paths)
      .filter((pattern) => /.\*$/.test(pattern))
      .map(
        (pattern) =>
          [pattern.slice(0, -1), join(base, String(itemsAt(paths, pattern)[0]).replace('*', ''))] as const,
      ),
    ['@site/', root],
    ...['~/', '@/', '/src/', 'src/'].map((prefix) => [prefix, join(root, 'src')] as const),
  ]
  return (path) => {
    const alias = aliases.find(([prefix]) => path.startsWith(prefix))
    return alias && join(alias[1], path.slice(alias[0].length))
  }
}

/** MDX with no tool that is known. Its aliases are those of the package that it lies in. */
export async function open({ root, files }: Opening): Promise<Project> {
  const home = [...files.upFrom(root)].find((folder) => files.isFile(join(folder, 'package.json'))) ?? root
  const resolve = await aliasesIn(home, files)
  return {
    rewrite: (source, page) =>
      /\.md$/i.test(page.file) ? source : rewriteMdx(source, page, { files, resolve }),
    locate: (path) =>
      [
        resolve(path) ?? [],
        path.startsWith('/') ? [join(home, 'public', path), join(home, 'static', path)] : [],
      ].flat(),
  }
}
