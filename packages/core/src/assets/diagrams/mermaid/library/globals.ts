// Within Mermaid's bundle, each name exported here takes the place of the global of that name.
import { $host } from './host.ts'

export { $host, $work, changeHost } from './host.ts'
export { $lazyCopy } from './lazy-copy.ts'
export { UniversalDate as Date } from './universal-date.ts'

/** Reads see the real one. What is written stays here. */
const globalObject = Object.create(globalThis) as object
export { globalObject as globalThis }

const ignore = (): void => undefined

export const window = {
  get document(): object {
    return $host.document
  },
  addEventListener: ignore,
  // A page does not move, and a waiting timer would keep the process alive.
  requestAnimationFrame: ignore,
  getComputedStyle: (element: never): object => $host.computedStyle(element),
  CSS: { supports: (_property: 'color', value: string): boolean => $host.isColor(value) },
  // Mermaid sets formulas only where it finds this.
  MathMLElement: Object,
}

/** C4 diagrams fill their rows up to the width of the screen. */
export const screen = { availWidth: 1920 }

function notice(...parts: unknown[]): void {
  const texts = parts.map((part) => (part instanceof Error ? part.message : part))
  $host.notice(texts.filter((part) => typeof part === 'string').join(' '))
}

export const console = {
  trace: ignore,
  debug: ignore,
  info: ignore,
  log: ignore,
  warn: notice,
  error: notice,
}

class CssRule {
  readonly #text: string
  readonly style = Object.assign([] as string[], {
    setProperty(this: string[], name: string, value: string): void {
      if (!/[;{}]/.test(value)) this.push(`${name}: ${value};`)
    },
  })

  constructor(text: string) {
    this.#text = text
  }

  get cssText(): string {
    return this.#text.replace(/\}\s*$/, (end) => this.style.join('') + end)
  }
}

export class CSSStyleSheet {
  readonly cssRules: CssRule[] = []

  insertRule(text: string): number {
    return this.cssRules.push(new CssRule(text)) - 1
  }
}

export const SVGGraphicsElement = {
  [Symbol.hasInstance]: (value: unknown): boolean => value instanceof Object && 'getBBox' in value,
}

export class Image {
  src = ''
  naturalWidth = 0
  naturalHeight = 0

  decode(): void {
    ;({ width: this.naturalWidth, height: this.naturalHeight } = $host.imageSize(this.src))
  }
}
