import { corpusBytes, hasCorpus } from './corpus.mjs'

const WORDS = 'paper keeps the measure of every line that a careful printer sets upon it'.split(' ')
export const repeat = (count, text, separator = '\n') =>
  Array.from({ length: count }, (_item, index) => text(index)).join(separator)
export const word = (index) => WORDS[(index * index + (index >> 3)) % WORDS.length]
const paragraph = (times) => repeat(20_000 * times, word, ' ')

/** Each gives Markdown of a size, or of ten times that size. */
const MADE_UP = {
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

const FROM_CORPUS = hasCorpus() ? { 'api-hapi': (times) => `${corpusBytes('api-hapi')}\n`.repeat(times) } : {}

export const SHAPES = { ...FROM_CORPUS, ...MADE_UP }
