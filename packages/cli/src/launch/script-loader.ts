import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { cachedDataVersionTag } from 'node:v8'
import { CodeCache } from './code-cache.ts'
import { withFlagsOf } from './engine-flags.ts'

/** How the build says that a chunk becomes the body of a function. */
interface ScriptForm {
  readonly imports: readonly string[]
  /** Stretches of its text, in order, and what replaces each. */
  readonly edits: readonly (readonly [start: number, end: number, text: string])[]
}

type Load = (specifier: string) => Promise<unknown>
type ChunkFunction = (imports: unknown[], load: Load, meta: { url: string }) => Promise<unknown>

/**
 * Imports the bundle's chunks as scripts. Node 20 can cache the compiled code of a script but not of a module, and
 * compiling is a fifth of a short run.
 */
export function scriptLoader(dist: URL, cacheFolder: string): Load {
  const forms = JSON.parse(readFileSync(new URL('script-forms.json', dist), 'utf8')) as Record<
    string,
    ScriptForm
  >
  const tag = cachedDataVersionTag()
  const cache = new CodeCache(`${cacheFolder}/${process.version}-${process.arch}-${tag}`)
  process.once('exit', () => withFlagsOf(tag, () => cache.save()))
  const loaded = new Map<string, Promise<unknown>>()

  async function run(url: URL, { imports, edits }: ScriptForm): Promise<unknown> {
    const imported: unknown[] = []
    for (const specifier of imports) imported.push(await load(specifier))
    const source = asFunction(readFileSync(url, 'utf8'), edits)
    return withFlagsOf(tag, () => {
      const chunk = cache.compile(source, fileURLToPath(url)).runInThisContext() as ChunkFunction
      return chunk(imported, load, { url: url.href })
    })
  }

  function load(specifier: string): Promise<unknown> {
    const form = forms[specifier]
    if (!form) return import(specifier)
    if (!loaded.has(specifier)) loaded.set(specifier, run(new URL(specifier, dist), form))
    return loaded.get(specifier)!
  }
  return load
}

function asFunction(text: string, edits: ScriptForm['edits']): string {
  let body = ''
  let done = 0
  for (const [start, end, replacement] of edits) {
    body += text.slice(done, start) + replacement
    done = end
  }
  return `(async function($imports,$load,$meta){"use strict";${body}${text.slice(done)}\n})`
}
