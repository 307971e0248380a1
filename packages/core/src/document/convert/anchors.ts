import GithubSlugger, { slug } from 'github-slugger'
import { type Chapter, type Element, textOf, type TreeNode } from '../element-tree.ts'
import { HEADING_TAGS } from '../html/element-kinds.ts'
import { isHidden } from './style.ts'

/** Hands out anchor names, none of them twice in a document. */
export class AnchorNames {
  private readonly uses = new Map<string, number>()

  claim(wanted: string): string {
    const base = wanted || 'section'
    let name = base
    while (this.uses.has(name)) {
      const count = (this.uses.get(base) ?? 0) + 1
      this.uses.set(base, count)
      name = `${base}-${count}`
    }
    this.uses.set(name, 0)
    return name
  }
}

/** The destinations in one file: what its links call them, and what the document does. */
export class ChapterAnchors {
  private readonly namesByElement = new Map<Element, string[]>()
  private readonly elements = new Map<string, Element>()
  private readonly exact = new Map<string, string>()
  private readonly lenient = new Map<string, string>()
  private readonly byTitle = new Map<string, string>()

  constructor({ body, notes }: Chapter, names: AnchorNames) {
    const targets: Element[] = []
    for (const nodes of [body, ...notes.values()]) findTargets(nodes, targets)

    // Headings choose first, so that their names are the ones that GitHub gives them.
    const slugger = new GithubSlugger()
    const slugs = new Map<Element, string>()
    for (const heading of targets.filter(({ tag }) => HEADING_TAGS.has(tag))) {
      const title = textOf(heading).normalize('NFC')
      const ownSlug = slugger.slug(title.replaceAll('\n', ''))
      const name = names.claim(heading.attributes.id?.normalize('NFC') || ownSlug)
      slugs.set(heading, ownSlug)
      this.namesByElement.set(heading, [name])
      setOnce(this.byTitle, titleKey(title), name)
    }

    for (const target of targets) {
      const headingName = this.namesByElement.get(target)?.[0]
      for (const fragment of writtenNames(target)) {
        if (this.exact.has(fragment)) continue
        const name = headingName ?? names.claim(fragment)
        if (!headingName) this.namesByElement.set(target, [...(this.namesByElement.get(target) ?? []), name])
        this.register(fragment, name)
      }
      if (headingName && !target.attributes.id) this.register(slugs.get(target) ?? '', headingName)
    }
    // A heading with an id of its own still answers to its slug, where nothing else does.
    for (const [heading, ownSlug] of slugs)
      this.register(ownSlug, this.namesByElement.get(heading)?.[0] ?? '')
    for (const [target, given] of this.namesByElement)
      for (const name of given) this.elements.set(name, target)
  }

  elementAt(name: string): Element | undefined {
    return this.elements.get(name)
  }

  /** The element's anchors, for the first who asks. A heading's own name comes first. */
  take(element: Element): readonly string[] {
    const names = this.namesByElement.get(element)
    if (!names) return NONE
    this.namesByElement.delete(element)
    return names
  }

  /** The anchors of an element and of all inside it, where they can have no place of their own. */
  takeAll(element: Element): string[] {
    return findTargets([element], []).flatMap((target) => this.take(target))
  }

  /** Names that links may use, but that no block has taken. */
  leftOver(): string[] {
    return [...this.namesByElement.values()].flat()
  }

  find(fragment: string): string | undefined {
    const decoded = decodeAddress(fragment)
    const bare = decoded.replace(/^user-content-/, '')
    return (
      this.exact.get(fragment) ??
      this.exact.get(decoded) ??
      this.exact.get(bare) ??
      this.exact.get(`user-content-${bare}`) ??
      this.lenient.get(lenientKey(bare))
    )
  }

  findHeading(title: string): string | undefined {
    return this.byTitle.get(titleKey(title))
  }

  private register(fragment: string, name: string): void {
    setOnce(this.exact, fragment, name)
    const key = lenientKey(fragment)
    if (key) setOnce(this.lenient, key, name)
  }
}

const NONE: readonly string[] = []

function findTargets(nodes: readonly TreeNode[], targets: Element[]): Element[] {
  for (const node of nodes) {
    if (node.kind !== 'element' || isHidden(node)) continue
    if (HEADING_TAGS.has(node.tag) || node.attributes.id || node.attributes.name) targets.push(node)
    findTargets(node.children, targets)
  }
  return targets
}

function writtenNames({ tag, attributes }: Element): string[] {
  return [attributes.id, tag === 'a' ? attributes.name : undefined].flatMap(
    (name) => name?.normalize('NFC') || [],
  )
}

function setOnce(map: Map<string, string>, key: string, value: string): void {
  if (!map.has(key)) map.set(key, value)
}

/** Forgives case, spaces for hyphens, and the hyphen that an emoji or an anchor leaves at a slug's edge. */
function lenientKey(fragment: string): string {
  return slug(fragment.replaceAll('\uFE0F', '')).split('-').filter(Boolean).join('-')
}

function titleKey(title: string): string {
  return title.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase()
}

export function decodeAddress(address: string): string {
  try {
    return decodeURIComponent(address).normalize('NFC')
  } catch {
    return address.normalize('NFC')
  }
}
