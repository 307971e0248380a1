import { type DefaultTreeAdapterMap, type DefaultTreeAdapterTypes, html, Parser, Token } from 'parse5'
import { limitError } from '../../diagnostics/limits.ts'
import { type Chapter, type Element, element, isBlank, type TreeNode } from '../element-tree.ts'
import type { Reading } from '../source.ts'
import { BLOCK_TAGS, INERT_TAGS, isHtmlElement, VOID_TAGS } from './element-kinds.ts'
import { readTags, type Tag } from './read-tags.ts'

/** A Markdown element with HTML somewhere inside is opened and closed around it. Others pass whole. */
type Step = Tag | TreeNode | { readonly kind: 'open' | 'close'; readonly element: Element }

/** Tags that change the parser's mode. They enter under another name, as ordinary elements. */
const DISGUISED = new Set(
  [...INERT_TAGS, 'html', 'body', 'form', 'xmp', 'image'].filter((tag) => tag !== 'colgroup'),
)
/** Parts of one level of nesting, which do not count again. */
const INNER_PARTS = new Set(['li', 'p', 'tbody', 'thead', 'tr', 'td', 'th'])
/** Void or block elements whose names also serve as placeholders in a sentence: `cp <source> <dir>`. */
const PLACEHOLDERS = new Set(
  'address area base body dir form header html input link menu param search source'.split(' '),
)

/** Replaces the raw HTML in a tree with elements, which may reach across Markdown blocks. */
export function parseHtml({ path, body, notes }: Chapter, reading: Reading): Chapter {
  const parsed = parseNodes(body, reading)
  return {
    path,
    body: parsed,
    notes: new Map([...notes].map(([label, note]) => [label, parseNodes(note, reading)])),
  }
}

function parseNodes(nodes: readonly TreeNode[], reading: Reading): readonly TreeNode[] {
  const steps: Step[] = []
  if (!listSteps(nodes, steps, reading)) return nodes
  const unpaired = findUnpaired(steps)
  const builder = new TreeBuilder(reading)
  for (const step of steps) {
    if ('typed' in step) {
      const { typed: value, place } = step
      if (unpaired.has(step) && isProse(step)) builder.add({ kind: 'text', value, literal: true, place })
      else if (step.kind === 'start') builder.startTag(step)
      else builder.close(step.name)
    } else if ('element' in step) {
      if (step.kind === 'open') builder.open(step.element)
      else builder.close(step.element.tag)
    } else {
      builder.add(step)
    }
  }
  return builder.finish()
}

/** Returns whether there was any HTML. */
function listSteps(nodes: readonly TreeNode[], steps: Step[], reading: Reading): boolean {
  let found = false
  for (const node of nodes) {
    if (node.kind === 'html') {
      for (const piece of readTags(node, reading.warn)) steps.push(piece)
      found = true
      continue
    }
    if (node.kind === 'element' && node.children.length > 0) {
      const start = steps.length
      steps.push({ kind: 'open', element: node })
      if (listSteps(node.children, steps, reading)) {
        steps.push({ kind: 'close', element: node })
        found = true
        continue
      }
      steps.length = start
    }
    steps.push(node)
  }
  return found
}

function findUnpaired(steps: readonly Step[]): Set<Tag> {
  const unpaired = new Set<Tag>()
  const openByName = new Map<string, Tag[]>()
  for (const step of steps) {
    if (step.kind === 'start' && !step.selfClosing) {
      const open = openByName.get(step.name) ?? []
      openByName.set(step.name, open)
      open.push(step)
      unpaired.add(step)
    } else if (step.kind === 'end') {
      const start = openByName.get(step.name)?.pop()
      if (start) unpaired.delete(start)
      else unpaired.add(step)
    }
  }
  return unpaired
}

/** Whether a tag with no partner was meant as text: `<your-name>`, `Map<K, V>`, `Box<U>`, `run <input>`. */
function isProse({ kind, name, typed, inline }: Tag): boolean {
  if (!isHtmlElement(name)) return true
  if (kind === 'end' || !inline || typed.length !== name.length + 2) return false
  if (INERT_TAGS.has(name) || PLACEHOLDERS.has(name)) return true
  return !VOID_TAGS.has(name) && /^<(?:[ABIQSU]|[A-Z][a-z]+)>$/.test(typed)
}

/**
 * Drives parse5's tree construction with tokens, the one contact with its internal interface. Finished nodes go
 * in as empty stand-ins, found again by their list of attributes, which parse5 keeps even where it clones.
 */
class TreeBuilder {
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

  startTag({ name, attributes, selfClosing, place }: Tag): void {
    const opened = element(name, place, [], attributes)
    // A bare anchor marks a point. Left open, as `<a name="x">` often is, it would wrap all that follows.
    const isPoint = name === 'a' && attributes.href === undefined
    if (isPoint || (VOID_TAGS.has(name) && name !== 'col')) return this.add(opened)
    this.open(opened)
    if (selfClosing && name !== 'p') this.close(name)
  }

  open(opened: Element): void {
    const key: Token.Attribute[] = []
    this.opened.set(key, opened)
    this.send(Token.TokenType.START_TAG, parserName(opened.tag), key)
    this.checkDepth(opened)
  }

  close(tag: string): void {
    this.send(Token.TokenType.END_TAG, parserName(tag), [])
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
    throw limitError('nestingDepth', limits, 'HTML elements are nested too deeply', place)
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

function parserName(tag: string): string {
  if (tag === 'CALLOUT') return 'section'
  return DISGUISED.has(tag) ? `x-${tag}` : tag
}

function standInName(node: TreeNode): string {
  if (node.kind !== 'element') return node.kind === 'block' ? 'div' : 'span'
  if (INNER_PARTS.has(node.tag)) return node.tag
  return BLOCK_TAGS.has(node.tag) ? 'div' : 'span'
}
