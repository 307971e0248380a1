// DOMPurify needs a browser's parser. Nothing here runs or fetches, so only its effect on a label's text matters.
import { $host } from './host.ts'

export default {
  addHook: (): void => undefined,
  // Tags are added only for the finished SVG, which is read from the tree instead.
  sanitize: (html: unknown, options?: { ADD_TAGS?: unknown }): string =>
    options?.ADD_TAGS ? '' : $host.sanitize(String(html)),
}
