import { CssWarnings } from '../../css/css-warnings.ts'
import { PageRules } from '../../css/pages/page-rules.ts'
import type { Medium } from '../../css/syntax/conditions.ts'
import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { StyleBasis } from '../../document/styling/element-defaults.ts'
import type { SheetElement } from '../../document/styling/find-styles.ts'
import { appliesOn, indexSheets, type OwnedSheet } from '../../document/styling/index-sheets.ts'
import type { Styling } from '../../document/styling/style-chapters.ts'
import type { HostFrame } from '../../layout/pages/page-geometry.ts'
import type { Design } from '../../settings/design.ts'
import { pageSettings, type StyledSources } from '../pages/page-settings.ts'
import { loadSheets, type SheetContext } from './load-sheets.ts'
import type { SheetFonts } from './sheet-fonts.ts'
import { styleBasis } from './style-basis.ts'

export interface SheetRequest extends Omit<SheetContext, 'warnings'> {
  readonly design: Design
  readonly frame: HostFrame | undefined
  readonly rtl: boolean
  readonly lang: string
  /** The design with what the sheets say of the page. Without it `@page` is passed over. */
  readonly restyle?: (sources: StyledSources) => Design
}

export interface SheetStyling extends Styling {
  readonly loaded: readonly OwnedSheet[]
  readonly warnings: CssWarnings
  /** If the sheets have any `@font-face`. */
  readonly fonts?: SheetFonts
  readonly pageRules?: PageRules
  readonly pageSources?: StyledSources
}

/** Reads a document's style sheets, and makes them ready for the cascade. */
export async function sheetStyling(
  elements: readonly SheetElement[],
  request: SheetRequest,
): Promise<SheetStyling> {
  const { design, frame, rtl, lang, limits } = request
  const warnings = new CssWarnings(request.warn)
  const loaded = await loadSheets(design.styleSources, elements, { ...request, warnings })
  // A document whose only sheet could not be read looks as it would with none.
  const hasRules = loaded.some(({ sheet }) => sheet.rules.length > 0)
  const { basis, ...pages } = settlePage(loaded, styleBasis(design, frame, rtl, hasRules), request, warnings)
  const medium = mediumOf(basis)
  const sheets = hasRules ? indexSheets(loaded, medium, warnings, limits) : undefined
  const hasFonts = loaded.some(({ sheet }) => sheet.fontFaces.length > 0)
  const fonts = hasFonts
    ? (await import('./sheet-fonts.ts')).sheetFonts(loaded, medium, { ...request, warnings })
    : undefined
  return { ...pages, fonts, loaded, basis, sheets, warnings, lang, bodyClasses: design.bodyClasses }
}

function mediumOf({ root }: StyleBasis): Medium {
  return { type: 'print', ...root.viewport!, dark: root.dark! }
}

/** One page of a project may name pages of its own, but does not shape those of the whole book. */
function pageRulesOf({ sheet, owner }: OwnedSheet, warnings: CssWarnings): OwnedSheet['sheet']['pages'] {
  if (!owner || !('isBookPage' in owner)) return sheet.pages
  return sheet.pages.filter(({ selectors, place }) => {
    const isNamed = /^\s*[^\s:]/.test(selectors)
    if (!isNamed) warnings.unsupported('@page without a name, in one page of a project,', place)
    return isNamed
  })
}

/** The usual page comes before the cascade, since media queries, `vw` and the theme's type scale depend on it. */
function settlePage(
  loaded: readonly OwnedSheet[],
  basis: StyleBasis,
  { design, frame, rtl, restyle, warn, reading }: SheetRequest,
  warnings: CssWarnings,
): Pick<SheetStyling, 'basis' | 'pageRules' | 'pageSources'> {
  const written = loaded.flatMap((owned) => pageRulesOf(owned, warnings)).filter(appliesOn(mediumOf(basis)))
  if (written.length === 0 || !restyle || frame) return { basis }
  const pageRules = new PageRules(written, warnings)
  const hasRules = loaded.some(({ sheet }) => sheet.rules.length > 0)
  const settled = (pageSources: StyledSources): ReturnType<typeof settlePage> => ({
    basis: styleBasis(restyle(pageSources), frame, rtl, hasRules),
    pageRules,
    pageSources,
  })
  const sources = pageSettings(pageRules, design, basis, warnings, reading !== undefined)
  try {
    return settled(sources)
  } catch (error) {
    if (!(error instanceof MarksetError) || error.code !== 'invalid-option') throw error
    warn({
      code: 'page-geometry',
      message: `the size and margins of @page are ignored: ${error.reason}`,
      hint: 'use a larger page or smaller margins',
      ...pageRules.general.at(-1)?.place,
    })
    const { pageSize: _size, orientation: _orientation, margin: _margin, ...styled } = sources.styled!
    return settled({ ...sources, styled })
  }
}
