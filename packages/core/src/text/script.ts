/** ISO 15924 tags, the likeliest first. The first stands for characters that belong to no one script. */
const TAGS = (
  'Zyyy Latn Hani Hira Kana Hang Cyrl Grek Arab Hebr Deva Thai Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh ' +
  'Laoo Khmr Mymr Tibt Armn Geor Ethi Bopo Syrc Thaa Nkoo Mong Cher Cans Tfng Yiii Java Bali Sund Lana Tavt ' +
  'Talu Tale Cham Mtei Olck Limb Lepc Bugi Batk Cakm Adlm Rohg Mand Samr Copt Goth Runr Ogam Vaii Brah Tglg'
).split(' ')
const COMMON = 0
const LATIN = 1
const HAN = 2

const OPENERS = '([{«“‘（「『【《'
const CLOSERS = ')]}»”’）」』】》'
/** Not the apostrophe inside a word. */
const PAIRED = /[()[\]{}«»“”‘（）「」『』【】《》]|’(?![a-z])/g
const DEEPEST_PAIR = 32
const WIDE = /[\u3001-\u30ff\u3400-\u9fff\uff01-\uff1f]/

/** Anything but Latin letters, their accents, and the usual punctuation and symbols. */
export const BEYOND_LATIN = /[\u0370-\u1dff\u1f00-\u1fff\u2c00-\ufffb]/

const patterns: RegExp[] = []
/** For the first two planes, which is where all scripts but Han lie: each code point's script plus one. */
let known: Uint8Array | undefined

function scriptIndex(codePoint: number): number {
  if (codePoint < 0x80) return ((codePoint | 0x20) - 0x61) >>> 0 < 26 ? LATIN : COMMON
  known ??= new Uint8Array(0x20000)
  const cached = known[codePoint]
  if (cached) return cached - 1
  const character = String.fromCodePoint(codePoint)
  const found = TAGS.findIndex((tag, index) => {
    const source = index === COMMON ? '[\\p{sc=Zyyy}\\p{sc=Zinh}]' : `\\p{sc=${tag}}`
    return (patterns[index] ??= new RegExp(source, 'u')).test(character)
  })
  const index = Math.max(found, COMMON)
  if (codePoint < known.length) known[codePoint] = index + 1
  return index
}

/** The ISO 15924 tag of a character. `Zyyy` for digits, punctuation, symbols and shared marks. */
export function scriptOf(codePoint: number): string {
  return scriptTag(scriptIndex(codePoint))
}

/** The tag for a value of `resolveScripts`. */
export function scriptTag(index: number): string {
  return TAGS[index] ?? 'Zyyy'
}

/**
 * The script of each code unit, or nothing if all is Latin. Shared characters take the script before them,
 * or at the start the first one after them.
 */
export function resolveScripts(text: string): Uint8Array | undefined {
  if (!BEYOND_LATIN.test(text)) return undefined
  const scripts = new Uint8Array(text.length)
  let current = COMMON
  for (let offset = 0; offset < text.length; offset++) {
    const codePoint = text.codePointAt(offset) ?? 0
    const script = scriptIndex(codePoint)
    if (script !== COMMON) {
      if (current === COMMON) scripts.fill(script, 0, offset)
      current = script
    }
    scripts[offset] = current
    if (codePoint > 0xffff) scripts[++offset] = current
  }
  if (current === COMMON) return undefined
  matchPairs(text, scripts)
  // Doubled, these are the Chinese and Japanese signs, even after a Latin word.
  if (WIDE.test(text))
    for (const { 0: signs, index } of text.matchAll(/[…—]{2,}/g))
      scripts.fill(HAN, index, index + signs.length)
  return scripts
}

/** A font is chosen by script, so the two halves of a pair of brackets or quotation marks need the same one. */
function matchPairs(text: string, scripts: Uint8Array): void {
  const open: number[] = []
  for (const { 0: sign, index } of text.matchAll(PAIRED)) {
    const kind = CLOSERS.indexOf(sign)
    if (kind === -1) {
      if (open.push(index) > DEEPEST_PAIR) open.shift()
      continue
    }
    const depth = open.findLastIndex((offset) => text[offset] === OPENERS[kind])
    const [opener] = depth === -1 ? [] : open.splice(depth)
    if (opener === undefined) continue
    // Quotation marks are full width if Chinese or Japanese touches them on any side.
    const neighbours = '”’'.includes(sign) ? [opener - 1, opener + 1, index - 1, index + 1] : []
    const wide = neighbours.find((offset) => WIDE.test(text.charAt(offset)))
    scripts[opener] = scripts[index] = wide === undefined ? (scripts[opener] ?? COMMON) : HAN
  }
}
