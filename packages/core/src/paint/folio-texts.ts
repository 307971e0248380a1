import type { PageStyles } from '../document/furniture/furniture-model.ts'
import type { LayoutContext } from '../layout/scope.ts'
import type { Page } from '../paginate/page.ts'
import { eachPart } from '../paginate/page-parts.ts'
import { formatFolio, locateAnchors } from './navigation.ts'
import { PageValues } from './page-values.ts'
import { folioText } from './paint-line.ts'

/** The page numbers that stand in lines of text, where room was kept for a number of another length. */
export function betterFolioGuess(
  pages: readonly Page[],
  { design, folioGuess }: LayoutContext,
  styles: PageStyles | undefined,
): LayoutContext['folioGuess'] {
  const wanted: { anchor: string; counterStyle: string }[] = []
  for (const page of pages) eachPart(page, (part) => part.kind === 'folio' && wanted.push(part))
  if (wanted.length === 0) return undefined
  const { folios } = new PageValues(pages, design, styles)
  const located = locateAnchors(pages)
  const textOf = (anchor: string, counterStyle: string): string =>
    folioText({ anchor, counterStyle }, (name) => formatFolio(folios[located.get(name) ?? 0]!))
  const isRight = wanted.every(
    ({ anchor, counterStyle }) => folioGuess?.(anchor, counterStyle) === textOf(anchor, counterStyle),
  )
  return isRight ? undefined : textOf
}
