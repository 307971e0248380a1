import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import * as source from '../../packages/node/src/index.ts'

const ROOT = join(import.meta.dirname, '../..')
const DIST = join(ROOT, 'dist')

const isBuilt = existsSync(join(DIST, 'index.js'))
if (!isBuilt) console.warn('Skipping the bundle: `npm test` builds it.')

/** The text of a chunk, and of all that loads with it. */
function loadedWith(entry: string) {
  const chunks = new Map([[entry, '']])
  for (const name of chunks.keys()) {
    const text = readFileSync(join(DIST, name), 'utf8')
    chunks.set(name, text)
    for (const [, imported] of text.matchAll(/(?:from|import)\s*"\.\/([^"]+)"/g))
      chunks.set(imported, chunks.get(imported) ?? '')
  }
  return [...chunks.values()].join('\n')
}

describe.skipIf(!isBuilt)('the bundle', () => {
  test.each(['pdf', 'svg'] as const)(
    'gives the same %s as the source, with every part that loads on demand',
    async (format) => {
      const bundled: typeof source = await import(/* @vite-ignore */ join(DIST, 'index.js'))
      const markdown = readFileSync(join(ROOT, 'scripts/consumer/sample.md'))
      const options = { format, systemFonts: false, onWarning: ({ message }) => expect.fail(message) }
      const [[expected], [actual]] = [
        await source.renderMarkdown(markdown, options),
        await bundled.renderMarkdown(markdown, options),
      ]
      expect(Buffer.from(actual.data).equals(Buffer.from(expected.data))).toBe(true)
    },
  )

  test('can be loaded with require', () => {
    expect(Object.keys(createRequire(import.meta.url)(join(DIST, 'index.js')))).toContain('renderMarkdown')
  })

  test('loads neither the parser nor a back end for a site whose pages are all cached', () => {
    expect(loadedWith('index.js')).toContain('micromarkExtensions')
    expect(loadedWith('site.js')).not.toMatch(/micromarkExtensions|harfbuzz\.wasm|skia-canvas/)
  })

  test('imports no package but its declared dependencies', () => {
    const code = readdirSync(DIST)
      .filter((name) => name.endsWith('.js'))
      .map((name) => readFileSync(join(DIST, name), 'utf8'))
    const imports = code.flatMap((text) => [
      ...text.matchAll(/(?:^|;)import(?:[\s\w$,*{}]*from)?\s*"([^".][^"]*)"/gm),
    ])
    const packages = new Set(imports.map(([, name]) => name).filter((name) => !isBuiltin(name)))
    expect([...packages]).toEqual(
      Object.keys(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).dependencies),
    )
  })

  test('carries the licences of what it holds', () => {
    const licenses = readFileSync(join(DIST, 'THIRD-PARTY-LICENSES.txt'), 'utf8')
    for (const name of ['pdfkit', 'harfbuzzjs', 'micromark', '@mathjax/src'])
      expect(licenses).toContain(`\n${name} `)
    expect(licenses).toContain('LPPL: af, ca')
  })
})
