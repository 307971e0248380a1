import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto'

function der(tag: number, ...parts: (Buffer | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)))
  const { length } = body
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 0xff]
  return Buffer.concat([Buffer.of(tag, ...size), body])
}

const sequence = (...parts: Buffer[]) => der(0x30, ...parts)
const identifier = (hex: string) => der(0x06, Buffer.from(hex, 'hex'))
const ED25519 = sequence(identifier('2b6570'))
const COMMON_NAME = identifier('550403')

/** A new self-signed certificate, so that no key is kept with the tests, and they need no OpenSSL. */
export function certificateFor(host: string): { key: string; cert: string } {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519')
  const name = sequence(der(0x31, sequence(COMMON_NAME, der(0x0c, host))))
  const validity = sequence(der(0x17, '000101000000Z'), der(0x18, '99991231235959Z'))
  const serialNumber = der(0x02, Buffer.of(1))
  const signed = sequence(
    serialNumber,
    ED25519,
    name,
    validity,
    name,
    publicKey.export({ type: 'spki', format: 'der' }),
  )
  const certificate = sequence(signed, ED25519, der(0x03, Buffer.of(0), sign(null, signed, privateKey)))
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(),
    cert: new X509Certificate(certificate).toString(),
  }
}
