import type { Style } from '../css/style.ts'
import type { Place } from '../diagnostics/warning.ts'
import type { BlockCss, Decoration, DocumentCss, InlineBox, TextCss } from './css-model.ts'

export type * from './css-model.ts'

/** Markdown and raw HTML both become this model. Later stages know neither syntax. */
export interface MarkdownDocument {
  readonly type: 'document'
  readonly children: readonly Block[]
  readonly css?: DocumentCss
  /** Of its first page. */
  readonly start?: PageStart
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
  readonly css?: TextCss
  readonly box?: InlineBox
  /** How its underline or strike is drawn. */
  readonly decoration?: Decoration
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

/** A block that stands in a line as a word does, or that floats or is positioned from there. */
export interface InlineBlock {
  readonly type: 'block'
  readonly block: Block
  readonly marks: Marks
}

/** The number of the page that an anchor is on. */
export interface PageNumber {
  readonly type: 'pageNumber'
  readonly anchor: string
  readonly counterStyle: string
  readonly marks: Marks
}

/** Text that repeats to fill its line. */
export interface Leader {
  readonly type: 'leader'
  readonly text: string
  readonly marks: Marks
}

export type Inline =
  | Text
  | LineBreak
  | Image
  | Formula
  | Anchor
  | FootnoteReference
  | Checkbox
  | InlineBlock
  | PageNumber
  | Leader

// ---- Blocks

interface BlockBase {
  readonly place: Place
  /** Names that lead to the top of this block. */
  readonly anchors?: readonly string[]
  /** Only where the source says so. Blocks inside inherit both. */
  readonly align?: Alignment
  readonly dir?: Direction
  readonly css?: BlockCss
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
  /** It is set at the size at which it fills the width. */
  readonly fitsWidth?: boolean
  readonly children: readonly Inline[]
  /** The same words as blocks, where CSS makes more of them than lines of text. */
  readonly content?: readonly Block[]
}

export interface Paragraph extends BlockBase {
  readonly type: 'paragraph'
  /** Text that stands directly in a styled box, and so has no space of its own around it. */
  readonly bare?: boolean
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
  readonly titleCss?: BlockCss
  readonly children: readonly Block[]
}

export type Numbering = 'decimal' | 'lower-alpha' | 'upper-alpha' | 'lower-roman' | 'upper-roman'

export interface ListItem {
  /** Set on a task. */
  readonly checked?: boolean
  /** Set in an ordered list. */
  readonly number?: number
  /** In place of the list's own. It may be empty. */
  readonly marker?: readonly Inline[]
  readonly css?: BlockCss
  readonly children: readonly Block[]
}

export interface List extends BlockBase {
  readonly type: 'list'
  /** Absent for bullets. */
  readonly numbering?: Numbering
  /** What stands around each number: `a)` or `(a)`. When absent, a full stop follows it. */
  readonly punctuation?: ')' | '()'
  readonly tight: boolean
  /** One item of a list whose items CSS sets apart. The indent and the margins are those of the whole. */
  readonly isPart?: boolean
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
  readonly verticalAlign?: 'top' | 'middle' | 'bottom' | 'baseline'
  readonly width?: Extent
  readonly background?: string
  readonly css?: BlockCss
  /** The boxes of its row and of the row's section. */
  readonly rowStyles?: readonly Style[]
  /** Of its `<col>`. */
  readonly columnStyle?: Style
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
  readonly captionCss?: BlockCss
  readonly width?: Extent
}

/** A lone image with a title, or a `<figure>`. */
export interface Figure extends BlockBase {
  readonly type: 'figure'
  readonly children: readonly Block[]
  readonly caption?: readonly Inline[]
  readonly captionCss?: BlockCss
}

export interface DisplayMath extends BlockBase {
  readonly type: 'math'
  readonly formula: Formula
}

export interface Diagram extends BlockBase {
  readonly type: 'diagram'
  /** `mermaid` and `dot` are drawn. */
  readonly language: string
  /** Its fence as code, with any title and marked lines, for when it cannot be drawn. */
  readonly listing?: CodeBlock
  readonly source: string
}

/** A `<div>` or the like that styles its blocks together. Text styles are already in the marks. */
export interface Group extends BlockBase {
  readonly type: 'group'
  readonly background?: string
  readonly width?: Extent
  readonly keepTogether?: boolean
  readonly keepWithNext?: boolean
  /** It takes the theme's indent and margins for such a block. */
  readonly standsFor?: 'paragraph' | 'list'
  readonly children: readonly Block[]
}

/** The content of a flex, grid or multi-column box. In the first two, each child is one item. */
export interface Arrangement extends BlockBase {
  readonly type: 'arrangement'
  readonly kind: 'flex' | 'grid' | 'columns'
  readonly style: Style
  readonly children: readonly Block[]
}

/** An image with a box of its own. */
export interface Picture extends BlockBase {
  readonly type: 'picture'
  readonly image: Image
}

export interface Rule extends BlockBase {
  readonly type: 'rule'
}

/** What is asked of the pages from here on. */
export interface PageStart {
  /** Their name, which `@page` rules select. */
  readonly page?: string
  /** A box that names its pages begins here. */
  readonly opensRun?: boolean
  /** The side that the first must be on. */
  readonly side?: 'left' | 'right'
}

export interface PageBreak extends BlockBase, PageStart {
  readonly type: 'pageBreak'
  /** Where a box starts or ends that may need a new page. No such mark is left in a finished document. */
  readonly edge?: 'start' | 'end'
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
  | Arrangement
  | Picture
  | Rule
  | PageBreak
  | Contents
