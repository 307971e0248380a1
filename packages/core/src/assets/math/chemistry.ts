import '@mathjax/src/js/input/tex/mhchem/MhchemConfiguration.js'
import { MathJaxMhchemFontExtension } from '@mathjax/mathjax-mhchem-font-extension/js/svg.js'
import type { MathFont } from './math-font.ts'

/** Gives the font mhchem's arrows and bonds, and returns the name of the TeX package. */
export function addChemistry(font: MathFont): string {
  font.addExtension(MathJaxMhchemFontExtension)
  return 'mhchem'
}
