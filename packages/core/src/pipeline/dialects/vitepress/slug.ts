/** Unlike GitHub, VitePress drops accents, makes punctuation a hyphen, and lets no name start with a digit. */
export function vitePressSlug(text: string): string {
  const bare = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '')
  const words = bare.split(/[\s!-/:-@[-`{-~“”‘’]+/).filter(Boolean)
  return words.join('-').replace(/^\d/, '_$&').toLowerCase()
}
