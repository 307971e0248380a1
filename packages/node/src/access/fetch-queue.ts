import pLimit, { type LimitFunction } from 'p-limit'
import { fetchBytes, SilenceError, type FetchOptions } from './fetch-bytes.ts'
import { PassingError } from './retry.ts'

interface Server {
  readonly slots: LimitFunction
  answers: number
  /** Until retries have failed to get a file from it. */
  isWorthRetrying: boolean
}

const REQUESTS_TO_ONE_SERVER = 6
const REQUESTS_IN_ALL = 16
/** When so many servers are silent and none has answered, the fault is the network's. */
const SILENT_SERVERS_OF_A_DEAD_NETWORK = 8

/**
 * Fetches for one render, a few at a time. A server that answers nothing for a whole timeout is not asked
 * again, so its many badges cost one timeout between them. One that stays busy gets no more retries.
 */
export function createFetchQueue(
  options: Omit<FetchOptions, 'maxBytes'>,
): (url: URL, maxBytes: number) => Promise<Uint8Array> {
  const servers = new Map<string, Server>()
  const slots = pLimit(REQUESTS_IN_ALL)
  const silentServers = new Set<Server>()
  let anyAnswered = false

  async function fetchFrom(server: Server, url: URL, maxBytes: number): Promise<Uint8Array> {
    const networkIsDead = !anyAnswered && silentServers.size >= SILENT_SERVERS_OF_A_DEAD_NETWORK
    if (silentServers.has(server) || networkIsDead) throw new SilenceError()
    const answersBefore = server.answers
    const onAnswer = (): void => {
      server.answers++
      anyAnswered = true
      silentServers.delete(server)
    }
    try {
      return (await fetchBytes(url.href, { ...options, maxBytes, onAnswer, retry: server.isWorthRetrying }))
        .bytes
    } catch (error) {
      if (error instanceof SilenceError && server.answers === answersBefore) silentServers.add(server)
      if (error instanceof PassingError) server.isWorthRetrying = false
      throw error
    }
  }

  return (url, maxBytes) => {
    const server = servers.get(url.origin) ?? {
      slots: pLimit(REQUESTS_TO_ONE_SERVER),
      answers: 0,
      isWorthRetrying: true,
    }
    servers.set(url.origin, server)
    return server.slots(() => slots(() => fetchFrom(server, url, maxBytes)))
  }
}
