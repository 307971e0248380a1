import type { Direction } from '@markset/core/document/model'
import { mixColors, type Color } from '@markset/core/graphics/color'
import type { Graphic } from '@markset/core/graphics/graphic'
import { gradientInk } from '@markset/core/paint/background'
import type { PaintPage } from '@markset/core/paint/paint-page'
import { blockDirection, documentDirection } from '@markset/core/text/direction'
import type { TextLine } from '@markset/core/text/paragraph-model'
import { prepareParagraph } from '@markset/core/text/prepare-paragraph'
import type { Shaper } from '@markset/core/text/shaper'
import type { FontSpec } from '@markset/core/theme/values/font-spec'
import { resolveStyles } from '@markset/core/theme/styles'
import type { CompleteTheme } from '@markset/core/theme/theme'

export interface CardText {
  readonly title: string
  readonly description?: string
  readonly siteTitle?: string
  readonly domain?: string
}

const WIDTH = 1200
const HEIGHT = 630
const MARGIN = { top: 64, right: 88, bottom: 64, left: 88 }
const TEXT_WIDTH = WIDTH - MARGIN.left - MARGIN.right
const BAND = 14
const FOOT_HEIGHT = 92
const TITLE_SIZE = 92
const DESCRIPTION_SIZE = 36
const FOOT_SIZE = 28
/** Each try at fitting makes the type this much smaller. */
const STEP = 0.95

interface Look {
  readonly font: FontSpec
  readonly leading: number
  /** In em. */
  readonly tracking?: number
  readonly color: Color
}

interface TextBlock {
  readonly lines: readonly TextLine<undefined>[]
  readonly height: number
  /** The widest word, and the whole text on one line. */
  readonly minWidth: number
  readonly maxWidth: number
  draw(top: number): Graphic[]
}

class Typesetter {
  private readonly shaper: Shaper
  readonly direction: Direction

  constructor(shaper: Shaper, direction: Direction) {
    this.shaper = shaper
    this.direction = direction
  }

  set(
    text: string,
    { leading, tracking = 0, color, ...look }: Look,
    size: number,
    side = 'start',
  ): TextBlock {
    const font = { ...look.font, size }
    const paragraph = prepareParagraph(
      [{ kind: 'text', text, style: { font, letterSpacing: tracking * size }, data: undefined }],
      { font, lineHeight: size * leading, direction: blockDirection(text, this.direction) },
      this.shaper,
    )
    const align = (this.direction === 'ltr') === (side === 'start') ? 'left' : 'right'
    const breakAt = (width: number): TextBlock['lines'] => paragraph.breakLines({ width, align })

    // The narrowest measure that takes no more lines evens them out, and leaves no word alone on the last.
    const lineCount = breakAt(TEXT_WIDTH).length
    let width = TEXT_WIDTH
    for (let cut = TEXT_WIDTH / 4; lineCount > 1 && cut > 4; cut /= 2) {
      if (width - cut >= paragraph.minWidth && breakAt(width - cut).length === lineCount) width -= cut
    }
    const lines = text === '' ? [] : breakAt(width)
    const left = MARGIN.left + (align === 'left' ? 0 : TEXT_WIDTH - width)
    return {
      lines,
      height: lines.reduce((sum, line) => sum + line.ascent + line.descent, 0),
      minWidth: paragraph.minWidth,
      maxWidth: paragraph.maxWidth,
      draw(top) {
        let bottom = top
        return lines.flatMap(({ ascent, descent, pieces }) => {
          const y = bottom + ascent
          bottom = y + descent
          return pieces.flatMap(({ runs }) =>
            runs.map(({ x, run }): Graphic => ({ kind: 'text', x: left + x, y, run, color })),
          )
        })
      },
    }
  }
}

