import { limitsWith } from '../diagnostics/limits.ts'
import type { Place, Warn } from '../diagnostics/warning.ts'
import { buildTheme, pageSizeOf } from './build-theme.ts'
import { builtInOverrides } from '../theme/building/built-in-themes.ts'
import { checkSettings } from './schema/check-settings.ts'
import type { Design, Metadata, StyleSource } from './design.ts'
import type { LookSettings, ThemeOverrides } from '../theme/overrides.ts'
import { frontMatterSettings, OPTIONS_KEY, type FrontMatter } from './front-matter-settings.ts'
import { labelsFor } from './labels.ts'
import { inksForNewPage, mergeOverrides, overrideBuiltIn } from '../theme/building/merge-overrides.ts'
import { mergeSettings, spellOut, yieldTo, type FullSettings } from './merge-settings.ts'
import { firmSettings, resolveFurniture, type MarginBoxes } from './page-furniture.ts'
import { mdToPdfSettings } from './md-to-pdf/from-front-matter.ts'
import { readPageRanges } from './page-ranges.ts'
import { optionsSchema } from './schema/settings-schema.ts'
import type { MetadataSettings, Settings, SettingsLayer } from './settings.ts'
import { withPlainLineHeights } from '../theme/building/theme-lengths.ts'

export interface DesignSources {
  readonly config?: SettingsLayer
  readonly frontMatter?: FrontMatter
  /** A caller's whole options, unchecked. */
  readonly options: Settings
  /** What the document's content calls for. Every other source is stronger. */
  readonly implied?: LookSettings
  /** What its style sheets say of the page. Front matter and options are stronger. */
  readonly styled?: Settings
  readonly marginBoxes?: MarginBoxes
  /** The page that they ask for, in px, whether it is granted or not. */
  readonly styledSize?: Design['slideSize']
  /** For generated words, where no source sets `lang`. */
  readonly guessedLang?: string
  readonly warn: Warn
}

/** The host's own business, and not data that can be copied. */
const HOST_KEYS = [
  'fonts',
  'painter',
  'remarkPlugins',
  'resolveResource',
  'signal',
  'onWarning',
  'onProgress',
]

/** What the configuration, the front matter and the caller each set, weakest first. */
function layersOf({ config, frontMatter, options, warn }: DesignSources): [Settings, Settings[], Settings] {
  const checked = Object.entries(checkSettings(optionsSchema, options))
  const own: Settings = Object.fromEntries(checked.filter(([key]) => !HOST_KEYS.includes(key)))
  const ignored = own.ignoreFrontMatter ?? config?.settings.ignoreFrontMatter
  const configured = config?.settings ?? {}
  if (!frontMatter || ignored) return [configured, [], own]
  const document = frontMatterSettings(frontMatter, warn)
  const dialect = [configured, ...document, own].findLast((layer) => layer.dialect)?.dialect
  const foreign = dialect === 'none' ? undefined : mdToPdfSettings(frontMatter, warn)
  if (!foreign) return [configured, document, own]
  return [mergeSettings([configured, foreign.beneathCss]), document.toSpliced(-1, 0, foreign.settings), own]
}

/** Everything that the user has set, merged, before any theme or default. */
export function chosenSettings(
  sources: DesignSources,
  [config, document, own] = layersOf(sources),
): FullSettings {
  return mergeSettings([config, ...(sources.styled ? [sources.styled] : []), ...document, own])
}

/** Style sheets add up, where other settings replace each other. */
function styleSourcesOf(
  { stylesheet = [], css }: Settings,
  placeOf?: (key: string) => Place | undefined,
): StyleSource[] {
  const files = [stylesheet].flat().map((path) => ({ path, place: placeOf?.('stylesheet') }))
  return css ? [...files, { css, place: placeOf?.('css') }] : files
}

/** Puts the named theme under the user's settings. It is the weakest, whichever source named it. */
function underTheme(
  chosen: FullSettings,
  { config, implied }: DesignSources,
): [FullSettings, ThemeOverrides] {
  const { theme: { extends: name = 'default', ...own } = {}, ...options } = chosen
  const file = config?.themes && Object.hasOwn(config.themes, name) ? config.themes[name] : undefined
  const builtIn = builtInOverrides(file ? (file.extends ?? 'default') : name)
  const aboveFile = mergeSettings([own.settings ?? {}, options])
  const aboveBuiltIn = mergeSettings([file?.settings ?? {}, aboveFile])
  const custom = mergeOverrides(yieldTo(withPlainLineHeights(file ?? {}), aboveFile), own)
  const colors = { ...custom.colors, ...inksForNewPage(builtIn, custom) }
  return [
    mergeSettings([implied ?? {}, config?.defaults ?? {}, builtIn.settings ?? {}, aboveBuiltIn]),
    overrideBuiltIn(yieldTo(builtIn, spellOut(aboveBuiltIn)), { ...custom, colors }),
  ]
}

