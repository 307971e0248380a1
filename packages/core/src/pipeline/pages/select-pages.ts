import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Bookmark, PaintedDocument, PaintItem } from '../../paint/paint-page.ts'
import type { PageRange } from '../../settings/page-ranges.ts'

/** Only the pages asked for, with the numbers that they had. Nothing leads to the others, or names them. */
export function selectPages(
  whole: PaintedDocument,
  ranges: readonly PageRange[],
  pageOfAnchor: ReadonlyMap<string, number>,
): PaintedDocument {
  const isKept = (index: number): boolean =>
    ranges.some(([first, last]) => index >= first - 1 && index < last)
  const kept = Array.from({ length: whole.pageCount }, (_, index) => index).filter(isKept)
  if (kept.length === 0) {
    throw new MarksetError(
      'invalid-option',
      `pageRanges selects nothing: the last page is ${whole.pageCount}`,
      {
        hint: 'count the pages from 1, whatever numbers they print',
      },
    )
  }
  const isReached = (anchor: string): boolean => isKept(pageOfAnchor.get(anchor) ?? 0)
  const stays = (item: PaintItem): boolean =>
    item.kind !== 'link' || item.target.kind === 'external' || isReached(item.target.anchor)
  const pruned = (bookmarks: readonly Bookmark[]): Bookmark[] =>
    bookmarks.flatMap((one) => {
      const children = pruned(one.children)
      return isReached(one.anchor) ? [{ ...one, children }] : children
    })
  return {
    info: whole.info,
    bookmarks: pruned(whole.bookmarks),
    pageCount: kept.length,
    page(index) {
      const page = whole.page(kept[index]!)
      return { ...page, index, items: page.items.filter(stays) }
    },
  }
}
