/** Keys and values, as a file of settings has them: no list, date or other kind of object. */
export function isTable(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}
