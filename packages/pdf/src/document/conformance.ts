import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Place, Warn } from '@markset/core/diagnostics/warning'
import type { Graphic } from '@markset/core/graphics/graphic'
import type { Tag } from '@markset/core/graphics/structure'
import type { DocumentInfo, LinkItem, PaintPage } from '@markset/core/paint/paint-page'
import type { PdfStandard } from '@markset/core/settings/design'
import { MAX_STRING_BYTES, POINTS_PER_PX } from '../file/values.ts'

// In points: the least and the most that PDF/A allows for a side of a page.
const PAGE_SIDES = { min: 3, max: 14_400 }

function placeOf(tag: Tag | undefined): Place | undefined {
  return tag && (tag.place ?? placeOf(tag.parent))
}

function missingText(graphic: Graphic): string | undefined {
  if (graphic.kind === 'text' && !graphic.decorative)
    return graphic.run.glyphs.find(({ id }) => id === 0)?.text
  if (graphic.kind !== 'group') return undefined
  return graphic.children.map(missingText).find((text) => text !== undefined)
}

/** The standards that a file claims, and the rules of theirs that only its author can keep. */
export class Conformance {
  /** The level of PDF/A-2. Level A includes level B. */
  readonly archivalLevel: 'A' | 'B' | undefined
  readonly universalAccess: boolean
  private headingLevel = 0
  private readonly refusedAddresses = new Set<string>()

  constructor(
    private readonly standards: readonly PdfStandard[],
    private readonly warn?: Warn,
  ) {
    this.archivalLevel = standards.includes('a-2a') ? 'A' : standards.includes('a-2b') ? 'B' : undefined
    this.universalAccess = standards.includes('ua-1')
  }

  /** Throws if one of the standards that have the rule was asked for. */
  private refuse(under: readonly PdfStandard[], fault: string, hint: string, tag?: Tag): void {
    const standard = under.find((each) => this.standards.includes(each))
    if (!standard) return
    const reason = `${fault}, which PDF/${standard.replace(/^\w+/, (family) => family.toUpperCase())} does not allow`
    throw new MarksetError('not-conformant', reason, { hint, place: placeOf(tag) })
  }

  checkInfo({ title }: DocumentInfo): void {
    if (title?.trim()) return
    this.refuse(
      ['ua-1'],
      'the document has no title',
      'add a heading, put title in the front matter, or pass --title',
    )
  }

  /** Whether a link may lead to the address, which is ASCII. Cut short, it would lead somewhere else. */
  allowsAddress(address: string, { description, tag }: LinkItem): boolean {
    if (!this.archivalLevel || address.length <= MAX_STRING_BYTES) return true
    // A link is asked about once for each line that it runs over.
    if (this.refusedAddresses.has(address)) return false
    this.refusedAddresses.add(address)
    this.warn?.({
      ...placeOf(tag),
      code: 'link-too-long',
      message: `the link "${description.slice(0, 60)}" is left as text: its address, ${address.slice(0, 40)}…, has ${address.length} bytes, and PDF/A allows ${MAX_STRING_BYTES}`,
      hint: 'link to a shorter address, or make a PDF that is not PDF/A',
    })
    return false
  }

  /** Takes tags in reading order. */
  checkTag(tag: Tag): void {
    if ((tag.role === 'Figure' || tag.role === 'Formula') && !tag.alt?.trim() && !tag.actualText) {
      const fault = `${tag.role === 'Figure' ? 'an image' : 'a formula'} has no alt text`
      this.refuse(['ua-1', 'a-2a'], fault, 'describe it in the brackets: ![what it shows](…)', tag)
    }
    if (!/^H\d$/.test(tag.role)) return
    const level = Number(tag.role[1])
    const previous = this.headingLevel
    this.headingLevel = level
    if (level <= previous + 1) return
    const fault =
      previous === 0
        ? `the first heading skips to level ${level}`
        : `a heading skips from level ${previous} to level ${level}`
    this.refuse(['ua-1'], fault, `make it a level ${previous + 1} heading: ${'#'.repeat(previous + 1)}`, tag)
  }

  checkPage({ width, height, items }: PaintPage): void {
    if (this.standards.length === 0) return
    const sides = [width * POINTS_PER_PX, height * POINTS_PER_PX]
    if (sides.some((side) => side < PAGE_SIDES.min || side > PAGE_SIDES.max)) {
      const fault = `a page is ${sides.map(Math.round).join(' by ')} pt`
      this.refuse(
        ['a-2a', 'a-2b'],
        fault,
        `keep each side between ${PAGE_SIDES.min} and ${PAGE_SIDES.max} pt`,
      )
    }
    for (const item of items) {
      const text = item.kind === 'graphic' ? missingText(item.graphic) : undefined
      if (text === undefined || item.kind !== 'graphic') continue
      const code = (text.codePointAt(0) ?? 0xfffd).toString(16).toUpperCase().padStart(4, '0')
      this.refuse(
        this.standards,
        `no font has ${text} (U+${code})`,
        'install a font that has it, or pass --font',
        item.tag,
      )
    }
  }
}
