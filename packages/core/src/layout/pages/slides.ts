import type { Steps } from '../../diagnostics/steps.ts'
import type { Warn } from '../../diagnostics/warning.ts'
import type { Block } from '../../document/model.ts'
import { plainText } from '../../document/walk.ts'
import type { Division } from './divisions.ts'
import type { Section } from './section.ts'

/** Smaller text could not be read from the back of a room. */
const SMALLEST_SLIDE_SCALE = 0.6
const SCALES = [1, 0.94, 0.88, 0.82, 0.76, 0.7, 0.65, SMALLEST_SLIDE_SCALE]
/** Of the slide's height. Pictures give way before the text does. */
const PICTURE_SHARES = [1, 0.88, 0.78, 0.68, 0.58, 0.48]
const TITLE_SLIDE_SINK = 0.45
const LONGEST_SUBTITLE = 100
const MOST_SUBTITLES = 4

export interface SlideFitting {
  readonly warn: Warn
  /** `isFirst` if it would be the first page of the document. */
  readonly fitsOnePage: (section: Section, isFirst?: boolean) => boolean
}

/** Shrinks a slide until it fits. One that is too full even at the floor continues on further pages. */
export function* layoutSlide(
  slide: Division,
  layoutAt: (scale: number, pictureShare: number) => Steps<Section>,
  { fitsOnePage, warn }: SlideFitting,
): Steps<Section> {
  const sink = isTitleSlide(slide) ? TITLE_SLIDE_SINK : 0
  for (const scale of SCALES) {
    for (const pictureShare of PICTURE_SHARES) {
      const section = yield* layoutAt(scale, pictureShare)
      if (fitsOnePage(section)) return { ...section, sink }
      if (!section.flow.some((slice) => slice.elastic)) break
    }
  }
  warn({
    code: 'slide-overflow',
    message: 'this slide is too full even at its smallest size, so it continues on the next',
    hint: 'divide it with ---',
    ...(slide.heading ?? slide.blocks[0])?.place,
  })
  return yield* layoutAt(SMALLEST_SLIDE_SCALE, 1)
}

/** A heading alone, or a top heading over a few short lines. */
function isTitleSlide({ heading, blocks }: Division): boolean {
  if (!heading) return blocks.length === 1 && blocks[0]?.type === 'heading'
  const isSubtitle = (block: Block): boolean =>
    (block.type === 'paragraph' || block.type === 'heading') &&
    plainText(block.children).length <= LONGEST_SUBTITLE
  return blocks.length <= MOST_SUBTITLES && blocks.every(isSubtitle)
}
