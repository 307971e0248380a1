import type { Steps } from '../../diagnostics/steps.ts'
import type { Warn } from '../../diagnostics/warning.ts'
import type { Block } from '../../document/model.ts'
import { plainText } from '../../document/walk.ts'
import { flowHeight, type Flow } from '../flow/flow.ts'
import type { Division } from './divisions.ts'
import type { Section } from './section.ts'

/** Text any smaller than the last could not be read from the back of a room. */
const SCALES = [1, 0.94, 0.88, 0.82, 0.76, 0.7, 0.65, 0.6, 0.55, 0.5]
const TITLE_SCALES = [1.3, 1.15, ...SCALES]
/** Of the slide's height. Pictures give way before the text does. */
const PICTURE_SHARES = [1, 0.88, 0.78, 0.68, 0.58, 0.48]
/** The shares of spare height that go above. The eye takes a little over the middle for the middle. */
const SINK = { whole: 0.45, underHeading: 0.35 }
const LONGEST_SUBTITLE = 100
const MOST_SUBTITLES = 4

export interface SlideFitting {
  readonly warn: Warn
  /** `isFirst` if it would be the first page of the document. */
  readonly fitsOnePage: (section: Section, isFirst?: boolean) => boolean
}

/** `drop` is extra space under the slide's heading. */
export type SlideSetter = (scale: number, pictureShare: number, drop?: number) => Steps<Section>

/**
 * Shrinks a slide until it fits. Its heading stays at the top, and the rest is centred in the room below. `height`
 * is that of the page's text area.
 */
export function* layoutSlide(
  slide: Division,
  layoutAt: SlideSetter,
  height: number,
  { fitsOnePage, warn }: SlideFitting,
): Steps<Section> {
  const isTitle = isTitleSlide(slide)
  const fitted = yield* largestThatFits(isTitle ? TITLE_SCALES : SCALES, layoutAt, fitsOnePage)
  if (!fitted) return yield* runningOn(slide, layoutAt, warn)
  const { section, scale, pictureShare } = fitted
  if (section.columns > 1) return { ...section, sink: isTitle ? SINK.whole : 0 }
  if (isTitle || !opensWithHeading(slide)) return { ...section, sink: SINK.whole }
  const spare = height / scale - flowHeight(section.flow)
  const lowered = spare > 0 ? yield* layoutAt(scale, pictureShare, spare * SINK.underHeading) : section
  return fitsOnePage(lowered) ? lowered : section
}

/** A slide that its own CSS lays out. `zoom` takes it from the size that it was designed at to that of the page. */
export function* layoutStyledSlide(
  slide: Division,
  layoutAt: SlideSetter,
  zoom: number,
  { fitsOnePage, warn }: SlideFitting,
): Steps<Section> {
  const zoomed: SlideSetter = (scale, pictureShare) => layoutAt(scale * zoom, pictureShare)
  const fitted = yield* largestThatFits(SCALES, zoomed, fitsOnePage)
  if (!fitted) return yield* runningOn(slide, zoomed, warn)
  if (fitted.scale < 1) {
    warn({
      code: 'slide-shrunk',
      message: `this slide is too full, so it is set at ${Math.round(fitted.scale * 100)}% of its size`,
      hint: 'shorten it, or divide it with ---',
      ...slide.blocks[0]?.place,
    })
  }
  return fitted.section
}

function* largestThatFits(
  scales: readonly number[],
  layoutAt: SlideSetter,
  fitsOnePage: SlideFitting['fitsOnePage'],
): Steps<{ section: Section; scale: number; pictureShare: number } | undefined> {
  for (const scale of scales) {
    for (const pictureShare of PICTURE_SHARES) {
      const section = yield* layoutAt(scale, pictureShare)
      if (fitsOnePage(section)) return { section, scale, pictureShare }
      if (!hasLargePicture(section.flow)) break
    }
  }
  return undefined
}

function hasLargePicture(flow: Flow): boolean {
  return flow.some(({ elastic, grid }) => elastic || grid?.cells.some((cell) => hasLargePicture(cell.flow)))
}

function runningOn({ heading, blocks }: Division, layoutAt: SlideSetter, warn: Warn): Steps<Section> {
  warn({
    code: 'slide-overflow',
    message: 'this slide is too full even at its smallest size, so it continues on the next',
    hint: 'divide it with ---',
    ...(heading ?? blocks[0])?.place,
  })
  return layoutAt(SCALES.at(-1)!, 1)
}

function opensWithHeading({ heading, blocks }: Division): boolean {
  return heading !== undefined || blocks[0]?.type === 'heading'
}

/** A heading alone, or a top heading over a few short lines. */
function isTitleSlide({ heading, blocks }: Division): boolean {
  if (!heading) return blocks.length === 1 && blocks[0]?.type === 'heading'
  const isSubtitle = (block: Block): boolean =>
    (block.type === 'paragraph' || block.type === 'heading') &&
    plainText(block.children).length <= LONGEST_SUBTITLE &&
    !block.children.some(({ type }) => type === 'image')
  return blocks.length <= MOST_SUBTITLES && blocks.every(isSubtitle)
}
