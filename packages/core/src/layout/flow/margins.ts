/** Margins that adjoin, and so collapse into one. */
export class Margins {
  /** The theme's, which gives way more readily than a style sheet's. */
  themed = 0
  private most = 0
  private least = 0
  /** What stands above the last slice already, if that has no height: margins collapse across it. */
  private spent = 0

  get stated(): number {
    return this.most + this.least
  }

  get size(): number {
    return Math.max(0, Math.max(this.themed, this.most) - this.spent) + this.least
  }

  state(margin: number): void {
    this.most = Math.max(this.most, margin)
    this.least = Math.min(this.least, margin)
  }

  /** Gives the stated part, and keeps the theme's. */
  takeStated(): number {
    const stated = Math.max(0, this.most - this.spent) + this.least
    this.most = this.least = this.spent = 0
    return stated
  }

  /** After a slice. If margins collapse across it, later ones count only as far as they are larger. */
  reset(collapsesAcross: boolean): void {
    this.spent = collapsesAcross ? Math.max(this.spent, this.themed, this.most) : 0
    this.themed = this.most = this.least = 0
  }
}
