// Some plugins' fences hold Markdown and no code, so there may be comments and links in them.
import { continuationPrefix, type Edit } from '../../project/source-text.ts'
import { lineEnd, type Fence } from './scan.ts'

const OPTION = /^(?:title|collapse|icon|color):|^(?:flexGrow|height|textAlign)=|^===$/

/** An admonition becomes a callout. Tabs print under their labels, and columns one after another. */
export function unwrap(text: string, { start, end, info, content }: Fence): Edit[] {
  const type = /^ad-([\w-]+)$/.exec(info)?.[1]
  const lines = text.slice(content.start, content.end).split('\n')
  const hasTabs = info === 'tabs' && lines.some((line) => /^[ \t>]*tab:/.test(line))
  if (!type && !hasTabs && info !== 'col' && info !== 'col-md') return []

  const prefix = continuationPrefix(text, start)
  const indent = new RegExp(`^[ \\t>]{0,${prefix.length}}`)
  const edits: Edit[] = []
  let [title, inOptions, offset] = ['', true, content.start]
  for (const line of lines) {
    const words = line.replace(indent, '')
    const tab = hasTabs ? /^tab:\s*(\S.*)/.exec(words)?.[1] : undefined
    inOptions &&= OPTION.test(words)
    if (inOptions && words.startsWith('title:')) title = words.slice('title:'.length)
    const width = inOptions || tab ? line.length : line.length - words.length
    const label = tab ? `\n${prefix}**${tab.trim()}**\n${prefix}` : ''
    edits.push({ start: offset, end: offset + width, replacement: prefix + (type ? '> ' : label) })
    offset += line.length + 1
  }
  return [
    { start, end: lineEnd(text, start), replacement: type ? `> [!${type}] ${title.trim()}` : '' },
    ...edits,
    { start: content.end, end, replacement: `\n${prefix}` },
  ]
}
