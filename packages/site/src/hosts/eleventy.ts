import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { withoutFrontMatter } from '@markset/core/document/front-matter'
import { cleanText, countLineEnds } from '@markset/core/document/source'
import { checkOptions, type SiteOptions } from '../options.ts'
import { readText, textAt, valueAt, type PageData } from '../page.ts'
import { decodePath, isInside, normalizeBase, pathFrom } from '../paths.ts'
import type { HostPage, Site } from '../site.ts'
import { downloadLinker } from './download-links.ts'
import { devMiddleware, named, writeAndReport, type Middleware } from './plugin-run.ts'

interface Directories {
  readonly input: string
  readonly output: string
}

interface BuildEvent {
  readonly directories: Directories
  readonly runMode: 'build' | 'watch' | 'serve'
  readonly outputMode: 'fs' | 'json' | 'ndjson'
  readonly incremental: boolean
  readonly results: readonly ({ readonly outputPath?: string | false } | undefined)[]
}

/** The part of Eleventy's `UserConfig` that is used here. */
interface EleventyConfig {
  readonly directories: Directories
  readonly pathPrefix?: string
  readonly logger: { log(message: string): void; warn(message: string): void }
  on(event: string, listener: (event: BuildEvent) => unknown): void
  addGlobalData(name: string, value: unknown): void
  amendLibrary(
    engine: string,
    amend: (library: { render(text: string, data?: PageData): string }) => void,
  ): void
  setServerOptions(options: { middleware: Middleware[] }): void
}

/** What is used of the data cascade. The rest may be large, and is not plain data. */
const USED_DATA = ['title', 'description', 'lang', 'draft', 'pdf', 'order']

function usedData(data: PageData): PageData {
  const used = USED_DATA.map((key) => [key, data[key]] as const)
  const order = valueAt(data, ['eleventyNavigation', 'order'])
  return {
    ...Object.fromEntries(used.filter(([, value]) => ['string', 'number', 'boolean'].includes(typeof value))),
    ...(typeof order === 'number' && { eleventyNavigation: { order } }),
  }
}

/** Where a page comes from and goes to, if it is Markdown that becomes HTML. */
function locate(
  data: PageData,
  { output }: Directories,
): Pick<HostPage, 'file' | 'html' | 'url'> | undefined {
  const [input, written, url] = ['inputPath', 'outputPath', 'url'].map((key) => textAt(data.page, key))
  if (!input?.endsWith('.md') || !written?.endsWith('.html') || !url) return undefined
  return { file: resolve(input), html: pathFrom(resolve(output), resolve(written)), url: decodePath(url) }
}

/** Front matter in JavaScript or JSON is Eleventy's own, and becomes blank lines. */
function frontMatterText(file: string, body: string): string {
  const text = existsSync(file) ? readText(file) : ''
  const head = text.endsWith(body) ? text.slice(0, text.length - body.length) : ''
  return withoutFrontMatter(head) === head ? '\n'.repeat(countLineEnds(head)) : head
}

/** The plugin for Eleventy. `config` is Eleventy's, whose package has no types. */
export default function markset(config: object, options: SiteOptions = {}): void {
  checkOptions(options)
  const eleventy = config as EleventyConfig
  const logger = named({
    info: (text) => eleventy.logger.log(text),
    warn: (text) => eleventy.logger.warn(text),
  })
  const base = (): string => normalizeBase(eleventy.pathPrefix)
  const pages = new Map<string, HostPage>()
  const rendered = new Set<string>()
  let written = new Set<string>()

  // Eleventy runs a page's template tags and then gives the Markdown to this function, with the page's data.
  eleventy.amendLibrary('md', (library) => {
    const render = library.render.bind(library)
    library.render = (markdown, data) => {
      // A layout in Markdown comes later with the same data, and a shortcode's Markdown comes with less of it.
      const place = data && 'collections' in data ? locate(data, eleventy.directories) : undefined
      if (data && place && !rendered.has(place.html)) {
        rendered.add(place.html)
        const head = frontMatterText(place.file, cleanText(String(valueAt(data.page, ['rawInput']))))
        pages.set(place.html, { ...place, markdown: head + markdown, data: usedData(data) })
      }
      return render(markdown, data)
    }
  })

  const linksOf = downloadLinker(options)
  // Without the path prefix, like every address in Eleventy's data.
  eleventy.addGlobalData('eleventyComputed.markset', () => (data: PageData) => {
    // Read first: Eleventy orders computed data by watching which keys are read.
    const flags = { draft: data.draft, pdf: data.pdf }
    const place = locate(data, eleventy.directories)
    if (!place) return {}
    return linksOf(
      { name: pathFrom(resolve(eleventy.directories.input), place.file), html: place.html, data: flags },
      '/',
    )
  })

  function describe(): Site {
    const [sourceDir, outDir] = [resolve(eleventy.directories.input), resolve(eleventy.directories.output)]
    const current = [...pages.values()].filter(({ html }) => written.has(resolve(outDir, html)))
    return {
      dialect: 'eleventy',
      root: isInside(resolve(), sourceDir) ? resolve() : sourceDir,
      sourceDir,
      outDir,
      // Eleventy has no public folder: what is passed through is in the output.
      publicDir: outDir,
      base: base(),
      pages: current.sort((a, b) => (a.html < b.html ? -1 : 1)),
    }
  }

  eleventy.on('eleventy.before', () => rendered.clear())
  eleventy.on('eleventy.after', async ({ results, runMode, outputMode, incremental }) => {
    const outputs = results.flatMap((result) => (result?.outputPath ? resolve(result.outputPath) : []))
    written = new Set([...(incremental ? written : []), ...outputs])
    if (runMode !== 'serve' && outputMode === 'fs') await writeAndReport(describe(), options, logger)
  })
  eleventy.setServerOptions({ middleware: [devMiddleware({ base, describe, logger }, options)] })
}
