// A semicolon inside brackets or quotes ends nothing.
const DECLARATION = /(?:\([^()]*\)|"[^"]*"|'[^']*'|[^;])+/g

interface Styled {
  getAttribute(name: string): string | null
  setAttribute(name: string, value: string): void
}

/** Lets `style.fontSize` stand for the property `font-size`, beside the methods. */
export function withCamelCase<
  Methods extends {
    getPropertyValue(name: string): string
    setProperty?(name: string, value: unknown): void
  },
>(methods: Methods): Methods {
  const dashed = (name: string | symbol): string => String(name).replace(/[A-Z]/g, '-$&').toLowerCase()
  return new Proxy(methods, {
    get: (target, name): unknown => Reflect.get(target, name) ?? target.getPropertyValue(dashed(name)),
    set(target, name, value) {
      target.setProperty?.(dashed(name), value)
      return true
    },
  })
}

/** An element's `style` object. It keeps nothing, and reads and writes the attribute. */
export function inlineStyleOf(element: Styled): object {
  const declarations = (): string[] => element.getAttribute('style')?.match(DECLARATION) ?? []
  const sets = (name: string, declaration: string): boolean => declaration.split(':', 1)[0]?.trim() === name
  const without = (name: string): string[] => declarations().filter((one) => !sets(name, one))
  return withCamelCase({
    getPropertyValue(name: string): string {
      const declaration = declarations().findLast((one) => sets(name, one)) ?? ''
      return declaration.slice(declaration.indexOf(':') + 1).trim()
    },
    setProperty(name: string, value: unknown, priority?: string): void {
      const text = String(value)
      // A browser refuses such a value, and keeps the one before.
      if (text.includes(';') || /^(?:undefined|NaN)/.test(text)) return
      const added = text === '' ? [] : [`${name}: ${text}${priority ? ' !important' : ''}`]
      element.setAttribute('style', [...without(name), ...added].join(';'))
    },
    removeProperty: (name: string): void => element.setAttribute('style', without(name).join(';')),
  })
}
