// The longest that a signal could wait in one render: the longest time in which the event loop gets no turn.
import { readFileSync } from 'node:fs'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setTimeout as delay } from 'node:timers/promises'
import { rounded } from '../timing.mjs'
import { args, markset, milliseconds } from './product.mjs'

// The monitor sees a wait only between two of its samples.
const SAMPLES_MS = 30

const text = readFileSync(args[0], 'utf8')
const turns = monitorEventLoopDelay()
turns.enable()
await delay(SAMPLES_MS)
let pages
const total = await milliseconds(async () => {
  pages = (await markset.renderMarkdown(text, { format: 'pdf' }))[0].pageCount
})
await delay(SAMPLES_MS)
const longest = turns.max / 1e6
console.log(
  JSON.stringify({
    pages,
    'render s': rounded(total / 1000),
    'longest wait s': rounded(longest / 1000),
    share: rounded(longest / total),
  }),
)
