import { nearest } from '../diagnostics/nearest.ts'
import type { Warn } from '../diagnostics/warning.ts'
import { SLOT_FIELDS } from '../document/furniture/template.ts'
import type { Running, Slots } from '../theme/overrides.ts'
import type { Design, FirmSettings } from './design.ts'
import { NO_SLOTS, type FullSettings } from './merge-settings.ts'

/** What a style sheet puts in the margins of pages. */
export interface MarginBoxes {
  readonly printPage: boolean
  readonly inFooter: readonly (keyof Slots)[]
}

type Furniture = Pick<
  Design,
  'header' | 'footer' | 'bareFirstPage' | 'countFrom' | 'firstPageNumber' | 'chapterStart' | 'pageBackground'
>

const PLACEHOLDERS: readonly string[] = SLOT_FIELDS

const templatesOf = ({ left, center, right }: Slots): string => `${left} ${center} ${right}`

function withPageNumber(footer: Running, header: Running, boxes: MarginBoxes | undefined): Running {
  const isNumbered = (one: Running): boolean =>
    templatesOf(one).includes('{page}') || /\{page\}|\bpageNumber\b/.test(one.html ?? '')
  if (boxes?.printPage || isNumbered(header) || isNumbered(footer)) return footer
  const empty = (['center', 'right', 'left'] as const).filter((slot) => footer[slot] === '')
  const free = empty.find((slot) => !boxes?.inFooter.includes(slot)) ?? empty[0]
  return free ? { ...footer, [free]: '{page}' } : { ...footer, right: `${footer.right} · {page}` }
}

function warnOfPlaceholders(name: string, slots: Slots, warn: Warn): void {
  for (const [typed, word = ''] of templatesOf(slots).matchAll(/\{(\w+)\}/g)) {
    if (PLACEHOLDERS.includes(word)) continue
    const meant = nearest(word, PLACEHOLDERS)
    warn({
      code: 'invalid-setting',
      message: `the ${name} has an unknown placeholder ${typed}, which prints as typed`,
      hint: meant ? `did you mean {${meant}}?` : `the placeholders are {${PLACEHOLDERS.join('}, {')}}`,
    })
  }
}

export function resolveFurniture(
  settings: FullSettings,
  boxes: MarginBoxes | undefined,
  warn: Warn,
): Furniture {
  const running = (name: 'header' | 'footer'): Running => {
    const { html, ...slots } = { ...NO_SLOTS, ...settings[name] }
    warnOfPlaceholders(name, slots, warn)
    return { ...slots, ...(html && { html }) }
  }
  const [header, footer] = [running('header'), running('footer')]
  const { bareFirstPage = false, countFrom, firstPageNumber, chapterStart = 'continue' } = settings
  return {
    header,
    footer: settings.pageNumbers ? withPageNumber(footer, header, boxes) : footer,
    bareFirstPage,
    countFrom,
    firstPageNumber,
    chapterStart,
    pageBackground: { fit: 'cover', ...settings.pageBackground },
  }
}

/** `stated` is what the front matter and the caller set. */
export function firmSettings(stated: FullSettings): FirmSettings {
  const { page, colors } = stated.theme ?? {}
  const margins = { ...page?.margin, ...stated.margin }
  return {
    size: (stated.pageSize ?? page?.width ?? page?.height) !== undefined,
    orientation: stated.orientation,
    margins: (['top', 'right', 'bottom', 'left'] as const).filter((side) => margins[side] !== undefined),
    header: stated.header !== undefined,
    footer: stated.footer !== undefined,
    noPageNumbers: stated.pageNumbers === false,
    background: colors?.background !== undefined,
  }
}
