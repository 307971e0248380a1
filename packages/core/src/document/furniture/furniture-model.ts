import type { PageKind } from '../../css/pages/page-rules.ts'
import type { PageSize } from '../../css/pages/page-size.ts'
import type { CssUrl, Style } from '../../css/style.ts'
import type { Block, Image, TextCss } from '../model.ts'
import type { Template } from './template.ts'

export type Edge = 'header' | 'footer'
export const EDGES: readonly Edge[] = ['header', 'footer']
export type SlotName = 'left' | 'center' | 'right'
export const SLOT_NAMES: readonly SlotName[] = ['left', 'center', 'right']

export interface MarginBox {
  readonly style: Style
  readonly text: TextCss
  readonly content: Template
}

/** What `@page` rules say of one kind of page. */
export interface PageStyle {
  readonly size: PageSize
  readonly style: Style
  readonly text: TextCss
  /** By name, such as `top-center`. */
  readonly boxes: ReadonlyMap<string, MarginBox>
}

export interface PageStyles {
  /** Of the rules for every page, whose size and margins the design already has. */
  readonly general: PageStyle
  of(kind: PageKind): PageStyle
}

/** What pages carry besides the document's content and the slots of plain text. */
export interface PageFurniture {
  readonly styles?: PageStyles
  /** The slots that hold Markdown, and the HTML that goes across the page. */
  readonly header?: Partial<Record<SlotName | 'html', Template>>
  readonly footer?: Partial<Record<SlotName | 'html', Template>>
  readonly letterhead?: { readonly first: Image | undefined; readonly later: Image | undefined }
  /** The style of `html` or `body` whose background covers the page. */
  readonly canvas?: Style
  /** All that assets must be loaded for. */
  readonly needs?: FurnitureNeeds
}

export interface FurnitureNeeds {
  readonly blocks: Block[]
  readonly backgrounds: CssUrl[]
  readonly families: Set<string>
}
