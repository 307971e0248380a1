import type { RegexEngine } from '@shikijs/primitive'
import { EmulatedRegExp } from 'oniguruma-to-es'
import { createJavaScriptRegexEngine, defaultJavaScriptRegexConstructor } from 'shiki/engine/javascript'
import { STORED_PATTERNS, type StoredPattern } from './stored-patterns.ts'

// Patterns that close a heredoc or a tag are made from the code itself, so their number has no end.
const MAX_PATTERNS = 20_000

const stored = new Map<string, StoredPattern>()
const cache = new Map<string, RegExp | Error>()
const engine = createJavaScriptRegexEngine({ cache, forgiving: true, regexConstructor: toRegExp })

/**
 * Native regular expressions start sooner than Oniguruma in WebAssembly. Shiki's precompiled grammars start
 * sooner still, but lose their way after any construct whose end repeats its start, such as a docstring.
 */
export const regexEngine: RegexEngine = {
  createString: (text) => engine.createString(text),
  createScanner(patterns) {
    if (cache.size > MAX_PATTERNS) cache.clear()
    return engine.createScanner(patterns)
  },
}

export async function loadStoredPatterns(language: string): Promise<void> {
  const table = await STORED_PATTERNS.get(language)?.()
  for (const entry of table?.default ?? []) stored.set(entry[0], entry)
}

function toRegExp(pattern: string): RegExp {
  const entry = stored.get(pattern)
  // The target is fixed, so that every version of Node runs the same expressions.
  if (!entry) return defaultJavaScriptRegexConstructor(pattern, { target: 'ES2024' })
  const [, source, flags, options] = entry
  // Most patterns are ruled out by a look at the line, and never have to be compiled.
  return new EmulatedRegExp(source, flags, { ...options, lazyCompile: true })
}
