// Text that would break generated code or a JSON Pointer, or reach a prototype, if it were not handled as text.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: such text is the point

/** Field names. They stay distinct under every built-in alias generator. */
export const FIELD_NAMES: readonly string[] = [
  'id',
  'firstName',
  'count',
  'copy',
  'length',
  "it's",
  'say "hi"',
  'back\\slash',
  'line\u2028break',
  'new\nline',
  '`${x}`',
  'a/b~c',
  'é😀',
  '7',
]

/** Aliases. None is a field's name in any spelling. */
export const ALIASES: readonly string[] = [
  'wire_key',
  'Other-Key',
  '__proto__',
  'constructor',
  'toString',
  '"]; throw 1; //',
  "'\\",
  'para\u2029graph',
  '*/ $&',
  '0',
]

/** Texts for literals, enums and tags. */
export const LITERALS: readonly string[] = ['a', 'b', 'c', '__proto__', '"', "'", '\\', '\u2028', '${x}', '1', '😀']
