import type { JSX } from 'preact'
import type { Form } from '../../compiler/infer'
import { Code } from '../code'
import { useInferred } from '../use-inferred'
import { FailureView, type ViewProps, Waiting } from './parts'

const MEANINGS: Record<Form, string> = {
  Infer: 'What parsing gives',
  Init: 'What code gives for it, as to a constructor',
  WireInput: 'The JSON that is read',
  Wire: 'The JSON that is written',
}

/** The static types that TypeScript infers for the chosen type. */
export function TypesView({ monaco, code, report, onGoTo }: ViewProps): JSX.Element {
  const inferred = useInferred(monaco, code, report)
  if (!inferred) return <Waiting text="Checking types…" />
  if ('problem' in inferred) {
    return <FailureView failure={{ title: 'TypeScript gave no types', message: inferred.problem }} onGoTo={onGoTo} />
  }
  return (
    <div class="scroll">
      {(Object.keys(MEANINGS) as Form[]).map((form) => (
        <article key={form} class="listing">
          <h3>
            <code>{`${form}<typeof ${report.type}>`}</code> <span>{MEANINGS[form]}</span>
          </h3>
          <Code text={inferred.forms[form]} />
        </article>
      ))}
    </div>
  )
}
