import type { SiteOptions } from '../options.ts'
import { isPrintable, selector, type PageData } from '../page.ts'
import { besideHtml, encodePath } from '../paths.ts'

/** What a template sees as `markset`. A file that is not made has no address. */
export interface DownloadLinks {
  readonly pdf?: string
  readonly card?: string
}

interface LinkedPage {
  /** From the source folder. */
  readonly name: string
  readonly html: string
  readonly data: PageData
}

export function downloadLinker(options: SiteOptions): (page: LinkedPage, base: string) => DownloadLinks {
  const isSelected = selector(options)
  return ({ name, html, data }, base) => {
    if (!isSelected(name) || !isPrintable(data)) return {}
    return {
      ...((options.pages ?? true) && { pdf: encodePath(base + besideHtml(html, 'pdf')) }),
      ...(options.cards && { card: encodePath(base + besideHtml(html, 'png')) }),
    }
  }
}

/** The pages whose addresses match `pattern`, and whether each is the index of a folder or a file of its own. */
export interface RouteShape {
  readonly pattern: string
  readonly isFolder: boolean
}

/** Runs in the host, perhaps in a browser, so it is source text. */
function addressModule(base: string, shapes: readonly RouteShape[]): string {
  return `const base = ${JSON.stringify(encodePath(base))}
const shapes = ${JSON.stringify(shapes)}
function beside(pathname, extension) {
  const path = (pathname + '/').startsWith(base) ? pathname.slice(base.length) : pathname.replace(/^\\//, '')
  if (/\\.(html|mdx?)$/.test(path)) return base + path.replace(/\\w+$/, extension)
  const stem = path.replace(/\\/$/, '')
  if (stem === '') return base + 'index.' + extension
  const routes = ['/' + decodeURI(stem), '/' + decodeURI(stem) + '/']
  const shape = shapes.find(({ pattern }) => routes.some((route) => new RegExp(pattern).test(route)))
  return base + stem + ((shape ? shape.isFolder : stem !== path) ? '/index.' : '.') + extension
}
export const pdfUrl = (pathname) => beside(pathname, 'pdf')
export const cardUrl = (pathname) => beside(pathname, 'png')
`
}

export const ADDRESS_MODULE_TYPES = `declare module 'virtual:markset' {
  export function pdfUrl(pathname: string): string
  export function cardUrl(pathname: string): string
}
`

export interface ModuleHooks {
  resolveId(id: string): string | undefined
  load(id: string): string | undefined
}

/** The Vite hooks that provide `virtual:markset`. Without a shape, a final slash means a folder. */
export function addressModuleHooks(
  base: () => string,
  shapes: () => readonly RouteShape[] = () => [],
): ModuleHooks {
  return {
    resolveId: (id) => (id === 'virtual:markset' ? '\0virtual:markset' : undefined),
    load: (id) => (id === '\0virtual:markset' ? addressModule(base(), shapes()) : undefined),
  }
}
