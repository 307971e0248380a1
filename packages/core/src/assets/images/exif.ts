const LITTLE_ENDIAN = 0x4949
const ORIENTATION_TAG = 0x0112
const ENTRY_SIZE = 12

/** The orientation in a TIFF structure. Damaged metadata is no reason to lose a picture, so it gives 1. */
export function exifOrientation(tiff: Uint8Array): number {
  if (tiff.length < 8) return 1
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.byteLength)
  const little = view.getUint16(0) === LITTLE_ENDIAN
  const directory = view.getUint32(4, little)
  if (directory + 2 > tiff.length) return 1
  const end = Math.min(tiff.length, directory + 2 + view.getUint16(directory, little) * ENTRY_SIZE)
  for (let entry = directory + 2; entry + ENTRY_SIZE <= end; entry += ENTRY_SIZE) {
    if (view.getUint16(entry, little) !== ORIENTATION_TAG) continue
    const orientation = view.getUint16(entry + 8, little)
    return orientation >= 1 && orientation <= 8 ? orientation : 1
  }
  return 1
}
