import type { Style } from '../../css/style.ts'

/** A table is as wide as its columns make it, so only its margins and its place belong to the box around it. */
export function splitTableStyle(style: Style): { outer: Style; own: Style } {
  const isOwn = ([name, value]: [string, unknown]): boolean =>
    /^(?:border|background|padding|display|overflow|(?:m(?:in|ax)-)?(?:width|height))/.test(name) ||
    (name.startsWith('margin') && value === 'auto')
  const entries = Object.entries(style)
  return {
    outer: Object.fromEntries(entries.filter((entry) => !isOwn(entry))),
    own: Object.fromEntries(entries.filter(isOwn)),
  }
}
