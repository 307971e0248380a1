import { availableParallelism } from 'node:os'
import { guessCodeBlocks } from '@markset/core/assets/code/guess-blocks'
import type { Tokenize, TokenizeRequest, TokenizeResult } from '@markset/core/assets/code/tokenize'
import { DEFAULT_LIMITS } from '@markset/core/diagnostics/limits'
import { openPool } from './worker-pool.ts'

/** In characters. The guess is made before any limit is checked, so it must be cheap. */
const LONGEST_GUESS = 2_000_000

export interface ColouringThread {
  readonly tokenize: Tokenize
  close(): Promise<void>
}

/**
 * Starts Shiki on another core, on the code that a text seems to hold, while this one loads the renderer and
 * parses. That pays only in a process that renders one document.
 */
export async function startColouring(markdown: string): Promise<ColouringThread | undefined> {
  const blocks = availableParallelism() < 2 ? [] : guessCodeBlocks(markdown.slice(0, LONGEST_GUESS))
  if (blocks.length === 0) return undefined
  const pool = await openPool<TokenizeRequest, TokenizeResult>(
    new URL('./colouring-worker.ts', import.meta.url),
    1,
  )
  // Under another theme the work is done again, but the grammars are ready.
  const guess = {
    blocks,
    theme: 'github-light',
    maxLineLength: DEFAULT_LIMITS.highlightedLineLength,
  } as const
  // If the guess fails, so will the real request, and that is reported.
  pool.run(guess).catch(() => {})
  return { tokenize: (request) => pool.run(request), close: () => pool.close() }
}
