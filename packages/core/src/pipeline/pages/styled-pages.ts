import { rootComputed, StyleComputer } from '../../css/compute-style.ts'
import type { PageRules } from '../../css/pages/page-rules.ts'
import type { Warn } from '../../diagnostics/warning.ts'
import type { FurnitureNeeds, PageStyles } from '../../document/furniture/furniture-model.ts'
import { stylePages } from '../../document/furniture/page-styles.ts'
import type { MarkdownDocument } from '../../document/model.ts'
import type { Design } from '../../settings/design.ts'
import { resolveStyles } from '../../theme/styles.ts'
import type { SheetStyling } from '../styles/sheet-styling.ts'
import { isBeaten, printsPage } from './page-settings.ts'

/** The styles of every kind of page that a document can have. */
export function pageStylesOf(
  { start, children, css }: MarkdownDocument,
  rules: PageRules,
  { basis, warnings }: SheetStyling,
  { design, warn }: { readonly design: Design; readonly warn: Warn },
  needs: FurnitureNeeds,
): PageStyles {
  const starts = [start, ...children.filter((block) => block.type === 'pageBreak')]
  const names = new Set(starts.flatMap((one) => one?.page ?? []))
  // Pages inherit from `html`. Nearly every sheet names its typeface and colour on `body`, so they take those too.
  const [html, body] = css?.roots ?? []
  const { 'font-family': families, color } = body?.text.style ?? {}
  const style = { ...html?.text.style, ...(families && { 'font-family': families }), ...(color && { color }) }
  const root = rootComputed(basis.root, basis.families)
  const em = html?.text.em ?? root.context.em
  return stylePages(
    names,
    {
      rules,
      root: { ...root, style, context: { ...root.context, em, rem: em } },
      computer: new StyleComputer(warnings, design.limits),
      warnings,
      warn,
      runningSize: resolveStyles(design.theme).running.font.size,
      isBeaten: (name, content) => isBeaten(design, name, printsPage(content)),
    },
    needs,
  )
}
