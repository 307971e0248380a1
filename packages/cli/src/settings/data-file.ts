import { readFile } from 'node:fs/promises'
import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import type { Place, Warn } from '@markset/core/diagnostics/warning'
import { decodeText } from '@markset/core/document/decode'
import { isTable } from '@markset/core/theme/values/table'
import type { PlaceOf } from '@markset/core/settings/settings'
import { fileError } from '../failure.ts'

export interface DataFile {
  readonly data: unknown
  readonly placeOf: PlaceOf
}

function syntaxError(syntax: string, problem: string, place: Place, hint?: string): MarksetError {
  const reason = `this is not valid ${syntax}: ${problem.charAt(0).toLowerCase()}${problem.slice(1)}`
  return new MarksetError('invalid-option', reason, { place, hint })
}

function placeAt(text: string, offset: number): Place {
  const before = text.slice(0, offset).split('\n')
  return { line: before.length, column: (before.at(-1)?.length ?? 0) + 1 }
}

function holds(data: unknown, [key, ...deeper]: readonly string[]): boolean {
  if (key === undefined || Array.isArray(data)) return true
  return isTable(data) && Object.hasOwn(data, key) && holds(data[key], deeper)
}

async function readToml(text: string, file: string): Promise<DataFile> {
  const { parse, TomlError } = await import('smol-toml')
  const lines = text.split('\n')

  // The parser keeps no positions. A key is in the statement whose end first brings it into being.
  function placeOf(keyPath: readonly string[]): Place {
    let start = 0
    for (let end = 1; end <= lines.length; end++) {
      try {
        if (holds(parse(lines.slice(0, end).join('\n')), keyPath)) break
        start = end
      } catch {
        // The cut fell inside a value of several lines.
      }
    }
    const column = lines[start]?.indexOf(keyPath.at(-1) ?? '')
    return column === undefined ? { file } : { file, line: start + 1, column: Math.max(0, column) + 1 }
  }

  try {
    return { data: parse(text), placeOf }
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    const [problem = ''] = error.message.replace(/^Invalid TOML document: /, '').split('\n')
    const hint = 'write key = value, with text in straight quotes, as in margin = "20mm"'
    throw syntaxError('TOML', problem, { file, line: error.line, column: error.column }, hint)
  }
}

/** V8 gives either a position, or the token in an excerpt that starts at most ten characters before it. */
function jsonErrorOffset(text: string, message: string): number {
  const position = /position (\d+)/.exec(message)?.[1]
  if (position) return Number(position)
  const [, token = '', cut, excerpt] = /token '(.+?)', (\.\.\.)?"(.*)"/s.exec(message) ?? []
  if (excerpt === undefined) return text.length
  return Math.max(0, text.indexOf(excerpt) + (cut ? 10 : excerpt.indexOf(token)))
}

function readJson(text: string, file: string): DataFile {
  function placeOf(keyPath: readonly string[]): Place {
    const open: string[] = []
    let key = ''
    let found = 0
    for (const { 0: token, 1: name, 2: colon, index } of text.matchAll(/"((?:[^"\\]|\\.)*)"(\s*:)?|[{}]/g)) {
      if (token === '{') open.push(key)
      else if (token === '}') open.pop()
      else if (colon) {
        key = name ?? ''
        if ([...open.slice(1), key].every((one, depth) => one === keyPath[depth])) found = index
      }
    }
    return { file, ...placeAt(text, found) }
  }

  try {
    return { data: JSON.parse(text), placeOf }
  } catch (error) {
    const [problem = ''] = messageOf(error).split(/ in JSON| at position|, (?:\.\.\.)?"/)
    const offset = jsonErrorOffset(text, messageOf(error))
    const hint = 'JSON takes straight double quotes, and neither comments nor trailing commas'
    throw syntaxError('JSON', problem, { file, ...placeAt(text, offset) }, hint)
  }
}

/** Reads a configuration or theme file: JSON if it opens with a brace, else TOML. */
export async function readDataFile(file: string, warn: Warn): Promise<DataFile> {
  const bytes = await readFile(file).catch((error: unknown) => {
    throw fileError('read', file, error)
  })
  const hint = 'if its text looks wrong, save the file as UTF-8'
  const decoded = await decodeText(bytes, { file, warn: (warning) => warn({ ...warning, hint }) }).catch(
    () => {
      throw new MarksetError('invalid-option', 'this is neither TOML nor JSON, but binary data', {
        place: { file },
      })
    },
  )
  const text = decoded
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC')
  return /\.json$/i.test(file) || /^\s*\{/.test(text) ? readJson(text, file) : readToml(text, file)
}
