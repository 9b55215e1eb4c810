import { compiler, fromJson, frozen, toJson, use } from 'modelcast/mini'
import { Post } from './models'

// The command loads only the models, so it does not see this.
use(compiler, frozen)

/** Uses the model until it is compiled. It gives the last result, and the counts of the compiled file. */
export function exercise(): object {
  let text = '{"id":"7","tags":["a"],"size":{"width":2}}'
  for (let round = 0; round < 20; round++) text = toJson(Post.parse({ ...fromJson(Post, text) }))
  const [{ hits, misses }] = Reflect.get(globalThis, Symbol.for('modelcast.compiled'))
  return { results: [text], hits, misses }
}
