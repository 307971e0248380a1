import { rootComputed, StyleComputer } from '../../css/compute-style.ts'
import type { CssWarnings } from '../../css/css-warnings.ts'
import { pageContext } from '../../css/pages/page-context.ts'
import { sidesOf } from '../../css/pages/page-sides.ts'
import type { PageRules } from '../../css/pages/page-rules.ts'
import type { ContentPart } from '../../css/style.ts'
import { SLOT_NAMES } from '../../document/furniture/furniture-model.ts'
import type { StyleBasis } from '../../document/styling/element-defaults.ts'
import type { Design } from '../../settings/design.ts'
import type { DesignSources } from '../../settings/resolve-design.ts'
import type { Settings } from '../../settings/settings.ts'
import { groundTheme } from '../styles/ground-theme.ts'

export type StyledSources = Pick<DesignSources, 'styled' | 'marginBoxes' | 'styledSize'>

const PX_PER_POINT = 4 / 3
const PRINTS_PAGE = /\bcounter\(\s*page\s*[,)]/

/** Whether the caller or the front matter has set what this margin box would show. */
export function isBeaten({ firm }: Design, name: string, printsPage: boolean): boolean {
  const [, edge] = /^(top|bottom)-(?:left|center|right)$/.exec(name) ?? []
  return (
    (printsPage && firm.noPageNumbers) || (edge !== undefined && firm[edge === 'top' ? 'header' : 'footer'])
  )
}

export function printsPage(content: readonly ContentPart[]): boolean {
  return content.some((part) => part.kind === 'counter' && part.name === 'page')
}

/** What `@page` rules say of the usual page, as settings. */
export function pageSettings(
  rules: PageRules,
  design: Design,
  basis: StyleBasis,
  warnings: CssWarnings,
  isDeck: boolean,
): StyledSources {
  const root = rootComputed(basis.root, basis.families)
  const { computed, size } = pageContext(
    rules.general,
    root,
    new StyleComputer(warnings, design.limits),
    warnings,
  )
  const styled: Settings = {}
  let { width, height } = design.theme.page
  if (!design.firm.size && (isDeck || !design.slides)) {
    // A size in px is a picture for a screen, and gets its type scale.
    const lengthOf = (px: number): number | string => (size.isInPx ? px : `${px / PX_PER_POINT}pt`)
    if (size.sides) {
      ;({ width, height } = size.sides)
      styled.pageSize = { width: lengthOf(width), height: lengthOf(height) }
    }
    styled.orientation = size.orientation ?? (size.sides && (width > height ? 'landscape' : 'portrait'))
    if ((design.firm.orientation ?? styled.orientation) === (width > height ? 'portrait' : 'landscape'))
      [width, height] = [height, width]
  }
  styled.margin = sidesOf('margin', computed.style, { width, height }, computed.context.em)
  const theme = groundTheme(computed.style['background-color'], design)
  if (theme) styled.theme = theme

  const boxes = rules.all
    .flatMap(({ marginBoxes }) => marginBoxes)
    .flatMap(({ selectors: name, declarations }) => {
      const content = declarations.findLast(({ property }) => property === 'content')?.value ?? 'none'
      const isNumber = PRINTS_PAGE.test(content)
      return /^(?:none|normal)$/i.test(content) || isBeaten(design, name, isNumber)
        ? []
        : [{ name, isNumber }]
    })
  const takenAt = (edge: string): typeof SLOT_NAMES =>
    SLOT_NAMES.filter((slot) => boxes.some(({ name }) => name === `${edge}-${slot}`))
  if (takenAt('top').length > 0) styled.header = false
  if (takenAt('bottom').length > 0) styled.footer = false
  return {
    styled,
    styledSize: size.sides,
    marginBoxes: { printPage: boxes.some(({ isNumber }) => isNumber), inFooter: takenAt('bottom') },
  }
}
