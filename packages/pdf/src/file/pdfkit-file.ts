// The only file that touches PDFKit's private fields. Its version is pinned for that reason.
import type { Codecs } from '@markset/core/pipeline/platform'
import type { PdfKitDocument } from '../pdfkit-document.ts'
import { joinBytes, latin1Bytes } from './bytes.ts'
import { type Dictionary, pdfString, type Ref, type Value } from './values.ts'

type Entries = Record<string, unknown>

interface Reference<Data = Entries> extends Ref {
  data: Data
  compress: boolean
  end(chunk?: Uint8Array): void
}

interface Tree<Key, Item> {
  limits: boolean
  _items: Entries
  _compareKeys(a: string, b: string): number
  add(key: Key, item: Item): void
  get(key: Key): Item
}

interface PrivatePage {
  readonly dictionary: Reference
  readonly resources: Reference<Record<string, Entries | undefined>>
  readonly annotations: Ref[]
  readonly structParentTreeKey: number
  readonly markings: readonly unknown[]
  write(chunk: Uint8Array): void
}

interface ObjectStreams {
  pending: { readonly id: number; readonly body: string }[]
  readonly locations: Map<number, readonly [stream: number, index: number]>
  flush(): void
}

interface Catalog extends Entries {
  readonly Pages: Reference<{ Kids: Ref[]; Count: number }>
  readonly Names: Reference<{ Dests: Tree<string, Value> }>
  readonly MarkInfo?: Reference<{ Marked?: boolean }>
}

interface StructureRoot extends Entries {
  readonly ParentTree: Tree<number, Ref | Ref[]>
  K?: Ref[]
}

interface PrivateDocument {
  readonly _root: Reference<Catalog>
  readonly _objectStreams: ObjectStreams
  readonly compress: boolean
  readonly page: PrivatePage
  readonly _fillColor?: readonly unknown[]
  _id: Uint8Array
  info: Entries
  ref(data?: unknown): Reference<unknown>
  getStructTreeRoot(): Reference<StructureRoot>
  createStructParentTreeNextKey(): number
  endMetadata(): void
  fillColor(...color: unknown[]): void
}

/** By category (`Font`, `XObject`), then by name. */
export type Resources = Record<string, Record<string, Ref>>

interface PageParts {
  readonly content: Uint8Array
  readonly resources: Resources
  readonly annotations: readonly Ref[]
}

/** A page that is waiting for what goes on it. */
export interface PageSlot {
  readonly ref: Ref
  /** In points. */
  readonly height: number
  /** The element of each marked-content id so far. Pushing to it claims the next id. */
  markedContent(): Ref[]
  fill(parts: PageParts): void
}

// PDFKit packs 100. Larger streams compress better, and these are still quick to open.
const OBJECTS_PER_STREAM = 1000

/** Writes objects into a PDFKit document. Streams are compressed on other threads, and land in a fixed order. */
export class PdfFile {
  protected readonly document: PrivateDocument
  private readonly queue: Promise<() => void>[] = []

  constructor(
    document: PdfKitDocument,
    readonly codecs: Codecs,
  ) {
    this.document = document as unknown as PrivateDocument
  }

  /** Whether the document is tagged, and its owner has not opened marked content that would hold ours. */
  get acceptsTags(): boolean {
    return this.document._root.data.MarkInfo?.data.Marked === true && this.document.page.markings.length === 0
  }

  /** The document cannot end until every reserved object is written. */
  reserve(): Ref {
    return this.document.ref()
  }

  write(value: Value, ref: Ref = this.reserve()): Ref {
    const reference = ref as Reference<unknown>
    reference.data = value
    reference.end()
    // Other objects hold on to the reference, and need only its number.
    reference.data = undefined
    return ref
  }

  /** Writes the bytes as they are. */
  writeEncoded(dictionary: Dictionary, bytes: Uint8Array, ref: Ref = this.reserve()): Ref {
    const reference = ref as Reference
    reference.data = { ...dictionary }
    reference.compress = false
    reference.end(bytes)
    return ref
  }

  writeStream(dictionary: Dictionary, bytes: Uint8Array, ref: Ref = this.reserve()): Ref {
    // Compression would only lengthen the shortest streams.
    if (!this.document.compress || bytes.length < 100) return this.writeEncoded(dictionary, bytes, ref)
    this.whenReady(this.codecs.deflate(bytes), (packed) => {
      this.writeEncoded({ ...dictionary, Filter: 'FlateDecode' }, packed, ref)
    })
    return ref
  }

  /** `write` runs in its turn, however soon the work ends, so the file's bytes never depend on timing. */
  whenReady<Result>(work: Promise<Result>, write: (result: Result) => void): void {
    const turn = work.then((result) => () => write(result))
    // `drain` reports a failure. Until then it must not count as unhandled.
    turn.catch(() => undefined)
    this.queue.push(turn)
  }

  /** Writes the oldest streams, until no more than `left` are in flight. */
  async drain(left = 0): Promise<void> {
    while (this.queue.length > left) {
      for (const turn of this.queue.splice(0, this.queue.length - left)) (await turn)()
    }
  }

  addDestination(name: string, destination: Value): void {
    this.document._root.data.Names.data.Dests.add(name, destination)
  }

  get structureRoot(): Ref {
    return this.document.getStructTreeRoot()
  }

  addToStructureRoot(element: Ref): void {
    ;(this.document.getStructTreeRoot().data.K ??= []).push(element)
  }

  /** Returns the key by which a reader finds the owner: an annotation's element, or a page's elements. */
  addStructureParent(owner: Ref | Ref[]): number {
    const key = this.document.createStructParentTreeNextKey()
    this.document.getStructTreeRoot().data.ParentTree.add(key, owner)
    return key
  }

