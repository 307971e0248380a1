import type { Face } from './face.ts'

/** Text as a face needs to be given it. */
interface Respelling {
  readonly shown: string
  /** The offset in the original of each code unit, unless they are all the same. */
  readonly origins?: readonly number[]
}

/** Blanks that HarfBuzz would draw as a box, or that some fonts give a picture of their own. */
const BLANKS = /[\p{Cc}\u115f\u1160\u1680\u2028\u2029\u3164\uffa0\ufff9-\ufffb\u{1bca0}-\u{1bca3}]/u
const SPACING = /[\t\n\r\u1680\u2028\u2029]/
const NO_BREAK_HYPHEN = '\u2011'
const EMOJI_SELECTOR = '\ufe0f'

/** `capitals` turns the text to upper case, by the rules of `lang`. */
export function respell(text: string, face: Face, capitals: boolean, lang: string): Respelling {
  if (!capitals && !face.colored && !BLANKS.test(text) && !text.includes(NO_BREAK_HYPHEN))
    return { shown: text }

  function spell(character: string, next: number): string {
    if (BLANKS.test(character)) return SPACING.test(character) ? ' ' : '\u200b'
    if (character === NO_BREAK_HYPHEN && face.glyphOf(character) === 0) return '-'
    if (face.colored) return qualified(character, text.slice(next, next + 3))
    if (!capitals) return character
    return character === 'i' && /^(tr|az)\b/.test(lang) ? 'İ' : character.toUpperCase()
  }

  const origins: number[] = []
  let [shown, offset] = ['', 0]
  for (const character of text) {
    shown += spell(character, offset + character.length)
    while (origins.length < shown.length) origins.push(offset)
    offset += character.length
  }
  return shown === '' ? { shown: text } : { shown, origins }
}

/**
 * Keyboards leave out or add selectors freely, but a font knows a sequence only in its standard form: one after
 * each part that would otherwise be text, unless a skin tone follows.
 */
function qualified(character: string, following: string): string {
  if (character === EMOJI_SELECTOR) return ''
  const keycap = /^\ufe0f?\u20e3/.test(following)
  const textByDefault = /^(?!\p{EPres})\p{ExtPict}/u.test(character) && !/^\ufe0f?\p{EMod}/u.test(following)
  return keycap || textByDefault ? character + EMOJI_SELECTOR : character
}
