import type { Warn } from '../../diagnostics/warning.ts'
import { isTable } from '../../theme/values/table.ts'
import type { FrontMatter } from '../front-matter-settings.ts'
import { cannotChooseOutput, hasNoEffect, type Listener, type Translation } from './reading.ts'
import { OPTION_NAMES, translateOptions } from './translate-options.ts'

const matches = (pattern: RegExp) => (value: unknown) =>
  [value].flat().some((one) => typeof one === 'string' && pattern.test(one))

/** Keys that site generators and Pandoc also use. Each is md-to-pdf's only if its value has that shape. */
const SHARED_KEYS: Readonly<Record<string, (value: unknown) => boolean>> = {
  stylesheet: matches(/\.css(?:$|\?)|^https?:/i),
  css: matches(/\{|^\s*@import\b/),
  body_class: matches(/./),
  dest: matches(/\.pdf$|^stdout$/i),
  script: (value) => [value].flat().some((one) => isTable(one) && (one.url ?? one.path ?? one.content)),
  basedir: () => false,
  port: () => false,
  devtools: () => false,
}

/** What a document asks for in the keys of md-to-pdf. */
export function mdToPdfSettings({ data, placeOf }: FrontMatter, warn: Warn): Translation | undefined {
  const present = OPTION_NAMES.filter((key) => Object.hasOwn(data, key))
  const isCertain = present.some((key) => !(key in SHARED_KEYS))
  const own = present.filter((key) => isCertain || SHARED_KEYS[key]?.(data[key]))
  if (own.length === 0) return undefined

  const options = Object.fromEntries(own.map((key) => [key, data[key]]))
  const listener: Listener = {
    wrong: ({ keyPath, message, hint }) =>
      warn({ code: 'invalid-setting', message: `${message}; it is ignored`, hint, ...placeOf(keyPath) }),
    note: ({ keyPath, message, hint }) =>
      warn({ code: 'ignored-option', message, hint, ...placeOf(keyPath) }),
  }
  const { note } = listener
  if (options.dest) note(cannotChooseOutput(['dest']))
  if (options.basedir)
    note(hasNoEffect(['basedir'], 'a document cannot choose which files may be read', 'pass --basedir'))
  if (options.md_file_encoding)
    note(hasNoEffect(['md_file_encoding'], 'the file has been read by now', 'pass --encoding'))
  if (options.as_html) note(hasNoEffect(['as_html'], 'HTML is not one of the formats'))
  return translateOptions(options, listener)
}
