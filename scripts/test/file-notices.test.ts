import { readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import withheld from '../../packages/core/src/assets/code/withheld.json' with { type: 'json' }
import { allowsPatterns, isPermissive } from '../build/file-notices.mjs'
import { gatherLicenses } from '../build/licenses.mjs'

const ROOT = join(import.meta.dirname, '../..')
const CORE = join(ROOT, 'packages/core/node_modules')
const inShiki = (name: string, file: string) =>
  join(realpathSync(join(realpathSync(join(CORE, 'shiki')), '../@shikijs', name)), `dist/${file}.mjs`)

test.each(withheld.grammars)('refuses the grammar %s, though its package says MIT', (name) => {
  expect(() => gatherLicenses([inShiki('langs', name)])).toThrow(`${name} in @shikijs/langs has`)
})

test("names Graphviz's licence and source, and the packages inside Mermaid's parser", () => {
  const parser = join(
    realpathSync(join(CORE, 'mermaid')),
    '../@mermaid-js/parser/dist/mermaid-parser.core.mjs',
  )
  const licenses = gatherLicenses([join(CORE, '@viz-js/viz/dist/viz.js'), parser])
  expect(licenses).toMatch(/Eclipse Public License - v 2\.0/)
  expect(licenses).toMatch(/source code is available[^]*gitlab\.com\/graphviz/)
  expect(licenses).toContain('chevrotain')
})

test('refuses a theme under the GPL, patterns with no notice, and a package under the AGPL', () => {
  expect(() => gatherLicenses([inShiki('themes', 'aurora-x')])).toThrow('does not allow bundling')
  expect(() => gatherLicenses([join(CORE, 'hyphen/patterns/cs.js')])).toThrow('no licence notice')
  expect(() => gatherLicenses([join(ROOT, 'node_modules/mupdf/dist/mupdf.js')])).toThrow('AGPL')
})

test('gives the notices of the bundled files, and no others', () => {
  const text = gatherLicenses([inShiki('langs', 'yaml')])
  expect(text).toContain('FichteFoll')
  expect(text.match(/^Files: .*/gm)).toEqual(['Files:   yaml.json'])
})

test('judges a notice by its words where no licence was recognised', () => {
  const mit = readFileSync(join(ROOT, 'LICENSE'), 'utf8')
  expect(isPermissive(`SPDX:    NOASSERTION\n${mit}`)).toBe(true)
  expect(isPermissive(`${mit}\nParts are under the GNU General\nPublic License.`)).toBe(false)
  expect(isPermissive('All rights reserved.')).toBe(false)
})

test('takes patterns under the GPL only where another licence is offered', () => {
  expect(allowsPatterns('title: A\nlicence:\n  name: GPL')).toBe(false)
  expect(allowsPatterns('title: A\nlicence:\n  - name: GPL\n  - name: MIT')).toBe(true)
})
