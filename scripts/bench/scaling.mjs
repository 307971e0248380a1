import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { corpusBytes, hasCorpus } from './corpus.mjs'
import { insideArgs, interleave, md2pdfArgs, median, rounded, weighProcess } from './timing.mjs'

const ROUNDS = 3
const WORDS = 'paper keeps the measure of every line that a careful printer sets upon it'.split(' ')
const repeat = (count, text, separator = '\n') =>
  Array.from({ length: count }, (_item, index) => text(index)).join(separator)
const word = (index) => WORDS[(index * index + (index >> 3)) % WORDS.length]
const paragraph = (times) => repeat(20_000 * times, word, ' ')

/** Each gives Markdown of a size, or of ten times that size. */
const SHAPES = {
  'table rows': (times) =>
    `| n | word | note |\n| - | - | - |\n${repeat(2000 * times, (n) => `| ${n} | ${word(n)} | a *short* note |`)}`,
  'list items': (times) => repeat(3000 * times, (n) => `- item ${n} of the ${word(n)} list`),
  footnotes: (times) =>
    repeat(1000 * times, (n) => `Claim ${n}.[^${n}]\n\n[^${n}]: The source of ${word(n)}.`, '\n\n'),
  headings: (times) => repeat(2000 * times, (n) => `## The ${word(n)}\n\nText ${n}.`, '\n\n'),
  'code lines': (times) =>
    `\`\`\`js\n${repeat(3000 * times, (n) => `const ${word(n)}${n} = call(${n}, 'text') // note`)}\n\`\`\``,
  'words in a paragraph': paragraph,
  'words, justified': (times) => `---\nmd2pdf: { justify: true }\n---\n\n${paragraph(times)}`,
}

export function measureScaling({ product, scratch }) {
  const hapi = hasCorpus() ? { 'api-hapi': (times) => `${corpusBytes('api-hapi')}\n`.repeat(times) } : {}
  const write = (name, markdown) => {
    writeFileSync(path.join(scratch, name), markdown)
    return path.join(scratch, name)
  }
  const rows = {}
  for (const [name, markdownOf] of Object.entries({ ...hapi, ...SHAPES })) {
    const commands = [1, 10].map((times) =>
      md2pdfArgs(product, write(`${times}.md`, markdownOf(times)), path.join(scratch, 'out.pdf')),
    )
    const [once, tenfold] = interleave(
      commands.map((args) => () => weighProcess(args)),
      ROUNDS,
    )
    const [small, large] = [once, tenfold].map((runs) => median(runs.map(({ seconds }) => seconds)))
    const peak = Math.max(...tenfold.map(({ mebibytes }) => mebibytes))
    rows[name] = {
      'once s': rounded(small),
      'tenfold s': rounded(large),
      ratio: rounded(large / small),
      'peak MiB': peak,
    }
  }
  console.table(rows)

  const streamed = [1, 10].map((times) => {
    const file = write(
      'cards.md',
      repeat(240 * times, (n) => `- item ${n} of the ${word(n)} list`),
    )
    const { stderr, mebibytes } = weighProcess(insideArgs('pages.mjs', product, file))
    return { 'renderPages cards': Number(stderr), 'peak MiB': mebibytes }
  })
  console.table(streamed)
}
