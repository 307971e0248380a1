import type { LookSettings, PageBackground, Running, Slots, ThemeOverrides } from '../theme/overrides.ts'
import { toPx } from '../theme/values/length.ts'
import { mergeOverrides, mergeTables } from '../theme/building/merge-overrides.ts'
import { marginSides } from '../theme/building/page-size.ts'
import { formatFont, readFamilies, readFont } from '../theme/values/parse-font.ts'
import type { Settings } from './settings.ts'
import { fixedBodySize, mapStyles, withPlainLineHeights, zoomTheme } from '../theme/building/theme-lengths.ts'

type TableOf<Value> = Extract<Value, object>

/** Settings with each short form spelt out, so that two sources can merge key by key. */
export interface FullSettings extends Omit<
  Settings,
  'theme' | 'margin' | 'toc' | 'titlePage' | 'header' | 'footer' | 'pageBackground' | 'lang' | 'dir'
> {
  theme?: ThemeOverrides
  margin?: ReturnType<typeof marginSides>
  toc?: TableOf<Settings['toc']>
  titlePage?: TableOf<Settings['titlePage']>
  header?: Partial<Running>
  footer?: Partial<Running>
  pageBackground?: PageBackground
}

export const NO_SLOTS: Slots = { left: '', center: '', right: '' }

function fullSlots(slots: Settings['header']): Partial<Running> | undefined {
  if (slots === false) return { ...NO_SLOTS, html: '' }
  return typeof slots === 'string' ? { center: slots } : slots
}

function fullBackground(background: Settings['pageBackground']): PageBackground | undefined {
  if (background === false) return { image: false, firstPage: false }
  return typeof background === 'string' ? { image: background } : background
}

function fullSwitch<Table extends object>(value: boolean | Table | undefined): Table | undefined {
  if (value === undefined) return undefined
  return (typeof value === 'boolean' ? { enabled: value } : { enabled: true, ...value }) as Table
}

export function spellOut(settings: Settings): FullSettings {
  const { theme, margin, toc, titlePage, header, footer, pageBackground, lang, dir, metadata, ...rest } =
    settings
  const full: FullSettings = {
    ...rest,
    theme: typeof theme === 'string' ? { extends: theme } : theme && withPlainLineHeights(theme),
    margin: margin === undefined ? undefined : marginSides(margin),
    toc: fullSwitch(toc),
    titlePage: fullSwitch(titlePage),
    header: fullSlots(header),
    footer: fullSlots(footer),
    pageBackground: fullBackground(pageBackground),
    metadata: { ...metadata, ...(lang && { lang }), ...(dir && { dir }) },
  }
  // Cloning would turn TOML's own kind of date into a plain one, and lose its time zone.
  const date = metadata?.date
  if (date instanceof Date) full.metadata = { ...full.metadata, date: date.toISOString().slice(0, 10) }
  return full
}

export function withFamilies(theme: ThemeOverrides, { font, codeFont }: LookSettings): ThemeOverrides {
  return mapStyles(theme, (style, name) => {
    const families = readFamilies((name === 'code' ? codeFont : font) ?? '')
    const shorthand = readFont(style.font ?? '')
    return families && shorthand ? { ...style, font: formatFont({ ...shorthand, families }) } : style
  })
}

/** A theme, less what the options of a stronger source decide: `--margin` beats a file's `page.margin`. */
export function yieldTo(theme: ThemeOverrides, options: FullSettings): ThemeOverrides {
  const body = fixedBodySize(theme)
  const zoom = body && options.fontSize !== undefined ? toPx(options.fontSize, body) / body : 1
  const yielded = withFamilies(zoomTheme(theme, zoom), options)
  if (!theme.page) return yielded
  const { margin = {}, ...size } = theme.page
  const kept = Object.entries(margin).filter(([side]) => !(side in (options.margin ?? {})))
  const wide = toPx(size.width ?? NaN, 0) > toPx(size.height ?? NaN, 0)
  const turn = size.width && size.height && options.orientation === (wide ? 'portrait' : 'landscape')
  const page = {
    ...(!options.pageSize && (turn ? { width: size.height, height: size.width } : size)),
    ...(kept.length > 0 && { margin: Object.fromEntries(kept) }),
  }
  return { ...yielded, page }
}

/** Merges sources of settings, weakest first. */
export function mergeSettings(sources: readonly Settings[]): FullSettings {
  return sources.map(spellOut).reduce<FullSettings>(({ theme: under, ...weaker }, { theme, ...stronger }) => {
    const merged = mergeTables(weaker, stronger)
    if (!under && !theme) return merged
    return { ...merged, theme: mergeOverrides(yieldTo(under ?? {}, stronger), theme ?? {}) }
  }, {})
}
