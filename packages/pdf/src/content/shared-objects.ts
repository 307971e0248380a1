import type { Bounds } from '@markset/core/graphics/bounds'
import type { FontFace } from '@markset/core/graphics/glyph-run'
import type { Graphic } from '@markset/core/graphics/graphic'
import type { PdfFile } from '../file/pdfkit-file.ts'
import type { Dictionary, Ref } from '../file/values.ts'
import { FaceEncoder } from '../fonts/face-encoder.ts'
import { ImageEmbedder } from '../images/embed-image.ts'
import { ContentStream, Opacities } from './content-stream.ts'

/** What a file stores once, however many pages use it. */
export class SharedObjects {
  /** Forms by the children that they draw. Null marks children that were met once and drawn in place. */
  readonly groups = new WeakMap<readonly Graphic[], Ref | null>()
  readonly images: ImageEmbedder
  private readonly opacities: Opacities
  private readonly encoders = new Map<string, FaceEncoder>()
  private readonly keyed = new Map<string, Ref>()

  constructor(
    readonly file: PdfFile,
    { archival }: { readonly archival: boolean },
  ) {
    this.opacities = new Opacities(file)
    this.images = new ImageEmbedder(file, archival)
  }

  newStream(): ContentStream {
    return new ContentStream(this.opacities)
  }

  once(key: string, write: () => Ref): Ref {
    let ref = this.keyed.get(key)
    if (!ref) this.keyed.set(key, (ref = write()))
    return ref
  }

  encoderOf(face: FontFace): FaceEncoder {
    let encoder = this.encoders.get(face.key)
    if (!encoder) this.encoders.set(face.key, (encoder = new FaceEncoder(face, this.file, this.opacities)))
    return encoder
  }

  /** `group` holds the attributes of a transparency group, which is composited as a whole. */
  writeForm(stream: ContentStream, bounds: Bounds, group?: Dictionary): Ref {
    const form = {
      Type: 'XObject',
      Subtype: 'Form',
      BBox: bounds.map((edge, index) => (index < 2 ? Math.floor(edge) : Math.ceil(edge))),
      Resources: stream.resources,
      Group: group && { S: 'Transparency', ...group },
    }
    return this.file.writeStream(form, stream.toBytes())
  }

  /** Only now is it known which glyphs they need. */
  writeFonts(): void {
    for (const encoder of this.encoders.values()) encoder.writeFonts()
  }
}
