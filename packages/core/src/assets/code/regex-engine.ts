import type { RegexEngine } from '@shikijs/primitive'
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript'

// Patterns that close a heredoc or a tag are made from the code itself, so their number has no end.
const MAX_PATTERNS = 20_000

const cache = new Map<string, RegExp | Error>()
const engine = createJavaScriptRegexEngine({ cache, forgiving: true })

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
