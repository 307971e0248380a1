import { DAMAGED_IMAGE_COLOR } from '@markset/core/graphics/drawing-rules'
import type { RasterImage } from '@markset/core/graphics/graphic'
import { hexOf, latin1Bytes, latin1Text, viewOf } from '../file/bytes.ts'
import type { PdfFile } from '../file/pdfkit-file.ts'
import type { Ref, Value } from '../file/values.ts'
import type { ImageData } from './image-data.ts'
import { readJpeg } from './read-jpeg.ts'
import { readPng } from './read-png.ts'

const SPACES: Readonly<Record<number, { readonly device: string; readonly icc: string }>> = {
  1: { device: 'DeviceGray', icc: 'GRAY' },
  3: { device: 'DeviceRGB', icc: 'RGB ' },
  4: { device: 'DeviceCMYK', icc: 'CMYK' },
}

// Red is (1 - cyan) × (1 - black), and so on: what Skia does with CMYK that has no profile.
const CMYK_TO_RGB = `{1 exch sub ${'4 -1 roll 1 exch sub 1 index mul exch '.repeat(3)}pop}`

const { r, g, b } = DAMAGED_IMAGE_COLOR
const DAMAGED: ImageData = {
  components: 3,
  color: {
    entries: { Width: 1, Height: 1, BitsPerComponent: 8 },
    bytes: Uint8Array.of(r * 255, g * 255, b * 255),
  },
}

/** Writes images, and the colour profiles that they share. */
export class ImageEmbedder {
  private readonly images = new WeakMap<RasterImage, Ref>()
  private readonly profiles = new Map<string, Ref>()

  constructor(
    private readonly file: PdfFile,
    /** PDF/A allows no device colour but that of its output intent, which is RGB. */
    private readonly archival: boolean,
  ) {}

  refOf(image: RasterImage): Ref {
    const known = this.images.get(image)
    if (known) return known
    const ref = this.file.reserve()
    this.images.set(image, ref)
    const reading = Promise.resolve(image.bytes).then((bytes) =>
      image.format === 'png' ? readPng(bytes, this.file.codecs) : readJpeg(bytes),
    )
    this.file.whenReady(
      reading.catch(() => DAMAGED),
      (data) => this.write(data, ref),
    )
    return ref
  }

  private write(data: ImageData, ref: Ref): void {
    const { color, alpha, palette } = data
    const image = { Type: 'XObject', Subtype: 'Image' }
    const space = this.colorSpaceOf(data)
    const ColorSpace = palette
      ? ['Indexed', space, palette.length / 3 - 1, this.file.writeStream({}, palette)]
      : space
    const SMask =
      alpha && this.file.writeEncoded({ ...image, ...alpha.entries, ColorSpace: 'DeviceGray' }, alpha.bytes)
    this.file.writeEncoded({ ...image, ...color.entries, ColorSpace, SMask }, color.bytes, ref)
  }

  private colorSpaceOf({ components, iccProfile }: ImageData): Value {
    const { device = 'DeviceRGB', icc = '' } = SPACES[components] ?? {}
    if (iccProfile && isUsableProfile(iccProfile, icc)) {
      const key = hexOf(this.file.codecs.sha256([iccProfile]))
      const profile =
        this.profiles.get(key) ?? this.file.writeStream({ N: components, Alternate: device }, iccProfile)
      this.profiles.set(key, profile)
      return ['ICCBased', profile]
    }
    if (components < 4 || !this.archival) return device
    const unit = (count: number): number[] => Array.from({ length: 2 * count }, (_, index) => index % 2)
    const tint = this.file.writeStream(
      { FunctionType: 4, Domain: unit(4), Range: unit(3) },
      latin1Bytes(CMYK_TO_RGB),
    )
    return ['DeviceN', ['Cyan', 'Magenta', 'Yellow', 'Black'], 'DeviceRGB', tint]
  }
}

/** Whether it is whole, for this colour space, and of a version and class that PDF allows. */
function isUsableProfile(profile: Uint8Array, space: string): boolean {
  const field = (offset: number): string => latin1Text(profile.subarray(offset, offset + 4))
  if (field(36) !== 'acsp' || field(16) !== space || viewOf(profile).getUint32(0) > profile.length)
    return false
  return viewOf(profile).getUint8(8) <= 4 && ['scnr', 'mntr', 'prtr', 'spac'].includes(field(12))
}
