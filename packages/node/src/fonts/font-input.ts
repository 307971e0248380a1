/** What to call a font, in place of what its file says. */
export interface FontNaming {
  /** A name for themes to use. The font still answers to its own. */
  readonly family?: string
  readonly weight?: number
  readonly style?: 'normal' | 'italic'
}

/** A TTF, OTF, TTC, WOFF or WOFF2 font: its path, its bytes, or either with a name and style of your choosing. */
export type FontInput =
  | string
  | Uint8Array
  | (FontNaming & { readonly path: string })
  | (FontNaming & { readonly data: Uint8Array })
