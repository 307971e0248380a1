import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Ajv } from 'ajv'
import { format, resolveConfig } from 'prettier'
import { describe, expect, it } from 'vitest'
import { configSchema, themeSchema } from '../../src/settings/schema/settings-schema.ts'
import { jsonSchema, settingsPage } from './reference.ts'

const ROOT = new URL('../../../../', import.meta.url)
const config = jsonSchema(configSchema, 'md2pdf.toml')
const theme = jsonSchema(themeSchema, 'markset theme')

describe('generated files (renew them with vitest -u)', () => {
  it.each([
    ['schema/md2pdf.schema.json', config],
    ['schema/theme.schema.json', theme],
    ['docs/settings.md', settingsPage()],
  ])('%s is current', async (name, text) => {
    const filepath = fileURLToPath(new URL(name, ROOT))
    await expect(await format(text, { ...(await resolveConfig(filepath)), filepath })).toMatchFileSnapshot(
      filepath,
    )
  })
})

describe('the JSON Schemas, read by another validator', () => {
  const ajv = new Ajv({ allowUnionTypes: true })
  const isConfig = ajv.compile(JSON.parse(config))

  it('accept every built-in theme', () => {
    const isTheme = ajv.compile(JSON.parse(theme))
    for (const name of readdirSync(new URL('themes/', ROOT))) {
      expect(isTheme(JSON.parse(readFileSync(new URL(`themes/${name}`, ROOT), 'utf8'))), name).toBe(true)
    }
  })

  it('accept short and long forms', () => {
    expect(isConfig({ theme: 'nord', toc: true, margin: '20mm 15mm', header: '{title}' })).toBe(true)
    expect(isConfig({ theme: { extends: 'nord' }, toc: { depth: 2 }, margin: [1, '2mm'] })).toBe(true)
  })

  it.each([{ tocc: true }, { columns: 5 }, { fontSize: 'large' }, { metadata: { date: [] } }])(
    'refuse %j',
    (settings) => {
      expect(isConfig(settings)).toBe(false)
    },
  )
})
