/**
 * A text's UTF-16 code units, and then a zero, at which every scan stops. `charCodeAt` asks each time how its string is
 * stored: reading a copy takes a fifth less time, a quarter less for indented text, and is far less work to optimise.
 */
export type Units = Uint16Array

/** Room for code units. */
interface Space {
  readonly units: Units
  /** The same memory as a `Buffer`, where the platform has those. */
  readonly buffer: NodeBuffer | undefined
}

interface NodeBuffer {
  write(text: string, encoding: 'utf16le'): number
}

// Texts below this length share one space. A longer one gets its own, so that little memory is kept.
const SHARED_LENGTH = 2 ** 16

let sharedSpace: Space | undefined

/** A text's units, which last until the next call. It is undefined where there is no quick way to copy them. */
export function unitsOf(text: string): Units | undefined {
  sharedSpace ??= newSpace(SHARED_LENGTH)
  const { units, buffer } = text.length < SHARED_LENGTH ? sharedSpace : newSpace(text.length + 1)
  if (buffer) buffer.write(text, 'utf16le')
  else {
    // A browser can only encode as UTF-8, which gives the same numbers for ASCII alone.
    const bytes = new TextEncoder().encode(text)
    if (bytes.length > text.length) return undefined
    units.set(bytes)
  }
  units[text.length] = 0
  return units
}

function newSpace(length: number): Space {
  const units = new Uint16Array(length)
  const { Buffer } = globalThis as { Buffer?: { from(memory: ArrayBuffer): NodeBuffer } }
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1
  return { units, buffer: isLittleEndian ? Buffer?.from(units.buffer) : undefined }
}
