import { proseOf } from './direction.ts'
import { BEYOND_LATIN, scriptOf } from './script.ts'

const LANGUAGE_OF_SCRIPT: Readonly<Record<string, string>> = {
  Hang: 'ko',
  Hebr: 'he',
  Deva: 'hi',
  Thai: 'th',
  Grek: 'el',
  Beng: 'bn',
  Guru: 'pa',
  Gujr: 'gu',
  Orya: 'or',
  Taml: 'ta',
  Telu: 'te',
  Knda: 'kn',
  Mlym: 'ml',
  Sinh: 'si',
  Laoo: 'lo',
  Khmr: 'km',
  Mymr: 'my',
  Tibt: 'bo',
  Armn: 'hy',
  Geor: 'ka',
  Ethi: 'am',
  Thaa: 'dv',
}

const SAMPLE_COUNT = 16
const SAMPLE_LENGTH = 4000
/** Technical writing in any language is full of English, so another script wins with fewer letters. */
const LATIN_WEIGHT = 0.4
/** One Chinese, Japanese or Korean character says about as much as this many letters. */
const SYLLABLE_WEIGHT = 2.5

/** Frequent characters that only one of the two ways of writing Chinese has. */
const SIMPLIFIED = /[这个们为说时会对发于与开关无后国学体来过还进现应实数据设码务简语汉请]/g
const TRADITIONAL = /[這個們為說時會對發於與開關無後國學體來過還進現應實數據設碼務簡語漢請]/g

/** A BCP 47 tag, judged by script and telltale letters. Any Latin text gives `en`. `text` may be Markdown. */
export function guessLanguage(text: string): string {
  if (!BEYOND_LATIN.test(text)) return 'en'
  const sample = sampleOf(proseOf(text))
  const letters = new Map<string, number>()
  for (const character of sample) {
    const script = scriptOf(character.codePointAt(0) ?? 0)
    letters.set(script, (letters.get(script) ?? 0) + 1)
  }
  const of = (script: string): number => letters.get(script) ?? 0
  const kana = of('Hira') + of('Kana')
  const han = of('Hani')
  letters.delete('Zyyy')
  letters.set('Latn', of('Latn') * LATIN_WEIGHT)
  letters.set('Hani', (han + kana) * SYLLABLE_WEIGHT)
  letters.set('Hang', of('Hang') * SYLLABLE_WEIGHT)
  const script = [...letters.keys()].reduce((best, next) => (of(next) > of(best) ? next : best), 'Latn')
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0

  switch (script) {
    case 'Hani':
      if (kana > han / 10) return 'ja'
      return count(TRADITIONAL) > count(SIMPLIFIED) ? 'zh-Hant' : 'zh'
    case 'Arab':
      if (count(/[ٹڈڑںےھ]/g) > of('Arab') / 100) return 'ur'
      return count(/[پچژگکی]/g) > count(/[ةكيى]/g) ? 'fa' : 'ar'
    case 'Cyrl':
      return cyrillicLanguage(count, of('Cyrl'))
    default:
      return LANGUAGE_OF_SCRIPT[script] ?? 'en'
  }
}

function cyrillicLanguage(count: (pattern: RegExp) => number, letters: number): string {
  const uses = (pattern: RegExp): boolean => count(pattern) > letters / 200
  if (uses(/[әғқңұ]/g)) return 'kk'
  if (uses(/ў/g)) return 'be'
  if (uses(/[іїєґ]/g)) return 'uk'
  if (uses(/[јљњћђ]/g)) return count(/[ѓќѕ]/g) > count(/[ћђ]/g) ? 'mk' : 'sr'
  return count(/ъ/g) > count(/[ыэь]/g) ? 'bg' : 'ru'
}

/** Stretches from all over a long text. */
function sampleOf(text: string): string {
  if (text.length <= SAMPLE_COUNT * SAMPLE_LENGTH) return text
  const step = Math.floor(text.length / SAMPLE_COUNT)
  return Array.from({ length: SAMPLE_COUNT }, (_, n) => text.slice(n * step, n * step + SAMPLE_LENGTH)).join(
    ' ',
  )
}
