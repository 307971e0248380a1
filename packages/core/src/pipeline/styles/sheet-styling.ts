import { CssWarnings } from '../../css/css-warnings.ts'
import type { SheetElement } from '../../document/styling/find-styles.ts'
import { indexSheets, type OwnedSheet } from '../../document/styling/index-sheets.ts'
import type { Styling } from '../../document/styling/style-chapters.ts'
import type { HostFrame } from '../../layout/pages/page-geometry.ts'
import type { Design } from '../../settings/design.ts'
import { loadSheets, type SheetContext } from './load-sheets.ts'
import { styleBasis } from './style-basis.ts'

export interface SheetRequest extends Omit<SheetContext, 'warnings'> {
  readonly design: Design
  readonly frame: HostFrame | undefined
  readonly rtl: boolean
  readonly lang: string
}

export interface SheetStyling extends Styling {
  readonly loaded: readonly OwnedSheet[]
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
  const basis = styleBasis(design, frame, rtl, hasRules)
  const medium = { type: 'print', ...basis.root.viewport!, dark: basis.root.dark! } as const
  const sheets = hasRules ? indexSheets(loaded, medium, warnings, limits) : undefined
  return { loaded, basis, sheets, warnings, lang, bodyClasses: design.bodyClasses }
}
