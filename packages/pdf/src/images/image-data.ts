import type { Dictionary } from '../file/values.ts'

export interface Samples {
  /** All of an image dictionary but its colour space and mask. */
  readonly entries: Dictionary
  readonly bytes: Uint8Array
}

/** An image in a form that PDF takes. */
export interface ImageData {
  readonly color: Samples
  readonly alpha?: Samples
  /** Of a colour: 1, 3 or 4. */
  readonly components: number
  /** Red, green and blue of each index. */
  readonly palette?: Uint8Array
  readonly iccProfile?: Uint8Array
}