function resolveMetadata({
  author = [],
  keywords = [],
  date,
  lang,
  dir,
  ...text
}: MetadataSettings): Metadata {
  const filled = (items: readonly string[]): string[] => items.map((item) => item.trim()).filter(Boolean)
  return {
    ...text,
    authors: filled([author].flat()),
    keywords: filled(typeof keywords === 'string' ? keywords.split(/[,;]/) : keywords),
    ...(typeof date === 'string' && { date }),
    ...(lang && { lang: lang.replaceAll('_', '-') }),
    ...(dir && dir !== 'auto' && { dir }),
  }
}

/** A whole theme, such as `mergeTheme` gives, brings the card's size along. */
function warnOfLostPageSize({ pageSize, theme }: FullSettings, warn: Warn): void {
  if (!pageSize || pageSize === 'card' || !theme?.page?.width || !theme.page.height) return
  warn({
    code: 'invalid-setting',
    message: 'the page has the width and height of theme.page, not those of pageSize',
    hint: 'give only the values to change, as in { extends: "nord", colors: { link: "teal" } }',
  })
}

/** The strongest source that can have shaped the page. Options have no place. */
function placeOfPageSettings({ options, frontMatter, config }: DesignSources): Place {
  if (options.pageSize ?? options.margin ?? options.fontSize ?? options.columns) return {}
  const key = [OPTIONS_KEY, 'pdf_options'].find((one) => frontMatter?.data[one])
  return frontMatter && key ? frontMatter.placeOf([key]) : { file: config?.file }
}

/** Checks and merges every source of settings, and fills in the defaults. */
export function resolveDesign(sources: DesignSources): Design {
  const layers = layersOf(sources)
  const chosen = chosenSettings(sources, layers)
  const [settings, overrides] = underTheme(chosen, sources)
  const metadata = resolveMetadata(settings.metadata ?? {})
  const furniture = resolveFurniture(settings, sources.marginBoxes, sources.warn)
  warnOfLostPageSize(chosen, sources.warn)
  const { documentStyles = true, bodyClass = [] } = settings
  const [config, document, own] = layers
  const documentSheets = (layer: Settings): StyleSource[] =>
    styleSourcesOf(layer, (key) =>
      sources.frontMatter?.placeOf(layer === document.at(-1) ? [OPTIONS_KEY, key] : [key]),
    )
  return {
    format: settings.format ?? 'png',
    flavor: settings.flavor ?? 'extended',
    breaks: settings.breaks ?? false,
    theme: buildTheme(settings, overrides, () => placeOfPageSettings(sources)),
    slides: pageSizeOf(settings) === 'slide' || !!sources.config?.isDeck,
    ...(sources.config?.isDeck && { slideSize: sources.styledSize }),
    singlePage: settings.singlePage ?? false,
    zoom: settings.zoom ?? 1,
    ...(settings.pageRanges && { pageRanges: readPageRanges(settings.pageRanges) }),
    scale: settings.scale ?? 2,
    quality: settings.quality ?? 0.9,
    images: settings.images ?? {},
    codeHighlighting: { lineNumbers: false, ...settings.codeHighlighting },
    toc: { enabled: false, depth: 3, ...settings.toc },
    titlePage: { enabled: false, ...settings.titlePage },
    titleBlock: settings.titleBlock ?? (settings.columns ?? 1) > 1,
    ...furniture,
    firm: firmSettings(mergeSettings([...document, own])),
    twoSided: settings.twoSided ?? false,
    romanFolios: settings.romanFolios ?? false,
    ...(settings.watermark && { watermark: settings.watermark }),
    numberHeadings: settings.numberHeadings ?? false,
    metadata,
    labels: { ...labelsFor(metadata.lang ?? sources.guessedLang), ...settings.labels },
    justify: settings.justify ?? false,
    hyphenate: settings.hyphenate ?? settings.justify ?? false,
    smartPunctuation: settings.smartPunctuation ?? false,
    columns: settings.columns ?? 1,
    styleSources: [
      ...styleSourcesOf(config),
      ...(documentStyles ? document.flatMap(documentSheets) : []),
      ...styleSourcesOf(own),
    ],
    documentStyles,
    bodyClasses: [bodyClass].flat(),
    pdfStandards: [...new Set([settings.pdfStandard ?? []].flat())],
    limits: limitsWith(settings.limits),
  }
}
