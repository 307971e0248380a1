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

  test("imports no package, which a user's bundler would follow", () => {
    const code = readdirSync(DIST)
      .filter((name) => name.endsWith('.js'))
      .map((name) => readFileSync(join(DIST, name), 'utf8'))
    const imports = code.flatMap((text) => [
      ...text.matchAll(/(?:^|;)import(?:[\s\w$,*{}]*from)?\s*"([^".][^"]*)"/gm),
    ])
    expect(imports.map(([, name]) => name).filter((name) => !isBuiltin(name))).toEqual([])
  })

  test('carries the licences of what it holds', () => {
    const licenses = readFileSync(join(DIST, 'THIRD-PARTY-LICENSES.txt'), 'utf8')
    for (const name of ['pdfkit', 'harfbuzzjs', 'micromark', '@mathjax/src'])
      expect(licenses).toContain(`\n${name} `)
    for (const notice of [
      'rust.json',
      'yaml.json',
      'nord.json',
      'Files:   hu.js',
      'Behdad Esfahbod',
      'International Color Consortium',
    ])
      expect(licenses).toContain(notice)
    expect(licenses).not.toMatch(/^SPDX: +(GPL|GNU|MPL)/m)
  })

  test('holds no withheld grammar or theme, on its own or inside another', () => {
    const code = readdirSync(DIST)
      .filter((name) => name.endsWith('.js'))
      .map((name) => readFileSync(join(DIST, name), 'utf8').replaceAll('\\\n', ''))
    const scopes = code.flatMap((text) =>
      [...text.matchAll(/"scopeName\\?":\\?"([\w.-]+)/g)].map(([, scope]) => scope),
    )
    expect(scopes).toContain('source.cpp')
    expect(
      scopes.filter((scope) => /^source\.(ada|ahk2|glsl|gnuplot|hcl|nginx|org|racket)$/.test(scope)),
    ).toEqual([])
    const themes = code.filter((text) => text.includes('tokenColors')).join()
    expect([themes.includes('Andromeeda'), themes.includes('Aurora X')]).toEqual([true, false])
  })

  test('names no peer dependency, since even `*` refuses a prerelease', () => {
    expect(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))).not.toHaveProperty(
      'peerDependencies',
    )
  })
})
