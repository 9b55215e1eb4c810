import { useEffect, useState } from 'preact/hooks'
import type { Inferred } from '../compiler/infer'
import type { Report } from '../sandbox/protocol'
import type { Monaco } from './use-monaco'

/** The compiler's answer, or the reason why it has none. It is undefined until the first one has come. */
export type Inference = Inferred | { readonly problem: string } | undefined

/** The static types of the models that a report is about. The last answer stays until the next has come. */
export function useInferred(monaco: Monaco | undefined, code: string, { type, signatures }: Report): Inference {
  const [inference, setInference] = useState<Inference>()
  const classes = signatures.map(({ name }) => name)
  useEffect(() => {
    let isCurrent = true
    monaco
      ?.inferTypes(code, type, classes)
      .catch((error: unknown) => ({ problem: String(error) }))
      .then((answer) => isCurrent && setInference(answer))
    return () => {
      isCurrent = false
    }
  }, [monaco, code, type, classes.join()])
  return inference
}
