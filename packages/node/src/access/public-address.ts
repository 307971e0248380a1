import ipaddr from 'ipaddr.js'

const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR('2000::/3')
/** IPv4-mapped and NAT64: both end in the IPv4 address that is really reached. */
const CARRIERS_OF_IPV4 = ['::ffff:0:0/96', '64:ff9b::/96'].map((range) => ipaddr.IPv6.parseCIDR(range))

/** Whether an IP address is on the open internet: not loopback, private, link-local or otherwise special. */
export function isPublicAddress(text: string): boolean {
  if (ipaddr.IPv4.isValidFourPartDecimal(text)) return ipaddr.IPv4.parse(text).range() === 'unicast'
  // ipaddr.js reads the obsolete `::1.2.3.4` as a mapped address, which the system does not.
  if (!ipaddr.IPv6.isValid(text) || /^::\d+\./.test(text)) return false
  const address = ipaddr.IPv6.parse(text)
  if (CARRIERS_OF_IPV4.some((range) => address.match(range))) {
    return isPublicAddress(address.toByteArray().slice(12).join('.'))
  }
  return address.match(GLOBAL_UNICAST) && address.range() === 'unicast'
}
