import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts'
import { MarksetError } from '../../src/diagnostics/markset-error.ts'
import type { Warning } from '../../src/diagnostics/warning.ts'
import { readFrontMatter } from '../../src/document/front-matter.ts'
import { keyPathsOf } from '../../src/settings/schema/schema-shape.ts'
import { configSchema } from '../../src/settings/schema/settings-schema.ts'
import type { Settings, SettingsLayer } from '../../src/settings/settings.ts'
import { designOf, refusalOf } from './design-of.ts'

async function withFrontMatter(yaml: string, options: Settings = {}, config?: SettingsLayer) {
  const warnings: Warning[] = []
  const warn = (warning: Warning): number => warnings.push(warning)
  const frontMatter = await readFrontMatter(`---\n${yaml}\n---\n`, { file: 'a.md', warn })
  return { design: designOf(options, { frontMatter, config, warn }), warnings }
}

describe('precedence', () => {
  it('runs from the theme through the configuration and front matter to the options', async () => {
    const theme = { settings: { columns: 2, twoSided: true, watermark: 'theme', toc: { depth: 1 } } }
    const config = { settings: { columns: 3, watermark: 'config', toc: { depth: 2, title: 'Map' } } }
    const { design } = await withFrontMatter(
      'md2pdf: { columns: 4, toc: { depth: 5 } }',
      { theme, columns: 1 },
      config,
    )
    expect(design).toMatchObject({
      twoSided: true,
      watermark: 'config',
      toc: { enabled: true, depth: 5, title: 'Map' },
      columns: 1,
    })
  })

  it("keeps a weaker source's overrides when a stronger one names a theme", () => {
    const config = { settings: { theme: { extends: 'sepia', colors: { link: 'teal' } } } }
    expect(designOf({ theme: 'nord' }, { config }).theme.colors).toMatchObject({
      background: '#2e3440',
      link: 'teal',
    })
  })

  it("lets options beat a theme file's page and type", () => {
    const brand = {
      page: { width: 500, height: 600, margin: { top: 7, left: 9 } },
      typography: {
        body: { font: '10px Brand', lineHeight: 15 },
        h1: { font: '30px Brand', lineHeight: 40 },
      },
    }
    const config = { settings: { theme: 'brand' }, themes: { brand } }
    const { page, typography } = designOf(
      { pageSize: 'Letter', margin: { top: 1 }, fontSize: 20, font: 'Other' },
      { config },
    ).theme
    expect(page).toMatchObject({ width: 816, margin: { top: 1, left: 9 } })
    expect(typography.h1).toEqual({ font: '60px Other', lineHeight: 80 })
    expect(designOf({ orientation: 'landscape' }, { config }).theme.page).toMatchObject({
      width: 600,
      height: 500,
    })
  })

  it("lets the margin option beat a built-in theme's", () => {
    expect(designOf({ theme: 'compact', margin: 5 }).theme.page.margin.top).toBe(5)
  })

  it('hyphenates where it justifies, unless told otherwise', () => {
    expect(designOf({ theme: 'academic' })).toMatchObject({ justify: true, hyphenate: true })
    expect(designOf({ theme: 'academic', justify: false })).toMatchObject({
      justify: false,
      hyphenate: false,
    })
    expect(designOf({ justify: true, hyphenate: false }).hyphenate).toBe(false)
  })
})

describe('furniture', () => {
  it.each<[Settings, string[]]>([
    [{ pageNumbers: true }, ['', '{page}', '']],
    [{ pageNumbers: true, footer: 'Draft' }, ['', 'Draft', '{page}']],
    [{ pageNumbers: true, header: { right: '{page}' } }, ['', '', '']],
    [{ pageNumbers: true, footer: { left: 'a', center: 'b', right: 'c' } }, ['a', 'b', 'c · {page}']],
  ])('fills the footer of %j', (options, slots) => {
    expect(Object.values(designOf(options).footer)).toEqual(slots)
  })

  it('merges slots one by one, and clears all with false', () => {
    const config = { settings: { header: { left: 'L' }, footer: { left: 'L' } } }
    const { header, footer } = designOf({ header: 'C', footer: false }, { config })
    expect([header, footer]).toEqual([
      { left: 'L', center: 'C', right: '' },
      { left: '', center: '', right: '' },
    ])
  })

  it('warns of a mistyped placeholder', async () => {
    const { warnings } = await withFrontMatter('title: x', { footer: '{pgae}' })
    expect(warnings).toMatchObject([{ hint: 'did you mean {page}?' }])
  })

  it('takes generated words from labels, then lang, then the guess', () => {
    const guess = { guessedLang: 'ja' }
    expect(designOf({}, guess).labels.contents).toBe('目次')
    expect(designOf({ lang: 'de_DE', labels: { note: 'NB' } }, guess)).toMatchObject({
      labels: { contents: 'Inhalt', note: 'NB' },
      metadata: { lang: 'de-DE' },
    })
  })
})

