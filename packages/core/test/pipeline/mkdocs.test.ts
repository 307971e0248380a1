import fc from 'fast-check'
import { expect, it } from 'vitest'
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts'
import { open } from '../../src/pipeline/dialects/mkdocs/mkdocs.ts'
import { Files } from '../../src/pipeline/project/files.ts'
import { Includes } from '../../src/pipeline/project/includes.ts'
import { sourceText } from '../../src/pipeline/project/source-text.ts'
import { Unsupported } from '../../src/pipeline/project/unsupported.ts'

const warn = () => {}

async function rewrite(markdown: string) {
  const files = new Files(undefined, warn)
  const project = await open({ root: '/', data: {}, files, warn })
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
  return project.rewrite(sourceText(markdown, 'a.md'), page)
}

it.each([
  ['- a\n\n        code', '- a\n\n      code'],
  ['- a\nlazy\n\n    b', '- a\nlazy\n\n  b'],
  ['1. a\n\t- b\n\t\t- c', '1. a\n   - b\n     - c'],
  ['- a\n\n    ```make\n    x:\n    \ty\n    ```', '- a\n\n  ```make\n  x:\n  \ty\n  ```'],
  ['- ```\n  /// a\n  ```', '- ```\n  /// a\n  ```'],
  ['<pre>\n  - a\n      b\n</pre>', '<pre>\n  - a\n      b\n</pre>'],
  ['<div>a</div>\n*b*\n[c]: d', '<div>a</div>\n\n*b*\n\n[c]: d'],
  ['[a] [b]\n\n[b]: c', '[a][b]\n\n[b]: c'],
  ['> - a\n>       - b\nlazy', '> - a\n>   - b\nlazy'],
  ['[a](x^y^z) https://a.example/~b~', '[a](x^y^z) https://a.example/~b~'],
  ['++ctrl+page-up+"A*"++', '<kbd>Ctrl</kbd>&#43;<kbd>Page Up</kbd>&#43;<kbd>A&#42;</kbd>'],
  [':man_raising_hand: :flag_de:', '🙋‍♂️ 🇩🇪'],
])('%j is rewritten as %j', async (markdown, text) => {
  expect((await rewrite(markdown)).text).toBe(text)
})

it('keeps every word of any mixture of syntax, on a line that knows its origin', async () => {
  const pieces =
    '\n,\n,\n\n,    ,- ,1. ,> ,```,/// tip\n,/// caption\n,///\n,!!! note\n,^^,++,{++,++},{~~,~>,<div>,(word)'
  const mixtures = fc.array(fc.constantFrom(...pieces.split(',')), { maxLength: 25 })
  const keepsWords = fc.asyncProperty(mixtures, async (parts) => {
    const markdown = parts.join('')
    const { text, origins } = await rewrite(markdown)
    const linesOfWords = (whole: string, lineAt) =>
      whole.split('\n').flatMap((line, index) => (line.match(/word/g) ?? []).map(() => lineAt(index)))
    expect(origins).toHaveLength(text.split('\n').length)
    expect(linesOfWords(text, (index) => origins[index].line)).toEqual(
      linesOfWords(markdown, (index) => index + 1),
    )
  })
  await fc.assert(keepsWords, { seed: 13, numRuns: 300 })
})
