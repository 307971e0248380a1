import { isIP } from 'node:net'
import { domainToASCII } from 'node:url'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import ipaddr from 'ipaddr.js'
import { hostOf, portOf, type Variables } from './network.ts'

export interface ProxyServer {
  readonly url: URL
  /** The variable that names it, for messages. They never show its value, which may hold a password. */
  readonly variable: string
}

/** The proxy for an address, by the rules that curl and most other tools share. */
export function chooseProxy(url: URL, variables: Variables): ProxyServer | undefined {
  const variable = firstSet(url.protocol === 'https:' ? 'https_proxy' : 'http_proxy', variables)
  // A CGI server copies a visitor's `Proxy` header into this variable.
  if (!variable || (variable.name === 'HTTP_PROXY' && variables.REQUEST_METHOD)) return undefined
  const exceptions = firstSet('no_proxy', variables)?.value.split(/[\s,]+/) ?? []
  if (exceptions.some((exception) => covers(exception, url))) return undefined

  const { name, value } = variable
  const address = value.includes('://') ? value : `http://${value}`
  if (/^https?:/i.test(address) && URL.canParse(address)) return { url: new URL(address), variable: name }
  throw new MarksetError('fetch-failed', `${name} is not the address of an http or https proxy`, {
    hint: 'write it as http://user:password@host:port, with any special characters of the password escaped, or unset it',
  })
}

function firstSet(lowerCase: string, variables: Variables): { name: string; value: string } | undefined {
  return [lowerCase, lowerCase.toUpperCase()]
    .map((name) => ({ name, value: variables[name]?.trim() ?? '' }))
    .find(({ value }) => value !== '')
}

function covers(exception: string, url: URL): boolean {
  if (exception === '*') return true
  // An IPv6 address has a port only behind its brackets.
  const [, pattern = exception, port] =
    /^\[(.+)\](?::(\d+))?$/.exec(exception) ?? /^([^:]+):(\d+)$/.exec(exception) ?? []
  if (port !== undefined && Number(port) !== portOf(url)) return false
  const host = hostOf(url)
  if (isIP(host)) return coversAddress(pattern, ipaddr.parse(host))
  const domain = domainToASCII(pattern.replace(/^\*?\.|\.$/g, ''))
  return domain !== '' && `.${host.replace(/\.$/, '')}`.endsWith(`.${domain}`)
}

function coversAddress(pattern: string, address: ipaddr.IPv4 | ipaddr.IPv6): boolean {
  const range = isIP(pattern) ? `${pattern}/${isIP(pattern) === 4 ? 32 : 128}` : pattern
  if (!ipaddr.isValidCIDR(range)) return false
  const [start, bits] = ipaddr.parseCIDR(range)
  return start.kind() === address.kind() && address.match(start, bits)
}
