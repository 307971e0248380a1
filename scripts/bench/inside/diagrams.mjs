// Each diagram alone in a document. All are drawn once; then the first and the slowest again, for their medians.
import { readFileSync } from 'node:fs'
import { median, rounded } from '../timing.mjs'
import { args, markset } from './product.mjs'

const RUNS = 7
const SLOWEST = 16

async function cpuOf({ source }) {
  const start = process.cpuUsage()
  await markset.renderMarkdown(`~~~mermaid\n${source}\n~~~\n`, { format: 'pdf', remote: false })
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000
}

const [first, ...others] = JSON.parse(readFileSync(args[0], 'utf8'))
for (const example of others) example.ms = await cpuOf(example)
const chosen = [first, ...others.sort((a, b) => b.ms - a.ms).slice(0, SLOWEST)]
const times = chosen.map(() => [])
for (let run = 0; run < RUNS; run++) {
  for (const [index, example] of chosen.entries()) times[index].push(await cpuOf(example))
}
console.log(JSON.stringify(chosen.map(({ name }, index) => ({ name, ms: rounded(median(times[index])) }))))
