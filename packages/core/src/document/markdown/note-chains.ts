const MENTION = /\[\^([^\]\s]{1,999})\]/g
const DEFINITION = /^\[\^[^\]\s]{1,999}\]:/
/** Around any of these, a mention may be no reference. */
const LITERAL = /[`\\<$(]/

function* labelsIn(text: string): Generator<string> {
  for (const [, label = ''] of text.matchAll(MENTION)) yield label.toLowerCase()
}

/**
 * Whether some footnotes form a chain longer than this, in which each is referred to only by the one before.
 * `noteLines` are the lines of the text that start like a footnote, outside listings and HTML.
 */
export function hasNoteChain(text: string, noteLines: readonly string[], longest: number): boolean {
  if (noteLines.length <= longest) return false
  const mentions = new Map<string, number>()
  for (const label of labelsIn(text)) mentions.set(label, (mentions.get(label) ?? 0) + 1)
  const next = new Map<string, string>()
  for (const line of noteLines) {
    if (!DEFINITION.test(line) || LITERAL.test(line)) continue
    const [own, referred] = labelsIn(line)
    // One of the two mentions is its definition.
    if (own && referred && mentions.get(referred) === 2) next.set(own, referred)
  }

  const followers = new Set(next.values())
  for (const first of next.keys()) {
    let length = 0
    for (let label = followers.has(first) ? undefined : next.get(first); label; label = next.get(label))
      if (++length > longest + 1) return true
  }
  return false
}
