import { childElements, textOf, type SvgDocument } from './parse-svg.ts'

// Labels may lie within each other, so that each repeats nearly all of the file's text.
const MAX_LABELS = 16

/** The name that a browser gives a screen reader for the image. The title of a shape within it is no such name. */
export function accessibleName({ root, byId }: SvgDocument): string | undefined {
  const labelIds = new Set(root.attribs['aria-labelledby']?.split(/\s+/))
  const labels = [...labelIds].flatMap((id) => byId.get(id) ?? [])
  const title = childElements(root).find(({ name }) => name === 'title')
  return [
    labels.slice(0, MAX_LABELS).map(textOf).join(' '),
    root.attribs['aria-label'],
    title && textOf(title),
  ]
    .map((text) => text?.replace(/\s+/g, ' ').trim().normalize('NFC'))
    .find(Boolean)
}
