import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Flavor } from '../../packages/core/src/document/source.ts'

export interface Example {
  /** `12` in CommonMark, `gfm 198` in GFM: each has the number that its specification gives it. */
  readonly name: string
  readonly section: string
  readonly flavor: Flavor
  readonly markdown: string
  readonly html: string
}

const GFM_SPEC = new URL('../../../shared/gfm/spec.txt', import.meta.url)
const EXAMPLE = /^`{32} example ?(\w*)\n([^]*?)^\.\n([^]*?)^`{32}$/gm

const withTabs = (text: string): string => text.replaceAll('→', '\t')

export function commonmarkExamples(): Example[] {
  const { tests } = createRequire(import.meta.url)('commonmark-spec') as {
    tests: { number: number; section: string; markdown: string; html: string }[]
  }
  return tests.map(({ number, section, markdown, html }) => ({
    name: String(number),
    section,
    flavor: 'commonmark',
    markdown: withTabs(markdown),
    html: withTabs(html),
  }))
}

/** The examples of GFM's extensions. There are none where its specification is not beside the repository. */
export function gfmExamples(): Example[] {
  if (!existsSync(GFM_SPEC)) return []
  return [...readFileSync(GFM_SPEC, 'utf8').matchAll(EXAMPLE)].flatMap(
    ([, extension, markdown = '', html = ''], index) => {
      if (!extension) return []
      const section = `GFM ${extension === 'disabled' ? 'tasklist' : extension}`
      return {
        name: `gfm ${index + 1}`,
        section,
        flavor: 'gfm',
        markdown: withTabs(markdown),
        html: withTabs(html),
      }
    },
  )
}
