import type ts from 'typescript'
import { checkFile, type Finding } from '../check'
import { classicCompiler } from '../compiler/classic'
import { type Compiler, cached } from '../compiler/compiler'
import { compatibleEdits } from '../fixes'
import { RULES } from '../rules/all'
import type { Edit } from '../rules/rule'
import { readSettings } from '../settings'
import { signatureAt } from './hover'

const SOURCE = 'modelcast'
const BAD_CONFIG = 770000

/** A language service with modelcast's findings, fixes and hover added. What goes wrong in them is only logged. */
export function decorate(
  typescript: typeof ts,
  service: ts.LanguageService,
  config: unknown,
  log: (message: string) => void,
): ts.LanguageService {
  const settings = readSettings(config)
  const { DiagnosticCategory } = typescript
  const compilers = new WeakMap<ts.Program, Compiler>()

  function logCrash(what: string, error: unknown): void {
    // The editor has asked the compiler to stop, and must hear that it did.
    if (error instanceof typescript.OperationCanceledException) throw error
    log(`${what} failed: ${error instanceof Error ? error.stack : String(error)}`)
  }

  function inFile<T>(fileName: string, read: (c: Compiler, file: ts.SourceFile) => T): T | undefined {
    try {
      const program = service.getProgram()
      const file = program?.getSourceFile(fileName)
      if (!program || !file) return undefined
      const c = compilers.get(program) ?? classicCompiler(typescript, program)
      compilers.set(program, c)
      return read(c, file)
    } catch (error) {
      logCrash(`Reading ${fileName}`, error)
      return undefined
    }
  }

  const findingsIn = cached((c, file: ts.SourceFile): Finding[] =>
    file.isDeclarationFile ? [] : checkFile(c, file, settings, (rule, _, error) => logCrash(rule.name, error)),
  )
  const fixableIn = (fileName: string): Finding[] => inFile(fileName, findingsIn)?.filter(({ fix }) => fix) ?? []
  const fixIdOf = ({ rule }: Pick<Finding, 'rule'>): string => `${SOURCE}/${rule.name}`

  const additions: Partial<ts.LanguageService> = {
    getSemanticDiagnostics(fileName) {
      const own = service.getSemanticDiagnostics(fileName)
      const added = inFile(fileName, (c, file) =>
        findingsIn(c, file).map(({ rule, severity, start, end, message }) => ({
          file,
          start,
          length: end - start,
          messageText: `${message} (${rule.name})`,
          category: severity === 'error' ? DiagnosticCategory.Error : DiagnosticCategory.Warning,
          code: rule.code,
          source: SOURCE,
        })),
      )
      return [...own, ...(added ?? [])]
    },
    getCompilerOptionsDiagnostics: () => [
      ...service.getCompilerOptionsDiagnostics(),
      ...settings.problems.map((messageText) => ({
        file: undefined,
        start: undefined,
        length: undefined,
        messageText,
        category: DiagnosticCategory.Error,
        code: BAD_CONFIG,
        source: SOURCE,
      })),
    ],
    // An editor asks for fixes only for the codes that are listed here.
    getSupportedCodeFixes: (fileName) => [
      ...new Set([...service.getSupportedCodeFixes(fileName), ...RULES.map(({ code }) => String(code))]),
    ],
    getCodeFixesAtPosition(fileName, start, end, codes, ...rest) {
      const others = codes.filter((code) => !RULES.some((rule) => rule.code === code))
      const own = others.length > 0 ? service.getCodeFixesAtPosition(fileName, start, end, others, ...rest) : []
      const added = fixableIn(fileName)
        .filter((found) => codes.includes(found.rule.code) && found.start <= end && start <= found.end)
        .map((found) => ({
          fixName: fixIdOf(found),
          description: found.fix?.title ?? '',
          changes: changesFor(fileName, found.fix?.edits ?? []),
          fixId: fixIdOf(found),
          fixAllDescription: `Fix every ${found.rule.name} in this file`,
        }))
      return [...added, ...own]
    },
    getCombinedCodeFix(scope, fixId, ...rest) {
      if (!RULES.some((rule) => fixIdOf({ rule }) === fixId)) return service.getCombinedCodeFix(scope, fixId, ...rest)
      const findings = fixableIn(scope.fileName).filter((found) => fixIdOf(found) === fixId)
      return { changes: changesFor(scope.fileName, compatibleEdits(findings)) }
    },
    getQuickInfoAtPosition(fileName, position, ...rest) {
      const info = service.getQuickInfoAtPosition(fileName, position, ...rest)
      const signature = info && inFile(fileName, (c, file) => signatureAt(c, file, info.textSpan.start))
      if (!info || !signature) return info
      // At `new`, the compiler's own text is a constructor too, in terms of modelcast's inner types.
      const isConstructor = /^(?:constructor|\(alias\) new) /.test(typescript.displayPartsToString(info.displayParts))
      const kept = isConstructor ? [] : [...(info.displayParts ?? []), { kind: 'lineBreak', text: '\n' }]
      return { ...info, displayParts: [...kept, { kind: 'text', text: signature }] }
    },
  }
  // Other plugins copy a service's own keys, and a service may be a class's instance.
  const inherited = Object.create(service)
  for (const key in service) inherited[key] = service[key as keyof ts.LanguageService]
  return Object.assign(inherited, additions)
}

function changesFor(fileName: string, edits: readonly Edit[]): ts.FileTextChanges[] {
  return [
    {
      fileName,
      textChanges: edits.map(({ start, end, text }) => ({ span: { start, length: end - start }, newText: text })),
    },
  ]
}
