import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'

const FENCE = /^( *)(`{3,})mermaid(?:-example)? *\n([^]*?)\n *\2/gm

/** The diagrams in a folder of Mermaid's docs, each named by its page and line. */
export function examplesIn(folder) {
  const pages = readdirSync(folder).filter((name) => name.endsWith('.md'))
  return pages.sort().flatMap((page) => {
    const text = readFileSync(path.join(folder, page), 'utf8')
    return [...text.matchAll(FENCE)].map(({ 3: source, index }) => ({
      page: path.basename(page, '.md'),
      name: `${page}:${text.slice(0, index).split('\n').length}`,
      source,
    }))
  })
}
