import type { Image } from 'mdast'
import type { Matcher } from './constructs.ts'

const IMAGE =
  /!\[([^[\]\n]{0,1000})\]\(([^\s<>"()](?:[^\n<>"()]|\([^\n()]{0,50}\)){0,1000}?\.(?:png|jpe?g|gif|webp|svg))(?: =(\d+%?)?x(\d+%?)?)?(?: "([^"\n]*)")?\)/iy

/** Windows separators, of which Markdown would take the one in `..\_img\a.png` for an escape. */
function hasBackslashFolders(path: string): boolean {
  return /\\[\p{L}\d]/u.test(path) && /\\[^\p{L}\d]/u.test(path)
}

/** An image as editors write it and CommonMark would not read it: with a bare space in its path, or `=200x100`. */
export const matchLooseImage: Matcher = (text, start) => {
  IMAGE.lastIndex = start
  const [, , path, width, height] = IMAGE.exec(text) ?? []
  const isLoose =
    path !== undefined && (path.includes(' ') || hasBackslashFolders(path) || (width ?? height) !== undefined)
  return isLoose ? IMAGE.lastIndex : undefined
}

export function readLooseImage(typed: string): Image {
  IMAGE.lastIndex = 0
  const [, alt, url = '', width, height, title] = IMAGE.exec(typed) ?? []
  return { type: 'image', alt, url, title, data: { hProperties: { width, height } } }
}
