import { edgesOf, sidesOf } from '../../css/pages/page-sides.ts'
import { keyOf, type PageKind, type PageSide } from '../../css/pages/page-rules.ts'
import { SIDES } from '../../css/style.ts'
import type { Place, Warn } from '../../diagnostics/warning.ts'
import type { PageStyle, PageStyles } from '../../document/furniture/furniture-model.ts'
import type { PageStart } from '../../document/model.ts'
import type { Design } from '../../settings/design.ts'
import type { Styles } from '../../theme/styles.ts'
import { geometryWithin, hasRoom, leastMargins, pageGeometry } from './page-geometry.ts'
import type { HostFrame, LeastMargins, PageGeometry } from './page-geometry.ts'

export interface PlanInput {
  readonly design: Design
  readonly styles: Styles
  readonly frame: HostFrame | undefined
  readonly pageStyles: PageStyles | undefined
  /** What the pictures and HTML of the header and footer need. */
  readonly depths: LeastMargins
  readonly rtl: boolean
  readonly warn: Warn
}

/** In px. Widths that are closer than this are the same. */
const SAME_WIDTH = 0.01

export function isSameWidth(one: number, other: number): boolean {
  return Math.abs(one - other) < SAME_WIDTH
}

/** Gives every kind of page its geometry. */
export class PagePlan {
  /** Of an odd page with no name. */
  readonly usual: PageGeometry
  private readonly input: PlanInput
  private readonly least: LeastMargins
  private readonly known = new Map<string, PageGeometry>()
  private readonly told = new Set<string>()

  constructor(input: PlanInput) {
    const { design, styles, frame, depths } = input
    this.input = input
    this.least = leastMargins(design, styles, depths)
    this.usual = pageGeometry(design, styles, frame, this.least)
  }

  /** Of the page with this index. The first is a recto. */
  sideOf(index: number): PageSide {
    return (index % 2 === 0) === this.input.rtl ? 'left' : 'right'
  }

  geometryOf(kind: PageKind): PageGeometry {
    const key = keyOf(kind)
    if (!this.known.has(key)) this.known.set(key, this.build(kind))
    return this.known.get(key)!
  }

  /** The same, but with the side margins that text of this width needs, since its lines are not broken again. */
  geometryFor(kind: PageKind, contentWidth: number): PageGeometry {
    const own = this.geometryOf(kind)
    if (isSameWidth(own.contentWidth, contentWidth)) return own
    const later = this.geometryOf({ name: kind.name, side: kind.side })
    const { width, margin: sides } = later.contentWidth < contentWidth ? own : later
    const spare = width - sides.left - sides.right - contentWidth
    const margin = { ...own.margin, left: sides.left + spare / 2, right: sides.right + spare / 2 }
    return { ...own, ...geometryWithin(width, own.height, margin, own) }
  }

  /** The room that text can count on, on whichever side its page falls. Without `opening`, on any page but its first. */
  roomOf({ page: name, opensRun }: PageStart, opening?: { readonly isFirst: boolean }): PageGeometry {
    const sides = opening?.isFirst ? [this.sideOf(0)] : (['right', 'left'] as const)
    const all = sides.map((side) => this.geometryOf({ name, side, ...(opening && { ...opening, opensRun }) }))
    const narrowest = all.reduce((one, other) => (other.contentWidth < one.contentWidth ? other : one))
    if (all.some(({ contentWidth }) => !isSameWidth(contentWidth, narrowest.contentWidth))) {
      this.warnOnce(
        'left and right pages leave different widths for the text, so it has the narrower one on both',
        'give @page :left and @page :right side margins that add up to the same',
      )
    }
    return { ...narrowest, contentHeight: Math.min(...all.map(({ contentHeight }) => contentHeight)) }
  }

  warnOnce(message: string, hint: string, place?: Place): void {
    if (!this.told.has(message)) this.input.warn({ code: 'page-geometry', message, hint, ...place })
    this.told.add(message)
  }

  private build(kind: PageKind): PageGeometry {
    const { design, styles, frame, pageStyles } = this.input
    const own = pageStyles?.of(kind)
    const { width, height } = this.sizeOf(kind, own)
    if (frame ?? design.singlePage) {
      if (kind.name !== undefined && width !== design.theme.page.width) {
        this.warnOnce(
          `the pages named "${kind.name}" cannot have a size of their own on ${frame ? "a caller's pages" : 'a single page'}`,
          'render the document on pages of its own',
        )
      }
      if (frame) return this.usual
    }
    const { margin: usual } = this.usual
    const isMirrored = design.twoSided && kind.side !== this.sideOf(0)
    const margin = isMirrored ? { ...usual, left: usual.right, right: usual.left } : { ...usual }
    const size = design.singlePage ? this.usual : { width, height }
    let edges: PageGeometry['edges']
    if (own) {
      const [stated, general] = [own, pageStyles!.general].map(({ style, text }) =>
        sidesOf('margin', style, { width, height }, text.em),
      )
      edges = edgesOf(own.style, { width, height }, own.text.em)
      for (const side of SIDES) {
        const length = stated![side]
        if (length !== undefined && length !== general![side] && !design.firm.margins.includes(side)) {
          // A margin of nothing is a cover's, which has no header or footer.
          const isFurnished = length > 0 && (side === 'top' || side === 'bottom')
          margin[side] = isFurnished ? Math.max(length, this.least[side]) : length
        }
        margin[side] += edges[side]
      }
    }
    const geometry = { ...geometryWithin(size.width, size.height, margin, this.usual), edges }
    if (hasRoom(geometry, styles)) return geometry
    this.warnOnce(
      `${kind.name === undefined ? 'an @page rule' : `the page named "${kind.name}"`} leaves no room for text, so its size and margins are ignored`,
      'use a larger page or smaller margins',
    )
    return this.usual
  }

  private sizeOf({ name }: PageKind, own: PageStyle | undefined): { width: number; height: number } {
    const { design, pageStyles } = this.input
    const isOwn = own !== undefined && JSON.stringify(own.size) !== JSON.stringify(pageStyles!.general.size)
    // A caller's paper stands, but a named page may still turn it.
    const isTaken = isOwn && (name !== undefined || !design.firm.size)
    const { sides, orientation = sides && (sides.width > sides.height ? 'landscape' : 'portrait') } = isTaken
      ? own.size
      : { orientation: name === 'landscape' ? name : undefined }
    const { width, height } = (design.firm.size ? undefined : sides) ?? design.theme.page
    const isTurned = orientation === (width > height ? 'portrait' : 'landscape')
    return isTurned ? { width: height, height: width } : { width, height }
  }
}
