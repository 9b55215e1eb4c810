/** What a model's type knows about it. The members are getters, so each is worked out only when it is asked for. */
export interface ModelInfo {
  get init(): unknown
  get wire(): unknown
  get input(): unknown
}

/** The `ModelInfo` of an instance type. */
export type InfoOf<Instance> = Instance extends { '~model'(): infer Info extends ModelInfo } ? Info : never

type Constructs<Instance> = abstract new (...args: never) => Instance

// A model is named by its class or by its instance type. A `t` type or an adapter carries each of its forms itself.
type Form<T, Name extends keyof ModelInfo> = T extends { [Key in `~${Name}`]: infer Carried }
  ? Carried
  : InfoOf<T extends Constructs<infer Instance> ? Instance : T>[Name]

/** The value that a type parses to. */
export type Infer<T> = T extends Constructs<infer Instance> ? Instance : T extends { '~value': infer Value } ? Value : T

/** What a model's constructor takes, or what it takes for a field of a type. */
export type Init<T> = Form<T, 'init'>

/** The JSON form that a type is written as, with keys by alias. */
export type Wire<T> = Form<T, 'wire'>

/** The JSON form that a type is read from: defaults may be left out, and excluded fields are there. */
export type WireInput<T> = Form<T, 'input'>

/** `Init`, where a model may also be given as an instance. */
export type NestedInit<T> = T extends Constructs<infer Instance> ? Instance | Init<T> : Init<T>

/** `WireInput`, where a model may also be given as an instance. */
export type NestedInput<T> = T extends Constructs<infer Instance> ? Instance | WireInput<T> : WireInput<T>

/** An intersection of object types as one. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {}
