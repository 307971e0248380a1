import { expect, it, vi } from 'vitest'
import { translatePatterns } from '../../../../../scripts/build/stored-patterns.mjs'

const blocks = [
  { language: 'python', text: 'def f(a=1):\n    """Words."""\n    return f"{a!r:>4}" # note' },
  { language: 'sh', text: '#!/bin/sh\nfor a in *.md; do cat <<END\n$a\nEND\ndone | wc -l' },
]

it('gives the same tokens with the patterns that the build stores as without them', async () => {
  const request = { blocks, theme: 'github-light', maxLineLength: 100 } as const
  const expected = await (await import('../../../src/assets/code/tokenize.ts')).tokenize(request)

  const load = vi.fn(async () => ({ default: await translatePatterns(['python', 'shellscript']) }))
  vi.resetModules()
  vi.doMock('../../../src/assets/code/stored-patterns.ts', () => ({
    STORED_PATTERNS: new Map([['python', load]]),
  }))
  const { tokenize } = await import('../../../src/assets/code/tokenize.ts')
  expect(await tokenize(request)).toEqual(expected)
  expect(load).toHaveBeenCalledOnce()
})
