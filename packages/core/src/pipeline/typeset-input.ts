import type { Resources } from '../assets/resources.ts'
import { MarksetError, throwIfAborted } from '../diagnostics/markset-error.ts'
import type { Place, Warn, Warning } from '../diagnostics/warning.ts'
import { readDocument, type ReadOptions } from '../document/read-document.ts'
import type { HostFrame } from '../layout/pages/page-geometry.ts'
import type { Design } from '../settings/design.ts'
import { resolveDesign } from '../settings/resolve-design.ts'
import type { Settings } from '../settings/settings.ts'
import { documentDirection } from '../text/direction.ts'
import { guessLanguage } from '../text/language.ts'
import { impliedSettings } from './implied-settings.ts'
import { readFurniture } from './pages/read-furniture.ts'
import type { ReadPiece } from './pages/read-slots.ts'
import type { FontRequest, Platform } from './platform.ts'
import {
  errorAsWritten,
  readProject,
  type ProjectInput,
  type ProjectRequest,
} from './project/read-project.ts'
import { checkRasterSize, isRasterized } from './raster-size.ts'
import { groundTheme } from './styles/ground-theme.ts'
import type { SheetRequest, SheetStyling } from './styles/sheet-styling.ts'
import { styleBasis } from './styles/style-basis.ts'
import { typeset, type Typeset } from './typeset.ts'

/** The options that mean the same on every platform. */
export interface PipelineOptions extends Settings {
  remarkPlugins?: ReadOptions['remarkPlugins']
  signal?: AbortSignal
  onWarning?: (warning: Warning) => void
}

export interface Request extends ProjectRequest {
  readonly options: PipelineOptions
  readonly frame?: HostFrame
  /** Hears of each file that has been parsed. Typesetting follows the last. */
  readonly onRead?: (done: number, total: number) => void
}

export interface TypesetInput extends Typeset {
  readonly design: Design
}

const SILENT: Warn = () => {}

/** Everything up to the back ends: settings, parsing, fonts, assets, layout and pagination. */
export async function typesetInput(request: Request, platform: Platform): Promise<TypesetInput> {
  const { options, config } = request
  // This checks the options. It also gives the limits, which nothing in the document can change.
  const { limits, flavor } = resolveDesign({ config, options, warn: SILENT })
  throwIfAborted(options.signal)
  const resources = platform.openResources(limits)
  const warn: Warn = (warning) => options.onWarning?.(warning)
  const project = await readProject(request, { resources, limits, isExtended: flavor === 'extended', warn })
  try {
    return await typesetProject(project, request, { ...platform, resources })
  } catch (error) {
    throw errorAsWritten(error, project)
  }
}

