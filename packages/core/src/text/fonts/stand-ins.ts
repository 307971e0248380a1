import { nameKey } from './font-library.ts'

/** The families of a row have the same widths, so that lines break alike in any of them. The likeliest come first. */
const SAME_WIDTHS: readonly (readonly string[])[] = [
  [
    'Times New Roman',
    'Tinos',
    'Liberation Serif',
    'Times',
    'Times Roman',
    'Nimbus Roman',
    'Nimbus Roman No9 L',
    'TeX Gyre Termes',
    'FreeSerif',
  ],
  [
    'Arial',
    'Arimo',
    'Liberation Sans',
    'Helvetica',
    'Nimbus Sans',
    'Nimbus Sans L',
    'TeX Gyre Heros',
    'FreeSans',
  ],
  [
    'Courier New',
    'Cousine',
    'Liberation Mono',
    'Courier',
    'Nimbus Mono PS',
    'TeX Gyre Cursor',
    'JetBrains Mono',
  ],
  ['Arial Narrow', 'Liberation Sans Narrow', 'Helvetica Narrow', 'Nimbus Sans Narrow'],
  ['Calibri', 'Carlito'],
  ['Cambria', 'Caladea'],
  ['Georgia', 'Gelasio'],
  ['Segoe UI', 'Selawik'],
  ['Comic Sans MS', 'Comic Relief'],
  ['Palatino', 'Palatino Linotype', 'Book Antiqua', 'P052', 'URW Palladio L', 'TeX Gyre Pagella'],
  ['Century Schoolbook', 'New Century Schoolbook', 'C059', 'TeX Gyre Schola'],
  ['Bookman Old Style', 'Bookman', 'URW Bookman', 'TeX Gyre Bonum'],
  ['Century Gothic', 'ITC Avant Garde Gothic', 'URW Gothic', 'TeX Gyre Adventor'],
]

const ROWS = new Map(SAME_WIDTHS.flatMap((row) => row.map((name) => [nameKey(name), row] as const)))

/** The families that can take the place of one that is not there. */
export function standInsFor(name: string): readonly string[] {
  return ROWS.get(nameKey(name)) ?? []
}
