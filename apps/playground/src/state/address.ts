import { deserialize, serialize, type Work } from './drafts'
import { EXAMPLES, type Example } from './examples'
import { fromFragment, LinkError } from './link'

const EXAMPLE_PREFIX = 'example='

/** The fragment that opens an example. */
export function exampleFragment({ id }: Example): string {
  return EXAMPLE_PREFIX + id
}

/** The work that a URL's fragment names: an example, or a shared state. Throws a `LinkError` if it is neither. */
export async function workAt(fragment: string): Promise<Work> {
  if (!fragment.startsWith(EXAMPLE_PREFIX)) return { title: 'Shared link', state: await fromFragment(fragment) }
  const example = EXAMPLES.find((example) => exampleFragment(example) === fragment)
  if (!example) throw new LinkError('This link names an example that does not exist. Choose one from the menu.')
  return { title: example.title, state: example.state }
}

/** Shows a fragment in the address bar, or none, and notes the work that Back and Forward will find at this entry. */
export function showAddress(fragment: string, work: Work): void {
  history.replaceState(serialize(work), '', location.pathname + location.search + (fragment && `#${fragment}`))
}

/** The work that was noted at this entry of the history. A link that has just been followed has none. */
export function visitedWork(): Work | undefined {
  return deserialize(history.state)
}
