import { t } from '@modelcast/core'
import { FORMAT_VERSION, State } from './state'

/** The most that a link may hold, in bytes of uncompressed JSON. */
export const MAX_LINK_BYTES = 1024 * 1024

// Deflate expands at most a thousandfold, so a slice of this size cannot overshoot the limit by much.
const SLICE_BYTES = 1024
const DAMAGED = 'This link is damaged, perhaps cut short when it was copied. Ask for the whole link again.'
const Payload = t.bytes({ encoding: 'base64url' })

/** A link cannot be made or opened. The message is for the user. */
export class LinkError extends Error {}

/** The URL fragment, without its `#`, that holds a state: `v1.`, then JSON, deflated, in base64url. */
export async function toFragment(state: State): Promise<string> {
  const json = new Blob([JSON.stringify(state)])
  if (json.size > MAX_LINK_BYTES) throw new LinkError('A link holds at most 1 MiB. Shorten the models or the input.')
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer()
  const base64 = btoa(Array.from(new Uint8Array(deflated), (byte) => String.fromCharCode(byte)).join(''))
  return `v${FORMAT_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

/** The state that a fragment holds. Throws a `LinkError` if it holds none. */
export async function fromFragment(fragment: string): Promise<State> {
  const [, version, payload] = /^v([1-9]\d*)\.(.*)$/.exec(fragment) ?? []
  if (Number(version) > FORMAT_VERSION) {
    throw new LinkError('This link was made by a newer playground. Open it in the latest release.')
  }
  try {
    return State.parse(JSON.parse(await inflate(Payload.parse(payload))))
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED, { cause: error })
  }
}

async function inflate(bytes: Uint8Array): Promise<string> {
  let offset = 0
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset < bytes.length) controller.enqueue(bytes.slice(offset, offset + SLICE_BYTES))
      else controller.close()
      offset += SLICE_BYTES
    },
  })
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader()
  const decoder = new TextDecoder('utf-8', { fatal: true })
  let text = ''
  let size = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length
    if (size > MAX_LINK_BYTES) {
      await reader.cancel()
      throw new LinkError('This link holds more than 1 MiB, which is more than the playground opens.')
    }
    text += decoder.decode(chunk.value, { stream: true })
  }
  return text + decoder.decode()
}
