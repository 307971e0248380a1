import type { Steps } from '../../diagnostics/steps.ts'
import type { Chapter, Element, TreeNode } from '../element-tree.ts'
import type { Reading } from '../source.ts'
import { BLOCK_TAGS, HEADING_TAGS, INERT_TAGS, isHtmlElement, VOID_TAGS } from './element-kinds.ts'
import { readHtmlExtensions } from './html-extensions.ts'
import { readTags, type Tag } from './read-tags.ts'
import { TreeBuilder } from './tree-builder.ts'

/** A Markdown element with HTML somewhere inside is opened and closed around it. Others pass whole. */
type Step = Tag | TreeNode | { readonly kind: 'open' | 'close'; readonly element: Element }

/** Void or block elements whose names also serve as placeholders in a sentence: `cp <source> <dir>`. */
const PLACEHOLDERS = new Set(
  'address area base body dir form header html input link menu param search source'.split(' '),
)

/** Replaces the raw HTML in a tree with elements, which may reach across Markdown blocks. */
export function* parseHtml({ path, body, notes }: Chapter, reading: Reading): Steps<Chapter> {
  const parsed = {
    path,
    body: yield* parseNodes(body, reading),
    notes: new Map<string, readonly TreeNode[]>(),
  }
  for (const [label, note] of notes) parsed.notes.set(label, yield* parseNodes(note, reading))
  return parsed
}

function* parseNodes(nodes: readonly TreeNode[], reading: Reading): Steps<readonly TreeNode[]> {
  const steps: Step[] = []
  if (!listSteps(nodes, steps, reading)) return nodes
  const partners = pairTags(steps)
  const builder = new TreeBuilder(reading)
  /** Headings and inline elements with no end tag. They end with their block, and do not restyle the whole file. */
  const leftOpen: string[] = []
  for (const step of steps) {
    yield
    if (!('typed' in step)) {
      const node = 'element' in step ? step.element : step
      const isBlock = node.kind === 'block' || (node.kind === 'element' && BLOCK_TAGS.has(node.tag))
      if (isBlock) for (const name of leftOpen.splice(0).reverse()) builder.close(name)
      if (!('element' in step)) builder.add(step)
      else if (step.kind === 'open') builder.open(step.element)
      else builder.close(step.element.tag)
      continue
    }
    const { name, typed: value, place } = step
    const partner = partners.get(step)
    if (!partner && isProse(step)) {
      builder.add({ kind: 'text', value, literal: true, place })
    } else if (step.kind === 'start') {
      builder.startTag(step, nameWhenPaired(step, partner))
      if (!partner && !step.selfClosing && holdsOneLine(step)) leftOpen.push(name)
    } else if (partner) {
      builder.close(nameWhenPaired(partner, step))
    } else if (name === 'br' || name === 'p' || (HEADING_TAGS.has(name) && leftOpen.length > 0)) {
      // Any other stray end tag could only close one of Markdown's own lists or tables.
      builder.close(name)
    }
  }
  return reading.flavor === 'extended' ? readHtmlExtensions(builder.finish()) : builder.finish()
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

/** Each start tag's end tag, and each end tag's start tag. */
function pairTags(steps: readonly Step[]): Map<Tag, Tag> {
  const partners = new Map<Tag, Tag>()
  const openByName = new Map<string, Tag[]>()
  for (const step of steps) {
    if (step.kind === 'start' && !step.selfClosing) {
      const open = openByName.get(step.name) ?? []
      openByName.set(step.name, open)
      open.push(step)
    } else if (step.kind === 'end') {
      const start = openByName.get(step.name)?.pop()
      if (start) partners.set(start, step).set(step, start)
    }
  }
  return partners
}

/** A `<p align="center">` put around Markdown blocks is meant to hold them, though in HTML the first would end it. */
function nameWhenPaired({ name, attributes }: Tag, end: Tag | undefined): string {
  return name === 'p' && end && (attributes.align ?? attributes.style ?? attributes.dir) ? 'div' : name
}

/** A style on a line of its own, such as `<font size="2">`, is left open on purpose, for all that follows. */
function holdsOneLine({ name, inline }: Tag): boolean {
  if (HEADING_TAGS.has(name) || name === 'summary') return true
  return (inline || name === 'a') && !BLOCK_TAGS.has(name) && !VOID_TAGS.has(name)
}

/** Whether a tag with no partner was meant as text: `<your-name>`, `Map<K, V>`, `Box<U>`, `run <input>`. */
function isProse({ kind, name, typed, inline, selfClosing }: Tag): boolean {
  if (selfClosing) return false
  if (!isHtmlElement(name) || name === 'xmp') return true
  if (kind === 'end' || !inline || typed.length !== name.length + 2) return false
  if (INERT_TAGS.has(name) || PLACEHOLDERS.has(name)) return true
  return !VOID_TAGS.has(name) && /^<(?:[ABIQSU]|[A-Z][a-z]+)>$/.test(typed)
}
