import type { LookupAddress } from 'node:dns'
import { lookup } from 'node:dns/promises'
import { once } from 'node:events'
import type { IncomingMessage } from 'node:http'
import { isIP, type LookupFunction } from 'node:net'
import { pipeline, type Readable } from 'node:stream'
import { createBrotliDecompress, createUnzip } from 'node:zlib'
import { MarksetError, messageOf, throwIfAborted } from '@markset/core/diagnostics/markset-error'
import pLimit from 'p-limit'
import { isPublicAddress } from './public-address.ts'
import { startWatchdog } from './watchdog.ts'

/** How names become addresses, and which addresses count as public. */
export interface Network {
  resolve(hostname: string, signal: AbortSignal): Promise<readonly LookupAddress[]>
  isPublic(address: string): boolean
}

export interface FetchOptions {
  readonly maxBytes: number
  readonly allowPrivateNetwork?: boolean
  readonly proxy?: boolean
  readonly signal?: AbortSignal
  /** How long a server may stay silent, in ms. A whole download may take ten times as long. */
  readonly timeout?: number
  readonly network?: Network
  /** Called whenever a server starts to answer, whatever it says. */
  readonly onAnswer?: () => void
}

export interface Fetched {
  readonly bytes: Uint8Array
  /** After redirects. */
  readonly url: string
  readonly contentType?: string
}

const DEFAULT_TIMEOUT = 6_000
const MAX_REDIRECTS = 10
const REDIRECTS = [301, 302, 303, 307, 308]
// A wildcard, because servers that see a list of image types may answer with AVIF.
const HEADERS = { 'user-agent': 'markset', accept: '*/*', 'accept-encoding': 'gzip, br' }
const UNREACHABLE_HINT = 'check the address and the connection, or use a local copy'

// A system look-up cannot be cancelled and keeps the process alive, so they wait here, where they can be dropped.
const lookups = pLimit(4)

const SYSTEM_NETWORK: Network = {
  resolve: (hostname, signal) =>
    lookups(() => {
      signal.throwIfAborted()
      return lookup(hostname, { all: true })
    }),
  isPublic: isPublicAddress,
}

/** The failure of a server that did not answer in time. */
export class SilenceError extends MarksetError {
  constructor() {
    super('fetch-failed', 'the server did not answer in time', { hint: UNREACHABLE_HINT })
  }
}

/** Gets an http(s) address. Messages leave the address out, so that callers can group like failures. */
export async function fetchBytes(address: string, options: FetchOptions): Promise<Fetched> {
  throwIfAborted(options.signal)
  const watchdog = startWatchdog(options.timeout ?? DEFAULT_TIMEOUT, options.signal)
  try {
    let url = webUrl(address)
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const addresses = await Promise.race([checkedAddresses(url, options, watchdog.signal), watchdog.expiry])
      const response = await request(url, addresses, watchdog.signal)
      watchdog.feed()
      options.onAnswer?.()
      const { statusCode = 0, headers } = response
      if (REDIRECTS.includes(statusCode) && headers.location !== undefined) {
        url = webUrl(headers.location, url)
        response.destroy()
        continue
      }
      if (statusCode < 200 || statusCode > 299) {
        throw new MarksetError('fetch-failed', `the server answered with status ${statusCode}`, {
          hint: 'check the address, or use a local copy',
        })
      }
      const bytes = await readBody(response, options.maxBytes, watchdog.feed)
      return { bytes, url: url.href, contentType: headers['content-type'] }
    }
    throw new MarksetError('fetch-failed', `it redirects more than ${MAX_REDIRECTS} times`, {
      hint: UNREACHABLE_HINT,
    })
  } catch (error) {
    throwIfAborted(options.signal)
    if (error instanceof MarksetError) throw error
    throw watchdog.signal.aborted ? new SilenceError() : unreachable(error)
  } finally {
    watchdog.stop()
  }
}

function webUrl(address: string, base?: URL): URL {
  if (!URL.canParse(address, base?.href)) {
    throw new MarksetError('fetch-failed', 'its address is not valid', { hint: 'check the address' })
  }
  const url = new URL(address, base)
  if (url.protocol === 'http:' || url.protocol === 'https:') return url
  throw new MarksetError('access-denied', `it leads to a ${url.protocol} address`, {
    hint: 'only http and https addresses are fetched',
  })
}

async function checkedAddresses(
  url: URL,
  { network = SYSTEM_NETWORK, allowPrivateNetwork }: FetchOptions,
  signal: AbortSignal,
): Promise<readonly LookupAddress[]> {
  // URL has already made `0x7f.1` and its like into the usual form.
  const host = url.hostname.replace(/^\[|\]$/g, '')
  const family = isIP(host)
  const addresses = family ? [{ address: host, family }] : await network.resolve(host, signal)
  if (allowPrivateNetwork || addresses.every(({ address }) => network.isPublic(address))) return addresses
  throw new MarksetError('access-denied', 'it is on a private network', {
    hint: 'if you trust the document, set allowPrivateNetwork (on the command line: --allow-private-network)',
  })
}

async function request(
  url: URL,
  addresses: readonly LookupAddress[],
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const { get } = url.protocol === 'https:' ? await import('node:https') : await import('node:http')
  const [first] = addresses
  if (!first) throw new Error('its name has no address')
  // The socket gets the checked addresses, never a second answer from DNS.
  const pinned: LookupFunction = (_hostname, { all }, callback) => {
    setImmediate(() => (all ? callback(null, [...addresses]) : callback(null, first.address, first.family)))
  }
  // No shared agent: it could reuse a connection that was made under other rules, or go through a proxy.
  const outgoing = get(url, { agent: false, lookup: pinned, headers: HEADERS, signal })
  // Later errors also end the response, and are reported from there.
  outgoing.on('error', () => undefined)
  const [response] = (await once(outgoing, 'response', { signal })) as [IncomingMessage]
  return response
}

async function readBody(
  response: IncomingMessage,
  maxBytes: number,
  onData: () => void,
): Promise<Uint8Array> {
  const tooLarge = (): MarksetError =>
    new MarksetError('limit-exceeded', `it is larger than ${maxBytes} bytes`)
  if (Number(response.headers['content-length']) > maxBytes) throw tooLarge()
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of decompressed(response) as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > maxBytes) throw tooLarge()
    chunks.push(chunk)
    onData()
  }
  return Buffer.concat(chunks)
}

function decompressed(response: IncomingMessage): Readable {
  const encoding = response.headers['content-encoding']?.toLowerCase() ?? ''
  if (!['br', 'gzip', 'x-gzip', 'deflate'].includes(encoding)) return response
  // A failure of either stream reaches the reader of the last.
  return pipeline(response, encoding === 'br' ? createBrotliDecompress() : createUnzip(), () => undefined)
}

function unreachable(error: unknown): MarksetError {
  const detail = (error as NodeJS.ErrnoException).code ?? messageOf(error)
  return new MarksetError('fetch-failed', `the download failed (${detail})`, {
    hint: UNREACHABLE_HINT,
    cause: error,
  })
}
