import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Place } from '@markset/core/diagnostics/warning'
import { withoutFrontMatter } from '@markset/core/document/front-matter'
import { applyEdits, sourceText, type SourceText } from '@markset/core/pipeline/project/source-text'
import type { Settings } from '@markset/core/settings/settings'
import { render } from '@markset/node/render-markdown'
import { accessOf, noteResources } from '../cache/resources.ts'
import type { Consulted, Job, JobContext } from '../job.ts'
import { textAt, type Page } from '../page.ts'
import { Addresses } from './addresses.ts'
import { removeHostSyntax, type IncludeContext } from './host-syntax.ts'
import { remarkSite } from './remark-site.ts'

type PdfJob = Exclude<Job, { readonly kind: 'card' }>

export interface PrintContext extends IncludeContext, JobContext {
  readonly consulted: Consulted
  readonly signal?: AbortSignal
}

/** A page's own PDF obeys its front matter. A book does not, or its first chapter would speak for all. */
function withFrontMatter(body: SourceText, { markdown, path }: Page): SourceText {
  const lines = markdown.split('\n')
  const blanked = withoutFrontMatter(markdown).split('\n')
  const frontMatter = lines.slice(0, lines.findLastIndex((line, index) => line !== blanked[index]) + 1)
  if (frontMatter.length === 0) return body
  return applyEdits(body, [
    { start: 0, end: 0, replacement: sourceText(`${frontMatter.join('\n')}\n`, path) },
  ])
}

/** Any option, and any front matter, outranks these. */
function defaultsOf(job: PdfJob): Settings {
  const data = (job.kind === 'page' ? job.page : job.pages[0])?.data
  const written = textAt(data, 'lang')
  const lang = written && /^[a-z]{2,3}(?:[-_][a-z\d]{2,8})*$/i.test(written) ? written : undefined
  if (job.kind === 'page') {
    return { metadata: { lang, title: textAt(data, 'title'), subject: textAt(data, 'description') } }
  }
  const metadata = { lang, title: job.title ?? job.siteTitle }
  return { metadata, toc: true, pageNumbers: true, titlePage: job.title !== undefined }
}

export async function printPdf(job: PdfJob, context: PrintContext): Promise<Uint8Array> {
  const { layout, consulted, warn, onFile, signal } = context
  const pages: Page[] = []
  const sources = new Map<string, SourceText>()
  for (const page of job.kind === 'page' ? [job.page] : job.pages) {
    const body = await removeHostSyntax(page, context)
    // One file may give several pages, and chapters are told apart by their paths.
    const path = sources.has(page.path) ? `${page.path}.${pages.length}.md` : page.path
    pages.push({ ...page, path })
    sources.set(path, job.kind === 'page' ? withFrontMatter(body, page) : body)
  }
  const asWritten = ({ file = '', line = 0 }: Place): Place | undefined =>
    sources.get(file)?.origins[line - 1]

  const sitePlugin = remarkSite(pages, layout.dialect, new Addresses(pages, job.output, context, consulted))
  const resolveResource = noteResources(job.render, consulted.resources)
  const files = render(
    [...sources].map(([path, { text }]) => ({ markdown: text, path })),
    {
      ...job.render,
      format: 'pdf',
      remarkPlugins: [...(job.render.remarkPlugins ?? []), sitePlugin],
      onWarning: (warning) => warn({ ...warning, ...asWritten(warning) }),
      signal,
    },
    {
      // The host's dialect has been applied already, with what only the host knows.
      config: { settings: { ...defaultsOf(job), dialect: 'none' } },
      access: { ...accessOf(layout, job.render), resolveResource, onFile },
    },
  )
  for await (const file of files) if (file.format === 'pdf') return file.data
  throw new MarksetError('write-failed', `no PDF was made for ${job.output}`)
}
