import type { Warn } from '../diagnostics/warning.ts'
import { isBuiltInThemeName, unknownTheme } from '../theme/building/built-in-themes.ts'
import { isTable } from '../theme/values/table.ts'
import { keepValid, type Problem } from './schema/check-settings.ts'
import { isLanguageTag } from './schema/schema-values.ts'
import { documentSchema } from './schema/settings-schema.ts'
import type { MetadataSettings, PlaceOf, Settings } from './settings.ts'

export interface FrontMatter {
  readonly data: Readonly<Record<string, unknown>>
  readonly placeOf: PlaceOf
}

export const OPTIONS_KEY = 'md2pdf'

// The top level is shared with other tools, each with forms of its own: take what can be read, and pass the rest.

function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value.trim() || undefined
  if (typeof value === 'number' || typeof value === 'bigint') return String(value)
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString().slice(0, 10)
  return undefined
}

function textsOf(value: unknown): string[] | undefined {
  const items: unknown[] = Array.isArray(value) ? value : [value]
  const texts = items.flatMap((item) => textOf(isTable(item) ? item.name : item) ?? [])
  return texts.length > 0 ? texts : undefined
}

function metadataOf(data: FrontMatter['data'], report: (problem: Problem) => void): MetadataSettings {
  const lang = textOf(data.lang)
  const dir = textOf(data.dir)?.toLowerCase()
  if (lang !== undefined && !isLanguageTag(lang)) {
    const message = `lang must be a language tag, not ${JSON.stringify(lang)}`
    report({ keyPath: ['lang'], message, hint: 'write a tag such as "en", "de-CH" or "zh-Hant"' })
  }
  const metadata: MetadataSettings = {
    title: textOf(data.title),
    subtitle: textOf(data.subtitle),
    author: textsOf(data.author),
    // A site's timestamp is not meant to be read: only its day prints.
    date: textOf(data.date)?.replace(/^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d[\d:.]* ?(?:Z|[+-][\d:]+)?$/, '$1'),
    subject: textOf(data.subject),
    keywords: typeof data.keywords === 'string' ? data.keywords : textsOf(data.keywords),
    lang: lang !== undefined && isLanguageTag(lang) ? lang : undefined,
    dir: dir === 'ltr' || dir === 'rtl' ? dir : undefined,
  }
  return Object.fromEntries(Object.entries(metadata).filter(([, value]) => value !== undefined))
}

/** A document may name a built-in theme, and never a file. */
function withoutThemeFile(settings: Settings, report: (problem: Problem) => void): Settings {
  const { theme, ...rest } = settings
  const { extends: name, ...overrides } = typeof theme === 'string' ? { extends: theme } : (theme ?? {})
  if (name === undefined || isBuiltInThemeName(name)) return settings
  const { reason, hint } = unknownTheme(name)
  report({
    keyPath: [OPTIONS_KEY, 'theme', ...(typeof theme === 'string' ? [] : ['extends'])],
    message: reason,
    hint: /[./\\]/.test(name) ? 'a document cannot name a theme file: use --theme or md2pdf.toml' : hint,
  })
  return { ...rest, theme: overrides }
}

/** What a document asks for, weakest first. Whatever is wrong or not its to choose is left out, with a warning. */
export function frontMatterSettings({ data, placeOf }: FrontMatter, warn: Warn): Settings[] {
  const report = ({ keyPath, message, hint }: Problem): void => {
    warn({ code: 'invalid-setting', message: `${message}; it is ignored`, hint, ...placeOf(keyPath) })
  }
  const metadata = metadataOf(data, report)
  const options: Settings = keepValid(documentSchema, data[OPTIONS_KEY] ?? {}, (problem) => {
    report({ ...problem, keyPath: [OPTIONS_KEY, ...problem.keyPath] })
  })
  return [{ metadata }, withoutThemeFile(options, report)]
}
