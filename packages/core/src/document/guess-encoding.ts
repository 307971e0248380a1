import { analyse } from 'chardet'

/** Legacy encodings that the bytes may be in, likeliest first. */
export function guessEncodings(bytes: Uint8Array): string[] {
  return analyse(bytes.subarray(0, 65_536)).map(({ name }) => name.toLowerCase())
}
