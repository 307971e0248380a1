import { covers } from './coverage.ts'
import type { Generic } from './families.ts'
import { nameKey, type FontEntry } from './font-library.ts'

/** The traditions that draw the same ideograph differently. */
export type CjkLanguage = 'zh-Hans' | 'zh-Hant' | 'zh-HK' | 'ja' | 'ko'

interface Tradition {
  /** As Noto and Source Han name it. */
  readonly region: string
  /** What systems install besides those two, best first. */
  readonly sans: string
  readonly serif: string
  /** Common characters that a font made for another tradition is likely to lack. */
  readonly telltales: string
}

const TRADITIONS: Readonly<Record<CjkLanguage, Tradition>> = {
  'zh-Hans': {
    region: 'SC',
    sans: 'PingFang SC, Microsoft YaHei, Hiragino Sans GB, Heiti SC, DengXian, WenQuanYi Micro Hei, WenQuanYi Zen Hei, SimHei',
    serif: 'Songti SC, SimSun, STSong, AR PL UMing CN',
    telltales: '这们说为对语简',
  },
  'zh-Hant': {
    region: 'TC',
    sans: 'PingFang TC, Microsoft JhengHei, Heiti TC, WenQuanYi Micro Hei, WenQuanYi Zen Hei',
    serif: 'Songti TC, AR PL UMing TW',
    telltales: '這們說為對臺ㄅ',
  },
  'zh-HK': {
    region: 'HK',
    sans: 'PingFang HK, Noto Sans TC, Microsoft JhengHei, Heiti TC, WenQuanYi Micro Hei',
    serif: 'Noto Serif TC, Songti TC, AR PL UMing HK',
    telltales: '這們說嘅咗喺哋',
  },
  ja: {
    region: 'JP',
    sans: 'Hiragino Sans, Hiragino Kaku Gothic ProN, Yu Gothic, Meiryo, BIZ UDGothic, IPAexGothic, IPAGothic, TakaoGothic, VL Gothic, MS Gothic',
    serif: 'Hiragino Mincho ProN, Yu Mincho, IPAexMincho, IPAMincho, TakaoMincho, MS Mincho',
    telltales: 'あアー働込駅図',
  },
  ko: {
    region: 'KR',
    sans: 'Apple SD Gothic Neo, Malgun Gothic, NanumGothic, NanumBarunGothic, UnDotum, AppleGothic, Gulim',
    serif: 'NanumMyeongjo, AppleMyungjo, Batang, UnBatang',
    telltales: '한글의는다똠韓',
  },
}

/** Characters that belong to these languages alone. */
export const CJK_CHARACTER =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}\u3000-\u303f\u30a0\u30fb\u30fc\u3190-\u33ff\ufe10-\ufe1f\ufe30-\ufe6f\uff00-\uffef]/u

export const CJK_SCRIPTS: ReadonlySet<string> = new Set(['Hani', 'Hira', 'Kana', 'Hang', 'Bopo'])

export function cjkLanguageOf(lang: string | undefined): CjkLanguage | undefined {
  const [language, ...parts] = (lang ?? '').toLowerCase().split(/[-_]/)
  if (language === 'ja' || language === 'ko') return language
  if (language !== 'zh' && language !== 'yue' && language !== 'cmn') return undefined
  if (parts.includes('hans')) return 'zh-Hans'
  if (language === 'yue' || parts.includes('hk') || parts.includes('mo')) return 'zh-HK'
  return parts.includes('hant') || parts.includes('tw') ? 'zh-Hant' : 'zh-Hans'
}

export function cjkPackage(language: CjkLanguage): string {
  return `@expo-google-fonts/noto-sans-${TRADITIONS[language].region.toLowerCase()}`
}

/** Families known to suit a language, best first. */
export function cjkFamilyNames(language: CjkLanguage, generic: Generic): string[] {
  const { region, sans, serif } = TRADITIONS[language]
  const names = (kind: string, others: string): string[] => [
    `Noto ${kind} CJK ${region}`,
    `Noto ${kind} ${region}`,
    `Source Han ${kind} ${region}`,
    ...others.split(', '),
  ]
  const [sansNames, serifNames] = [names('Sans', sans), names('Serif', serif)]
  return generic === 'serif' ? [...serifNames, ...sansNames] : [...sansNames, ...serifNames]
}

/** How well any family suits a language: higher is better. */
export function cjkSuitability(family: readonly FontEntry[], language: CjkLanguage): number {
  const { region, telltales } = TRADITIONS[language]
  const has = (character: string): boolean =>
    family.some(({ coverage }) => covers(coverage, character.codePointAt(0) ?? 0))
  const named = nameKey(family[0]?.families[0] ?? '').endsWith(region.toLowerCase())
  return Array.from(telltales).filter(has).length + (named ? 0.5 : 0)
}
