import { isUtf8 } from 'node:buffer'
import type { IncomingMessage } from 'node:http'
import { pipeline, type Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { createBrotliDecompress, createUnzip } from 'node:zlib'
import { MarksetError, messageOf, throwIfAborted } from '@markset/core/diagnostics/markset-error'
import { chooseProxy } from './choose-proxy.ts'
import { addressesOf, checkProxiedHost, checkPublic, type Network, SYSTEM_NETWORK } from './network.ts'
import { requestByProxy, requestDirectly } from './request.ts'
import { isBusy, isReset, PassingError, readRetryAfter, retrySchedule } from './retry.ts'
import { startWatchdog, type Watchdog } from './watchdog.ts'

export interface FetchOptions {
  readonly maxBytes: number
  readonly allowPrivateNetwork?: boolean
  /** Go through the proxy that the network's variables name. */
  readonly proxy?: boolean
  /** Try again after 429, 503 or a reset. On unless it is false. */
  readonly retry?: boolean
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
const UNREACHABLE_HINT = 'check the address and the connection, or use a local copy'

/** The failure of a server that did not answer in time. */
export class SilenceError extends MarksetError {
  constructor() {
    super('fetch-failed', 'the server did not answer in time', { hint: UNREACHABLE_HINT })
  }
}

/** Gets an http(s) address. Messages leave the address out, so that callers can group like failures. */
export async function fetchBytes(address: string, options: FetchOptions): Promise<Fetched> {
  throwIfAborted(options.signal)
  const { timeout = DEFAULT_TIMEOUT, retry = true } = options
  const watchdog = startWatchdog(timeout, options.signal)
  const waitAfter = retrySchedule(retry ? timeout : 0)
  try {
    let url = webUrl(address)
    for (let redirects = 0; redirects <= MAX_REDIRECTS;) {
      const outcome = await attempt(url, options, watchdog).catch(asPassingError)
      if (outcome instanceof PassingError) {
        // Stopping a request also resets it.
        watchdog.signal.throwIfAborted()
        const wait = waitAfter(outcome)
        if (wait === undefined) throw outcome
        await sleep(wait, undefined, { signal: watchdog.signal })
        // The time that a server asked for is not its silence.
        if (outcome.askedWait > 0) watchdog.feed()
      } else if (outcome instanceof URL) {
        url = outcome
        redirects++
      } else return outcome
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

/** Asks once. Gives the body, or else the address that the server redirects to. */
async function attempt(url: URL, options: FetchOptions, watchdog: Watchdog): Promise<Fetched | URL> {
  const response = await Promise.race([checkedRequest(url, options, watchdog.signal), watchdog.expiry])
  watchdog.feed()
  options.onAnswer?.()
  const { statusCode = 0, headers } = response
  if (statusCode >= 200 && statusCode <= 299) {
    const bytes = await readBody(response, options.maxBytes, watchdog.feed)
    return { bytes, url: url.href, contentType: headers['content-type'] }
  }
  response.destroy()
  if (REDIRECTS.includes(statusCode) && headers.location !== undefined)
    return webUrl(decodeLocation(headers.location), url)
  const reason = `the server answered with status ${statusCode}`
  if (isBusy(statusCode)) throw new PassingError(reason, readRetryAfter(headers['retry-after'], headers.date))
  throw new MarksetError('fetch-failed', reason, { hint: 'check the address, or use a local copy' })
}

/** The address rules hold for every request. They are not for the proxy, which the owner chose and no document. */
async function checkedRequest(
  url: URL,
  options: FetchOptions,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const { network = SYSTEM_NETWORK, allowPrivateNetwork, timeout = DEFAULT_TIMEOUT } = options
  const proxy = options.proxy ? chooseProxy(url, network.variables ?? {}) : undefined
  if (proxy) {
    if (!allowPrivateNetwork) await checkProxiedHost(url, network, timeout / 3, signal)
    signal.throwIfAborted()
    return requestByProxy(url, proxy, network, signal)
  }
  const addresses = await addressesOf(url, network, signal)
  if (!allowPrivateNetwork) checkPublic(addresses, network)
  signal.throwIfAborted()
  return requestDirectly(url, addresses, signal)
}

/** Node reads a header as Latin-1, but servers send UTF-8. Bytes that are not go back as they came, escaped. */
function decodeLocation(header: string): string {
  const bytes = Buffer.from(header, 'latin1')
  if (isUtf8(bytes)) return bytes.toString()
  return header.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`)
}

/** Throws any other failure again. */
function asPassingError(error: unknown): PassingError {
  if (error instanceof PassingError) return error
  if (isReset(error)) return new PassingError(unreachable(error).reason, 0, error)
  throw error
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
