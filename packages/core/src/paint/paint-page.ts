import type { LinkTarget } from '../document/model.ts'
import type { Graphic } from '../graphics/graphic.ts'
import type { Rect } from '../graphics/path.ts'
import type { Tag } from '../graphics/structure.ts'
import type { Margin } from '../theme/theme.ts'

/** What a page carries besides the document's content. */
export type Furniture = 'header' | 'footer' | 'watermark'

export interface GraphicItem {
  readonly kind: 'graphic'
  readonly graphic: Graphic
  /** Absent on an artifact: decoration, page furniture, a repeated table head. */
  readonly tag?: Tag
  /** Of an artifact: the piece of page furniture that it is part of. */
  readonly furniture?: Furniture
}

export interface LinkItem extends Rect {
  readonly kind: 'link'
  readonly target: LinkTarget
  /** What a screen reader says for it. */
  readonly description: string
  /** A Link element. Absent in a repeated table head. */
  readonly tag?: Tag
}

export interface AnchorItem {
  readonly kind: 'anchor'
  readonly name: string
  readonly x: number
  readonly y: number
}

/** Gives an element its place in the structure even if it has no content, as an empty cell has none. */
export interface ElementItem {
  readonly kind: 'element'
  readonly tag: Tag
}

export type PaintItem = GraphicItem | LinkItem | AnchorItem | ElementItem

/** A display list, in px from the top left corner. It starts transparent: the background is an item. */
export interface PaintPage {
  /** From 0. */
  readonly index: number
  readonly width: number
  readonly height: number
  readonly margin: Margin
  /** Its number in the document. A title page counts, though it does not print one. */
  readonly folio?: Folio
  readonly items: readonly PaintItem[]
}

export interface Folio {
  readonly number: number
  readonly roman: boolean
}

export interface Bookmark {
  readonly title: string
  readonly anchor: string
  readonly children: readonly Bookmark[]
}

export interface DocumentInfo {
  readonly title?: string
  readonly author?: string
  readonly subject?: string
  readonly keywords: readonly string[]
  readonly lang: string
  readonly rtl: boolean
}

/** All that a back end sees. */
export interface PaintedDocument {
  readonly info: DocumentInfo
  readonly bookmarks: readonly Bookmark[]
  readonly pageCount: number
  /** Paints on demand, so that only one display list need be held at a time. */
  page(index: number): PaintPage
}
