// Each diagram alone in a document, in a process that has drawn them all before. CPU time, as the least of some runs.
import { readFileSync } from 'node:fs'
import { rounded } from '../timing.mjs'
import { args, markset } from './product.mjs'

const RUNS = 3

async function cpuOf({ source }) {
  const start = process.cpuUsage()
  await markset.renderMarkdown(`~~~mermaid\n${source}\n~~~\n`, { format: 'pdf', remote: false })
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000
}

const examples = JSON.parse(readFileSync(args[0], 'utf8'))
const least = examples.map(() => Infinity)
for (let run = 0; run <= RUNS; run++) {
  for (const [index, example] of examples.entries())
    least[index] = Math.min(least[index], await cpuOf(example))
}
console.log(JSON.stringify(examples.map(({ name }, index) => ({ name, ms: rounded(least[index]) }))))
