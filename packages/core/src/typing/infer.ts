/** What a model's type knows about it. The members are getters, so each is worked out only when it is asked for. */
export interface ModelInfo {
  get init(): unknown
  get wire(): unknown
  get input(): unknown
}

// The test for `object` passes at once. Without it, a child's `Info` would be compared with each ancestor's.
/** The `ModelInfo` of an instance type. */
export type InfoOf<Instance> = Instance extends { '~model': unknown }
  ? Instance['~model'] extends object | (() => infer Info extends ModelInfo)
    ? Info
    : never
  : never

type Constructs<Instance> = abstract new (...args: never) => Instance

// A model is named by its class or by its instance type. A `t` type or an adapter carries each of its forms itself.
type Form<T, Name extends keyof ModelInfo> = T extends { [Key in `~${Name}`]: infer Carried }
  ? Carried
  : InfoOf<T extends Constructs<infer Instance> ? Instance : T>[Name]

// `Infer` and the nested forms run for every field. Most fields are `t` types, so those are tried first, and read by
// index: `infer` would work the form out three times for a `t.object` inside a class.

/** The value that a type parses to. */
export type Infer<T> = T extends { '~value': unknown }
  ? T['~value']
  : T extends Constructs<infer Instance>
    ? Instance
    : T

/** What a model's constructor takes, or what it takes for a field of a type. */
export type Init<T> = Form<T, 'init'>

/** The JSON form that a type is written as, with keys by alias. */
export type Wire<T> = Form<T, 'wire'>

/** The JSON form that a type is read from: defaults may be left out, and excluded fields are there. */
export type WireInput<T> = Form<T, 'input'>

/** `Init`, where a model may also be given as an instance. */
export type NestedInit<T> = T extends { '~init': unknown }
  ? T['~init']
  : T extends Constructs<infer Instance>
    ? Instance | InfoOf<Instance>['init']
    : InfoOf<T>['init']

/** `WireInput`, where a model may also be given as an instance. */
export type NestedInput<T> = T extends { '~input': unknown }
  ? T['~input']
  : T extends Constructs<infer Instance>
    ? Instance | InfoOf<Instance>['input']
    : InfoOf<T>['input']

/** An intersection of object types as one. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {}
