import type { CalloutTone } from './model.ts'

/** The names that GitHub, VitePress, Docusaurus, MkDocs and Obsidian give to callouts. */
const NAMES: readonly (readonly [CalloutTone, string])[] = [
  ['note', 'note info information todo abstract summary tldr seealso'],
  ['tip', 'tip hint success check done'],
  ['important', 'important example question help faq'],
  ['warning', 'warning warn attention'],
  ['caution', 'caution danger error failure fail missing bug'],
]

const TONES = new Map(NAMES.flatMap(([tone, names]) => names.split(' ').map((name) => [name, tone] as const)))

export function toneOf(name: string): CalloutTone {
  return TONES.get(name) ?? 'neutral'
}
