import { Break, hangs, type Atom } from './atom.ts'

/** In em, about 30 characters of code. Longer code or addresses ask for no more, as they break well. */
const WIDEST_TOKEN = 16

/** The widest line when only hard breaks end lines. */
export function unwrappedWidth(atoms: readonly Atom[], keepsSpaces: boolean): number {
  let widest = 0
  let total = 0
  for (const atom of atoms) {
    if (atom.before === Break.forced) total = 0
    total += atom.width
    if (total > widest && (keepsSpaces || !hangs(atom))) widest = total
  }
  return widest
}

/** The widest stretch with no regular break in it. Long code and addresses count by their parts. */
export function narrowestWidth(atoms: readonly Atom[], em: number): number {
  const limit = WIDEST_TOKEN * em
  let widest = 0
  let total = 0
  let content = 0
  let partStart = 0
  let widestPart = 0
  let widestBox = 0
  let breaksWell = false
  for (let index = 0; index <= atoms.length; index++) {
    const atom = atoms[index]
    if (!atom || atom.before === Break.regular || atom.before === Break.forced) {
      const asked = breaksWell && content > limit ? Math.max(Math.min(widestPart, limit), widestBox) : content
      widest = Math.max(widest, asked)
      total = content = partStart = widestPart = widestBox = 0
      breaksWell = false
    }
    if (!atom) break
    if (atom.before === Break.joint) partStart = total
    breaksWell ||= atom.before === Break.joint || atom.item.code
    total += atom.width
    if (hangs(atom)) continue
    content = total
    widestPart = Math.max(widestPart, total - partStart)
    if (atom.kind === 'box') widestBox = Math.max(widestBox, atom.width)
  }
  return widest
}
