import type { Book } from '@markset/core/pipeline/project/project'
import type { Format } from '@markset/core/settings/design'
import type { Settings, SettingsLayer } from '@markset/core/settings/settings'
import type { FontFile } from '../settings/named-files.ts'

export type Input =
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'url'; readonly url: string }
  | { readonly kind: 'string'; readonly markdown: string }
  | { readonly kind: 'stdin' }

/** The name of standard input and of standard output. */
export const STANDARD_STREAM = '-'

/** One document to render. It is plain data, so it can go to a worker, and be compared with an earlier one. */
export interface Job {
  readonly inputs: readonly Input[]
  /** The project whose pages they are. */
  readonly book?: Book
  readonly encoding?: string
  /** Where paths start in text that has no file, if not where the command runs. */
  readonly workingDir?: string
  readonly format: Format
  /** Several pages of images get a number before the extension. */
  readonly output: string
  readonly config: SettingsLayer
  /** Stronger than the document's front matter. */
  readonly options: Settings
  readonly fonts: readonly FontFile[]
  /** The configuration, summary, theme and font files that it was planned from. */
  readonly settingsFiles: readonly string[]
}

/** What messages call an input. */
export function nameOf(input: Input | undefined): string {
  switch (input?.kind) {
    case 'file':
      return input.path
    case 'url':
      return input.url
    case 'string':
      return '<string>'
    case 'stdin':
    case undefined:
      return '<stdin>'
  }
}

/** One setting that a document has no say in. */
export function ownerSetting<
  Key extends 'baseDir' | 'remote' | 'allowPrivateNetwork' | 'proxy' | 'systemFonts',
>({ options, config }: Job, key: Key): Settings[Key] {
  return options[key] ?? config.settings[key]
}
