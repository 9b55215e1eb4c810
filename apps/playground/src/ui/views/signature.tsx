import type { JSX } from 'preact'
import type { Signature } from '../../sandbox/protocol'
import { keyText } from '../../text/key'
import { Code } from '../code'
import { useInferred } from '../use-inferred'
import { type ViewProps, Waiting } from './parts'

type Parameter = Signature['parameters'][number]

/** The constructor of each class, the chosen one first. */
export function SignatureView({ monaco, code, report }: ViewProps): JSX.Element {
  const inferred = useInferred(monaco, code, report)
  if (report.signatures.length === 0) {
    return <p class="empty">Only a class has a constructor, and the models declare none.</p>
  }
  if (!inferred) return <Waiting text="Checking types…" />
  return (
    <div class="scroll">
      {report.signatures.map(({ name, parameters, rest }) => {
        const types = 'fields' in inferred ? inferred.fields.get(name) : undefined
        const typed = parameters.map((each) => ({ ...each, type: types?.get(each.name) ?? each.type }))
        return <Constructor key={name} name={name} parameters={typed} rest={rest} />
      })}
    </div>
  )
}

function Constructor({ name, parameters, rest }: Signature): JSX.Element {
  const named = [...parameters.filter((each) => !each.isPositional).map(parameterText), ...(rest ? ['...rest'] : [])]
  const all = [
    ...parameters.filter((each) => each.isPositional).map(parameterText),
    ...(named.length > 0 ? [`{ ${named.join(', ')} }`] : []),
  ]
  return (
    <article class="listing">
      <Code text={`new ${name}(${all.join(', ')})`} />
      <table>
        <thead>
          <tr>
            <th>Field</th>
            <th>Type</th>
            <th>Key in the input</th>
          </tr>
        </thead>
        <tbody>
          {parameters.map(({ name, keys, type, required }) => (
            <tr key={name}>
              <td>{required ? name : `${name}?`}</td>
              <td>{type}</td>
              <td>{keys.length > 0 ? keys.join(' or ') : <i>none: it is the whole input</i>}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </article>
  )
}

function parameterText({ name, required, type, default: given }: Parameter): string {
  return `${keyText(name)}${required ? '' : '?'}: ${type}${given === undefined ? '' : ` = ${given}`}`
}
