import type { EmulatedRegExp } from 'oniguruma-to-es'

/** A grammar's Oniguruma pattern, and the same as a JavaScript regular expression. */
export type StoredPattern = readonly [
  pattern: string,
  source: string,
  flags: string,
  options: EmulatedRegExp['rawOptions'],
]

/**
 * By language. Translating patterns is the largest part of Shiki's start-up, so the build does it for common
 * languages and puts the result here: see scripts/build/stored-patterns.mjs. It changes only the speed.
 */
export const STORED_PATTERNS: ReadonlyMap<string, () => Promise<{ default: readonly StoredPattern[] }>> =
  new Map()
