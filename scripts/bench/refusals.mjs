import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { md2pdfArgs, rounded, weighProcess } from './timing.mjs'

/** Documents that are past a default limit, and the flags that they are rendered with. */
const CASES = [
  ['inputBytes', '64 MB of text', 'word '.repeat(13_000_000)],
  ['nestingDepth', '50,000 quotes', `${'>'.repeat(50_000)} deep`],
  ['nestingDepth', '20,000 lists', `${'- '.repeat(20_000)}deep`],
  ['nestingDepth', '50,000 elements', `${'<div>'.repeat(50_000)}deep`],
  ['nestingDepth', '20,000 emphases', `${'*a **a '.repeat(10_000)}b${' a** a*'.repeat(10_000)}`],
  ['pages', '50,000 page breaks', 'text\n\n\\newpage\n\n'.repeat(50_000)],
  ['pages', '4 million lines of code', `\`\`\`\n${'a\n'.repeat(4_000_000)}\`\`\``],
  ['pages', '2 million paragraphs', 'text\n\n'.repeat(2_000_000)],
  [
    'imageCount',
    '6,000 images',
    Array.from({ length: 6000 }, (_item, index) => `![](${index}.png)`).join('\n\n'),
  ],
  ['rasterPixels', 'a card at scale 15', 'text', '--format', 'png', '--scale', '15'],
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
