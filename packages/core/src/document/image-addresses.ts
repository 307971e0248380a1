import { skim } from './skim.ts'
import type { Flavor } from './source.ts'

const IMAGE = /`[^`]*`|\\.|!\[[^[\]]*\]\(([^\s()<>\\&]+)[ )]|<img\s(?:[^<>]*\s)?src=["']([^\s"'<>&]+)["']/gi
/** Such an image may be the twin of another, and then only one of them is loaded. */
const FOR_ONE_SCHEME = /#(?:gh|only)-/

/** Whether the text could have more images than this. */
export function mayHaveImages(markdown: string, count: number): boolean {
  const openers = /!\[|<img/gi
  let found = 0
  while (found <= count && openers.test(markdown)) found++
  return found > count
}

/** The addresses of images that the text is sure to have, found without parsing it. */
export function* imageAddresses(markdown: string, flavor: Flavor): Generator<string> {
  for (const { kind, text } of skim(markdown, flavor)) {
    if (kind === 'code' || /^(?: {4}|\t)/.test(text) || !/!\[|<img/i.test(text)) continue
    for (const [, written, tagged] of text.matchAll(IMAGE)) {
      const address = (kind === 'other' ? undefined : written) ?? tagged
      if (address && !FOR_ONE_SCHEME.test(address)) yield address
    }
  }
}
