import type { ContentPart } from '../../css/style.ts'
import type { Place, Warn } from '../../diagnostics/warning.ts'
import type { Block } from '../model.ts'
import { walk } from '../walk.ts'

export const SLOT_FIELDS = ['page', 'pages', 'title', 'author', 'date', 'section'] as const
export type SlotField = (typeof SLOT_FIELDS)[number]

/** Text that is known only when the pages are. */
export type Field =
  { readonly kind: 'slot'; readonly name: SlotField } | Extract<ContentPart, { kind: 'counter' | 'string' }>

/**
 * What stands in a page's margin. It is read once, with a private character in place of each field, so that no
 * field's value is ever taken for markup.
 */
export interface Template {
  readonly blocks: readonly Block[]
  readonly fields: readonly Field[]
}

const FIRST_STAND_IN = 0x10f000
const STAND_INS = /[\u{10f000}-\u{10fffd}]/gu
/** The keys under which the model holds further blocks and inlines. */
const HOLDERS = 'children content block items terms descriptions rows caption title marker'.split(' ')
/** In characters. No margin could show more, and it is laid out again for every page. */
const LONGEST_TEXT = 4000
const LONGEST_VALUE = 500

/** Warns of content that is too long for any margin. */
export function suitsMargin(blocks: readonly Block[], place: Place, warn: Warn): boolean {
  let length = 0
  walk(blocks, {
    block: (block) => (length += block.type === 'code' ? block.text.length : 10),
    inline: (inline) =>
      (length += inline.type === 'text' ? inline.text.replace(STAND_INS, ' '.repeat(100)).length : 10),
  })
  if (length <= LONGEST_TEXT) return true
  const message = 'this header or footer is too long for a margin, so it is left out'
  warn({ code: 'page-geometry', message, hint: `keep it under ${LONGEST_TEXT} characters`, ...place })
  return false
}

export function standIn(fieldIndex: number): string {
  return String.fromCodePoint(FIRST_STAND_IN + Math.min(fieldIndex, 0xffd))
}

/** Pictures and formulas stay the same objects, by which their drawings are found. */
export function fillIn({ blocks, fields }: Template, valueOf: (field: Field) => string): readonly Block[] {
  const fill = (text: string): string =>
    text.replace(STAND_INS, (found) => {
      const field = fields[found.codePointAt(0)! - FIRST_STAND_IN]
      const value = field ? valueOf(field).replace(/\s+/g, ' ') : found
      return value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE).toWellFormed()}…` : value
    })
  const visit = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(visit).filter((child) => child !== undefined)
    if (typeof node !== 'object' || node === null) return node
    const record = node as Record<string, unknown>
    if (record.type === 'text') {
      const text = fill(record.text as string)
      return text === '' ? undefined : { ...record, text }
    }
    const held = HOLDERS.filter((key) => typeof record[key] === 'object')
    if (held.length === 0) return node
    return { ...record, ...Object.fromEntries(held.map((key) => [key, visit(record[key])])) }
  }
  return visit(blocks) as Block[]
}

/** A counter of the document reaches the margins as a named string, under a name that no style sheet can write. */
export function counterString(counter: string): string {
  return `counter ${counter}`
}
