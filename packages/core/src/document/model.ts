import type { Place } from '../diagnostics/warning.ts'

/** Markdown and raw HTML both become this model. Later stages know neither syntax. */
export interface MarkdownDocument {
  readonly type: 'document'
  readonly children: readonly Block[]
}

export type Direction = 'ltr' | 'rtl'
export type Alignment = 'left' | 'center' | 'right' | 'justify'

/** A length that the source asked for. A percentage is of the width available. */
export interface Extent {
  readonly value: number
  readonly unit: 'px' | '%'
}

// ---- Inline content: a flat list, in which each piece carries all the styles around it.

export type LinkTarget =
  | { readonly kind: 'external'; readonly url: string }
  /** `anchor` is the exact name of an anchor that exists in the document. */
  | { readonly kind: 'internal'; readonly anchor: string }

/** The pieces of one link share one object. */
export interface Link {
  readonly target: LinkTarget
  readonly title?: string
}

export interface Marks {
  /** 100 to 900. Bold is 700; when absent, the block's own. */
  readonly weight?: number
  readonly italic?: boolean
  readonly code?: boolean
  readonly keyboard?: boolean
  readonly strike?: boolean
  readonly underline?: boolean
  readonly highlight?: boolean
  readonly smallCaps?: boolean
  readonly script?: 'sub' | 'super'
  /** Of the block's type size. An absolute CSS size is taken relative to 16 px. */
  readonly sizeScale?: number
  /** Any CSS colour. */
  readonly color?: string
  readonly background?: string
  readonly link?: Link
  readonly lang?: string
  readonly dir?: Direction
}

export interface Text {
  readonly type: 'text'
  /** In NFC, with white space collapsed. A soft line break is `\n`: the script decides if it is a space. */
  readonly text: string
  readonly marks: Marks
  /** Of the first character. Each `\n` in the text is one source line further. */
  readonly place: Place
}

export interface LineBreak {
  readonly type: 'break'
}

export type ImageSource =
  { readonly kind: 'url'; readonly url: string } | { readonly kind: 'svg'; readonly markup: string }

export interface Image {
  readonly type: 'image'
  readonly source: ImageSource
  /** What `<picture>` offers for a dark page. */
  readonly darkSource?: ImageSource
  /** Empty when the author gave none. */
  readonly alt: string
  readonly width?: Extent
  readonly height?: Extent
  /** A factor on its size: CSS's `zoom`, which Typora writes. */
  readonly zoom?: number
  /** Text runs beside a floated image. */
  readonly float?: 'left' | 'right'
  readonly verticalAlign?: 'top' | 'middle'
  readonly marks: Marks
  /** A relative address starts at the folder of `place.file`. */
  readonly place: Place
}

export interface Formula {
  readonly type: 'formula'
  readonly tex: string
  readonly display: boolean
  readonly marks: Marks
  readonly place: Place
}

/** A destination for internal links. Names are unique in the document. */
export interface Anchor {
  readonly type: 'anchor'
  readonly name: string
}

/** References to one footnote share one object. */
export interface Footnote {
  /** From 1, in order of first reference. */
  readonly number: number
  readonly children: readonly Block[]
}

export interface FootnoteReference {
  readonly type: 'footnoteReference'
  readonly note: Footnote
  readonly marks: Marks
}

export interface Checkbox {
  readonly type: 'checkbox'
  readonly checked: boolean
}

export type Inline = Text | LineBreak | Image | Formula | Anchor | FootnoteReference | Checkbox

// ---- Blocks

interface BlockBase {
  readonly place: Place
  /** Names that lead to the top of this block. */
  readonly anchors?: readonly string[]
  /** Only where the source says so. Blocks inside inherit both. */
  readonly align?: Alignment
  readonly dir?: Direction
}

export type HeadingLevel = 1 | 2 | 3 | 4 | 5 | 6

export interface Heading extends BlockBase {
  readonly type: 'heading'
  readonly level: HeadingLevel
  /** The anchor that the contents and the bookmarks use: `{#id}`, else GitHub's slug. */
  readonly id: string
  /** It takes no number when headings are numbered. */
  readonly unnumbered?: boolean
  /** The contents leave it out. */
  readonly unlisted?: boolean
  readonly children: readonly Inline[]
}

export interface Paragraph extends BlockBase {
  readonly type: 'paragraph'
  readonly children: readonly Inline[]
}

