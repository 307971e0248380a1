import type { Warn } from '@markset/core/diagnostics/warning'
import { keepValid } from '@markset/core/settings/schema/check-settings'
import { mergeSettings } from '@markset/core/settings/merge-settings'
import { accepts } from '@markset/core/settings/schema/schema-shape'
import { configSchema } from '@markset/core/settings/schema/settings-schema'
import { isTable } from '@markset/core/theme/values/table'
import { usageError } from '../failure.ts'
import type { Flags } from '../program.ts'
import { withNamedFiles, type SettingsSource, type WrittenSettings } from './named-files.ts'

type Table = Record<string, unknown>

/** Flags that set the option of the same name. */
// prettier-ignore
const SAME_NAME = [
  'flavor', 'format', 'scale', 'singlePage', 'theme', 'pageSize', 'orientation', 'margin', 'fontSize', 'font',
  'codeFont', 'justify', 'columns', 'toc', 'titlePage', 'pageNumbers', 'numberHeadings', 'header', 'footer', 'lang',
  'pdfStandard', 'allowPrivateNetwork', 'breaks', 'dialect', 'stylesheet', 'css',
]

const OPTION_OF_FLAG: Readonly<Record<string, string>> = {
  ...Object.fromEntries(SAME_NAME.map((name) => [name, name])),
  codeTheme: 'codeHighlighting.theme',
  title: 'metadata.title',
  author: 'metadata.author',
  root: 'baseDir',
}

/** Sets a value, unless a part of its path already holds something that is no table. */
function put(table: Table, [key = '', ...deeper]: readonly string[], value: unknown): boolean {
  const inner = Object.hasOwn(table, key) ? table[key] : {}
  if (deeper.length > 0 && !(isTable(inner) && put(inner, deeper, value))) return false
  // Defined, not assigned, so that `__proto__` is only one more unknown key.
  const property = { enumerable: true, writable: true, configurable: true }
  Object.defineProperty(table, key, { ...property, value: deeper.length > 0 ? inner : value })
  return true
}

/** `flagOf` gives the flag that a message should name in place of an option. */
function checked(table: Table, flagOf?: (option: string) => string | undefined): WrittenSettings {
  return keepValid(configSchema, table, ({ keyPath, message, hint }) => {
    const flag = flagOf?.(keyPath.filter((key) => !/^\d+$/.test(key)).join('.'))
    throw usageError(flag ? message.replace(keyPath.join('.'), flag) : `-V: ${message}`, hint)
  })
}

function namedFlags(flags: Flags): WrittenSettings {
  const table: Table = {}
  const flagOf = new Map<string, string>()
  for (const [name, option] of Object.entries(OPTION_OF_FLAG)) {
    let value = flags[name]
    if (value === undefined) continue
    if (name === 'format' && typeof value === 'string') value = value.toLowerCase().replace(/^jpg$/, 'jpeg')
    const asNumber = typeof value === 'string' && value.trim() !== '' ? Number(value) : NaN
    put(table, option.split('.'), accepts(configSchema, option.split('.'), asNumber) ? asNumber : value)
    flagOf.set(option, `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`)
  }
  if (flags.offline) table.remote = false
  if (flags.systemFonts === false) table.systemFonts = false
  return checked(table, (option) => flagOf.get(option))
}

/** A value is TOML where the option takes that, and else plain text: `2024` can be a title. */
async function readValue(keyPath: readonly string[], text: string): Promise<unknown> {
  const { parse } = await import('smol-toml')
  try {
    const { value } = parse(`value = ${text}`)
    const asText = !accepts(configSchema, keyPath, value) && accepts(configSchema, keyPath, text)
    return asText ? text : value
  } catch {
    return text
  }
}

async function variables(assignments: readonly string[]): Promise<WrittenSettings[]> {
  const tables: Table[] = [{}]
  for (const assignment of assignments) {
    const [, key, text = ''] = /^([^=]+)=(.*)$/s.exec(assignment) ?? []
    if (!key) throw usageError(`-V ${assignment} has no value`, 'write key.path=value, as in -V toc.depth=2')
    const keyPath = key.trim().split('.')
    const value = await readValue(keyPath, text)
    // After `theme=nord`, `theme.colors.link=teal` goes into a table of its own, and is laid on top.
    while (!put(tables.at(-1) ?? {}, keyPath, value)) tables.push({})
  }
  return tables.map((table) => checked(table))
}

/** The settings of the command line. `-V` beats a named flag, but cannot undo `--offline` or `--root`. */
export async function readFlagSettings(flags: Flags, warn: Warn): Promise<SettingsSource> {
  const named = namedFlags(flags)
  const access = { remote: named.remote, baseDir: named.baseDir }
  const origin = { folder: process.cwd(), placeOf: () => ({}), warn }
  const written = [named, ...(await variables(flags.var ?? [])), access]
  const sources = await Promise.all(written.map((settings) => withNamedFiles(settings, origin)))
  return {
    settings: mergeSettings(sources.map(({ settings }) => settings)),
    fonts: sources.flatMap(({ fonts }) => fonts),
    themes: Object.fromEntries(sources.flatMap(({ themes }) => Object.entries(themes))),
  }
}
