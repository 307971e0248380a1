const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
})
const LARGEST_ROMAN = 3999
const LATIN = 'abcdefghijklmnopqrstuvwxyz'

function roman(number: number): string {
  if (number < 1 || number > LARGEST_ROMAN) return String(number)
  let text = ''
  let rest = number
  for (const [letters, value] of ROMAN) {
    text += letters.repeat(Math.floor(rest / value))
    rest %= value
  }
  return text
}

function alphabetic(number: number, letters: string): string {
  if (number < 1) return String(number)
  const letter = letters[(number - 1) % letters.length]!
  return number > letters.length
    ? alphabetic(Math.floor((number - 1) / letters.length), letters) + letter
    : letter
}

/** Digits whose code points run on from that of their zero. */
const digitsFrom = (zero: number) => (number: number) =>
  String(number).replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)))

/** Markers that are the same for every item. */
export const SYMBOLS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    none: '',
    disc: '•',
    circle: '◦',
    square: '▪',
    'disclosure-open': '▾',
    'disclosure-closed': '▸',
  }),
)

const SYSTEMS = new Map<string, (number: number) => string>(
  Object.entries({
    decimal: String,
    'decimal-leading-zero': (number: number) => String(number).padStart(2, '0'),
    'lower-roman': roman,
    'upper-roman': (number: number) => roman(number).toUpperCase(),
    'lower-alpha': (number: number) => alphabetic(number, LATIN),
    'upper-alpha': (number: number) => alphabetic(number, LATIN.toUpperCase()),
    'lower-greek': (number: number) => alphabetic(number, 'αβγδεζηθικλμνξοπρστυφχψω'),
    'arabic-indic': digitsFrom(0x660),
    persian: digitsFrom(0x6f0),
    devanagari: digitsFrom(0x966),
    thai: digitsFrom(0xe50),
    'cjk-decimal': (number: number) =>
      String(number).replace(/\d/g, (digit) => '〇一二三四五六七八九'[Number(digit)]!),
  }),
)

/** The usual name of a counter style, if there is such a style. */
export function counterStyleNamed(written: string): string | undefined {
  const name = written.replace('-latin', '-alpha')
  return SYSTEMS.has(name) || SYMBOLS.has(name) ? name : undefined
}

/** A number that a style cannot write is decimal. */
export function formatNumber(number: number, style: string): string {
  return SYMBOLS.get(style) ?? (SYSTEMS.get(style) ?? String)(number)
}

/** The values of nested counters, outermost first: all of them with a `joiner`, and else the last. */
export function formatCounters(values: readonly number[], style: string, joiner: string | undefined): string {
  return (joiner === undefined ? values.slice(-1) : values)
    .map((value) => formatNumber(value, style))
    .join(joiner)
}
