// The `hyphen` package ships no types.

declare module 'hyphen/hyphen.js' {
  /** Levels, the trie that indexes them, and the offsets of exceptional words. */
  export type Patterns = readonly [unknown, unknown, Record<string, readonly number[]>?]
  export default function createHyphenator(
    patterns: Patterns,
    options: { html: boolean; hyphenChar: string },
  ): (text: string) => string
}

declare module 'hyphen/patterns/*' {
  import type { Patterns } from 'hyphen/hyphen.js'
  const patterns: Patterns
  export default patterns
}
