import type { Source } from '../../document/source.ts'
import type { Unsupported } from './unsupported.ts'

/** The start of everything that stray-markup.ts looks for. Most files have none, and pay for this test alone. */
const MAY_HAVE_MARKUP =
  /\{[{%!*]|<%|::: +\w+\.|8<-|@i(?:mport|nclude)|!include|^import .*[{'"]|(?:```|~~~) *(?:dataview|eval_rst|\{)/im

/** A file of no known dialect. What it holds that is meant for a tool is noted once it is parsed. */
export function plainSource({ markdown, path }: Source, unsupported: Unsupported): Source {
  if (!MAY_HAVE_MARKUP.test(markdown)) return { markdown, path }
  return {
    markdown,
    path,
    async transform(root, parser) {
      const { noteStrayMarkup } = await import('./stray-markup.ts')
      noteStrayMarkup(root, parser, unsupported)
    },
  }
}
