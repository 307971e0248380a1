import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { repeat } from './shapes.mjs'
import { md2pdfArgs, rounded, weighProcess } from './timing.mjs'

/** Nearly as much text as is allowed, on fewer pages than are allowed. */
const PROSE =
  `${'Some *marked* words, a [link](https://example.com/a/page) and `code`. '.repeat(5)}\n\n`.repeat(45_000)

/** Documents that are past a default limit, and the flags that they are rendered with. */
const CASES = [
  ['inputBytes', '64 MB of text', 'word '.repeat(13_000_000)],
  ['nestingDepth', '50,000 quotes', `${'>'.repeat(50_000)} deep`],
  ['nestingDepth', '20,000 lists', `${'- '.repeat(20_000)}deep`],
  ['nestingDepth', '50,000 elements', `${'<div>'.repeat(50_000)}deep`],
  ['nestingDepth', '20,000 emphases', `${'*a **a '.repeat(10_000)}b${' a** a*'.repeat(10_000)}`],
  ['nestingDepth', '100,000 containers', '::: tip\n'.repeat(100_000)],
  ['nestingDepth', '100,000 HTML tables', '<table><tr><td>'.repeat(100_000)],
  ['nestingDepth', 'a chain of 100,000 notes', `[^0]\n\n${repeat(100_000, (n) => `[^${n}]: [^${n + 1}]`)}`],
  ['nestingDepth', '200 quotes after 16 MB', `${PROSE}${'>'.repeat(200)} deep`],
  ['inputLines', 'a million table rows', `| a | b |\n| - | - |\n${'| c | d |\n'.repeat(1_000_000)}`],
  ['inputLines', '700,000 items in bold', '1. **fix:** an item\n'.repeat(700_000)],
  ['inputLines', '4 million lines of code', `\`\`\`\n${'a\n'.repeat(4_000_000)}\`\`\``],
  ['inputLines', '2 million paragraphs', 'text\n\n'.repeat(2_000_000)],
  ['rasterPixels', '16 MB of cards at scale 15', PROSE, '--format', 'png', '--scale', '15'],
]

export function measureRefusals({ product, scratch }) {
  const input = path.join(scratch, 'refused.md')
  const rows = CASES.map(([limit, document, markdown, ...flags]) => {
    writeFileSync(input, markdown)
    const { seconds, mebibytes, stderr } = weighProcess(
      md2pdfArgs(product, input, path.join(scratch, 'refused'), ...flags),
      1,
    )
    if (!stderr.includes(`limits.${limit}`))
      throw new Error(`${document} was not refused for ${limit}: ${stderr}`)
    return { limit, document, seconds: rounded(seconds), 'peak MiB': mebibytes }
  })
  console.table(rows)
}
