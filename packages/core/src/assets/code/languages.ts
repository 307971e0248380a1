import type { LanguageRegistration } from '@shikijs/primitive'
import { bundledLanguagesInfo } from 'shiki/langs'
import type { InstalledShiki } from './installed-shiki.ts'
import withheld from './withheld.json' with { type: 'json' }

/** Names that GitHub knows and Shiki does not. */
const MORE_ALIASES: Readonly<Record<string, readonly string[]>> = {
  c: ['h'],
  cpp: ['cc', 'cxx', 'hpp', 'arduino', 'cuda', 'ino'],
  diff: ['patch', 'udiff'],
  docker: ['containerfile'],
  dotenv: ['env'],
  go: ['golang'],
  groovy: ['gradle'],
  html: ['htm', 'xhtml'],
  ini: ['cfg', 'dosini', 'editorconfig', 'gitconfig'],
  javascript: ['node', 'es6'],
  json: ['geojson', 'topojson'],
  'objective-c': ['objectivec', 'obj-c'],
  powershell: ['pwsh', 'posh'],
  python: ['python3', 'py3', 'pycon', 'ipython', 'starlark', 'bazel'],
  shellscript: ['ksh', 'shell-script'],
  shellsession: ['shell-session', 'sh-session', 'bash-session', 'terminal'],
  sql: ['mysql', 'postgres', 'postgresql', 'psql', 'sqlite', 'tsql'],
  vb: ['vbnet', 'vba'],
  xml: ['svg', 'plist', 'rss', 'xaml', 'xsd'],
}

const LANGUAGES = new Map(
  bundledLanguagesInfo.flatMap((language) => {
    const names = [language.id, ...(language.aliases ?? []), ...(MORE_ALIASES[language.id] ?? [])]
    return names.map((name) => [name, language] as const)
  }),
)

/** Shiki's id for the word after a fence: `JS`, `rust,ignore`, `{.python}`, `ts:line-numbers`, `main.go`. */
export function languageId(info: string): string | undefined {
  const word = /^[{.\s]*(?:lang(?:uage)?-)?([^\s,:;{}[(=]*)/.exec(info.toLowerCase())?.[1] ?? ''
  return (LANGUAGES.get(word) ?? LANGUAGES.get(word.slice(word.lastIndexOf('.') + 1)))?.id
}

/** The build leaves these out of the bundle, for their licences: see scripts/build/shiki-notices.mjs. */
const isWithheld = (id: string): boolean => withheld.grammars.includes(id)

/** The grammar of a language, after those that it always needs. */
export async function loadGrammars(
  id: string,
  installed?: InstalledShiki,
): Promise<readonly LanguageRegistration[]> {
  if (isWithheld(id)) return (await installed?.grammars(id)) ?? loadStandIn(id)
  const all = (await LANGUAGES.get(id)?.import())?.default ?? []
  const lacking = new Set(all.flatMap(({ embeddedLangs = [] }) => embeddedLangs.filter(isWithheld)))
  const standIns = await Promise.all([...lacking].map(loadStandIn))
  return [...standIns.flat(), ...all.filter(({ name }) => !isWithheld(name))]
}

async function loadStandIn(id: string): Promise<readonly LanguageRegistration[]> {
  const { STAND_INS } = await import('./stand-in-grammars.ts')
  const { rules = [], base } = STAND_INS[id] ?? {}
  const inherited = base === undefined ? [] : await loadGrammars(base)
  const included = inherited
    .filter(({ name }) => name === base)
    .map(({ scopeName }) => ({ include: scopeName }))
  const scopeName = `source.${id}`
  // As an injection, the rules also apply inside the blocks of the related language.
  const injections = base ? { [`L:${scopeName} -comment -string`]: { patterns: [...rules] } } : undefined
  return [
    ...inherited,
    { name: id, scopeName, patterns: [...rules, ...included], injections, repository: {} },
  ]
}

/** Those of a grammar's optional inner languages that this text names, in a fence or a `lang` attribute. */
export function embeddedLanguages(grammar: LanguageRegistration, text: string): string[] {
  const optional = grammar.embeddedLangsLazy
  if (!optional) return []
  const mentions = text.matchAll(/(?:```|~~~|\blang=["']|\[source,)[ \t]?([\w+#-]+)/g)
  const named = new Set(Array.from(mentions, ([, name = '']) => languageId(name)))
  if (text.startsWith('---\n')) named.add('yaml')
  return optional.filter((id) => named.has(id))
}
