import type { JSX } from 'preact'
import { Code } from '../code'
import type { ViewProps } from './parts'

/** The constructor of each class, the chosen one first. */
export function SignatureView({ report: { signatures } }: ViewProps): JSX.Element {
  if (signatures.length === 0) return <p class="empty">Only a class has a constructor, and the models declare none.</p>
  return (
    <div class="scroll">
      {signatures.map(({ text, parameters }) => (
        <article class="listing">
          <Code text={text} />
          <table>
            <thead>
              <tr>
                <th>Field</th>
                <th>Type</th>
                <th>Key in the input</th>
              </tr>
            </thead>
            <tbody>
              {parameters.map(({ name, alias, type, required }) => (
                <tr key={name}>
                  <td>{required ? name : `${name}?`}</td>
                  <td>{type}</td>
                  <td>{alias ?? name}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </article>
      ))}
    </div>
  )
}