  /** Names the elements that have an id, in the order of the ids, after those named before. */
  addElementIds(pairs: readonly Value[]): void {
    const root = this.document.getStructTreeRoot().data
    const earlier = (root.IDTree as { Names: Value[] } | undefined)?.Names ?? []
    root.IDTree = { Names: earlier.concat(pairs) }
  }

  /** Takes the caller's colour on to a new page, as PDFKit does when its own text runs over. */
  restoreFillColor(): void {
    if (this.document._fillColor) this.document.fillColor(...this.document._fillColor)
  }

  get currentPageIndex(): number {
    return this.document._root.data.Pages.data.Kids.lastIndexOf(this.document.page.dictionary)
  }

  /** The page that PDFKit is on, which may have other content before and after ours. */
  currentPage(height: number): PageSlot {
    const { page } = this.document
    return {
      ref: page.dictionary,
      height,
      markedContent: () =>
        this.document.getStructTreeRoot().data.ParentTree.get(page.structParentTreeKey) as Ref[],
      fill: ({ content, resources, annotations }) => {
        page.write(content)
        for (const [category, named] of Object.entries(resources)) {
          Object.assign((page.resources.data[category] ??= {}), named)
        }
        for (const annotation of annotations) page.annotations.push(annotation)
      },
    }
  }
}

/** The bytes that PDFKit writes for a string, one to a character: ASCII, or else UTF-16 behind its mark. */
function encodedName(name: string): string {
  if (!/[^\0-\x7f]/.test(name)) return name
  return `\ufeff${name}`.replace(/[^]/g, (unit) =>
    String.fromCharCode(unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 0xff),
  )
}

/** A document that holds nothing but ours, so its pages, catalog and metadata are ours to write. */
export class OwnPdfFile extends PdfFile {
  private readonly output: PDFKit.PDFDocument

  /** It is given PDFKit, so that drawing into a caller's document never loads a second copy. */
  static create(
    PDFDocument: PDFKit.PDFDocument,
    codecs: Codecs,
    { outputIntent }: { readonly outputIntent: boolean },
  ): OwnPdfFile {
    const options = {
      font: null,
      autoFirstPage: false,
      pdfVersion: '1.7',
      objectStreams: true,
      tagged: true,
      // All that is kept of PDFKit's PDF/A is its sRGB output intent.
      subset: outputIntent ? 'PDF/A-2b' : undefined,
    }
    return new OwnPdfFile(new PDFDocument(options as unknown as PDFKit.PDFDocumentOptions), codecs)
  }

  private constructor(output: PDFKit.PDFDocument, codecs: Codecs) {
    super(output, codecs)
    this.output = output
    // PDFKit's XMP always has a date, and can claim only one standard.
    this.document.endMetadata = () => undefined
    const destinations = this.document._root.data.Names.data.Dests
    // Readers search by bytes, where PDFKit sorts by characters. And `__proto__` is a fair name for a heading.
    destinations._compareKeys = (a, b) => (encodedName(a) < encodedName(b) ? -1 : 1)
    destinations._items = Object.create(null) as Entries
    // The root of a tree may not have limits.
    destinations.limits = false
    this.document.getStructTreeRoot().data.ParentTree.limits = false
    const streams = this.document._objectStreams
    streams.flush = () => {
      if (streams.pending.length >= OBJECTS_PER_STREAM) this.packObjects()
    }
  }

  private packObjects(): void {
    const streams = this.document._objectStreams
    const objects = streams.pending
    if (objects.length === 0) return
    streams.pending = []
    const ref = this.reserve()
    let header = ''
    let bodies = ''
    objects.forEach(({ id, body }, index) => {
      streams.locations.set(id, [ref.id, index])
      header += `${id} ${bodies.length} `
      bodies += `${body}\n`
    })
    const dictionary = { Type: 'ObjStm', N: objects.length, First: header.length }
    this.writeStream(dictionary, latin1Bytes(header + bodies), ref)
  }

  /** Lengths are in points. */
  addPage(width: number, height: number): PageSlot {
    const pages = this.document._root.data.Pages
    const ref = this.reserve()
    const markedContent: Ref[] = []
    pages.data.Count = pages.data.Kids.push(ref)
    return {
      ref,
      height,
      markedContent: () => markedContent,
      fill: ({ content, resources, annotations }) => {
        const page = {
          Type: 'Page',
          Parent: pages,
          MediaBox: [0, 0, width, height],
          Contents: this.writeStream({}, content),
          Resources: resources,
          Annots: annotations.length > 0 ? annotations : undefined,
          StructParents: this.addStructureParent(markedContent),
          Tabs: 'S',
        }
        this.write(page, ref)
      },
    }
  }

  /** `info` holds the entries of the information dictionary. */
  async finish(
    catalog: Dictionary,
    viewerPreferences: Dictionary,
    info: Readonly<Record<string, string | Date>>,
  ): Promise<Uint8Array> {
    const { document } = this
    Object.assign(document._root.data, catalog, { ViewerPreferences: document.ref(viewerPreferences) })
    document.info = Object.fromEntries(
      Object.entries(info).map(([key, value]) => [key, typeof value === 'string' ? pdfString(value) : value]),
    )
    this.packObjects()
    await this.drain()
    const chunks = this.takeOutput()
    document._id = this.codecs.sha256(chunks).subarray(0, 16)
    // What PDFKit writes as it ends has to be packed there and then, by its own method.
    Reflect.deleteProperty(document._objectStreams, 'flush')
    this.output.end()
    return joinBytes(chunks.concat(this.takeOutput()))
  }

  private takeOutput(): Uint8Array[] {
    const chunks: Uint8Array[] = []
    for (let chunk; (chunk = this.output.read() as Uint8Array | null);) chunks.push(chunk)
    return chunks
  }
}
