import { analyse } from 'chardet'

const SAMPLE_BYTES = 65_536
/** From this confidence on, chardet has seen enough of a text to be believed. */
const SURE = 50
/** How far another Latin code page must lead windows-1252, by far the commonest. */
const WESTERN_LEAD = 10

/**
 * The bytes of each double-byte encoding's everyday characters: punctuation, kana and the first level of Han or
 * Hangul. They tell the encodings apart in a heading or two, where chardet's statistics have too little to go on.
 */
const EVERYDAY: readonly { encoding: string; character: RegExp; needs?: RegExp }[] = [
  { encoding: 'shift_jis', character: /^[\x81-\x83\x88-\x98]/ },
  {
    encoding: 'euc-jp',
    character: /^[\xA1-\xA5\xB0-\xCF][\xA1-\xFE]/,
    needs: /[\xA4\xA5][\xA1-\xF6][\xA4\xA5]/,
  },
  { encoding: 'euc-kr', character: /^[\xA1\xB0-\xC8][\xA1-\xFE]/, needs: /[\xA1-\xFE] [\xB0-\xC8]/ },
  { encoding: 'gbk', character: /^[\xA1-\xA3\xB0-\xD7][\xA1-\xFE]/ },
  { encoding: 'big5', character: /^[\xA1-\xC6]/ },
]

/** Legacy encodings that the bytes may be in, likeliest first. */
export function guessEncodings(bytes: Uint8Array): string[] {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - SAMPLE_BYTES / 4)
  const sample = bytes.subarray(start, start + SAMPLE_BYTES)
  const ranked = analyse(sample)
    .map(({ name, confidence }) => ({ name: name.toLowerCase(), confidence }))
    .filter(({ name }) => !/^(?:utf|ascii|iso-2022)/.test(name))
  const western = ranked.find(({ name }) => name === 'iso-8859-1' || name === 'windows-1252')?.confidence ?? 0
  const isDoubleByte = (name: string): boolean =>
    name === 'gb18030' || EVERYDAY.some(({ encoding }) => encoding === name)
  const isOtherLatin = (name: string): boolean => /^(?:iso-8859-[29]|windows-125[047])$/.test(name)

  const doubleByte = ranked.filter(({ name, confidence }) => isDoubleByte(name) && confidence >= SURE)
  const singleByte = ranked.filter(
    ({ name, confidence }) =>
      !isDoubleByte(name) && !(isOtherLatin(name) && confidence < western + WESTERN_LEAD),
  )
  return [
    ...doubleByte.map(({ name }) => name),
    ...everydayEncodings(sample),
    ...singleByte.map(({ name }) => (name === 'iso-8859-1' ? 'windows-1252' : name)),
  ]
}

function everydayEncodings(sample: Uint8Array): string[] {
  const text = Array.from(sample, (byte) => String.fromCharCode(byte)).join('')
  const runs = text.match(/(?:[\x81-\xFE][\x40-\xFE])+/g) ?? []
  const characters = runs.flatMap((run) => run.match(/[^]{2}/g) ?? [])
  // An accent or a curly quote before a letter also looks like one such character, but seldom like two in a row.
  if (characters.length < 1.5 * runs.length) return []
  return EVERYDAY.filter(({ character, needs }) => {
    const everyday = characters.filter((pair) => character.test(pair))
    return everyday.length >= 0.9 * characters.length && (needs?.test(text) ?? true)
  }).map(({ encoding }) => encoding)
}
