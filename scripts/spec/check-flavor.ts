import { parseMarkdown } from '../../packages/core/src/document/parse-markdown.ts'
import type { Flavor } from '../../packages/core/src/document/source.ts'
import type { Example } from './examples.ts'

/** The document that the default flavor makes of an example, and the one that its own flavor makes. */
export function compareFlavors({ markdown, flavor }: Example): { found: string; wanted: string } {
  return { found: modelOf(markdown, 'extended'), wanted: modelOf(markdown, flavor) }
}

function modelOf(markdown: string, flavor: Flavor): string {
  return JSON.stringify(parseMarkdown(markdown, { flavor }).children, (key, value: unknown) =>
    key === 'place' ? undefined : value,
  )
}
