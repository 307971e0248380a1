/** An element as selectors see it. Its position is stored, so that `:nth-child()` never has to count. */
export interface Matchable {
  readonly name: string
  readonly attributes: Readonly<Record<string, string | undefined>>
  readonly parent: Matchable | undefined
  readonly children: Matchable[]
  /** Among its siblings, and among those of its name. */
  readonly index: number
  readonly indexOfType: number
  /** How many of its children have each name. */
  counts?: Map<string, number>
  /** The text that stands directly in it. */
  text: string
}

export type Test = (element: Matchable) => boolean

/** Makes an element, as the last child of its parent. */
export function appendMatchable(
  parent: Matchable | undefined,
  name: string,
  attributes: Matchable['attributes'],
): Matchable {
  const indexOfType = parent?.counts?.get(name) ?? 0
  const index = parent?.children.length ?? 0
  const node = { name, attributes, parent, children: [], index, indexOfType, counts: undefined, text: '' }
  if (parent) (parent.counts ??= new Map()).set(name, indexOfType + 1)
  parent?.children.push(node)
  return node
}