describe('mistakes in options', () => {
  it.each([
    [{ pagesize: 'A4' }, 'unknown setting pagesize', 'did you mean pageSize?'],
    [{ title: 'x' }, 'unknown setting title', 'did you mean metadata.title?'],
    [{ theme: { colours: {} } }, 'unknown setting theme.colours', 'did you mean theme.colors?'],
    [{ header: { centre: 'x' } }, 'unknown setting header.centre', 'did you mean header.center?'],
    [
      { orientation: 'landscpe' },
      'must be portrait or landscape, not "landscpe"',
      'did you mean "landscape"?',
    ],
    [{ pageSize: 'Leter' }, 'pageSize must be A3', 'did you mean "Letter"?'],
    [{ pdfStandard: ['a-2b', 'ua1'] }, 'pdfStandard.1 must be', 'did you mean "ua-1"?'],
    [{ codeHighlighting: { theme: 'monokay' } }, 'Shiki theme', 'did you mean "monokai"?'],
    [{ theme: 'drakula' }, 'unknown theme "drakula"', 'did you mean "dracula"?'],
    [{ theme: { colors: { text: '#12' } } }, 'theme.colors.text must be a CSS colour', 'such as'],
    [{ margin: '1 2 3 4 5' }, 'margin must be one to four lengths', 'such as'],
    [{ theme: { settings: { remote: true } } }, 'theme.settings.remote', ''],
    [{ pageSize: { width: 100 } }, 'pageSize needs height', ''],
    [{ pageSize: '0x0' }, 'pageSize must be', ''],
    [{ scale: 0 }, 'scale must be a number above 0, not 0', ''],
    [{ toc: [] }, 'toc must be true, false or a table, not a list of 0', ''],
    [{ onWarning: 'log' }, 'onWarning must be a function', ''],
    [{ painter: {} }, 'painter must be an object with renderPng or renderSvg', ''],
    [{ version: 2 }, 'the newest format that this release reads', ''],
  ])('explains %j', (options, message, hint) => {
    const error = refusalOf(options)
    expect(error.message).toContain(message)
    expect(error.hint ?? '').toContain(hint)
  })

  it('passes over unset options and what only a program can give', () => {
    const options = {
      toc: undefined,
      signal: AbortSignal.abort(),
      fonts: [new Uint8Array(4)],
      onWarning: () => {},
    }
    expect(designOf(options)).toEqual(designOf({}))
  })

  it('gives a sound design or a clear error for any value at any key', () => {
    const likely = fc.constantFrom(
      '2em',
      '0.5',
      '-1',
      '9pt serif',
      'red',
      '1 in',
      '',
      0,
      1,
      3,
      1e9,
      true,
      {},
      [],
    )
    const property = fc.property(
      fc.constantFrom(...keyPathsOf(configSchema)),
      fc.oneof(likely, fc.anything()),
      (path, value) => {
        try {
          const { theme } = designOf(path.reduceRight((inner, key) => ({ [key]: inner }), value) as Settings)
          expect(JSON.stringify(theme)).not.toMatch(/null|NaN|undefined/)
        } catch (error) {
          if (!(error instanceof MarksetError)) throw error
        }
      },
    )
    fc.assert(property, { seed: 5, numRuns: 1500 })
  })
})

describe('front matter', () => {
  it("reads metadata in other tools' forms, and passes over the rest", async () => {
    const { design, warnings } = await withFrontMatter(
      [
        'title: 1984',
        'author: [{ name: Ada, url: x }, Grace]',
        'date: 2031-05-04T09:30:00+02:00',
        'keywords: one, two',
        'subtitle: { en: x }',
        'dir: chapters/',
        'theme: minima',
        'toc: true',
      ].join('\n'),
    )
    expect(design.metadata).toEqual({
      title: '1984',
      authors: ['Ada', 'Grace'],
      date: '2031-05-04',
      keywords: ['one', 'two'],
    })
    expect([design.toc.enabled, warnings]).toEqual([false, []])
  })

  it('warns at the line of a mistake, and keeps the sound settings', async () => {
    const { design, warnings } = await withFrontMatter('md2pdf:\n  toc: true\n  colums: 2\n  theme: nrod')
    expect(design.toc.enabled).toBe(true)
    expect(warnings).toMatchObject([
      { file: 'a.md', line: 4, hint: 'did you mean columns?' },
      { file: 'a.md', line: 5, hint: 'did you mean "nord"?' },
    ])
  })

  it.each([
    'output: x.pdf',
    'format: svg',
    'baseDir: /',
    'remote: true',
    'allowPrivateNetwork: true',
    'systemFonts: true',
    'fonts: [a.ttf]',
    'remarkPlugins: [./a.js]',
    `limits: { pages: ${DEFAULT_LIMITS.pages + 1} }`,
    'theme: ./brand.toml',
    'theme: { extends: ./brand.toml }',
    'theme: { settings: { limits: { pages: 1 } } }',
  ])('cannot choose %s', async (line) => {
    const { design, warnings } = await withFrontMatter(`md2pdf:\n  ${line}`)
    expect(design).toEqual(designOf({}))
    expect(warnings).toMatchObject([{ code: 'invalid-setting', line: 3 }])
    expect(`${warnings[0]?.message} ${warnings[0]?.hint}`).toContain('cannot')
  })

  it('survives a table that holds itself', async () => {
    const { warnings } = await withFrontMatter('md2pdf: &a\n  theme: *a')
    expect(warnings).toMatchObject([{ message: expect.stringContaining('theme.theme') }])
  })

  it('is left unread under ignoreFrontMatter', async () => {
    const { design } = await withFrontMatter('title: x\nmd2pdf: { toc: true }', { ignoreFrontMatter: true })
    expect(design).toEqual(designOf({}))
  })
})
