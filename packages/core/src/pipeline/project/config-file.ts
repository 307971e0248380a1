import type { Tags } from 'yaml'
import { MarksetError, messageOf } from '../../diagnostics/markset-error.ts'
import { tableAt, type PageData } from './page-data.ts'
import { extensionOf } from './paths.ts'
import type { Opening } from './project.ts'

async function parse(file: string, { files }: Pick<Opening, 'files'>, customTags: Tags): Promise<unknown> {
  const extension = extensionOf(file)
  if (/^[cm]?[jt]sx?$/.test(extension))
    return (await import('./config-script.ts')).readConfigScript(file, files)
  const text = await files.read(file)
  if (extension === 'json') return JSON.parse(text)
  if (extension === 'toml') return (await import('smol-toml')).parse(text)
  return (await import('yaml')).parse(text, { logLevel: 'error', uniqueKeys: false, merge: true, customTags })
}

/** A tool's configuration in TOML, YAML, JSON, JavaScript or TypeScript. A faulty one is empty, with a warning. */
export async function readConfigFile(
  file: string | undefined,
  opening: Pick<Opening, 'files' | 'warn'>,
  yamlTags: Tags = [],
): Promise<PageData> {
  if (file === undefined) return {}
  try {
    return tableAt(await parse(file, opening, yamlTags))
  } catch (error) {
    if (error instanceof MarksetError && error.code === 'aborted') throw error
    const { line, loc, linePos } = error as {
      line?: number
      loc?: { line: number }
      linePos?: { line: number }[]
    }
    opening.warn({
      code: 'invalid-project',
      message: `the configuration cannot be read, and is ignored: ${messageOf(error).split('\n')[0]}`,
      hint: 'correct it, so that the title, the order and the paths are those of the project',
      file: opening.files.shown(file),
      line: line ?? loc?.line ?? linePos?.[0]?.line,
    })
    return {}
  }
}