async function typesetProject(
  project: ProjectInput,
  { options, frame, onRead }: Request,
  platform: Platform & { readonly resources: Resources },
): Promise<TypesetInput> {
  const { sources, frontMatter, config } = project
  const { signal, remarkPlugins } = options
  const notify: Warn = (warning) => options.onWarning?.(project.asWritten(warning))
  const file = sources[0]?.path
  const sample = sources.map(({ markdown }) => markdown).join('\n')
  const settings = { config, frontMatter, options, guessedLang: guessLanguage(sample) }
  const stated = resolveDesign({ ...settings, warn: notify })
  const checkSize = (design: Design): void => {
    if (!frame && !design.singlePage && isRasterized(design, 'painter' in options && !!options.painter))
      checkRasterSize(design.theme.page, design)
  }
  checkSize(stated)

  const { limits } = stated
  const warn = withinStandards(stated, notify)
  const lang = stated.metadata.lang ?? settings.guessedLang
  const work = { limits, warn, signal, pause: platform.pause }
  const { resources } = platform
  const isRtl = (): boolean => (stated.metadata.dir ?? documentDirection(sample)) === 'rtl'
  const familyPlaces = new Map<string, Place>()
  const fontRequest = { lang: stated.metadata.lang, sample, warn, familyPlaces }
  const stylingFor =
    (
      design: Design,
      own: Pick<SheetRequest, 'warn' | 'restyle' | 'reading'>,
      keep: (made: SheetStyling) => void,
    ): ReadOptions['findStyling'] =>
    async (found) => {
      const elements = design.documentStyles ? found.sheets : []
      const hasSheets = elements.length + design.styleSources.length > 0 || own.reading !== undefined
      if (!hasSheets && !found.isStyled) return undefined
      const rtl = isRtl()
      if (!hasSheets) return { basis: styleBasis(design, frame, rtl, false), familyPlaces }
      const { sheetStyling } = await import('./styles/sheet-styling.ts')
      const made = await sheetStyling(elements, {
        ...own,
        design,
        frame,
        rtl,
        lang,
        platform,
        resources,
        limits,
      })
      keep(made)
      return { ...made, familyPlaces }
    }
  let styling: SheetStyling | undefined
  const restyle: SheetRequest['restyle'] = (page) => resolveDesign({ ...settings, ...page, warn: SILENT })
  const findStyling = stylingFor(stated, { warn, restyle, reading: project.deck }, (made) => (styling = made))
  const [usualShaper, document] = await Promise.all([
    platform.openFonts(fontRequest),
    readDocument(stated.slides ? await forAudience(project, warn) : sources, {
      ...work,
      flavor: stated.flavor,
      breaks: stated.breaks,
      smartPunctuation: stated.smartPunctuation,
      needsTitle: !stated.titlePage.enabled && !stated.titleBlock && !stated.slides,
      remarkPlugins,
      onRead: (count) => onRead?.(count, sources.length),
      findStyling,
      lang,
    }),
  ])

  project.finish()
  const implied = await impliedSettings(document, sources, stated, frontMatter)
  const theme = groundTheme(document.css?.canvas?.['background-color'], stated)
  const page = styling?.pageSources
  const styled = theme ? { ...page?.styled, theme } : page?.styled
  const design =
    (implied ?? styled) ? resolveDesign({ ...settings, ...page, implied, styled, warn: SILENT }) : stated
  checkSize(design)
  const declares = [styling?.fonts?.(document, sample)]
  // A header's HTML has its own style sheets and none of the document's, as in a browser.
  const read: ReadPiece = async (markdown, { isHtml, warn }) => {
    let fonts: SheetStyling['fonts']
    const own = { ...design, styleSources: [], documentStyles: isHtml }
    const piece = await readDocument([{ markdown, path: file }], {
      ...work,
      warn,
      flavor: 'extended',
      breaks: false,
      smartPunctuation: false,
      findStyling: stylingFor(own, { warn }, (made) => (fonts = made.fonts)),
    })
    declares.push(fonts?.(piece, sample))
    return piece
  }
  const furniture = frame ? undefined : await readFurniture(document, { design, styling, file, read, warn })
  const declare = joinDeclared(declares)
  const shaper = declare ? await platform.openFonts({ ...fontRequest, declare }) : usualShaper
  const { decoders, tokenize, today } = platform
  const assets = { ...work, shaper, decoders, tokenize, resources }
  const result = await typeset(document, { ...assets, design, furniture, sample, lang, file, frame, today })
  const { maxDpi } = design.images
  if (!maxDpi || isRasterized(design, false)) return { ...result, design }
  const { downsampleImages } = await import('./downsample-images.ts')
  return { ...result, design, document: await downsampleImages(result.document, maxDpi, platform) }
}

async function forAudience({ sources, deck }: ProjectInput, warn: Warn): Promise<ProjectInput['sources']> {
  const { withoutSpeakerNotes } = await import('./speaker-notes.ts')
  return sources.map((source) => withoutSpeakerNotes(source, deck !== undefined, warn))
}

function joinDeclared(all: readonly FontRequest['declare'][]): FontRequest['declare'] {
  const declares = all.filter((declare) => declare !== undefined)
  if (declares.length === 0) return undefined
  return async (library) => {
    const fonts = []
    for (const declare of declares) fonts.push(await declare(library))
    return {
      entries: fonts.flatMap(({ entries }) => entries),
      families: fonts.flatMap(({ families }) => families),
    }
  }
}

/** No PDF standard allows the box that stands for a missing glyph, so there its warning is an error. */
function withinStandards({ format, pdfStandards }: Design, warn: Warn): Warn {
  if (format !== 'pdf' || pdfStandards.length === 0) return warn
  return (warning) => {
    if (warning.code !== 'missing-glyph') return warn(warning)
    const reason = `${warning.message}, so the PDF cannot conform to ${pdfStandards.join(' and ')}`
    throw new MarksetError('not-conformant', reason, { hint: warning.hint, place: warning })
  }
}
