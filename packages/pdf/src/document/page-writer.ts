import { type Bounds, boundsOf } from '@markset/core/graphics/bounds'
import type { LinkTarget } from '@markset/core/document/model'
import type { Tag } from '@markset/core/graphics/structure'
import type { Furniture, GraphicItem, LinkItem, PaintPage } from '@markset/core/paint/paint-page'
import type { ContentStream } from '../content/content-stream.ts'
import { drawGraphic } from '../content/draw-graphic.ts'
import type { SharedObjects } from '../content/shared-objects.ts'
import type { PageSlot } from '../file/pdfkit-file.ts'
import { type Dictionary, pdfString, POINTS_PER_PX, type Ref, roundPoints } from '../file/values.ts'
import type { Conformance } from './conformance.ts'
import type { StructureTree } from './structure-tree.ts'

/** What all the pages of a document share. */
export interface PageContext {
  readonly shared: SharedObjects
  /** Absent if the file is not tagged. */
  readonly structure: StructureTree | undefined
  /** The name in the file of an anchor's destination. */
  readonly destinationOf: (anchor: string) => string
  /** The anchors written so far. */
  readonly anchors: Set<string>
  /** Absent if the file is a caller's. */
  readonly conformance?: Conformance
}

const PRINT_FLAG = 4

type Artifact = Furniture | 'decoration'

const ARTIFACT_MARKS: Readonly<Record<Artifact, string>> = {
  decoration: '/Artifact BMC',
  header: '/Artifact<</Type/Pagination/Subtype/Header/Attached[/Top]>>BDC',
  footer: '/Artifact<</Type/Pagination/Subtype/Footer/Attached[/Bottom]>>BDC',
  watermark: '/Artifact<</Type/Pagination/Subtype/Watermark>>BDC',
}

/** An address in a PDF is ASCII. Escapes that are there already stay as they are. */
function encodeAddress(url: string): string {
  return url.toWellFormed().replace(/[^\w!#$%&'()*+,./:;=?@[\]~-]+|%(?![\da-f]{2})/gi, encodeURIComponent)
}

/** Turns one display list into content, annotations and destinations. */
export class PageWriter {
  private readonly annotations: Ref[] = []
  /** What the marked content that is open belongs to. */
  private open: Tag | Artifact | undefined

  /** `stream` has been brought to px from the top left corner. */
  constructor(
    private readonly context: PageContext,
    private readonly slot: PageSlot,
    private readonly stream: ContentStream,
  ) {}

  /** Returns the page's annotations. */
  write({ items }: PaintPage): readonly Ref[] {
    for (const item of items) {
      switch (item.kind) {
        case 'graphic':
          this.mark(item)
          drawGraphic(this.stream, this.context.shared, item.graphic)
          break
        case 'link':
          this.addLink(item)
          break
        case 'anchor':
          this.addAnchor(item.name, item.x, item.y)
          break
        case 'element':
          // What follows must come after this element, so it cannot join what went before.
          this.closeMark()
          this.context.structure?.elementOf(item.tag)
      }
    }
    this.closeMark()
    return this.annotations
  }

  private mark({ tag, graphic, furniture }: GraphicItem): void {
    const { structure } = this.context
    if (!structure) return
    const { slot, stream } = this
    const artifact = furniture ?? 'decoration'
    if (this.open !== (tag ?? artifact)) {
      this.closeMark()
      this.open = tag ?? artifact
      if (tag) {
        const element = structure.elementOf(tag)
        const id = slot.markedContent().push(element.ref) - 1
        structure.addContent(element, slot.ref, id)
        stream.add(`/${tag.role}<</MCID ${id}>>BDC`)
      } else stream.add(ARTIFACT_MARKS[artifact])
    }
    if (tag?.role === 'Figure' || tag?.role === 'Formula') {
      structure.addBounds(structure.elementOf(tag), slot.ref, this.toPoints(boundsOf([graphic])))
    }
  }

  private closeMark(): void {
    if (this.open) this.stream.add('EMC')
    this.open = undefined
  }

  private toPoints([left, top, right, bottom]: Bounds): Bounds {
    const x = (px: number): number => roundPoints(px * POINTS_PER_PX)
    const y = (px: number): number => roundPoints(this.slot.height - px * POINTS_PER_PX)
    return [x(left), y(bottom), x(right), y(top)]
  }

  private addAnchor(name: string, x: number, y: number): void {
    const { anchors, shared, destinationOf } = this.context
    if (anchors.has(name)) return
    anchors.add(name)
    const [left, top] = this.toPoints([x, y, x, y])
    shared.file.addDestination(destinationOf(name), [this.slot.ref, 'XYZ', left, top, null])
  }

  private actionOf(target: LinkTarget): Dictionary {
    if (target.kind === 'external') return { S: 'URI', URI: new String(encodeAddress(target.url)) }
    return { S: 'GoTo', D: pdfString(this.context.destinationOf(target.anchor)) }
  }

  private addLink(link: LinkItem): void {
    const { x, y, width, height, target, description, tag } = link
    const { structure, shared, conformance } = this.context
    if (target.kind === 'external' && conformance?.allowsAddress(encodeAddress(target.url), link) === false) {
      if (tag && structure) structure.elementOf(tag).role = 'Span'
      return
    }
    const ref = shared.file.reserve()
    if (tag !== this.open) this.closeMark()
    // An annotation cannot be an artifact, so a link in a repeated table head gets an element too.
    const element = structure?.elementOf(tag ?? { role: 'Link', parent: structure.rootTag })
    const annotation = {
      Type: 'Annot',
      Subtype: 'Link',
      Border: [0, 0, 0],
      F: PRINT_FLAG,
      Rect: this.toPoints([x, y, x + width, y + height]),
      StructParent: element && structure?.addAnnotation(element, this.slot.ref, ref),
      Contents: pdfString(description.trim() || (target.kind === 'external' ? target.url : target.anchor)),
      A: this.actionOf(target),
    }
    this.annotations.push(shared.file.write(annotation, ref))
  }
}
