import type { StyleBasis } from '../../document/styling/element-defaults.ts'
import { formatColor, isDark } from '../../graphics/color.ts'
import { CALLOUT_TITLE_SIZE } from '../../layout/containers/containers.ts'
import { pageGeometry, type HostFrame } from '../../layout/pages/page-geometry.ts'
import { inlineCodeScale } from '../../layout/prose/inline-look.ts'
import type { Design } from '../../settings/design.ts'
import { resolveStyles, type TextLook } from '../../theme/styles.ts'

/** The size of text in a browser, which a README's `style` attributes were written beside. */
const SCREEN_TEXT_SIZE = 16
/** Body text that is larger than this is for a card or a slide. */
const LARGEST_PAPER_TEXT = 24

export function styleBasis(
  design: Design,
  frame: HostFrame | undefined,
  rtl: boolean,
  hasSheets: boolean,
): StyleBasis {
  const styles = resolveStyles(design.theme)
  const { body, headings } = styles
  const { size: em, families } = body.font
  const { contentWidth: width, contentHeight } = pageGeometry(design, styles, frame)
  const share = ({ font }: TextLook): number => font.size / em
  const { page } = design.theme
  return {
    root: {
      em,
      rem: em,
      medium: em,
      // A sheet is written for the page that it is used on. A lone attribute must keep up with the text around it.
      fontZoom: !hasSheets && em > LARGEST_PAPER_TEXT ? em / SCREEN_TEXT_SIZE : 1,
      lineHeight: body.lineHeight,
      viewport: {
        width: width / design.zoom,
        height:
          (design.singlePage ? page.height - page.margin.top - page.margin.bottom : contentHeight) /
          design.zoom,
      },
      color: formatColor(body.color),
      dark: isDark(styles.colors.page),
      rtl,
    },
    families,
    codeFamilies: styles.code.font.families,
    sizes: {
      ...Object.fromEntries(Object.entries(headings).map(([level, look]) => [`h${level}`, share(look)])),
      pre: share(styles.code),
      table: share(styles.table),
      figcaption: share(styles.caption),
      footnote: share(styles.footnote),
      summary: CALLOUT_TITLE_SIZE,
      code: inlineCodeScale(styles, false),
      headingCode: inlineCodeScale(styles, true),
      sup: styles.blocks.script.scale,
    },
  }
}
