import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { SHAPES } from './shapes.mjs'
import { runInside } from './timing.mjs'

export function measureStopping({ product, scratch }) {
  const input = path.join(scratch, 'long.md')
  const rows = Object.entries(SHAPES).map(([name, markdownOf]) => {
    writeFileSync(input, markdownOf(10))
    return [name, runInside(product, 'longest-turn.mjs', input)]
  })
  console.table(Object.fromEntries(rows))
}
