import { Model, t } from 'modelcast'

class Document extends Model({
  kind: t.literal('document'),
  name: t.string(),
  bytes: t.int({ min: 0 }),
}) {}

class Shortcut extends Model({
  kind: t.literal('shortcut'),
  name: t.string(),
  target: t.httpUrl(),
}) {}

// The tag picks the member, so an issue speaks of that member alone.
// Change a "kind" in the input to see the tags listed.
export default class Folder extends Model({
  kind: t.literal('folder'),
  name: t.string(),
  entries: t.array(
    t.union([Document, Shortcut, t.lazy<Folder>(() => Folder)], {
      discriminator: 'kind',
    }),
  ),
}) {
  get bytes(): number {
    return this.entries
      .map((entry) => (entry.kind === 'shortcut' ? 0 : entry.bytes))
      .reduce((sum, bytes) => sum + bytes, 0)
  }
}
