/** Each layer holds those inside it, in the order in which they are first named. */
type Layers = Map<string, { readonly name: string; readonly inner: Layers }>

/** A bound on the work for one name. No real sheet comes near it. */
const DEEPEST_LAYER = 64

/** Gives the strength of each layer. One's own rules beat those of the layers in it, and no layer beats them all. */
export function rankLayers(names: Iterable<string>): (layer: string | undefined) => number {
  const outermost: Layers = new Map()
  for (const name of names) {
    let layers = outermost
    const parts = name.split('.', DEEPEST_LAYER)
    for (const [depth, part] of parts.entries()) {
      if (!layers.has(part)) layers.set(part, { name: parts.slice(0, depth + 1).join('.'), inner: new Map() })
      layers = layers.get(part)!.inner
    }
  }
  const ranks = new Map<string, number>()
  const rank = (layers: Layers): void => {
    for (const { name, inner } of layers.values()) {
      rank(inner)
      ranks.set(name, ranks.size)
    }
  }
  rank(outermost)
  return (layer) => (layer === undefined ? ranks.size : (ranks.get(layer) ?? 0))
}
