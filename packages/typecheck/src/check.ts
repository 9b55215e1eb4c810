import type ts from 'typescript'
import { type Compiler, is } from './compiler/compiler'
import { outlineOf, type Site } from './compiler/outline'
import { declarationAt } from './reading/declarations'
import { shapeOfClass } from './reading/shape'
import type { Context, Fix, Rule } from './rules/rule'
import type { Settings, Severity } from './settings'
import { isSilenced } from './silence'

/** A mistake that a rule found in a file. */
export interface Finding {
  readonly rule: Rule
  readonly severity: Severity
  readonly start: number
  readonly end: number
  readonly message: string
  readonly fix: Fix | undefined
}

/** Hears of an exception in a rule. The other rules, and that rule at other places, still run. */
export type OnCrash = (rule: Rule, node: ts.Node, error: unknown) => void

/** Runs the rules on one file, and gives their findings in the order of the text. */
export function checkFile(c: Compiler, file: ts.SourceFile, { severities }: Settings, onCrash: OnCrash): Finding[] {
  const findings = new Map<string, Finding>()
  const active = [...severities].map(([rule, severity]) => {
    const report: Context['report'] = (node, message, fix) => {
      const start = node.getStart()
      if (isSilenced(file, start, rule.name)) return
      findings.set(`${start} ${message}`, { rule, severity, start, end: node.end, message, fix })
    }
    return { rule, context: { c, report } }
  })

  for (const node of outlineOf(c, file).sites) {
    const visit = visitorAt(c, node)
    for (const { rule, context } of active) {
      try {
        visit(rule, context)
      } catch (error) {
        onCrash(rule, node, error)
      }
    }
  }
  return [...findings.values()].sort((a, b) => a.start - b.start || a.rule.code - b.rule.code)
}

function visitorAt(c: Compiler, node: Site): (rule: Rule, context: Context) => void {
  if (is(c, node, 'NewExpression')) return (rule, context) => rule.construction?.(node, context)
  if (is(c, node, 'CallExpression')) {
    return (rule, context) => {
      rule.call?.(node, context)
      const declaration = rule.declaration && declarationAt(c, node)
      if (declaration) rule.declaration?.(declaration, context)
    }
  }
  return (rule, context) => {
    const shape = rule.model && shapeOfClass(c, node)
    if (shape) rule.model?.(node, shape, context)
  }
}
