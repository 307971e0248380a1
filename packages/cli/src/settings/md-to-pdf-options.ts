import { resolve } from 'node:path'
import { DEFAULT_LIMITS } from '@markset/core/diagnostics/limits'
import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import type { Warn } from '@markset/core/diagnostics/warning'
import type { Listener } from '@markset/core/settings/md-to-pdf/reading'
import { translateOptions } from '@markset/core/settings/md-to-pdf/translate-options'
import { mergeSettings } from '@markset/core/settings/merge-settings'
import type { Problem } from '@markset/core/settings/schema/check-settings'
import type { Settings } from '@markset/core/settings/settings'
import { isTable } from '@markset/core/theme/values/table'
import { usageError } from '../failure.ts'
import { mdToPdfFlags } from '../md-to-pdf-flags.ts'
import { shownPath, statOf } from '../paths.ts'
import type { Flags } from '../program.ts'
import { readDataFile, type DataFile } from './data-file.ts'
import { withNamedFiles } from './named-files.ts'

type Table = Record<string, unknown>

/** A command line that was written for md-to-pdf, in our terms. */
export interface Translated {
  readonly flags: Flags
  /** Beneath our own flags. */
  readonly options?: Settings
  /** Over `md2pdf.toml`, and beneath front matter. */
  readonly config?: Settings
  /** Where the paths in text from a pipe start. */
  readonly folder?: string
}

const JSON_EXAMPLES: Readonly<Record<string, string>> = {
  '--pdf-options': '{ "format": "Letter" }',
  '--marked-options': '{ "breaks": true }',
}

function flagValue(flag: string, value: unknown): unknown {
  const example = JSON_EXAMPLES[flag]
  if (!example) return value
  try {
    return JSON.parse(String(value))
  } catch {
    throw usageError(`${flag} is not valid JSON`, `write it as in ${flag} '${example}'`)
  }
}

/** The flags, under the keys that a configuration file has for them. */
function flagOptions(flags: Flags): Table {
  const entries = mdToPdfFlags().flatMap((option) => {
    const value = flags[option.attributeName()]
    if (value === undefined || option.long === '--config-file') return []
    return [[option.name().replaceAll('-', '_'), flagValue(option.long!, value)] as const]
  })
  return Object.fromEntries(entries)
}

function flagListener(warn: Warn): Listener {
  const asFlag = ({ keyPath: [key = ''], message }: Problem): string =>
    message.replace(new RegExp(`${key}(\\.?)`), (_, dot) => `--${key.replaceAll('_', '-')}${dot && ' '}`)
  const note: Listener['note'] = (problem) =>
    warn({ code: 'ignored-option', message: asFlag(problem), hint: problem.hint })
  return {
    note,
    wrong(problem) {
      // md-to-pdf passes over keys that it does not know, so scripts that work there have them.
      if (problem.message.startsWith('unknown')) return note(problem)
      throw usageError(asFlag(problem), problem.hint)
    },
  }
}

/** A script is read for its literals. It is never run. */
async function readScript(file: string, warn: Warn): Promise<DataFile> {
  if (!statOf(file)?.isFile()) throw new MarksetError('file-not-found', `there is no file ${file}`)
  const { Call, readConfigScript } = await import('@markset/core/pipeline/project/config-script')
  const { Files } = await import('@markset/core/pipeline/project/files')
  const { openResources } = await import('@markset/node/access/resources')
  const files = new Files(openResources({ workingDir: process.cwd() }, { limits: DEFAULT_LIMITS }), warn)
  const hint = 'write the value itself, or use a JSON file'
  const unreadable = (reason: string): MarksetError =>
    new MarksetError('invalid-option', `the configuration cannot be read: ${reason}`, {
      place: { file },
      hint,
    })
  const exported = await readConfigScript(files.folders.absolute(file), files).catch((error: unknown) => {
    throw unreadable(messageOf(error))
  })
  if (!isTable(exported) || exported instanceof Call)
    throw unreadable('it exports no plain object, and is never run')

  const isLiteral = (value: unknown): boolean =>
    Array.isArray(value)
      ? value.every(isLiteral)
      : (isTable(value) && !(value instanceof Call)) || !/^(?:object|function|undefined)$/.test(typeof value)
  const literals = (table: Table, above: string): Table => {
    const entries = Object.entries(table).flatMap(([key, value]): [string, unknown][] => {
      if (value === null || isLiteral(value))
        return [[key, isTable(value) ? literals(value, `${above}${key}.`) : value]]
      const message = `${above}${key} has no effect: it is computed, and the file is never run`
      warn({ code: 'ignored-option', message, hint, file })
      return []
    })
    return Object.fromEntries(entries)
  }
  return { data: literals(exported, ''), placeOf: () => ({ file }) }
}

async function readConfigFile(path: string, warn: Warn): Promise<{ data: Table; settings: Settings }> {
  const file = shownPath(resolve(path))
  const { data, placeOf } = await (/\.[cm]?[jt]s$/i.test(file) ? readScript : readDataFile)(file, warn)
  const note: Listener['note'] = ({ keyPath, message, hint }) =>
    warn({ code: 'ignored-option', message, hint, ...placeOf(keyPath) })
  const { settings, beneathCss } = translateOptions(data, {
    note,
    wrong(problem) {
      const { keyPath, message, hint } = problem
      if (message.startsWith('unknown')) return note(problem)
      throw new MarksetError('invalid-option', message, { hint, place: placeOf(keyPath) })
    },
  })
  // Its paths start where the command runs, as they do for md-to-pdf, or else beside the file.
  const located = [settings.stylesheet ?? []]
    .flat()
    .map((sheet) => (/^https?:/i.test(sheet) || !statOf(sheet) ? sheet : resolve(sheet)))
  const written = { ...beneathCss, ...settings, ...(located.length > 0 && { stylesheet: located }) }
  const source = await withNamedFiles(written, { folder: resolve(file, '..'), placeOf, warn })
  return { data: isTable(data) ? data : {}, settings: source.settings }
}

/** iconv-lite, whose names md-to-pdf takes, needs no hyphens. */
function encodingLabel(name: string): string {
  return name.replace(/^win(?:dows)?-?(?=\d)/i, 'windows-').replace(/^utf-?16-?(?=[lb]e$)/i, 'utf-16')
}

export async function translateFlags(flags: Flags, warn: Warn): Promise<Translated> {
  const given = flagOptions(flags)
  const { settings: options, beneathCss } = translateOptions(given, flagListener(warn))
  const file = flags.configFile === undefined ? undefined : await readConfigFile(flags.configFile, warn)
  const steering = { ...file?.data, ...given }
  if (steering.as_html)
    throw usageError('--as-html is not supported: no HTML is made', 'use -f with pdf, png, jpeg, webp or svg')

  const [folder, dest, encoding] = [steering.basedir, steering.dest, steering.md_file_encoding].map(
    (value) => (typeof value === 'string' && value !== '' ? value : undefined),
  )
  const output = dest === 'stdout' ? '-' : dest
  return {
    flags: {
      ...flags,
      root: flags.root ?? folder,
      encoding: flags.encoding ?? (encoding && encodingLabel(encoding)),
      output: flags.output ?? (flags.outDir === undefined ? output : undefined),
    },
    options,
    config: mergeSettings([file?.settings ?? {}, beneathCss]),
    folder: folder && resolve(folder),
  }
}
