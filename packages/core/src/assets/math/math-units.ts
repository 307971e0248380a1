/** Of the math font, in em. */
export const X_HEIGHT = 0.442
export const CAP_HEIGHT = 0.683

/** MathJax draws in thousandths of an em. */
export const UNITS_PER_EM = 1000

/** The size that MathJax is told it works at. It gives `px` in TeX the meaning that it has on a web page. */
export const PX_PER_EM = 16
export const PX_PER_EX = PX_PER_EM * X_HEIGHT
