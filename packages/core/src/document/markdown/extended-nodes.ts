import type { Literal, Node, Parent, PhrasingContent, RootContent } from 'mdast'

/** The shapes of remark-math, so that plugins written for it work. */
interface MathBlock extends Literal {
  type: 'math'
}

interface InlineMath extends Literal {
  type: 'inlineMath'
  display?: boolean
}

export interface CalloutNode extends Parent {
  type: 'callout'
  name: string
  /** An empty list means no label at all. */
  title?: PhrasingContent[]
}

interface Container extends Parent {
  type: 'division' | 'definitionList' | 'term' | 'description' | 'mark' | 'span' | 'inlineNote'
}

interface Marker extends Node {
  type: 'pageBreak' | 'contents'
}

/** Syntax that the tokenizer only cuts out. It is given its meaning before any plugin sees the tree. */
export interface Snippet extends Literal {
  type: 'containerFence' | 'markOpener' | 'markCloser' | 'markEither' | 'noteSource' | 'bareAddress'
}

/** A line that opens an indented block, kept in `opener`, and the block's content. */
export interface IndentedBlock extends Parent {
  type: 'admonition' | 'colonBlock'
  opener: string
}

/** How the items of a list are marked, where that is not with CommonMark's numbers. */
export interface Lettering {
  /** As in HTML's `<ol type>`. */
  readonly type: 'a' | 'A' | 'i' | 'I' | '1'
  readonly punctuation: '.' | ')' | '()'
}

declare module 'mdast' {
  interface List {
    lettering?: Lettering
  }

  interface RootContentMap {
    math: MathBlock
    inlineMath: InlineMath
    callout: CalloutNode
    container: Container
    marker: Marker
    snippet: Snippet
    indentedBlock: IndentedBlock
  }

  interface Data {
    /** The convention by which remark plugins say what HTML a node stands for. */
    hName?: string
    hProperties?: Record<string, boolean | number | string | null | undefined | (string | number)[]>
  }
}

export function isParent(node: Node): node is Parent & RootContent {
  return 'children' in node && Array.isArray(node.children)
}
