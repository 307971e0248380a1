import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { spawnSync } from 'node:child_process'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { renderMarkdown } from '../../packages/node/src/index.ts'
import { scriptFormOf } from '../build/script-forms.mjs'

const ROOT = join(import.meta.dirname, '../..')
const COMMAND = join(ROOT, 'dist/md2pdf.js')
const SAMPLE = join(ROOT, 'scripts/consumer/sample.md')

test('edits imports and exports, and nothing that only looks like one', () => {
  const text =
    'import{a as b}from"./x.js";var c=["import(y)",import(b),import.meta.url];export{c as default};'
  const { imports, edits } = scriptFormOf(text)
  expect(imports).toEqual(['./x.js'])
  expect(
    edits.reduceRight((done, [start, end, put]) => done.slice(0, start) + put + done.slice(end), text),
  ).toBe('const{a:b}=$imports[0];var c=["import(y)",$load(b),$meta.url];;\n;return{default:c}')
})

test.each(['a=1', '[a]=[1]', 'a++'])('refuses a chunk that changes an export with %s', (change) => {
  expect(() => scriptFormOf(`var a;function f(){${change}}export{a,f};`)).toThrow('the export a is assigned')
})

test('allows a change in a function that only the top level calls', () => {
  expect(scriptFormOf('var a;function f(){a=1}f();export{a};').imports).toEqual([])
  expect(() => scriptFormOf('var a;function f(){a=1}setTimeout(f);export{a};')).toThrow('is assigned')
  expect(() => scriptFormOf('var a;function f(){a=1}var g=()=>f();export{a,g};')).toThrow('is assigned')
})

const isBuilt = statSync(COMMAND, { throwIfNoEntry: false }) !== undefined
if (!isBuilt) console.warn('Skipping the code cache: `npm test` builds the command.')

describe.skipIf(!isBuilt)('the command', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'markset-code-cache-'))
  afterAll(() => rmSync(scratch, { recursive: true }))

  function render(cache) {
    const args = [COMMAND, SAMPLE, '-o', '-', '--offline', '--no-system-fonts', '--quiet']
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      env: { ...process.env, MARKSET_CACHE_DIR: cache },
    })
    expect([status, String(stderr)]).toEqual([0, ''])
    return stdout
  }

  test("gives the library's PDF with no cache, a warm one, a damaged one, and nowhere to keep one", async () => {
    const [{ data }] = await renderMarkdown(readFileSync(SAMPLE), { format: 'pdf', systemFonts: false })
    const cache = join(scratch, 'cache')
    mkdirSync(cache)
    const files = () =>
      readdirSync(cache, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && entry.name !== 'last-pruned')
        .map(({ parentPath, name }) => join(parentPath, name))
    const stamps = () => files().map((file) => statSync(file).mtimeMs)

    expect(render(cache).equals(data)).toBe(true)
    const written = stamps()
    expect(written.length).toBeGreaterThan(10)
    expect(render(cache).equals(data)).toBe(true)
    expect(stamps()).toEqual(written)

    const damaged = files().map((file, index) => {
      const bytes = readFileSync(file)
      const spoilt = index % 2 ? bytes.subarray(0, index) : bytes.fill(0x55, bytes.length >> 1)
      writeFileSync(file, spoilt)
      return spoilt
    })
    expect(render(cache).equals(data)).toBe(true)
    expect(files().filter((file, index) => readFileSync(file).equals(damaged[index]))).toEqual([])

    expect(render(join(SAMPLE, 'not-a-folder')).equals(data)).toBe(true)
  }, 60_000)
})
