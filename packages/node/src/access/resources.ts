import { dirname, posix, resolve, sep } from 'node:path'
import type { ResourceKind, Resources } from '@markset/core/assets/resources'
import { limitError, type Limits } from '@markset/core/diagnostics/limits'
import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import { taskQueue } from '../task-queue.ts'
import { decodeDataUrl, isWebAddress, readAddress } from './address.ts'
import { openFolders } from './folders.ts'
import { documentFolder, readLocalFile, type FileAccess } from './local-files.ts'

/** Gives the bytes of a file that a document names. `defaultResolver` reads any address under the usual access rules. */
export type ResourceResolver = (
  url: string,
  defaultResolver: (url: string) => Promise<Uint8Array>,
) => Uint8Array | Promise<Uint8Array>

export interface AccessOptions extends FileAccess {
  readonly remote?: boolean
  readonly allowPrivateNetwork?: boolean
  readonly proxy?: boolean
  readonly resolveResource?: ResourceResolver
}

interface HostContext {
  readonly limits: Limits
  readonly signal?: AbortSignal
}

const OPEN_FILES = 16
const RESOLVER_CALLS = 16

/** The files and addresses of one render. */
export function openResources(access: AccessOptions, { limits, signal }: HostContext): Resources {
  const files = taskQueue(OPEN_FILES, signal)
  const resolverCalls = taskQueue(RESOLVER_CALLS, signal)
  const tooLarge = ({ limit }: ResourceKind): MarksetError =>
    limitError(limit, limits, 'it has too many bytes')
  let fetchQueue: Promise<(url: URL, maxBytes: number) => Promise<Uint8Array>> | undefined

  async function download(url: URL, kind: ResourceKind): Promise<Uint8Array> {
    if (!access.remote) {
      throw new MarksetError('access-denied', `remote ${kind.name} are not fetched`, {
        hint: 'set remote: true (on the command line: leave out --offline)',
      })
    }
    const options = { allowPrivateNetwork: access.allowPrivateNetwork, proxy: access.proxy, signal }
    fetchQueue ??= import('./fetch-queue.ts').then(({ createFetchQueue }) => createFetchQueue(options))
    const enqueue = await fetchQueue
    return enqueue(url, limits[kind.limit]).catch((error: unknown) => {
      throw error instanceof MarksetError && error.code === 'limit-exceeded' ? tooLarge(kind) : error
    })
  }

  async function readByRules(url: string, file: string | undefined, kind: ResourceKind): Promise<Uint8Array> {
    const address = readAddress(url, file)
    switch (address.kind) {
      case 'data':
        return decodeDataUrl(address.url)
      case 'web':
        return download(address.url, kind)
      case 'file':
        return files(() => readLocalFile(address, file, access, kind, limits))
      case 'refused':
        throw address.error
    }
  }

  async function readByResolver(
    resolver: ResourceResolver,
    url: string,
    file: string | undefined,
    kind: ResourceKind,
  ): Promise<Uint8Array> {
    const shown = addressForResolver(url, file)
    const defaultResolver = (asked = shown): Promise<Uint8Array> =>
      asked === shown ? readByRules(url, file, kind) : readByRules(asked, undefined, kind)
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
    folders: openFolders(access),
    async read(url, file, kind) {
      const resolver = /^\s*data:/i.test(url) ? undefined : access.resolveResource
      const reading = resolver
        ? resolverCalls(() => readByResolver(resolver, url, file, kind))
        : readByRules(url, file, kind)
      const bytes = await reading
      if (bytes.length > limits[kind.limit]) throw tooLarge(kind)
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
  }
}

/** With its chapter's folder in front, so that a resolver can tell two chapters' `figure.png` apart. */
function addressForResolver(url: string, file: string | undefined): string {
  if (isWebAddress(file)) return URL.canParse(url, file) ? new URL(url, file).href : url
  if (file === undefined || dirname(file) === '.' || /^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(url)) return url
  return posix.join(dirname(file).replaceAll(sep, '/').replace(/[%#?]/g, encodeURIComponent), url)
}
