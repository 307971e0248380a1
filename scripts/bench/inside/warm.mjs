// A server's life: one document a thousand times, each time a little different.
import { readFileSync } from 'node:fs'
import { median, rounded } from '../timing.mjs'
import { args, markset, milliseconds } from './product.mjs'

const RENDERS = 1000
const SETTLED = 200

const text = readFileSync(args[0], 'utf8')
const times = []
const figures = {}
for (let count = 1; count <= RENDERS; count++) {
  times.push(
    await milliseconds(() => markset.renderMarkdown(`Request ${count}\n\n${text}`, { format: 'pdf' })),
  )
  if (count !== SETTLED && count !== RENDERS) continue
  globalThis.gc()
  const { rss, heapUsed } = process.memoryUsage()
  figures[`heap MiB at ${count}`] = rounded(heapUsed / 2 ** 20)
  figures[`RSS MiB at ${count}`] = rounded(rss / 2 ** 20)
}
console.log(JSON.stringify({ ms: rounded(median(times.slice(SETTLED))), ...figures }))
