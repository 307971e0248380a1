/** Writes big-endian integers, signed or not, into a buffer that grows. */
export class ByteWriter {
  length = 0
  #bytes = new Uint8Array(256)

  byte(value: number): this {
    this.#makeRoom(1)
    this.#bytes[this.length++] = value
    return this
  }

  word(value: number): this {
    return this.byte(value >> 8).byte(value)
  }

  long(value: number): this {
    return this.word(value >> 16).word(value)
  }

  words(values: readonly number[]): this {
    for (const value of values) this.word(value)
    return this
  }

  bytes(values: ArrayLike<number>): this {
    this.#makeRoom(values.length)
    this.#bytes.set(values, this.length)
    this.length += values.length
    return this
  }

  finish(): Uint8Array {
    return this.#bytes.subarray(0, this.length)
  }

  #makeRoom(count: number): void {
    if (this.length + count <= this.#bytes.length) return
    const larger = new Uint8Array(2 * (this.length + count))
    larger.set(this.#bytes)
    this.#bytes = larger
  }
}
