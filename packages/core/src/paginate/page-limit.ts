import { limitError, type Limits } from '../diagnostics/limits.ts'
import type { Steps } from '../diagnostics/steps.ts'
import type { LengthWatch } from '../layout/pages/layout-sections.ts'
import type { Section } from '../layout/pages/section.ts'
import type { Page } from './page.ts'
import { paginate, type PaginationOptions } from './paginate.ts'

/** Each trial waits for this much more content than the last, which keeps their time linear. */
const GROWTH = 1.25

/** `spare` pages may go past the limit before the document is refused. */
export function* paginateWithin(
  limits: Limits,
  sections: readonly Section[],
  options: PaginationOptions,
  spare = 0,
): Steps<Page[]> {
  const pages: Page[] = []
  for (const page of paginate(sections, options)) {
    if (pages.push(page) > limits.pages + spare)
      throw limitError('pages', limits, 'the document has too many pages')
    yield
  }
  return pages
}

/** Paginates the start of a document once it is tall enough to pass the limit, so that the rest is never laid out. */
export function watchLength(limits: Limits, options: PaginationOptions): LengthWatch {
  let nextTrial = limits.pages + 2
  return {
    isDue: (pagesTall) => pagesTall > nextTrial,
    *check(sections, pagesTall) {
      nextTrial = pagesTall * GROWTH
      // The last page of a part may not be a page of the whole.
      yield* paginateWithin(limits, sections, options, 1)
    },
  }
}
