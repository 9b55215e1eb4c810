import type { ClassStyle } from '../def/def'

/** A model's constructor takes one object. */
export const MODEL_STYLE: ClassStyle = {
  toArguments: (_, values) => [values],
  fromArguments: (_, [init = {}]) => init,
}

/** A root model's constructor takes the value that it wraps. */
export const ROOT_STYLE: ClassStyle = {
  toArguments: (_, values) => [values.root],
  fromArguments: (_, [root]) => root,
}
