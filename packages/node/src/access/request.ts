import type { LookupAddress } from 'node:dns'
import { once } from 'node:events'
import type { ClientRequest, IncomingMessage, RequestOptions } from 'node:http'
import { isIP, type LookupFunction, type Socket } from 'node:net'
import { unescape } from 'node:querystring'
import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import manifest from '../../../../package.json' with { type: 'json' }
import type { ProxyServer } from './choose-proxy.ts'
import { addressesOf, hostOf, type Network, portOf } from './network.ts'
import { isReset } from './retry.ts'

const USER_AGENT = { 'user-agent': `markset/${manifest.version}` }
// A wildcard, because servers that see a list of image types may answer with AVIF.
const HEADERS = { ...USER_AGENT, accept: '*/*', 'accept-encoding': 'gzip, br' }
const PROXY_WANTS_CREDENTIALS = 407

async function send(url: URL, options: RequestOptions): Promise<ClientRequest> {
  const { request } = url.protocol === 'https:' ? await import('node:https') : await import('node:http')
  // Later errors also end the response, and are reported from there.
  return request(url, options)
    .on('error', () => undefined)
    .end()
}

async function responseTo(request: ClientRequest, signal: AbortSignal): Promise<IncomingMessage> {
  const [response] = (await once(request, 'response', { signal })) as [IncomingMessage]
  return response
}

/** The socket gets these addresses, never a second answer from DNS. */
function pinnedTo(addresses: readonly LookupAddress[]): RequestOptions {
  const [first] = addresses
  if (!first) throw new Error('its name has no address')
  const lookup: LookupFunction = (_hostname, { all }, callback) => {
    setImmediate(() => (all ? callback(null, [...addresses]) : callback(null, first.address, first.family)))
  }
  // No shared agent: it could reuse a connection that was made under other rules, or go through another proxy.
  return { agent: false, lookup }
}

export async function requestDirectly(
  url: URL,
  addresses: readonly LookupAddress[],
  signal: AbortSignal,
): Promise<IncomingMessage> {
  return responseTo(await send(url, { ...pinnedTo(addresses), headers: HEADERS, signal }), signal)
}

/** Plain http is handed to the proxy. For https it opens a tunnel, and learns only the host and port. */
export async function requestByProxy(
  url: URL,
  proxy: ProxyServer,
  network: Network,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const ask = async (
    event: 'response' | 'connect',
    options: RequestOptions,
  ): Promise<[IncomingMessage, Socket]> => {
    try {
      const request = await sendToProxy(
        proxy.url,
        { ...options, signal },
        await addressesOf(proxy.url, network, signal),
      )
      return (await once(request, event, { signal })) as [IncomingMessage, Socket]
    } catch (error) {
      throw signal.aborted || isReset(error) ? error : unreachableProxy(proxy, error)
    }
  }

  if (url.protocol === 'http:') {
    const headers = { ...HEADERS, host: url.host, ...credentialsOf(url, 'authorization') }
    const [response] = await ask('response', { path: url.origin + url.pathname + url.search, headers })
    if (response.statusCode === PROXY_WANTS_CREDENTIALS) throw refusalBy(proxy, response.statusCode)
    return response
  }

  const path = `${url.hostname}:${portOf(url)}`
  const [{ statusCode = 0 }, socket] = await ask('connect', {
    method: 'CONNECT',
    path,
    headers: { ...USER_AGENT, host: path },
  })
  socket.on('error', () => undefined)
  if (statusCode < 200 || statusCode > 299) {
    socket.destroy()
    throw refusalBy(proxy, statusCode)
  }
  return requestInTunnel(url, socket, signal)
}

function sendToProxy(
  proxy: URL,
  options: RequestOptions,
  addresses: readonly LookupAddress[],
): Promise<ClientRequest> {
  const headers = { ...options.headers, ...credentialsOf(proxy, 'proxy-authorization') }
  // Left alone, Node would check the proxy's certificate against the `Host` header.
  const identity = { servername: serverNameOf(proxy) }
  return send(new URL(proxy.origin), { ...options, ...pinnedTo(addresses), ...identity, headers })
}

async function requestInTunnel(url: URL, socket: Socket, signal: AbortSignal): Promise<IncomingMessage> {
  const { connect } = await import('node:tls')
  const createConnection = (): Socket => connect({ socket, host: hostOf(url), servername: serverNameOf(url) })
  return responseTo(
    await send(url, { createConnection, headers: { ...HEADERS, host: url.host }, signal }),
    signal,
  )
}

/** TLS may not name a server by its address. */
function serverNameOf(url: URL): string {
  return isIP(hostOf(url)) ? '' : url.hostname
}

function credentialsOf({ username, password }: URL, header: string): Record<string, string> {
  if (!username && !password) return {}
  return { [header]: `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString('base64')}` }
}

function unreachableProxy({ variable }: ProxyServer, error: unknown): MarksetError {
  const detail = (error as NodeJS.ErrnoException).code ?? messageOf(error)
  return new MarksetError('fetch-failed', `the proxy in ${variable} cannot be reached (${detail})`, {
    hint: `check ${variable}, or list the host in NO_PROXY`,
    cause: error,
  })
}

function refusalBy({ variable }: ProxyServer, status: number): MarksetError {
  return new MarksetError('fetch-failed', `the proxy in ${variable} answered with status ${status}`, {
    hint:
      status === PROXY_WANTS_CREDENTIALS
        ? `give a valid name and password in ${variable}, as http://user:password@host:port`
        : 'check the address and that the proxy allows it, or list the host in NO_PROXY',
  })
}
