import { type DefaultTreeAdapterMap, type DefaultTreeAdapterTypes, html, Parser, Token } from 'parse5'
import { type Element, element, isBlank, type TreeNode } from '../element-tree.ts'
import { htmlNestingError } from '../markdown/nesting.ts'
import type { Reading } from '../source.ts'
import { BLOCK_TAGS, INERT_TAGS, VOID_TAGS } from './element-kinds.ts'
import type { Tag } from './read-tags.ts'

/** Tags that change the parser's mode. They enter under another name, as ordinary elements. */
const DISGUISED = new Set(
  [...INERT_TAGS, 'html', 'body', 'form', 'xmp', 'image'].filter((tag) => tag !== 'colgroup'),
)
/** Parts of one level of nesting, which do not count again. */
const INNER_PARTS = new Set(['li', 'p', 'tbody', 'thead', 'tr', 'td', 'th'])
const CELL_TAGS = new Set(['tr', 'td', 'th'])

/**
 * Drives parse5's tree construction with tokens, the one contact with its internal interface. Finished nodes go
 * in as empty stand-ins, found again by their list of attributes, which parse5 keeps even where it clones.
 */
export class TreeBuilder {
  private readonly parser = Parser.getFragmentParser<DefaultTreeAdapterMap>(null)
  private readonly opened = new Map<Token.Attribute[], Element>()
  private readonly standIns = new Map<Token.Attribute[], TreeNode>()
  private readonly blanks: TreeNode[] = []
  private readonly reading: Reading

  constructor(reading: Reading) {
    this.reading = reading
    // A fragment with no context starts as a template's content, where a leading <td> would rule what follows.
    this.send(Token.TokenType.START_TAG, 'x-root', [])
  }

  startTag({ name, attributes, selfClosing, place }: Tag, actsAs: string): void {
    const opened = element(name, place, [], attributes)
    // A bare anchor marks a point. Left open, as `<a name="x">` often is, it would wrap all that follows.
    const isPoint = name === 'a' && (attributes.href ?? attributes.class ?? attributes.style) === undefined
    if (isPoint || (VOID_TAGS.has(name) && name !== 'col')) return this.add(opened)
    this.open(opened, actsAs)
    if (selfClosing && name !== 'p') this.close(name)
  }

  open(opened: Element, actsAs = opened.tag): void {
    const key: Token.Attribute[] = []
    this.opened.set(key, opened)
    this.send(Token.TokenType.START_TAG, this.parserName(actsAs), key)
    this.checkDepth(opened)
  }

  close(tag: string): void {
    this.send(Token.TokenType.END_TAG, this.parserName(tag), [])
  }

  add(node: TreeNode): void {
    if (isBlank(node)) {
      // As a comment, white space stays where it is, also between the rows of a table.
      const data = String(this.blanks.push(node) - 1)
      return this.parser.onComment({ type: Token.TokenType.COMMENT, data, location: null })
    }
    const key: Token.Attribute[] = []
    const name = standInName(node)
    this.standIns.set(key, node)
    this.send(Token.TokenType.START_TAG, name, key)
    this.send(Token.TokenType.END_TAG, name, [])
  }

  finish(): TreeNode[] {
    return this.collect(this.parser.document.childNodes, [])
  }

  private parserName(tag: string): string {
    if (tag === 'CALLOUT') return 'section'
    // Outside a table the parser would ignore these, and the words of two cells would run together.
    const isAstray = CELL_TAGS.has(tag) && !this.parser.openElements.hasInTableScope(html.TAG_ID.TABLE)
    return isAstray || DISGUISED.has(tag) ? `x-${tag}` : tag
  }

  private send(type: Token.TagToken['type'], tagName: string, attrs: Token.Attribute[]): void {
    const tagID = html.getTagID(tagName)
    const token = { type, tagName, tagID, attrs, selfClosing: false, ackSelfClosing: false, location: null }
    if (type === Token.TokenType.START_TAG) this.parser.onStartTag(token)
    else this.parser.onEndTag(token)
  }

  private checkDepth({ place }: Element): void {
    const { limits } = this.reading
    const { items, stackTop } = this.parser.openElements
    if (stackTop <= limits.nestingDepth) return
    const levels = items.slice(2, stackTop + 1).filter(({ nodeName }) => !INNER_PARTS.has(nodeName))
    if (levels.length <= limits.nestingDepth) return
    throw htmlNestingError(limits, place)
  }

  private collect(parsed: readonly DefaultTreeAdapterTypes.ChildNode[], nodes: TreeNode[]): TreeNode[] {
    for (const child of parsed) {
      if ('data' in child) {
        const blank = this.blanks[Number(child.data)]
        if (blank) nodes.push(blank)
      } else if ('attrs' in child) {
        const opened = this.opened.get(child.attrs)
        const standIn = this.standIns.get(child.attrs)
        if (standIn) nodes.push(standIn)
        else if (opened) nodes.push({ ...opened, children: this.collect(child.childNodes, []) })
        else if (child.tagName === 'html' || child.tagName === 'x-root') this.collect(child.childNodes, nodes)
        else nodes.push(element(child.tagName, {}, this.collect(child.childNodes, [])))
      }
    }
    return nodes
  }
}

function standInName(node: TreeNode): string {
  if (node.kind !== 'element') return node.kind === 'block' ? 'div' : 'span'
  if (INNER_PARTS.has(node.tag)) return node.tag
  return BLOCK_TAGS.has(node.tag) ? 'div' : 'span'
}
