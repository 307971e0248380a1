import type { Warn } from '../../diagnostics/warning.ts'
import { EDGES, type FurnitureNeeds, type PageFurniture } from '../../document/furniture/furniture-model.ts'
import type { Image, MarkdownDocument } from '../../document/model.ts'
import type { Design } from '../../settings/design.ts'
import type { SheetStyling } from '../styles/sheet-styling.ts'
import type { ReadPiece } from './read-slots.ts'

export interface FurnitureSources {
  readonly design: Design
  readonly styling: SheetStyling | undefined
  /** The first file, which paths start from. */
  readonly file: string | undefined
  readonly read: ReadPiece
  readonly warn: Warn
}

const MARKUP = /[*_`~=\]<]/

/** Reads all that a document's pages carry besides its content. Code for CSS and Markdown loads only if there is any. */
export async function readFurniture(
  document: MarkdownDocument,
  sources: FurnitureSources,
): Promise<PageFurniture> {
  const { design, styling, file } = sources
  const needs: FurnitureNeeds = { blocks: [], backgrounds: [], families: new Set() }
  const pictureAt = (url: string | false | undefined): Image | undefined => {
    if (!url) return undefined
    const image: Image = { type: 'image', source: { kind: 'url', url }, alt: '', marks: {}, place: { file } }
    needs.blocks.push({ type: 'paragraph', children: [image], place: image.place })
    return image
  }
  const { image, firstPage } = design.pageBackground
  const later = pictureAt(image)
  const letterhead = { first: firstPage === undefined ? later : pictureAt(firstPage), later }

  let furniture: PageFurniture = { needs, letterhead, canvas: document.css?.canvas }
  for (const edge of EDGES) {
    const { left, center, right, html } = design[edge]
    if (!html && !MARKUP.test(left + center + right)) continue
    const { readSlots } = await import('./read-slots.ts')
    furniture = { ...furniture, [edge]: await readSlots(edge, sources, needs) }
  }
  if (!styling?.pageRules) return furniture
  const { pageStylesOf } = await import('./styled-pages.ts')
  return { ...furniture, styles: pageStylesOf(document, styling.pageRules, styling, sources, needs) }
}

/** The document, with all that its furniture needs loaded as if it were content. */
export function withNeeds(document: MarkdownDocument, needs: FurnitureNeeds | undefined): MarkdownDocument {
  if (!needs) return document
  const { blocks, backgrounds, families } = needs
  if (blocks.length + backgrounds.length + families.size === 0) return document
  const { css = { roots: [], backgrounds: [], families: new Set<string>(), hyphenates: false } } = document
  return {
    ...document,
    children: [...document.children, ...blocks],
    css: {
      ...css,
      backgrounds: [...css.backgrounds, ...backgrounds],
      families: new Set([...css.families, ...families]),
    },
  }
}
