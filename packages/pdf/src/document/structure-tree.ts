import { type Bounds, isEmpty, union } from '@markset/core/graphics/bounds'
import type { Role, Tag } from '@markset/core/graphics/structure'
import type { PdfFile } from '../file/pdfkit-file.ts'
import {
  type Dictionary,
  languageTag,
  optionalString,
  pdfString,
  type Ref,
  type Value,
} from '../file/values.ts'

export interface Element {
  readonly tag: Tag
  /** The tag's, unless it is a link that the file cannot hold. */
  role: Role
  readonly ref: Ref
  readonly parent: Element | undefined
  readonly kids: Value[]
  /** The page of its first content, on which a bare number names marked content. */
  page: Ref | undefined
  /** Of a figure or formula, in points. Null once it has gone on to another page. */
  bounds: Bounds | null | undefined
}

interface StructureOptions {
  /** A section, where the file has more in it than this document. */
  readonly rootRole: 'Document' | 'Sect'
  /** Sees each tag once, in reading order. */
  readonly onTag?: (tag: Tag) => void
}

/** Types that are inline unless they say otherwise. */
const INLINE_ROLES: ReadonlySet<Role> = new Set(['Figure', 'Formula', 'Code', 'Note', 'Link', 'Span'])
const GROUPING_ROLES: ReadonlySet<Role> = new Set(['Document', 'Div', 'BlockQuote'])

function attributesOf({ tag, bounds }: Element): Value | undefined {
  const all: Dictionary[] = []
  const { role, parent, listNumbering, scope, rowSpan = 1, columnSpan = 1 } = tag
  const isBlock = INLINE_ROLES.has(role) && (role === 'Note' || (parent && GROUPING_ROLES.has(parent.role)))
  if (isBlock || bounds)
    all.push({ O: 'Layout', Placement: isBlock ? 'Block' : undefined, BBox: bounds ?? undefined })
  if (listNumbering) all.push({ O: 'List', ListNumbering: listNumbering })
  if (role === 'TH' || rowSpan > 1 || columnSpan > 1) {
    all.push({
      O: 'Table',
      Scope: role === 'TH' ? (scope ?? 'Column') : undefined,
      RowSpan: rowSpan > 1 ? rowSpan : undefined,
      ColSpan: columnSpan > 1 ? columnSpan : undefined,
    })
  }
  return all.length > 1 ? all : all[0]
}

/** The logical structure. An element is written only at the end, as any later page may add to it. */
export class StructureTree {
  private readonly elements = new Map<Tag, Element>()
  private root: Element | undefined

  constructor(
    private readonly file: PdfFile,
    private readonly options: StructureOptions,
  ) {}

  /** Gives the tag, and its ancestors, their place after all that has been seen so far. */
  elementOf(tag: Tag): Element {
    const known = this.elements.get(tag)
    if (known) return known
    const parent = tag.parent && this.elementOf(tag.parent)
    this.options.onTag?.(tag)
    const element = {
      tag,
      role: tag.role,
      ref: this.file.reserve(),
      parent,
      kids: [],
      page: undefined,
      bounds: undefined,
    }
    this.elements.set(tag, element)
    if (parent) parent.kids.push(element.ref)
    else {
      this.file.addToStructureRoot(element.ref)
      this.root ??= element
    }
    return element
  }

  /** The Document, which is made if nothing has been tagged yet. */
  get rootTag(): Tag {
    return (this.root ?? this.elementOf({ role: 'Document' })).tag
  }

  addContent(element: Element, page: Ref, id: number): void {
    element.page ??= page
    element.kids.push(element.page === page ? id : { Type: 'MCR', Pg: page, MCID: id })
  }

  addBounds(element: Element, page: Ref, bounds: Bounds): void {
    if (element.page !== page) element.bounds = null
    else if (!isEmpty(bounds)) element.bounds = element.bounds ? union(element.bounds, bounds) : bounds
  }

  /** Returns the annotation's key in the parent tree. */
  addAnnotation(element: Element, page: Ref, annotation: Ref): number {
    element.kids.push({ Type: 'OBJR', Pg: page, Obj: annotation })
    return this.file.addStructureParent(element.ref)
  }

  /** Yields now and then, so that the caller can let other work run. */
  *write(): Generator<void> {
    const ids: Value[] = []
    let count = 0
    for (const element of this.elements.values()) {
      const { tag, role, ref, parent, kids, page } = element
      // Padded, so that the order of the objects is that of the ids.
      const id = tag.role === 'Note' ? pdfString(`note${String(ref.id).padStart(8, '0')}`) : undefined
      if (id) ids.push(id, ref)
      const dictionary = {
        Type: 'StructElem',
        S: parent ? role : this.options.rootRole,
        P: parent?.ref ?? this.file.structureRoot,
        Pg: page,
        K: kids.length > 1 ? kids : kids[0],
        A: attributesOf(element),
        ID: id,
        Alt: optionalString(tag.alt),
        ActualText: optionalString(tag.actualText),
        Lang: optionalString(languageTag(tag.lang)),
      }
      this.file.write(dictionary, ref)
      if (++count % 4000 === 0) yield
    }
    if (ids.length > 0) this.file.addElementIds(ids)
  }
}
