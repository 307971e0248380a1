// The built package, in the odd places where it gets installed.
import { execFileSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'

const ROOT = join(import.meta.dirname, '../..')

const isBuilt = existsSync(join(ROOT, 'dist/index.js'))
if (!isBuilt) console.warn('Skipping the installed package: `npm test` builds it.')

describe.skipIf(!isBuilt)('the installed package', () => {
  let project: string
  const inModules = (...parts: string[]) => join(project, 'node_modules', ...parts)

  beforeAll(() => {
    project = mkdtempSync(join(tmpdir(), 'markset-installed-'))
    for (const name of ['dist', 'package.json'])
      cpSync(join(ROOT, name), inModules('markset', name), { recursive: true })
    symlinkSync(join(ROOT, 'fonts'), inModules('markset/fonts'), 'junction')
  })
  afterAll(() => rmSync(project, { recursive: true }))

  function node(...args: string[]) {
    const { NODE_PATH, XDG_CACHE_HOME, MARKSET_CACHE_DIR, ...env } = process.env
    return execFileSync(process.execPath, args, { cwd: project, env, encoding: 'utf8' })
  }

  function evaluate(body: string, ...flags: string[]) {
    const program = `import { MarksetError, renderMarkdown } from 'markset'
      const warnings = []
      const render = (text, options) => renderMarkdown(text, { onWarning: (w) => warnings.push(w), ...options })
      console.log(JSON.stringify(await (async () => { ${body} })()))`
    return JSON.parse(node(...flags, '--input-type=module', '-e', program))
  }

  test('throws an error that can be caught when the binary of Skia is missing, and still makes a PDF', () => {
    mkdirSync(inModules('skia-canvas'))
    for (const name of ['lib', 'package.json'])
      cpSync(join(ROOT, 'node_modules/skia-canvas', name), inModules('skia-canvas', name), {
        recursive: true,
      })
    symlinkSync(
      join(realpathSync(join(ROOT, 'node_modules/skia-canvas')), '../detect-libc'),
      inModules('detect-libc'),
      'junction',
    )
    const gif = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7'
    const { failures, warnings } = evaluate(`
      const fail = () => render('a', { format: 'png' }).catch((error) => error instanceof MarksetError && error.message)
      const failures = [await fail(), await fail()]
      await render('![a](${gif})', { format: 'pdf' })
      return { failures, warnings }`)
    const reason = expect.stringMatching(/skia-canvas.*cannot be loaded.*native binary/)
    expect(failures).toEqual([reason, reason])
    expect(warnings).toMatchObject([{ message: reason }])
  })

  test('looks for fonts, and runs the command, for a user with no home folder', () => {
    writeFileSync(
      join(project, 'homeless.cjs'),
      "require('os').homedir = () => { throw new Error('uv_os_homedir returned ENOENT') }",
    )
    const body = "await render('\\u{10FFFD}', { format: 'pdf' }); return warnings"
    expect(evaluate(body, '-r', './homeless.cjs')).toMatchObject([{ code: 'missing-glyph' }])
    writeFileSync(join(project, 'a.md'), 'Text')
    const report = node('-r', './homeless.cjs', inModules('markset/dist/md2pdf.js'), 'a.md', '--json')
    expect(JSON.parse(report).files).toHaveLength(1)
  })

  test("takes a withheld theme and grammar from the user's Shiki, and gives a hint without one", () => {
    const body = `
      const svgOf = async (theme) =>
        (await render('~~~ada\\nprocedure P is X : Integer; begin null; end P;\\n~~~', { format: 'svg', codeHighlighting: { theme } }))[0].data
      return { aurora: await svgOf('aurora-x'), ada: await svgOf('github-light'), warnings }`
    const without = evaluate(body)
    expect(without.warnings).toMatchObject([{ hint: expect.stringContaining('npm install shiki') }])
    symlinkSync(realpathSync(join(ROOT, 'packages/core/node_modules/shiki')), inModules('shiki'), 'junction')
    onTestFinished(() => rmSync(inModules('shiki')))
    const own = evaluate(body)
    expect(own.warnings).toEqual([])
    expect(own.aurora).toContain('#07090f')
    // Only the original grammar marks a declared name, in this orange.
    expect([without.ada.includes('#e36209'), own.ada.includes('#e36209')]).toEqual([false, true])
  })
})
