// Warm PNG cards, against as many canvases of plain fillText with skia-canvas's default encoding.
import { createRequire } from 'node:module'
import path from 'node:path'
import { median, rounded } from '../timing.mjs'
import { markset, milliseconds, product } from './product.mjs'

const ROUNDS = 7
const { Canvas, loadImage } = createRequire(path.join(product, 'package.json'))('skia-canvas')

const SENTENCE = 'The server validates each request before its handler runs, and caches the result'
const section = (index) =>
  `## Section ${index}\n\n${`${SENTENCE} of **route ${index}** in \`cache${index}\`. `.repeat(4)}\n\n${`- ${SENTENCE}\n`.repeat(3)}`
const markdown = Array.from({ length: 16 }, (_item, index) => section(index)).join('\n')

function baselineCard(_item, index) {
  const canvas = new Canvas(1080, 1440)
  const context = canvas.getContext('2d')
  context.fillStyle = '#fff'
  context.fillRect(0, 0, 1080, 1440)
  context.fillStyle = '#111827'
  context.font = '28px sans-serif'
  for (let line = 0; line < 30; line++)
    context.fillText(`${index}.${line} ${SENTENCE.slice(0, 58)}`, 72, 100 + line * 43)
  return canvas.toBuffer('png', { density: 2 })
}

async function defaultEncodingOf(png) {
  const image = await loadImage(png)
  const canvas = new Canvas(image.width, image.height)
  canvas.getContext('2d').drawImage(image, 0, 0)
  return canvas.toBuffer('png')
}

const cards = await markset.renderMarkdown(markdown)
const baseline = () => Promise.all(cards.map(baselineCard))
await baseline()
const [ours, theirs] = [[], []]
for (let round = 0; round < ROUNDS; round++) {
  ours.push(await milliseconds(() => markset.renderMarkdown(markdown)))
  theirs.push(await milliseconds(baseline))
}
const total = (files) => files.reduce((bytes, file) => bytes + file.length, 0)
const files = cards.map(({ data }) => data)
console.log(
  JSON.stringify({
    cards: cards.length,
    'ms a card': rounded(median(ours) / cards.length),
    'of the baseline': rounded(median(ours) / median(theirs)),
    'of the default bytes': rounded(total(files) / total(await Promise.all(files.map(defaultEncodingOf)))),
  }),
)
