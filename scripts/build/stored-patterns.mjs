import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { fromRoot } from '../set-up/run.mjs'

/** Common languages whose patterns take long to translate. Those in one list share most of them. */
const FAMILIES = [
  ['javascript', 'jsx', 'typescript', 'tsx'],
  ...'c cpp csharp css go html java php python shellscript sql swift'.split(' ').map((name) => [name]),
]
const PATTERN_KEYS = ['match', 'begin', 'end', 'while']
const NAMESPACE = 'stored-patterns'

const { resolve } = createRequire(fromRoot('packages/core/package.json'))
const importFromCore = (specifier) => import(pathToFileURL(resolve(specifier)).href)

/** Where `\A` or `\G` may not match, the tokenizer asks for the pattern with U+FFFF in that letter's place. */
function anchorVariants(pattern) {
  const without = (letters) =>
    pattern.replace(/\\(.)/gs, (escape, letter) => (letters.includes(letter) ? '\\\uffff' : escape))
  return ['', 'A', 'G', 'AG'].map(without)
}

/** The patterns of some languages, each with what Shiki's JavaScript engine makes of it. */
export async function translatePatterns(languages) {
  const { defaultJavaScriptRegexConstructor } = await importFromCore('shiki/engine/javascript')
  const { bundledLanguages } = await importFromCore('shiki/langs')
  const patterns = new Set()
  const collect = (rule) => {
    for (const [key, value] of Object.entries(rule)) {
      if (typeof value === 'string' && PATTERN_KEYS.includes(key)) patterns.add(value)
      else if (value && typeof value === 'object') collect(value)
    }
  }
  for (const language of languages) {
    const { default: grammars } = await bundledLanguages[language]()
    collect(grammars.find(({ name }) => name === language))
  }
  return [...new Set([...patterns].flatMap(anchorVariants))].map((pattern) => {
    const {
      source,
      flags,
      rawOptions = {},
    } = defaultJavaScriptRegexConstructor(pattern, { target: 'ES2024' })
    return [pattern, source, flags, rawOptions]
  })
}

/** Fills in core's stored-patterns.ts, with a chunk for each family. */
export const storedPatterns = {
  name: NAMESPACE,
  setup(build) {
    build.onLoad({ filter: /[/\\]code[/\\]stored-patterns\.ts$/ }, () => {
      const entries = FAMILIES.flatMap((family) =>
        family.map((language) => `['${language}', () => import('${NAMESPACE}:${family[0]}-patterns')]`),
      )
      return { contents: `export const STORED_PATTERNS = new Map([${entries.join(', ')}])` }
    })
    build.onResolve({ filter: /^stored-patterns:/ }, ({ path }) => ({
      path: path.slice(NAMESPACE.length + 1),
      namespace: NAMESPACE,
    }))
    build.onLoad({ filter: /./, namespace: NAMESPACE }, async ({ path }) => {
      const table = await translatePatterns(FAMILIES.find(([first]) => path === `${first}-patterns`))
      // JSON is read faster than the same value as source code.
      return { contents: `export default JSON.parse(${JSON.stringify(JSON.stringify(table))})` }
    })
  },
}
