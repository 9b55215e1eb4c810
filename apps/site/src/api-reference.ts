import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  Application,
  Comment,
  type Context,
  Converter,
  type DeclarationReflection,
  ReferenceType,
  ReflectionKind,
  type TypeDocOptions,
} from 'typedoc'
import type { PluginOptions } from 'typedoc-plugin-markdown'
import { PUBLIC_ENTRIES } from '../../../test/entries'
import { sourceOf } from '../../../test/sources'
import { API, PAGES, ROOT } from './folders'

function manifestOf(folder: string): { description: string; dependencies: object } {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

const inUmbrella = manifestOf(join(ROOT, 'packages/modelcast')).dependencies

/** Each name is shown once: not again for a package that `modelcast` re-exports, nor for the module form of `t`. */
const MODULES = PUBLIC_ENTRIES.filter(
  ({ specifier }) => !(specifier.split('/', 2).join('/') in inUmbrella || specifier.endsWith('/t')),
).sort((a, b) => Number(a.specifier.startsWith('@')) - Number(b.specifier.startsWith('@')))

const OPTIONS: TypeDocOptions & PluginOptions & { docsRoot: string } = {
  name: 'API reference',
  entryPoints: MODULES.map(({ specifier }) => sourceOf(specifier)),
  tsconfig: join(ROOT, 'apps/site/tsconfig.api.json'),
  plugin: ['typedoc-plugin-markdown', 'typedoc-vitepress-theme'],
  out: API,
  docsRoot: PAGES,
  readme: 'none',
  logLevel: 'Warn',
  // `npm run typecheck` checks the sources.
  skipErrorChecking: true,
  // Helper types are left unexported on purpose.
  validation: { notExported: false, invalidLink: true },
  disableSources: true,
  blockTagsPreserveOrder: ['@example'],
  excludeExternals: true,
  excludeInternal: true,
  groupOrder: ['Namespaces', 'Functions', 'Classes', 'Variables', '*'],
  sortEntryPoints: false,
  sanitizeComments: true,
  useCodeBlocks: true,
  indexFormat: 'table',
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
}

/** Writes a Markdown page for each export, from its TSDoc. */
export async function writeApiReference(): Promise<void> {
  const typedoc = await Application.bootstrapWithPlugins(OPTIONS)
  typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, nameModules)
  typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, hideCompilerMembers)
  typedoc.converter.on(Converter.EVENT_RESOLVE_END, skipBareType)
  typedoc.converter.on(Converter.EVENT_RESOLVE_END, hideRepeatedMembers)
  const project = await typedoc.convert()
  if (project) {
    typedoc.validate(project)
    await typedoc.generateOutputs(project)
  }
  if (typedoc.logger.hasErrors() || typedoc.logger.hasWarnings()) throw new Error('Mend the TSDoc that is named above.')
}

/** TypeDoc names a module after its file. A reader knows it by what they import. */
function nameModules({ project }: Context): void {
  for (const module of project.children ?? []) {
    const file = project.getSymbolIdFromReflection(module)?.fileName
    const entry = MODULES.find(({ specifier }) => sourceOf(specifier) === file)
    if (!entry) continue
    module.name = entry.specifier
    module.comment ??= new Comment([{ kind: 'text', text: manifestOf(entry.folder).description }])
  }
}

/** Members that start with `~` exist only for the compiler. */
function hideCompilerMembers({ project }: Context): void {
  for (const member of Object.values(project.reflections)) {
    if (member.name.startsWith('~')) project.removeReflection(member)
  }
}

/** Most types extend `Type` by way of `BareType`, which is not exported. They are shown as extending `Type` itself. */
function skipBareType({ project }: Context): void {
  const type = project.getChildByName(['modelcast', 'Type'])
  if (!type) throw new Error('modelcast exports no Type.')
  const reference = ReferenceType.createResolvedReference(type.name, type, project)
  for (const owner of project.getReflectionsByKind(ReflectionKind.Interface) as DeclarationReflection[]) {
    const index = owner.extendedTypes?.findIndex((parent) => 'name' in parent && parent.name === 'BareType') ?? -1
    if (index < 0) continue
    owner.extendedTypes?.splice(index, 1, reference)
    for (const member of owner.children ?? []) {
      if (member.inheritedFrom?.name.startsWith('BareType.')) member.inheritedFrom = reference
    }
  }
}

/** A member that is inherited from a type with a page of its own is shown only there. Most types inherit every modifier. */
function hideRepeatedMembers({ project }: Context): void {
  const members = project.getReflectionsByKind(ReflectionKind.SomeMember) as DeclarationReflection[]
  for (const member of members.filter(({ inheritedFrom }) => inheritedFrom?.reflection))
    project.removeReflection(member)
}
