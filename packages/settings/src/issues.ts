import type { Def, Issue, Path } from '@modelcast/core'
import { isObject } from '@modelcast/core/kit'
import { entryDefOf, type Naming, namesOf, type Part, partsOf } from './names'
import type { Origin, Tree } from './tree'

/** An issue at a variable, with its source in the message. `rest` is the path inside the variable's value. */
export function atVariable(issue: Issue, variable: string | undefined, origin?: Origin, rest: Path = []): Issue {
  const { input, cause, ...plain } = issue
  const mayShow = origin && !origin.isSecret
  return {
    ...plain,
    path: variable === undefined ? issue.path : [variable, ...rest],
    message: origin ? `${issue.message} [${origin.source}]` : issue.message,
    params: { ...issue.params, ...(variable && { variable }), ...(origin && { source: origin.source }) },
    // An object may have been merged from a secret file.
    ...(mayShow && input !== undefined && !isObject(input) && { input }),
    ...(mayShow && cause !== undefined && { cause }),
  }
}

/** Moves an issue of the parse to the variable that gave its value, or for a missing one to the variable to set. */
export function traced(issue: Issue, root: Def, tree: Tree, { prefix, delimiter }: Naming): Issue {
  const names: string[] = []
  let def: Def | undefined = root
  let node: Tree | undefined = tree
  let origin: Origin | undefined
  let inside = 0
  // A list is given whole, by one variable, so the walk ends there.
  for (let index = 0; index < issue.path.length && (!node || node.entries); ) {
    const step = `${issue.path[index]}`
    const parts: Part[] = def ? partsOf(def) : []
    const part: Part | undefined =
      parts.find(({ key, path = [key] }) => path.every((one, at) => one === issue.path[index + at])) ??
      parts.find(({ spellings }) => spellings.includes(step))
    names.push(part ? (namesOf(part, index === 0 ? prefix : '')[0] as string) : step.toUpperCase())
    def = part?.def ?? (def && entryDefOf(def))
    node = node?.entries?.get(part?.key ?? step)
    index += part?.path?.[0] === step ? part.path.length : 1
    if (node?.origin !== origin) [origin, inside] = [node?.origin, index]
  }
  if (origin?.name) return atVariable(issue, origin.name, origin, issue.path.slice(inside))
  return atVariable(issue, origin || names.length === 0 ? undefined : names.join(delimiter), origin)
}
