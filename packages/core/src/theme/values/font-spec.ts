/** A font as CSS describes one. */
export interface FontSpec {
  /** Best first. `sans-serif`, `serif` and `monospace` are the bundled families. */
  readonly families: readonly string[]
  /** In px. */
  readonly size: number
  readonly weight: number
  readonly italic: boolean
  readonly smallCaps: boolean
  /** Digits of one width, so that numbers line up under each other. */
  readonly tabularFigures?: boolean
  /** OpenType features by their tags, 0 for off. They beat whatever would be chosen otherwise. */
  readonly features?: Readonly<Record<string, number>>
}
