import type TypeScript from 'typescript'
import { typeText, withoutUndefined } from './type-text'

const FILE = 'file:///inferred.ts'

/** The static types that the library derives from a type. */
export const FORMS = ['Infer', 'Init', 'WireInput', 'Wire'] as const

/** The name of one of them. */
export type Form = (typeof FORMS)[number]

/** What the compiler knows of the models. */
export interface Inferred {
  /** Each form of the chosen type, written out. */
  readonly forms: Record<Form, string>
  /** For each class, the type of each field. */
  readonly fields: ReadonlyMap<string, ReadonlyMap<string, string>>
}

/** Asks the compiler about some models: the forms of one type, and the fields of some classes. */
export type Infer = (code: string, type: string, classes: readonly string[]) => Inferred

/**
 * The compiler has no call that applies a type alias, so the questions are added to a copy of the models. The copy has a
 * service of its own, which shares the library's parsed files with the editor's through the registry.
 */
export function createInfer(
  ts: typeof TypeScript,
  host: TypeScript.LanguageServiceHost,
  registry: TypeScript.DocumentRegistry,
): Infer {
  let text = ''
  let version = 0
  const ownFile: Partial<TypeScript.LanguageServiceHost> = {
    getScriptFileNames: () => [FILE],
    getScriptVersion: (file) => (file === FILE ? String(version) : host.getScriptVersion(file)),
    getScriptSnapshot: (file) => (file === FILE ? ts.ScriptSnapshot.fromString(text) : host.getScriptSnapshot(file)),
    fileExists: (file) => file === FILE || host.fileExists(file),
  }
  const service = ts.createLanguageService(Object.assign(Object.create(host), ownFile), registry)

  return (code, type, classes) => {
    const question = (form: Form, name: string): string =>
      `import('modelcast').${form}<typeof ${name === 'default' ? "import('./inferred').default" : name}>`
    const questions = [
      ...FORMS.map((form) => question(form, type)),
      ...classes.flatMap((name) => [question('Init', name), question('Infer', name)]),
    ]
    text = `${code}\n;type __Questions = [${questions.join(', ')}]`
    version++
    const program = service.getProgram() as TypeScript.Program
    const checker = program.getTypeChecker()
    const alias = program.getSourceFile(FILE)?.statements.at(-1) as TypeScript.TypeAliasDeclaration
    const answers = (alias.type as TypeScript.TupleTypeNode).elements.map((node) => checker.getTypeFromTypeNode(node))

    const forms = answers
      .splice(0, FORMS.length)
      .map((answer, index) => [FORMS[index], typeText(ts, checker, answer, 'block')])
    const fieldsOf = (holder: TypeScript.Type): [string, string][] =>
      holder
        .getProperties()
        .map((field) => [field.name, withoutUndefined(typeText(ts, checker, checker.getTypeOfSymbol(field), 'inline'))])
    // An instance has the value of every field but an `initOnly` one, which only the constructor has.
    const fields = classes.map((name) => [name, new Map(answers.splice(0, 2).flatMap(fieldsOf))] as const)
    return { forms: Object.fromEntries(forms), fields: new Map(fields) }
  }
}
