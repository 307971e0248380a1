import type { Place, Warn } from '../../diagnostics/warning.ts'

const LONGEST_LABEL = 80

/** Markdown for a quiet mark in the place of what is not printed. It suits a line of text, or a line of its own. */
export function placeholder(label: string): string {
  const words = label.replace(/\s+/g, ' ').trim()
  const brief = words.length > LONGEST_LABEL ? `${words.slice(0, LONGEST_LABEL)}…` : words
  const literal = `[${brief}]`.replace(/[!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`)
  return `<span class="placeholder" style="color: #767676; font-size: 0.9em">${literal}</span>`
}

/** Counts the markup that is meant for a tool and that cannot be carried out, to warn once of each kind. */
export class Unsupported {
  private readonly kinds = new Map<string, { readonly place: Place; readonly hint: string; count: number }>()

  /** `kind` is a singular noun phrase, such as `the tag {% swagger %}`. */
  note(kind: string, place: Place, hint = 'only the tool itself can; write its result in the page'): void {
    const known = this.kinds.get(kind)
    if (known) known.count++
    else this.kinds.set(kind, { place, hint, count: 1 })
  }

  /** Notes it, and gives the Markdown that prints in its place. */
  replace(kind: string, label: string, place: Place, hint?: string): string {
    this.note(kind, place, hint)
    return placeholder(label)
  }

  report(warn: Warn): void {
    for (const [kind, { place, hint, count }] of this.kinds) {
      const message = `${kind} cannot be carried out${count > 1 ? ` (${count} times, first here)` : ''}`
      warn({ code: 'unsupported-markup', message, hint, ...place })
    }
    this.kinds.clear()
  }
}