export interface CodeBlock extends BlockBase {
  readonly type: 'code'
  /** Lines joined by `\n`, with no final one. Tabs are still tabs. */
  readonly text: string
  readonly language?: string
  /** For an `ansi` fence: the same text with the terminal's colour codes still in it. */
  readonly terminalText?: string
  readonly title?: string
  /** Counted from 1. */
  readonly highlightedLines?: ReadonlySet<number>
  /** The first line's number, or `false` for none. When absent, the settings decide. */
  readonly lineNumbers?: number | false
  /** For a `<pre>` with links or styles inside: the same text as inline content, a list for each line. */
  readonly styledLines?: readonly (readonly Inline[])[]
}

export interface Quote extends BlockBase {
  readonly type: 'quote'
  readonly children: readonly Block[]
}

export type CalloutTone = 'note' | 'tip' | 'important' | 'warning' | 'caution' | 'neutral'

/** An alert, a container, an admonition or a `<details>`. */
export interface Callout extends BlockBase {
  readonly type: 'callout'
  readonly tone: CalloutTone
  /** In lower case, as written: `note`, `danger`, `details`. It gives the label when there is no title. */
  readonly name: string
  /** An empty list means no label at all. */
  readonly title?: readonly Inline[]
  readonly children: readonly Block[]
}

export type Numbering = 'decimal' | 'lower-alpha' | 'upper-alpha' | 'lower-roman' | 'upper-roman'

export interface ListItem {
  /** Set on a task. */
  readonly checked?: boolean
  /** Set in an ordered list. */
  readonly number?: number
  readonly children: readonly Block[]
}

export interface List extends BlockBase {
  readonly type: 'list'
  /** Absent for bullets. */
  readonly numbering?: Numbering
  /** What stands around each number: `a)` or `(a)`. When absent, a full stop follows it. */
  readonly punctuation?: ')' | '()'
  readonly tight: boolean
  readonly items: readonly ListItem[]
}

export interface Definition {
  readonly terms: readonly (readonly Inline[])[]
  readonly descriptions: readonly (readonly Block[])[]
}

export interface DefinitionList extends BlockBase {
  readonly type: 'definitionList'
  readonly items: readonly Definition[]
}

export interface TableCell {
  /** The first column that it covers, from 0. Cells never overlap, and together they fill the grid. */
  readonly column: number
  readonly columnSpan: number
  /** Never reaches past the last row, nor from the head into the body. */
  readonly rowSpan: number
  readonly header: boolean
  readonly align?: Alignment
  readonly verticalAlign?: 'top' | 'middle' | 'bottom'
  readonly width?: Extent
  readonly background?: string
  readonly children: readonly Block[]
}

/** Its `align` places the table itself; cells do not inherit it. */
export interface Table extends BlockBase {
  readonly type: 'table'
  readonly columnCount: number
  /** How many of the first rows are the head, which repeats on each page. */
  readonly headRowCount: number
  /** The cells that start in each row. */
  readonly rows: readonly (readonly TableCell[])[]
  readonly caption?: readonly Inline[]
  readonly width?: Extent
}

/** A lone image with a title, or a `<figure>`. */
export interface Figure extends BlockBase {
  readonly type: 'figure'
  readonly children: readonly Block[]
  readonly caption?: readonly Inline[]
}

export interface DisplayMath extends BlockBase {
  readonly type: 'math'
  readonly formula: Formula
}

export interface Diagram extends BlockBase {
  readonly type: 'diagram'
  /** Mermaid. */
  readonly source: string
}

/** A `<div>` or the like that styles its blocks together. Text styles are already in the marks. */
export interface Group extends BlockBase {
  readonly type: 'group'
  readonly background?: string
  readonly width?: Extent
  readonly keepTogether?: boolean
  readonly keepWithNext?: boolean
  readonly children: readonly Block[]
}

export interface Rule extends BlockBase {
  readonly type: 'rule'
}

export interface PageBreak extends BlockBase {
  readonly type: 'pageBreak'
  /** Set where one file of a book ends and the next begins. */
  readonly chapter?: boolean
}

/** A `[TOC]` marker. */
export interface Contents extends BlockBase {
  readonly type: 'contents'
}

export type Block =
  | Heading
  | Paragraph
  | CodeBlock
  | Quote
  | Callout
  | List
  | DefinitionList
  | Table
  | Figure
  | DisplayMath
  | Diagram
  | Group
  | Rule
  | PageBreak
  | Contents
