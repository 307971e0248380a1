import path from 'node:path'
import { pathToFileURL } from 'node:url'

export const [product, ...args] = process.argv.slice(2)
export const markset = await import(pathToFileURL(path.join(product, 'dist', 'index.js')).href)

export async function milliseconds(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}
