// Zoomed content is laid out at its usual size on a page of another size, and then brought to the paper.
// Headers and footers are laid out as a page is painted, so they keep their size.
import type { PageKind } from '../../css/pages/page-rules.ts'
import type { PageGeometry } from '../../layout/pages/page-geometry.ts'
import { PagePlan, type PlanInput } from '../../layout/pages/page-plan.ts'
import type { Page } from '../../paginate/page.ts'
import type { Margin } from '../../theme/theme.ts'

export function scaleGeometry(geometry: PageGeometry, factor: number): PageGeometry {
  const scaled = ({ top, right, bottom, left }: Margin): Margin => ({
    top: top * factor,
    right: right * factor,
    bottom: bottom * factor,
    left: left * factor,
  })
  return {
    ...geometry,
    width: geometry.width * factor,
    height: geometry.height * factor,
    margin: scaled(geometry.margin),
    edges: geometry.edges && scaled(geometry.edges),
    contentWidth: geometry.contentWidth * factor,
    contentHeight: geometry.contentHeight * factor,
    columnWidth: geometry.columnWidth * factor,
    columnGap: geometry.columnGap * factor,
    firstOffset: geometry.firstOffset * factor,
  }
}

/** The pages as the content sees them. */
export class ZoomedPlan extends PagePlan {
  override readonly usual: PageGeometry
  private readonly paper: PagePlan
  private readonly zoom: number

  constructor(input: PlanInput) {
    super(input)
    this.paper = new PagePlan(input)
    this.zoom = input.design.zoom
    this.usual = scaleGeometry(this.paper.usual, 1 / this.zoom)
  }

  override geometryOf(kind: PageKind): PageGeometry {
    return scaleGeometry(this.paper.geometryOf(kind), 1 / this.zoom)
  }
}

export function onPaper(page: Page, zoom: number): Page {
  const moved = <Point extends { x: number; y: number }>(point: Point): Point => ({
    ...point,
    x: point.x * zoom,
    y: point.y * zoom,
  })
  const geometry = scaleGeometry(page.geometry, zoom)
  // There and back again leaves a trace in the last digit.
  const exact = (side: number): number => Number(side.toPrecision(13))
  return {
    ...page,
    geometry: { ...geometry, width: exact(geometry.width), height: exact(geometry.height) },
    contentHeight: page.contentHeight * zoom,
    regions: page.regions.map((region) => ({ ...moved(region), scale: region.scale * zoom })),
    noteRules: page.noteRules.map(moved),
  }
}
