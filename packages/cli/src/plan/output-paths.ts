import { basename, extname, join } from 'node:path'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Format } from '@markset/core/settings/design'
import { usageError } from '../failure.ts'
import { isSpecialFile, realPathOf, statOf } from '../paths.ts'
import type { Flags } from '../program.ts'
import { nameOf, STANDARD_STREAM, type Input, type Job } from './job.ts'

const FORMAT_OF_EXTENSION = new Map<string, Format>([
  ['.pdf', 'pdf'],
  ['.png', 'png'],
  ['.jpg', 'jpeg'],
  ['.jpeg', 'jpeg'],
  ['.webp', 'webp'],
  ['.svg', 'svg'],
])

/** One file for all inputs, a folder for each one's file, or neither. */
export interface Destination {
  readonly file?: string
  readonly folder?: string
}

export function destinationOf({ output, outDir }: Flags): Destination {
  if (output === '' || outDir === '') throw usageError('the path of the output is empty')
  if (output === '/dev/stdout') return { file: STANDARD_STREAM }
  if (output === undefined || output === STANDARD_STREAM) return { file: output, folder: outDir }
  const isFolder = /[/\\]$/.test(output) || (statOf(output)?.isDirectory() && !extname(output))
  return isFolder ? { folder: output } : { file: output }
}

/** The format that the command line asks for, by the output's extension or by name. */
export function formatAsked({ file }: Destination, named: Format | undefined): Format | undefined {
  const extension = extname(file ?? '').toLowerCase()
  const implied = FORMAT_OF_EXTENSION.get(extension)
  if (implied && named && implied !== named) {
    throw usageError(`the format is ${named}, but ${file} ends in ${extension}`, 'change one of them')
  }
  if (!implied && !named && /^\.[a-z]+$/.test(extension)) {
    const hint = 'end it in .pdf, .png, .jpeg, .webp or .svg, or give --format'
    throw usageError(`cannot tell the format of ${file}`, hint)
  }
  return implied ?? named
}

export function withExtension(path: string, ending: string): string {
  return `${path.slice(0, path.length - extname(path).length)}${ending}`
}

/** The name of an input's output, without a folder to say otherwise. */
export function outputFor(input: Input, format: Format, { folder }: Destination, inTree: string): string {
  switch (input.kind) {
    case 'file':
      return withExtension(folder === undefined ? input.path : join(folder, inTree), `.${format}`)
    case 'url': {
      // A name from the web stays one plain name, whatever it holds.
      const name = basename(new URL(input.url).pathname)
        .replace(/%20/g, ' ')
        .replace(/[^\w .%-]|^\./g, '-')
      return join(folder ?? '', withExtension(name || 'document', `.${format}`))
    }
    case 'string':
    case 'stdin':
      return folder === undefined ? STANDARD_STREAM : join(folder, `document.${format}`)
  }
}

/** `out.png` for one page, else `out-01.png` and so on, with as many digits as keep them in order. */
export function pagePaths(output: string, count: number): string[] {
  if (count === 1 || isSpecialFile(output)) return Array.from({ length: count }, () => output)
  const digits = Math.max(2, String(count).length)
  return Array.from({ length: count }, (_, index) =>
    withExtension(output, `-${String(index + 1).padStart(digits, '0')}${extname(output)}`),
  )
}

/** The same for two paths that lead to one file, through links or, on macOS and Windows, in another case. */
export function identityOf(path: string): string {
  const real = realPathOf(path)
  return process.platform === 'darwin' || process.platform === 'win32' ? real.toLowerCase() : real
}

/** Each path that the jobs will read or write, with the words for it. Throws where an output would meet one. */
export function claimPaths(jobs: readonly Job[]): Map<string, string> {
  const claims = new Map<string, string>()
  for (const { inputs, settingsFiles } of jobs) {
    const files = inputs.flatMap((input) => (input.kind === 'file' ? input.path : []))
    for (const path of [...files, ...settingsFiles]) claims.set(identityOf(path), 'an input')
  }
  for (const { inputs, output } of jobs) {
    if (output === STANDARD_STREAM) continue
    const name = nameOf(inputs[0])
    const claim = claims.get(identityOf(output))
    if (claim === 'an input')
      throw usageError(`the output ${output} is also an input`, 'choose another with -o')
    if (claim) {
      const reason = `${output} would be the output of ${name} and also ${claim}`
      throw new MarksetError('invalid-option', reason, { hint: 'rename one, or convert them in two runs' })
    }
    claims.set(identityOf(output), `the output of ${name}`)
  }
  return claims
}
