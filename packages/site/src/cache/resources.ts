import { IMAGES } from '@markset/core/assets/resources'
import { DEFAULT_LIMITS } from '@markset/core/diagnostics/limits'
import type { AccessOptions, ResourceResolver } from '@markset/node/access/resources'
import type { SiteRenderOptions } from '../options.ts'
import type { SiteLayout } from '../site.ts'
import { hashOf } from './hash.ts'

const UNAVAILABLE = ''

export function accessOf({ root, publicDir }: SiteLayout, options: SiteRenderOptions): AccessOptions {
  const { remote, allowPrivateNetwork, proxy, resolveResource } = options
  return { baseDir: root, publicDir, remote, allowPrivateNetwork, proxy, resolveResource }
}

/** Wraps a render's resolver, to note the hash of each image that is not simply a file. */
export function noteResources(
  { remote, resolveResource }: SiteRenderOptions,
  hashes: Map<string, string>,
): ResourceResolver | undefined {
  if (!remote && !resolveResource) return undefined
  return async (url, defaultResolver) => {
    if (!resolveResource && !/^(?:https?:)?\/\//i.test(url)) return defaultResolver(url)
    hashes.set(url, UNAVAILABLE)
    const bytes = await (resolveResource ? resolveResource(url, defaultResolver) : defaultResolver(url))
    if (bytes instanceof Uint8Array) hashes.set(url, hashOf(bytes))
    return bytes
  }
}

/** Gives the present hash of such an image. Only asking for it again shows whether it has changed. */
export async function resourceHasher(
  layout: SiteLayout,
  options: SiteRenderOptions,
): Promise<(url: string) => Promise<string>> {
  const { openResources } = await import('@markset/node/access/resources')
  const resources = openResources(accessOf(layout, options), {
    limits: { ...DEFAULT_LIMITS, ...options.limits },
  })
  const asked = new Map<string, Promise<string>>()
  return (url) => {
    const hash = asked.get(url) ?? resources.read(url, undefined, IMAGES).then(hashOf, () => UNAVAILABLE)
    asked.set(url, hash)
    return hash
  }
}
