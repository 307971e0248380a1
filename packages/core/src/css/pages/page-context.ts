import type { Computed, StyleComputer } from '../compute-style.ts'
import type { CssWarnings } from '../css-warnings.ts'
import { isIdle } from '../properties/expand.ts'
import { INHERITED } from '../properties/text-properties.ts'
import type { PageRule } from '../syntax/parse-sheet.ts'
import { substituteVariables } from '../values/variables.ts'
import { declarationsOf } from './page-rules.ts'
import { readSize, type PageSize } from './page-size.ts'

/** What the `@page` rules of one page say of the page itself. Its margin boxes inherit from it. */
export interface PageContext {
  readonly computed: Computed
  readonly size: PageSize
}

const OBEYED = /^(?:--.*|(?:margin|padding|border|background|counter|font)(?:-.*)?)$/
/** No size is longer, with its variables filled in. */
const LONGEST_SIZE = 1000

export function pageContext(
  rules: readonly PageRule[],
  root: Computed,
  computer: StyleComputer,
  warnings: CssWarnings,
): PageContext {
  const declarations = declarationsOf(rules)
  const obeyed = declarations.filter(({ property, value, place }) => {
    if (OBEYED.test(property) || Object.hasOwn(INHERITED, property)) return true
    if (property !== 'size' && !isIdle(property, value))
      warnings.unsupported(`${property.slice(0, 60)} in @page`, place)
    return false
  })
  const computed = computer.compute(obeyed, root)
  let size: PageSize = {}
  for (const declaration of declarations.filter(({ property }) => property === 'size')) {
    const value = substituteVariables(declaration.value, computed.variables, LONGEST_SIZE, () => {})
    const read = value === undefined ? undefined : readSize(value, computed.context)
    if (read) size = read
    else warnings.unsupported(`the page size "${declaration.value.slice(0, 60)}"`, declaration.place)
  }
  return { computed, size }
}
