import { adapt, asTuple, compare, Dataclass, Model, t } from 'modelcast'

// A dataclass takes its fields by position, in code and in the input.
class Version extends Dataclass(
  { major: t.int({ min: 0 }), minor: t.int({ min: 0 }).default(0) },
  { positional: ['major', 'minor'], order: true },
) {}

const versions = [new Version(2), new Version(1, 10), new Version(1, 9)]
console.log(versions.sort(compare).map((version) => asTuple(version)))

// A plain class, as another library might have it. adapt leaves it as is.
class Download {
  name: string
  size: number

  constructor(name: string, size: number) {
    this.name = name
    this.size = size
  }
}

export default class Release extends Model({
  version: Version,
  downloads: t.array(
    adapt(Download, { name: t.string(), size: t.int({ min: 0 }) }),
  ),
}) {}
