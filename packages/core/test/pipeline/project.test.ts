import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts'
import { DIALECTS } from '../../src/pipeline/dialects/dialect-table.ts'
import { Call, readConfigScript } from '../../src/pipeline/project/config-script.ts'
import { Files } from '../../src/pipeline/project/files.ts'
import { Includes } from '../../src/pipeline/project/includes.ts'
import { sourceText } from '../../src/pipeline/project/source-text.ts'
import { pagesAmong, readSummary } from '../../src/pipeline/project/summary.ts'
import { Unsupported } from '../../src/pipeline/project/unsupported.ts'
import { DIALECT_NAMES } from '../../src/settings/settings.ts'

const warn = () => {}

function filesOf(texts: Record<string, string>): Files {
  const files = new Files(undefined, warn)
  return Object.assign(files, { isFile: (file) => file in texts, read: async (file) => texts[file] ?? '' })
}

const configOf = (text: string, others = {}) =>
  readConfigScript('/config.ts', filesOf({ '/config.ts': text, ...others }))

it('the table has each dialect that the option takes', () => {
  expect(DIALECTS.map(({ name }) => name).sort()).toEqual([...DIALECT_NAMES].sort())
})

describe('a configuration script', () => {
  it.each([
    [
      'const a = [1]; export default defineConfig({ a: [...a, 2], ...{ b: `x${a[0]}` } } satisfies C)',
      { a: [1, 2], b: 'x1' },
    ],
    [
      'export default { a: f("x") }; function f(p: string, q = "y") { const r = p + q; return [r] }',
      { a: ['xy'] },
    ],
    ['module.exports = async () => ({ a: process.env.A || "b", c: [unknown, 1] })', { a: 'b', c: [1] }],
    ['export default { a: require.resolve("./b") }', { a: new Call('require.resolve', ['./b']) }],
    ['import { side } from "./side.js"; export default { side }', { side: ['s'] }],
    ['const a = b, b = a, f = () => f(); export default [a, f()]', []],
  ])('%s is read', async (text, value) => {
    expect(await configOf(text, { '/side.ts': 'export const side = ["s"]' })).toEqual(value)
  })

  it('cannot grow without bound', async () => {
    const doublings = Array.from({ length: 40 }, (_, n) => `const a${n + 1} = [...a${n}, ...a${n}]`)
    await expect(configOf(`const a0 = [1]\n${doublings.join('\n')}\nexport default a40`)).rejects.toThrow(
      'too many steps',
    )
  })

  it('gives back any literal', async () => {
    const literal = fc.jsonValue().map((value) => JSON.stringify(value))
    const isRead = fc.asyncProperty(literal, async (text) => {
      expect(await configOf(`export default ${text}`)).toEqual(JSON.parse(text))
    })
    await fc.assert(isRead, { seed: 13, numRuns: 200 })
  })
})

it('a summary lists its chapters in order, however they are spelled', () => {
  const summary =
    '# Summary\n\n[Intro](./README.md)\n\n- [A](a%20b.md#x)\n  - [Draft]()\n  - [C](c d.md)\n- [Web](https://x.y/z.md)\n- [E](e/)\n<!-- - [F](f.md) -->'
  const files = pagesAmong(readSummary(summary, '/SUMMARY.md', 'SUMMARY.md')).map(({ file }) => file)
  expect(files).toEqual(['/README.md', '/a b.md', '/c d.md', '/e/README.md'])
})

it.each(DIALECTS)(
  '$name rewrites any mixture of syntax, and every line keeps an origin',
  async ({ load }) => {
    const pieces =
      '{{#include x}}|{{#playground x:2}}|\\|{{|}}|{% hint %}|{% endhint %}|{% raw %}|{% code title="a" %}|{% include "x" %}|<<< x|<A/>|```|> |- |\n|\n\n|word'
    const files = filesOf({ '/x': 'one\ntwo\n' })
    const project = await (await load()).open({ root: '/', data: {}, files, warn })
    const keepsOrigins = fc.asyncProperty(
      fc.array(fc.constantFrom(...pieces.split('|')), { maxLength: 20 }),
      async (parts) => {
        const includes = new Includes({ files, root: '/', limits: DEFAULT_LIMITS, warn })
        const page = {
          file: '/a.md',
          path: 'a.md',
          data: {},
          inBook: false,
          includes,
          unsupported: new Unsupported(),
          warn,
        }
        const source = sourceText(parts.join(''), 'a.md')
        const { text, origins } = (await project.rewrite?.(source, page)) ?? source
        expect(origins.filter(({ line }) => line > 0)).toHaveLength(text.split('\n').length)
      },
    )
    await fc.assert(keepsOrigins, { seed: 13, numRuns: 150 })
  },
)
