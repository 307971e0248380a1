// Markdown that Obsidian reads in a way of its own.
import type { Image, Root, RootContent } from 'mdast'
import type { CalloutNode } from '../../../document/markdown/extended-nodes.ts'
import { visitNodes } from '../../project/trees.ts'

const HOSTED_MEDIA =
  /^https?:\/\/(?:www\.)?(?:youtube\.com\/watch|youtu\.be\/|(?:twitter|x)\.com\/\w+\/status)/

/** `![250](a.png)` gives only a size, and a video or a post is embedded as a picture is. */
function readImage(image: Image): RootContent {
  const { url, position } = image
  const alt = image.alt ?? ''
  if (HOSTED_MEDIA.test(url))
    return { type: 'link', url, children: [{ type: 'text', value: alt || url }], position }
  return { ...image, alt: alt.replace(/(?:^|\|) ?(\d+(?:x\d+)?) ?$/, '|$1') }
}

/** The words after a callout's type are its title, even with nothing below them. */
function readCallout(callout: CalloutNode): CalloutNode {
  const { title, position, children } = callout
  const [only] = children
  const isOneLine = position !== undefined && position.start.line === position.end.line
  return !title && isOneLine && only?.type === 'paragraph'
    ? { ...callout, title: only.children, children: [] }
    : callout
}

export function readVariants(tree: Root): void {
  visitNodes(tree, (node, parent, index) => {
    if (node.type === 'image') parent.children[index] = readImage(node)
    if (node.type === 'callout') parent.children[index] = readCallout(node)
  })
}
