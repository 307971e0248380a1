import type { Steps } from '../../diagnostics/steps.ts'
import { flowHeight } from '../flow/flow.ts'
import type { Division } from './divisions.ts'
import type { PageGeometry } from './page-geometry.ts'
import type { Section } from './section.ts'

export interface Opening {
  readonly section: Section
  /** What is left for the pages after it. */
  readonly rest: Division | undefined
}

/** A page that is emptier than this would look as if it had ended by mistake. */
const LEAST_FILL = 0.6

/**
 * Sets an opening page whose width is not that of the pages after it. Lines are broken only once, so it takes whole
 * blocks. It gives nothing if those would leave too much of it empty.
 */
export function* layoutOpening(
  division: Division,
  room: PageGeometry,
  layout: (part: Division) => Steps<Section>,
  fitsOnePage: (section: Section) => boolean,
): Steps<Opening | undefined> {
  const { blocks } = division
  const firstOf = (count: number): Steps<Section> =>
    layout({ ...division, blocks: blocks.slice(0, count), isEnd: division.isEnd && count === blocks.length })
  // Doubles until a trial fails and then halves, so that a long text is never laid out whole.
  let [fitting, failing] = [-1, blocks.length + 1]
  while (failing - fitting > 1) {
    const count = Math.min(2 * fitting + 2, (fitting + failing) >> 1)
    if (fitsOnePage(yield* firstOf(count))) fitting = count
    else failing = count
  }
  if (fitting === blocks.length) return { section: yield* firstOf(fitting), rest: undefined }

  while (blocks[fitting - 1]?.type === 'heading') fitting--
  if (fitting <= 0) return undefined
  const section = yield* firstOf(fitting)
  if (flowHeight(section.flow) < LEAST_FILL * room.contentHeight * section.columns) return undefined
  const { matter, start, isEnd } = division
  const later = {
    matter,
    isStart: false,
    isEnd,
    start: { page: start.page },
    anchors: [],
    hasTitleBlock: false,
    heading: undefined,
  }
  return { section, rest: { ...later, blocks: blocks.slice(fitting) } }
}
