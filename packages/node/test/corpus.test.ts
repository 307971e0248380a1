import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, describe, expect, it } from 'vitest'
import { isInstalled } from '../../pdf/test/support/readers.ts'
import { renderMarkdown } from '../src/index.ts'

const SHARED = fileURLToPath(new URL('../../../../shared/', import.meta.url))
const CORPUS = join(SHARED, 'corpus')
const lacking = [
  ...(existsSync(CORPUS) ? [] : ['../shared/corpus']),
  ...['python3', 'pandoc', 'pdftotext', 'qpdf'].filter((command) => !isInstalled(command)),
]

if (lacking.length > 0) it.skip(`real documents: skipped for lack of ${lacking.join(', ')}`)
else {
  const folder = mkdtempSync(join(tmpdir(), 'markset-corpus-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  const names = readdirSync(CORPUS).filter((name) => existsSync(join(CORPUS, name, 'doc.md')))

  describe('real documents lose nothing', () => {
    it.each([
      ...names.map((name) => [name, {}]),
      ['book-rust', { justify: true }],
      ['book-rust', { justify: true, columns: 2 }],
    ])('%s %j', async (name, options) => {
      const baseDir = join(CORPUS, name)
      const [source, output] = [join(baseDir, 'doc.md'), join(folder, 'out.pdf')]
      const markdown = readFileSync(source, 'utf8')
      const [pdf] = await renderMarkdown(markdown, {
        format: 'pdf',
        baseDir,
        remote: false,
        systemFonts: false,
        ...options,
      })
      writeFileSync(output, pdf.data)
      const check = spawnSync('python3', [join(SHARED, 'check-pdf'), source, output], { encoding: 'utf8' })
      expect(check.stdout + check.stderr).toMatch(/, 0 faults\n$/)
    })
  })
}
