import { COMPILED_FILES, COMPILED_FORMAT } from '@modelcast/core/kit'

// A function is found by 128 bits of its source, since the source itself would double the file and cannot be minified.
// The file carries this, so that it costs other programs nothing. `crypto.subtle` would not do, as it is asynchronous.
const FINGERPRINT = `function fingerprint(source) {
  return [0x9e3779b1, 0x85ebca6b, 0xc2b2ae35, 0x27d4eb2f].map((factor) => {
    let hash = source.length;
    for (let index = 0; index < source.length; index++) {
      hash = Math.imul(hash ^ source.charCodeAt(index), factor);
      hash ^= hash >>> 15;
    }
    return (hash >>> 0).toString(36);
  }).join("-");
}`

const REGISTRATION = `const key = Symbol.for("${COMPILED_FILES}");
(globalThis[key] ??= []).push({
  version: ${COMPILED_FORMAT},
  hits: 0,
  misses: 0,
  find(source) {
    const copies = functions[fingerprint(source)];
    this[copies ? "hits" : "misses"]++;
    // An engine optimises a function for the one type that it has met, so each type gets a copy while they last.
    if (copies) copies.push(copies.shift());
    return copies?.[0];
  },
});`

/** The text of a compiled file. It imports and exports nothing, so it is an ES module, CommonJS and a script alike. */
export function compiledFile(sources: readonly string[]): string {
  const fingerprint: (source: string) => string = new Function(`return ${FINGERPRINT}`)()
  const copies = new Map<string, number>()
  // Sorted, like sources are neighbours, and compress well.
  for (const source of [...sources].sort()) copies.set(source, (copies.get(source) ?? 0) + 1)
  const entries = [...copies].map(
    ([source, count]) => `"${fingerprint(source)}": [${`function (refs) {\n${inAscii(source)}\n},`.repeat(count)}],`,
  )
  return `// Written by \`modelcast compile\`. Import it once, and do not edit it.
// @ts-nocheck
/* eslint-disable */
(() => {
const functions = {
${entries.join('\n')}
};

${FINGERPRINT}

${REGISTRATION}
})();
`
}

/** Only string literals hold other characters. Escaped, they mean the same in whatever encoding the file is served. */
function inAscii(source: string): string {
  return source.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
