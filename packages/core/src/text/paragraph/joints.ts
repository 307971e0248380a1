// Where code and addresses may break. Each test is of the characters on the two sides of a break.

const ENDS_PART = '/\\._-?&,;:=|([{>'
/** `://`, `::`, `--`, `->` and `()` stay whole, and nothing that closes starts a line. */
const STAYS_BEHIND = '/\\._-?&,;:=|)]}>'

export function isPunctuationJoint(before: string, after: string): boolean {
  return before !== '' && after !== '' && ENDS_PART.includes(before) && !STAYS_BEHIND.includes(after)
}

export function isCamelCaseJoint(before: string, after: string): boolean {
  return before >= 'a' && before <= 'z' && after >= 'A' && after <= 'Z'
}
