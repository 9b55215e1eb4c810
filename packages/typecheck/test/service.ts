import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { FIXTURE_NAMES, FIXTURES } from './fixtures'

const root = fileURLToPath(new URL('../../..', import.meta.url))
const optionsIn = (config: string): ts.CompilerOptions =>
  ts.parseJsonConfigFileContent(JSON.parse(readFileSync(config, 'utf8')), ts.sys, `${config}/..`).options

const LIBRARY = `${FIXTURES}/library/shop.ts`
const BUILT_LIBRARY = `${FIXTURES}/library/built.d.ts`
const { paths } = optionsIn(`${root}/tsconfig.sources.json`)
const options: ts.CompilerOptions = {
  ...optionsIn(`${FIXTURES}/tsconfig.json`),
  noEmit: false,
  declaration: true,
  pathsBasePath: root,
  paths: { ...paths, shop: [BUILT_LIBRARY] },
}

const overlay = new Map([[BUILT_LIBRARY, { text: '', version: 0 }]])
const read = (path: string): string | undefined => overlay.get(path)?.text ?? ts.sys.readFile(path)

/** Gives a file another text, in memory. */
export function write(path: string, text: string): void {
  overlay.set(path, { text, version: (overlay.get(path)?.version ?? 0) + 1 })
}

/** TypeScript's own service for the fixtures, with modelcast's sources in place of its packages. */
export const plainService: ts.LanguageService = ts.createLanguageService({
  getCompilationSettings: () => options,
  getScriptFileNames: () => [...FIXTURE_NAMES.map((name) => `${FIXTURES}/${name}`), LIBRARY, ...overlay.keys()],
  getScriptVersion: (path) => String(overlay.get(path)?.version),
  getScriptSnapshot(path) {
    const text = read(path)
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text)
  },
  getCurrentDirectory: () => FIXTURES,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (path) => overlay.has(path) || ts.sys.fileExists(path),
  readFile: read,
  realpath: (path) => (overlay.has(path) ? path : (ts.sys.realpath?.(path) ?? path)),
})

/** The declarations of the library that the fixtures import as `shop`. */
export const LIBRARY_DECLARATIONS: string = plainService.getEmitOutput(LIBRARY, true).outputFiles[0]?.text ?? ''
write(BUILT_LIBRARY, LIBRARY_DECLARATIONS)
