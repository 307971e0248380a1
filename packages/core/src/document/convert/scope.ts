import type { Style } from '../../css/style.ts'
import type { Element, TreeNode } from '../element-tree.ts'
import type { Block, FootnoteReference, Marks, Text } from '../model.ts'
import type { Punctuate } from '../smart-punctuation.ts'
import type { Reading } from '../source.ts'
import type { Flow } from './flow.ts'
import type { LinkedChapter, Links } from './links.ts'

/** What is done to text on its way. Each part is loaded only for a document that needs it. */
export interface Replacements {
  /** By short code. */
  readonly emoji?: Readonly<Record<string, string>>
  readonly punctuate?: Punctuate
}

/** The conversion of one chapter, as the handlers of its elements see it. */
export interface Conversion extends Reading {
  readonly links: Links
  readonly chapter: LinkedChapter
  readonly replacements: Replacements
  /** For an image meant only for light pages, the one for dark pages; that one leads to itself. */
  readonly darkTwins: ReadonlyMap<Element, Element>
  /** Converts nodes into a flow that is under way. */
  addNodes(nodes: readonly TreeNode[], marks: Marks, flow: Flow): void
  blocksOf(nodes: readonly TreeNode[], marks: Marks): Block[]
  /** Converts an inline element that CSS makes a block. */
  inlineAsBlocks(element: Element, marks: Marks): Block[]
  referToNote(reference: Element, marks: Marks): FootnoteReference | Text
}

/** What a handler knows of its element's surroundings. `marks` already has the element's own. */
export interface Scope {
  readonly conversion: Conversion
  readonly marks: Marks
  readonly style: Style
}

export type BlockHandler = (element: Element, scope: Scope) => readonly Block[]
export type InlineHandler = (element: Element, scope: Scope, flow: Flow) => void