/** Shrinks the title and description until they fit between `top` and `bottom`, and centres them there. */
function drawBody(
  text: CardText,
  looks: Record<'title' | 'description', Look>,
  typesetter: Typesetter,
  bottom: number,
): Graphic[] {
  const top = BAND + MARGIN.top
  let titleSize = TITLE_SIZE
  let descriptionSize = DESCRIPTION_SIZE
  for (;;) {
    const title = typesetter.set(text.title, looks.title, titleSize)
    const description = typesetter.set(text.description ?? '', looks.description, descriptionSize)
    const gap = description.height > 0 ? 0.7 * descriptionSize : 0
    const spare = bottom - top - title.height - gap - description.height
    // A word is broken only when it would otherwise have to be smaller than the description.
    const isCramped =
      (title.minWidth > TEXT_WIDTH || title.lines.length > 2) && titleSize > 1.8 * DESCRIPTION_SIZE
    const breaksWord = title.minWidth > TEXT_WIDTH && titleSize > DESCRIPTION_SIZE
    if (spare >= 0 && !isCramped && !breaksWord) {
      const start = top + 0.45 * spare
      return [...title.draw(start), ...description.draw(start + title.height + gap)]
    }
    // Whichever takes more room gives way, as long as the title stays the larger.
    if (spare < 0 && description.height > title.height) descriptionSize *= STEP
    else titleSize *= STEP
    descriptionSize = Math.min(descriptionSize, 0.72 * titleSize)
  }
}

function drawFoot(
  { siteTitle = '', domain = '' }: CardText,
  looks: Record<'name' | 'domain', Look>,
  typesetter: Typesetter,
): Graphic[] {
  const measure = (text: string, look: Look): number => typesetter.set(text, look, FOOT_SIZE).maxWidth
  const needed = measure(siteTitle, looks.name) + measure(domain, looks.domain) + 2 * FOOT_SIZE
  const size = FOOT_SIZE * Math.min(1, TEXT_WIDTH / needed)
  const top = HEIGHT - MARGIN.bottom - size * looks.name.leading
  const name = typesetter.set(siteTitle, looks.name, size)
  const address = typesetter.set(domain, looks.domain, size, siteTitle ? 'end' : 'start')
  return [...name.draw(top), ...address.draw(top)]
}

/** A sharing card in the theme's fonts and colours. All of its text is on it, however small that must be. */
export function cardPage(text: CardText, theme: CompleteTheme, shaper: Shaper): PaintPage {
  const { colors, headings, body } = resolveStyles(theme)
  const typesetter = new Typesetter(shaper, documentDirection(`${text.title} ${text.description ?? ''}`))
  const heading = headings[1]
  const looks = {
    title: {
      font: heading.font,
      leading: 1.12,
      tracking: typesetter.direction === 'ltr' ? -0.02 : 0,
      color: heading.color,
    },
    description: { font: body.font, leading: 1.38, color: mixColors(colors.mutedText, colors.text, 0.25) },
    name: { font: { ...heading.font, weight: 700 }, leading: 1.2, color: colors.link },
    domain: { font: body.font, leading: 1.2, color: colors.mutedText },
  }

  const whole = { kind: 'rect', x: 0, y: 0, width: WIDTH, height: HEIGHT } as const
  const { backgroundGradient } = theme.colors
  const glow = [0.13, 0].map((alpha, offset) => ({ offset, color: { ...colors.link, alpha } }))
  const corner = [typesetter.direction === 'ltr' ? WIDTH : 0, 0] as const
  const hasFoot = Boolean(text.siteTitle ?? text.domain)
  const bottom = HEIGHT - MARGIN.bottom - (hasFoot ? FOOT_HEIGHT : 0)
  const rule = { ...whole, x: MARGIN.left, y: bottom + 0.33 * FOOT_HEIGHT, width: TEXT_WIDTH, height: 2 }
  const graphics: Graphic[] = [
    // Opaque even in a transparent theme: each network would put a colour of its own behind the card.
    { ...whole, fill: colors.page },
    backgroundGradient
      ? { ...whole, fill: gradientInk(backgroundGradient, WIDTH, HEIGHT) }
      : { ...whole, fill: { kind: 'radial', center: corner, radius: 0.75 * WIDTH, stops: glow } },
    { ...whole, height: BAND, fill: colors.link },
    ...drawBody(text, looks, typesetter, bottom),
    ...(hasFoot
      ? [
          { ...rule, y: Math.round(rule.y), fill: { ...colors.text, alpha: 0.12 } },
          ...drawFoot(text, looks, typesetter),
        ]
      : []),
  ]
  const items = graphics.map((graphic) => ({ kind: 'graphic', graphic }) as const)
  return { index: 0, width: WIDTH, height: HEIGHT, margin: MARGIN, items }
}
