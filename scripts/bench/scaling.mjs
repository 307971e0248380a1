import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { repeat, SHAPES, word } from './shapes.mjs'
import { insideArgs, interleave, md2pdfArgs, median, rounded, weighProcess } from './timing.mjs'

const ROUNDS = 3

export function measureScaling({ product, scratch }) {
  const write = (name, markdown) => {
    writeFileSync(path.join(scratch, name), markdown)
    return path.join(scratch, name)
  }
  const rows = {}
  for (const [name, markdownOf] of Object.entries(SHAPES)) {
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
