import type { LookupAddress } from 'node:dns'
import { lookup } from 'node:dns/promises'
import { isIP } from 'node:net'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import pLimit from 'p-limit'
import { isPublicAddress } from './public-address.ts'
import { startWatchdog } from './watchdog.ts'

export type Variables = Readonly<Record<string, string | undefined>>

/** How names become addresses, which addresses count as public, and where proxies are named. */
export interface Network {
  resolve(hostname: string, signal: AbortSignal): Promise<readonly LookupAddress[]>
  isPublic(address: string): boolean
  readonly variables?: Variables
}

/** Names that are reserved for private networks, or are in wide use there, and names with no domain. */
const PRIVATE_NAME =
  /^[^.]*$|\.(?:localhost|localdomain|local|internal|intranet|private|corp|home|lan|home\.arpa)$/

// A system look-up cannot be cancelled and keeps the process alive, so they wait here, where they can be dropped.
const lookups = pLimit(4)

export const SYSTEM_NETWORK: Network = {
  resolve: (hostname, signal) =>
    lookups(() => {
      signal.throwIfAborted()
      return lookup(hostname, { all: true })
    }),
  isPublic: isPublicAddress,
  variables: process.env,
}

/** Without the brackets of IPv6. URL has already made `0x7f.1` and its like into the usual form. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '')
}

export function portOf(url: URL): number {
  return Number(url.port || (url.protocol === 'https:' ? 443 : 80))
}

export async function addressesOf(
  url: URL,
  network: Network,
  signal: AbortSignal,
): Promise<readonly LookupAddress[]> {
  const host = hostOf(url)
  const family = isIP(host)
  return family ? [{ address: host, family }] : network.resolve(host, signal)
}

function privateNetworkError(): MarksetError {
  return new MarksetError('access-denied', 'it is on a private network', {
    hint: 'if you trust the document, set allowPrivateNetwork (on the command line: --allow-private-network)',
  })
}

export function checkPublic(addresses: readonly LookupAddress[], network: Network): void {
  if (!addresses.every(({ address }) => network.isPublic(address))) throw privateNetworkError()
}

/**
 * Checks a host that a proxy will look up for itself. Behind a proxy there is often no DNS for the internet, so a
 * name that has no address here within `patience` ms is judged by its form.
 */
export async function checkProxiedHost(
  url: URL,
  network: Network,
  patience: number,
  outer: AbortSignal,
): Promise<void> {
  const { signal, expiry, stop } = startWatchdog(patience, outer)
  const addresses = await Promise.race([addressesOf(url, network, signal), expiry])
    .catch(() => [])
    .finally(stop)
  if (addresses.length === 0 && PRIVATE_NAME.test(hostOf(url).replace(/\.+$/, '')))
    throw privateNetworkError()
  checkPublic(addresses, network)
}
