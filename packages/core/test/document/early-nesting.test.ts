import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts'
import { checkNesting } from '../../src/document/markdown/nesting.ts'
import { read } from './sketch.ts'

vi.mock('../../src/document/markdown/nesting.ts', { spy: true })

const PARTS = [
  ...[
    '\n',
    '\n',
    '\n\n',
    'a ',
    '# ',
    '- ',
    '> ',
    '    ',
    '\n::: tip\n',
    '\n:::: note\n',
    '\n:::\n',
    '\n::::\n',
  ],
  ...[
    '<div>',
    '<div>',
    '</div>',
    '<details>',
    '<summary>',
    '</summary>',
    '</details>',
    '<p>',
    '</p>',
    '<br>',
  ],
  ...[
    '<table>',
    '<tr>',
    '<td>',
    '</td>',
    '</table>',
    '<ul>',
    '<li>',
    '</li>',
    '</ul>',
    '<b>',
    '</b>',
    '<h2>',
  ],
]

it('refuses before parsing only what the tree would be refused for', async () => {
  const limits = { ...DEFAULT_LIMITS, nestingDepth: 3 }
  const isRefused = (markdown) =>
    read(markdown, { limits }).then(
      () => false,
      ({ code }) => code === 'limit-exceeded',
    )
  let earlyRefusals = 0
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...PARTS), { maxLength: 30, size: 'max' }),
    async (parts) => {
      const markdown = parts.join('')
      vi.mocked(checkNesting).mockImplementation(() => {})
      const byTree = await isRefused(markdown)
      vi.mocked(checkNesting).mockReset()
      expect(await isRefused(markdown)).toBe(byTree)
      if (vi.mocked(checkNesting).mock.results.some(({ type }) => type === 'throw')) earlyRefusals++
    },
  )
  await fc.assert(property, { seed: 7, numRuns: 1000 })
  expect(earlyRefusals).toBeGreaterThan(10)
})
