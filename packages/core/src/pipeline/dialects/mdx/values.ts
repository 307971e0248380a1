// What the expressions of a page may stand for, besides literals. A `Call` is a value that only the site can tell.
import { Call } from '../../project/config-script.ts'
import type { Refusal } from '../../project/includes.ts'
import type { PageData } from '../../project/page-data.ts'

export const UNKNOWN = new Call('', [])

export const isUnknown = (value: unknown): value is Call => value instanceof Call

/** An element. `content` is what a component of the project's own makes of it. */
export class Jsx {
  readonly name: string
  readonly props: PageData
  readonly content: unknown

  constructor(name: string, props: PageData, content?: unknown) {
    this.name = name
    this.props = props
    this.content = content
  }
}

/** The Markdown inside an element, which stays where it was written. It has `text` if it holds nothing else. */
export class Children {
  readonly text: string | undefined

  constructor(text: string | undefined) {
    this.text = text
  }
}

/** An imported page or picture. */
export class Imported {
  readonly file: string
  /** From the page that is being printed. */
  readonly address: string

  constructor(file: string, address: string) {
    this.file = file
    this.address = address
  }
}

/** An imported listing that could not be read. */
export class Missing extends Call {
  readonly refusal: Refusal

  constructor(path: string, refusal: Refusal) {
    super(path, [])
    this.refusal = refusal
  }
}

/** A value as the words of an attribute or a listing, if it is only words. */
export function wordsOf(value: unknown): string | undefined {
  if (typeof value === 'string' || typeof value === 'number') return String(value)
  if (value instanceof Children) return value.text
  if (value instanceof Imported) return value.address
  if (!Array.isArray(value) || value.some(Array.isArray)) return undefined
  const parts = value.map(wordsOf)
  return parts.includes(undefined) ? undefined : parts.join('')
}
