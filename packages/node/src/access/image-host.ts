import { dirname, posix, resolve, sep } from 'node:path'
import { promisify } from 'node:util'
import { unzip } from 'node:zlib'
import type { ImageHost } from '@markset/core/assets/assets'
import { limitError, type Limits } from '@markset/core/diagnostics/limits'
import { MarksetError, messageOf, throwIfAborted } from '@markset/core/diagnostics/markset-error'
import pLimit from 'p-limit'
import { decodeDataUrl, isWebAddress, readAddress } from './address.ts'
import { documentFolder, readLocalFile, type FileAccess } from './local-files.ts'

/** Gives the bytes of an image. `defaultResolver` reads any address under the usual access rules. */
export type ResourceResolver = (
  url: string,
  defaultResolver: (url: string) => Promise<Uint8Array>,
) => Uint8Array | Promise<Uint8Array>

export interface AccessOptions extends FileAccess {
  readonly remote?: boolean
  readonly allowPrivateNetwork?: boolean
  readonly resolveResource?: ResourceResolver
}

interface HostContext {
  readonly limits: Limits
  readonly signal?: AbortSignal
}

const OPEN_FILES = 16
const RESOLVER_CALLS = 16
// Each holds all the pixels of an image in memory.
const DECODERS = 2

/** The images of one render. */
export function createImageHost(access: AccessOptions, { limits, signal }: HostContext): ImageHost {
  const files = taskQueue(OPEN_FILES, signal)
  const resolverCalls = taskQueue(RESOLVER_CALLS, signal)
  const decoders = taskQueue(DECODERS, signal)
  const tooLarge = (): MarksetError => limitError('imageBytes', limits, 'it has too many bytes')
  let fetchQueue: Promise<(url: URL) => Promise<Uint8Array>> | undefined

  async function download(url: URL): Promise<Uint8Array> {
    if (!access.remote) {
      throw new MarksetError('access-denied', 'remote images are not fetched', {
        hint: 'set remote: true (on the command line: leave out --offline)',
      })
    }
    const options = { maxBytes: limits.imageBytes, allowPrivateNetwork: access.allowPrivateNetwork, signal }
    fetchQueue ??= import('./fetch-queue.ts').then(({ createFetchQueue }) => createFetchQueue(options))
    const enqueue = await fetchQueue
    return enqueue(url).catch((error: unknown) => {
      throw error instanceof MarksetError && error.code === 'limit-exceeded' ? tooLarge() : error
    })
  }

  async function readByRules(url: string, file: string | undefined): Promise<Uint8Array> {
    const address = readAddress(url, file)
    switch (address.kind) {
      case 'data':
        return decodeDataUrl(address.url)
      case 'web':
        return download(address.url)
      case 'file':
        return files(() => readLocalFile(address, file, access, limits))
      case 'refused':
        throw address.error
    }
  }

  async function readByResolver(
    resolver: ResourceResolver,
    url: string,
    file: string | undefined,
  ): Promise<Uint8Array> {
    const shown = addressForResolver(url, file)
    const defaultResolver = (asked = shown): Promise<Uint8Array> =>
      asked === shown ? readByRules(url, file) : readByRules(asked, undefined)
    let bytes: unknown
    try {
      bytes = await resolver(shown, defaultResolver)
    } catch (error) {
      if (error instanceof MarksetError) throw error
      throw new MarksetError('read-failed', `resolveResource failed: ${messageOf(error)}`, { cause: error })
    }
    if (bytes instanceof Uint8Array) return bytes
    if (bytes instanceof ArrayBuffer) return new Uint8Array(bytes)
    throw new MarksetError('read-failed', 'resolveResource gave no bytes', {
      hint: 'return a Uint8Array, or the result of defaultResolver(url)',
    })
  }

  return {
    async read(url, file) {
      const resolver = /^\s*data:/i.test(url) ? undefined : access.resolveResource
      const reading = resolver
        ? resolverCalls(() => readByResolver(resolver, url, file))
        : readByRules(url, file)
      const bytes = await reading
      if (bytes.length > limits.imageBytes) throw tooLarge()
      return bytes
    },
    identify(url, file) {
      const address = readAddress(url, file)
      if (address.kind === 'web') return address.url.href
      if (address.kind !== 'file') return `${address.kind} ${url}`
      // What follows `?` or `#` may be part of a file's name, or mean something to a resolver.
      const suffix = /[?#].*/s.exec(url.replace(/\?raw=(?:true|1)$/, ''))?.[0] ?? ''
      const [path] = address.spellings
      const folder = documentFolder(access, file)
      // Where a leading slash leads depends on the document's folder too.
      return address.rooted ? `file ${folder}\0${path}${suffix}` : `file ${resolve(folder, path)}${suffix}`
    },
    inflate: (pieces, maxBytes) =>
      decoders(() =>
        promisify(unzip)(Buffer.concat(pieces), { maxOutputLength: maxBytes, chunkSize: 2 ** 18 }),
      ),
    toPng: (bytes) => decoders(async () => (await import('@markset/skia/transcode')).toPng(bytes)),
    rasterize: (scene) =>
      decoders(async () => (await import('@markset/skia/rasterize-scene')).rasterizeScene(scene)),
  }
}

/** Runs a few tasks at a time, and starts none once the render is stopped. */
function taskQueue(
  concurrency: number,
  signal: AbortSignal | undefined,
): <Result>(task: () => Promise<Result>) => Promise<Result> {
  const limit = pLimit(concurrency)
  return (task) =>
    limit(() => {
      throwIfAborted(signal)
      return task()
    })
}

/** With its chapter's folder in front, so that a resolver can tell two chapters' `figure.png` apart. */
function addressForResolver(url: string, file: string | undefined): string {
  if (isWebAddress(file)) return URL.canParse(url, file) ? new URL(url, file).href : url
  if (file === undefined || dirname(file) === '.' || /^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(url)) return url
  return posix.join(dirname(file).replaceAll(sep, '/').replace(/[%#?]/g, encodeURIComponent), url)
}
