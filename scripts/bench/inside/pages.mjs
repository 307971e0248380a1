// Streams a document's cards, so that the peak memory of renderPages can be weighed.
import { readFileSync } from 'node:fs'
import { args, markset } from './product.mjs'

let count = 0
for await (const entry of markset.renderPages(readFileSync(args[0]))) count += Number(entry.data.length > 0)
console.error(count)
