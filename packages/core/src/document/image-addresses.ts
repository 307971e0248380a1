import { skim } from './skim.ts'
import type { Flavor } from './source.ts'

const IMAGE =
  /`[^`]*`|\\.|!\[([^[\]]*)\](?:\(([^\s()<>\\&]+)[ )]|\[([^[\]]*)\]|(?!\())|<img\s(?:[^<>]*\s)?src=["']([^\s"'<>&]+)["']/gi
const DEFINITION = /^\[([^[\]]+)\]: *([^\s<>\\&]+)(?: +"[^"]*")? *$/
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
  for (const address of mentionedAddresses(markdown, flavor))
    if (address && !FOR_ONE_SCHEME.test(address)) yield address
}

function* mentionedAddresses(markdown: string, flavor: Flavor): Generator<string | undefined> {
  const labels = new Set<string>()
  const definitions = new Map<string, string | undefined>()
  for (const { kind, text } of skim(markdown, flavor)) {
    const [, defined, address] = (kind === 'other' && DEFINITION.exec(text)) || []
    if (defined && !definitions.has(defined.toLowerCase())) definitions.set(defined.toLowerCase(), address)
    if (kind === 'code' || /^(?: {4}|\t)/.test(text) || !/!\[|<img/i.test(text)) continue
    for (const [, alt, written, label, tagged] of text.matchAll(IMAGE)) {
      if (alt === undefined || kind === 'other') yield tagged
      else if (written) yield written
      else labels.add((label || alt).toLowerCase())
    }
  }
  for (const label of labels) yield definitions.get(label)
}
