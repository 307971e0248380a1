import { limitHint } from '../diagnostics/limits.ts'
import type { Place, Warn } from '../diagnostics/warning.ts'
import { isIdle, isKnown } from './properties/expand.ts'
import type { Declaration } from './syntax/parse-sheet.ts'

const SEE_TABLE = 'docs/styling.md lists what is supported'

const brief = (text: string): string =>
  (text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(/\s+/g, ' ')

/** Tells of what a document's CSS asks for in vain, once for each thing. */
export class CssWarnings {
  private readonly told = new Set<string>()
  private readonly warn: Warn

  constructor(warn: Warn) {
    this.warn = warn
  }

  /** `value` has its variables filled in. */
  notObeyed({ property, place }: Declaration, value: string): void {
    if (isIdle(property, value)) return
    if (!isKnown(property)) return this.unsupported(`the CSS property ${brief(property)}`, place)
    this.once(
      'unsupported-css',
      `"${brief(value)}" is not a supported value of ${property}, so it is ignored`,
      SEE_TABLE,
      place,
    )
  }

  unsupported(what: string, place: Place): void {
    this.once('unsupported-css', `${what} is not supported, so it is ignored`, SEE_TABLE, place)
  }

  /** The text itself is never quoted, since a document may name any file as its style sheet. */
  broken(what: 'CSS' | 'selector', place: Place): void {
    const hint =
      what === 'CSS' ? 'look for a missing colon, semicolon or bracket' : `correct it; ${SEE_TABLE}`
    this.once('invalid-css', `this ${what} cannot be read, so it is skipped`, hint, place, place.file)
  }

  undefinedVariable({ property, value, place }: Declaration): void {
    const message = `${property} is unset, because a variable in "${brief(value)}" has no value`
    this.once('invalid-css', message, 'define the variable, or give var() a fallback', place)
  }

  overlongVariable({ property, place }: Declaration): void {
    this.once(
      'invalid-css',
      `the variables in ${brief(property)} expand to too much text`,
      limitHint('variableLength'),
      place,
    )
  }

  private once(code: string, message: string, hint: string, place: Place, within = ''): void {
    if (this.told.has(message + within)) return
    this.told.add(message + within)
    this.warn({ code, message, hint, ...place })
  }
}
