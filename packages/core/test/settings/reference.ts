import { toJsonSchema } from '@valibot/to-json-schema'
import * as v from 'valibot'
import { LABEL_LANGUAGES, LABEL_NAMES } from '../../src/settings/labels.ts'
import { resolveDesign } from '../../src/settings/resolve-design.ts'
import { entriesOf, titleOf, unwrap } from '../../src/settings/schema/schema-shape.ts'
import type { Schema } from '../../src/settings/schema/schema-values.ts'
import { configSchema, documentSchema, themeSchema } from '../../src/settings/schema/settings-schema.ts'
import { CARD_THEME, PAPER_THEME } from '../../src/theme/building/type-scales.ts'

// Writes what is generated from the schema: the files in schema/, and docs/settings.md.

const LENGTH_PATTERN = '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+) ?(mm|cm|in|pt|px|em)?$'

export function jsonSchema(schema: Schema, title: string): string {
  const converted = toJsonSchema(schema, { errorMode: 'ignore' })
  const refine = (key: string, node: unknown): unknown => {
    if (key === 'required' && Array.isArray(node) && node.length === 0) return undefined
    if (typeof node !== 'object' || node === null || !('title' in node) || typeof node.title !== 'string')
      return node
    if (node.title.startsWith('a length')) return { ...node, anyOf: undefined, ...LENGTH }
    // JSON has no dates, and TOML's reach a validator as text.
    return node.title === 'text or a date' ? { ...node, anyOf: undefined, type: 'string' } : node
  }
  return `${JSON.stringify({ ...converted, title }, refine)}\n`
}

const LENGTH = { type: ['number', 'string'], pattern: LENGTH_PATTERN }

interface Key {
  readonly path: readonly string[]
  readonly schema: Schema
}

/** Each key, followed by those inside it, except inside the tables named. */
function keysOf(schema: Schema, closed: readonly string[] = [], above: readonly string[] = []): Key[] {
  return Object.entries(entriesOf(schema) ?? {}).flatMap(([key, inner]) => {
    const path = [...above, key]
    if (key === '$schema') return []
    if (closed.includes(key)) return [{ path, schema: inner }]
    const own = titleOf(inner) === 'a table' ? [] : [{ path, schema: inner }]
    return [...own, ...keysOf(inner, closed, path)]
  })
}

function valueAt(data: unknown, path: readonly string[]): string {
  const value = path.reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], data)
  if (path.at(-1) === 'enabled') return ''
  if (typeof value === 'object' && value && 'enabled' in value) return valueAt(value.enabled, [])
  if (Array.isArray(value)) return value.length > 0 ? `\`${value.join(' ')}\`` : ''
  return value === undefined || value === '' || typeof value === 'object' ? '' : `\`${String(value)}\``
}

function keyTable(keys: readonly Key[], defaults: Record<string, unknown> = {}): string {
  const header = ['Key', 'Value', ...Object.keys(defaults), 'Meaning']
  const rows = keys.map(({ path, schema }) => [
    `\`${path.join('.')}\``,
    titleOf(schema),
    ...Object.values(defaults).map((data) => valueAt(data, path)),
    v.getDescription(unwrap(schema)) ?? '',
  ])
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

function at(schema: Schema, ...path: string[]): Schema {
  return path.reduce((inner, key) => entriesOf(inner)![key]!, schema)
}

export function settingsPage(): string {
  const design = resolveDesign({ options: {}, warn: () => {} })
  const off = { format: undefined, theme: 'default', allowPrivateNetwork: false }
  const Default = { ...design, ...off, pageNumbers: false, ignoreFrontMatter: false, systemFonts: true }
  const options = keysOf(configSchema, ['theme', 'labels', 'pageSize', 'margin', 'footer'])
  const inDocument = ({ path }: Key): boolean => path[0]! in entriesOf(documentSchema)!
  const scales = { Card: CARD_THEME, Paper: PAPER_THEME }
  const part = (name: string, closed: string[] = []): Key[] => keysOf(at(themeSchema, name), closed, [name])
  const styleNames = Object.keys(entriesOf(at(themeSchema, 'typography'))!)
  const styles = part('typography', styleNames)
  const fontsOf = (theme: typeof CARD_THEME): object => ({
    typography: Object.fromEntries(
      Object.entries(theme.typography).map(([name, { font, lineHeight }]) => [
        name,
        `${font} / ${lineHeight}`,
      ]),
    ),
  })
  const code = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ')

  return `# Settings

<!-- Generated from the schema. To renew it: npx vitest run packages/core/test/settings/reference.test.ts -u -->

Every key of the library's options, \`md2pdf.toml\`, \`-V\`, theme files and the \`md2pdf\` key of front matter.
[Configuration](configuration.md) says how these combine. A length is a number of px, or a string in \`mm\`, \`cm\`,
\`in\`, \`pt\`, \`px\` or \`em\`.

## Options

${keyTable(options.filter(inDocument), { Default })}

The keys of \`labels\` are ${code(LABEL_NAMES)}.

They have built-in words for ${code(LABEL_LANGUAGES)}. Any other language gets the English ones.

## Options that a document cannot set

${keyTable(
  options.filter((key) => !inDocument(key)),
  { Default },
)}

## Theme

A theme file holds these keys at its top level. Anywhere else they go under \`theme\`.

${keyTable(keysOf(themeSchema, ['settings', 'page', 'typography', 'blocks', 'colors']))}

\`settings\` takes ${code(Object.keys(entriesOf(at(themeSchema, 'settings'))!))}.

The defaults below are in px, for the two type scales: the card, and paper at A4.

### Page

${keyTable(part('page'), scales)}

### Typography

${keyTable(styles, { Card: fontsOf(CARD_THEME), Paper: fontsOf(PAPER_THEME) })}

Each takes the first four of these keys, and headings take all.

${keyTable(keysOf(at(themeSchema, 'typography', 'h1')))}

### Blocks

${keyTable(part('blocks'), scales)}

### Colours

${keyTable(part('colors', ['backgroundGradient']), { Default: CARD_THEME })}
`
}
