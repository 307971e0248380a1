import { DEFAULT_LIMITS } from '../diagnostics/limits.ts'
import { runAtOnce } from '../diagnostics/steps.ts'
import { admitSources, parseSource } from './chapters.ts'
import { decodeAddress } from './convert/anchors.ts'
import type { TreeNode } from './element-tree.ts'
import { toElements } from './markdown/to-elements.ts'
import type { Reading } from './source.ts'

const READING: Reading = { flavor: 'extended', limits: DEFAULT_LIMITS, warn: () => {} }

/** The chapters that an mdBook or GitBook `SUMMARY.md` links to, in order, each once, relative to its folder. */
export function readSummary(markdown: string): string[] {
  const addresses = admitSources([{ markdown }], READING).flatMap((source) =>
    addressesIn(toElements(runAtOnce(parseSource(source, READING)).root, undefined, READING).body),
  )
  const paths = addresses
    .filter((address) => !/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address))
    .map((address) =>
      decodeAddress(address.replace(/[#?].*/, ''))
        .replaceAll('\\', '/')
        .replace(/^(?:\.?\/)+/, ''),
    )
    .map((path) => (path.endsWith('/') ? `${path}README.md` : path))
    .filter((path) => /\.(?:md|markdown|mdown|mkd|mdx|txt)$/i.test(path))
  return [...new Set(paths)]
}

function addressesIn(nodes: readonly TreeNode[]): string[] {
  return nodes.flatMap((node) => {
    // mdBook accepts a path with spaces in it, which CommonMark leaves as text.
    if (node.kind === 'text' && !node.literal)
      return [...node.value.matchAll(/\]\(([^()\n]+)\)/g)].map(([, path = '']) => path)
    return node.kind === 'element' ? (node.attributes.href ?? addressesIn(node.children)) : []
  })
}
