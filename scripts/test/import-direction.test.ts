import { Linter } from 'eslint'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { importDirection } from '../lint/import-direction.mjs'

function faultsOf(file: string, code: string) {
  const config = {
    files: ['**/*.ts'],
    plugins: { own: { rules: { importDirection } } },
    rules: { 'own/importDirection': 2 },
  } as const
  return new Linter()
    .verify(code, config, join(process.cwd(), 'packages', file))
    .map(({ message }) => message)
}

test.each([
  ['core/src/layout/a.ts', "import '../text/b.ts'"],
  ['core/src/pipeline/a.ts', "import '../paint/b.ts'"],
  ['pdf/src/a.ts', "import 'pdfkit'"],
  ['cli/src/a.ts', "import '@markset/node/b'; import 'node:fs'"],
])('%s may %s', (file, code) => {
  expect(faultsOf(file, code)).toEqual([])
})

test.each([
  ['core/src/text/fonts/a.ts', "import('../../layout/b.ts')", 'layout comes after text'],
  ['core/src/text/a.ts', "export * from 'fs'", 'cannot import fs'],
  ['pdf/src/file/a.ts', "import 'node:zlib'", 'pdf must run in a browser'],
  ['pdf/src/a.ts', "import('pngjs')", 'cannot import pngjs'],
  ['pdf/src/a.ts', "import '@markset/skia/b'", 'skia does not come before pdf'],
  ['node/src/a.ts', "import '../../core/src/text/b.ts'", 'by its name'],
])('%s may not %s', (file, code, message) => {
  expect(faultsOf(file, code)).toEqual([expect.stringContaining(message)])
})
