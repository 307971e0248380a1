import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import { PAGE_FILE } from '@markset/core/pipeline/dialects/dialect-table'
import { inReadingOrder } from '@markset/core/pipeline/project/reading-order'
import { usageError } from '../failure.ts'
import { isInside, realPathOf, statOf } from '../paths.ts'
import type { Flags } from '../program.ts'
import { STANDARD_STREAM, type Input } from './job.ts'

/** What one argument stands for. */
export interface Found {
  readonly inputs: readonly Input[]
  /** The folder that a folder or a glob was searched from, or that a file lies in. */
  readonly base?: string
  readonly searched: boolean
}

const WEB_ADDRESS = /^https?:\/\//i
const WILDCARD = /[*?[\]{}]/

async function search(argument: string, folder: string, pattern: string, root?: string): Promise<Found> {
  const { glob } = await import('tinyglobby')
  const options = { cwd: folder, ignore: ['**/node_modules/**'], expandDirectories: false }
  const matches = statOf(folder)?.isDirectory() ? await glob(pattern, options) : []
  // `docs/*` means the Markdown there, but `docs/*.txt` means what it says.
  const paths = matches
    .filter((match) => !pattern.endsWith('*') || PAGE_FILE.test(match))
    .map((match) => join(folder, match))
    .filter((path) => root === undefined || isInside(realPathOf(root), realPathOf(path)))
  if (paths.length === 0) {
    const reason = `no Markdown file was found${root === undefined ? '' : ' inside --root'}`
    throw new MarksetError('file-not-found', reason, { place: { file: argument } })
  }
  const inputs = inReadingOrder(paths).map((path): Input => ({ kind: 'file', path }))
  return { inputs, base: folder, searched: true }
}

async function findFiles(argument: string, root?: string): Promise<Found> {
  const stats = statOf(argument)
  if (stats?.isDirectory()) return search(argument, argument, '**/*', root)
  if (stats || !WILDCARD.test(argument)) {
    return { inputs: [{ kind: 'file', path: argument }], base: dirname(argument), searched: false }
  }
  const parts = argument.split(sep === '/' ? '/' : /[/\\]/)
  const fixed = parts.findIndex((part) => WILDCARD.test(part))
  const folder = parts.slice(0, fixed).join(sep) || (isAbsolute(argument) ? sep : '.')
  return search(argument, folder, parts.slice(fixed).join('/'), root)
}

function fromUrl(url: string): Found {
  if (!WEB_ADDRESS.test(url) || !URL.canParse(url)) throw usageError(`${url} is not an http or https address`)
  return { inputs: [{ kind: 'url', url }], searched: false }
}

const STDIN: Found = { inputs: [{ kind: 'stdin' }], searched: false }

/** Every input of the command line, in order. With none, it is standard input. */
export async function findInputs(args: readonly string[], flags: Flags, root?: string): Promise<Found[]> {
  if (args.filter((argument) => argument === STANDARD_STREAM).length > 1) {
    throw usageError('standard input can be read only once')
  }
  const found: Found[] = []
  for (const argument of [...args, ...(flags.path ?? [])]) {
    if (argument === STANDARD_STREAM) found.push(STDIN)
    else found.push(WEB_ADDRESS.test(argument) ? fromUrl(argument) : await findFiles(argument, root))
  }
  for (const url of flags.url ?? []) found.push(fromUrl(url))
  if (flags.string !== undefined)
    found.push({ inputs: [{ kind: 'string', markdown: flags.string }], searched: false })
  return found.length > 0 ? found : [STDIN]
}

/** The inputs in order, with each file only the first time that it comes. */
export function distinctInputs(found: readonly Found[]): Input[] {
  const seen = new Set<string>()
  return found
    .flatMap(({ inputs }) => inputs)
    .filter((input) => input.kind !== 'file' || seen.size < seen.add(resolve(input.path)).size)
}

/** Gives a file's path from the deepest folder that holds every input: the tree that `--out-dir` mirrors. */
export function treeOf(found: readonly Found[]): (path: string) => string {
  const bases = found.flatMap(({ base }) => (base === undefined ? [] : resolve(base)))
  let top = bases[0] ?? resolve()
  for (const base of bases) while (!isInside(top, base) && dirname(top) !== top) top = dirname(top)
  // On Windows, files on two drives have no folder in common.
  return (path) => relative(top, path).replace(/^([a-z]):/i, '$1')
}
