/**
 * A copy with fields that the original may lack. Node 20 gives each `{ ...base, added }` a hidden class of its own,
 * which slows all code that reads it, so this stands in wherever that would happen for every word or block.
 */
export function extend<Base extends object>(base: Base, added: Partial<Base>): Base {
  return Object.assign({}, base, added)
}
