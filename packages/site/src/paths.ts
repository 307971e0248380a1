import { isAbsolute, relative, sep } from 'node:path'

/** With forward slashes on every system, as globs, addresses and cache entries have them. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, '/')
}

export function isInside(folder: string, file: string): boolean {
  const route = pathFrom(folder, file)
  return route.split('/')[0] !== '..' && !isAbsolute(route)
}

export function encodePath(path: string): string {
  return encodeURI(path.toWellFormed()).replace(/[#?]/g, encodeURIComponent)
}

/** A stray `%` is taken as written. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** `docs`, `/docs` and `https://cdn.example/docs/` all give `/docs/`, and a relative base gives `/`. */
export function normalizeBase(base = '/'): string {
  const { pathname } = new URL(base, 'https://site.invalid')
  return decodePath(pathname).replace(/\/*$/, '/')
}

/** The path from the site's own root, if `path` starts with the base. */
export function withoutBase(path: string, base: string): string | undefined {
  return `${path}/`.startsWith(base) ? `/${path.slice(base.length)}` : undefined
}

/** The file that sits beside an HTML file, with the same stem. */
export function besideHtml(html: string, extension: 'pdf' | 'png'): string {
  return `${html.replace(/\.html?$/i, '')}.${extension}`
}

/** The address at which servers offer an HTML file. */
export function urlOfHtml(html: string): string {
  return `/${html}`.replace(/\/index\.html$/, '/')
}
