import type { Model } from '../../ir/api.ts'
import { modelOf, type NamedTypes } from '../../ir/named-types.ts'
import { type EnumSchema, type Schema, UNKNOWN } from '../../ir/schema.ts'
import { referencesOf } from '../../ir/walk.ts'
import { spendWork } from '../../shared/budget.ts'
import { type LiteralType, literalTypesOf } from '../enum-members.ts'
import { chooseClasses } from './class-limit.ts'
import { literal } from './code.ts'
import { assignNames, IMPORTS, type ImportedName, type ModelNames } from './names.ts'

const BUILTINS: Record<LiteralType, string> = {
  string: 'str',
  integer: 'int',
  number: 'float',
  boolean: 'bool',
}

/** A part with one value, such as a tag, reads better in place than under a name. */
export function isConstant({ partOf, schema }: Model): boolean {
  return (
    partOf !== undefined && schema.kind === 'enum' && schema.values.length === 1 && !schema.open
  )
}

/** `models.py` as far as it is printed: its imports, and the names that stand so far. */
export class PythonModule {
  readonly types: NamedTypes
  readonly #names: Map<string, ModelNames>
  readonly #classes: ReadonlySet<Model>
  readonly #imported = new Set<string>()
  readonly #declared = new Set<string>()
  readonly #lookingAhead = new Set<string>()
  /** The classes that another may inherit from. */
  readonly inheritable = new Set<string>()

  /** `printed` holds the models that it will declare. */
  constructor(types: NamedTypes, printed: readonly Model[]) {
    this.#classes = chooseClasses(printed)
    this.types = types
    this.#names = assignNames(types)
  }

  namesOf(id: string): ModelNames {
    return this.#names.get(id) as ModelNames
  }

  /** A name of the standard library's, which is then imported. */
  use(name: ImportedName): string {
    this.#imported.add(name)
    return name
  }

  imports(): string[] {
    return Object.entries(IMPORTS).flatMap(([module, names]) => {
      const used = names.filter((name) => this.#imported.has(name))
      return used.length ? `from ${module} import ${used.join(', ')}` : []
    })
  }

  /** Whether a model is printed with `class`, and not in the functional form. */
  isClass(model: Model): boolean {
    return this.#classes.has(model)
  }

  markDeclared({ id, schema }: Model): void {
    if (this.looksAhead(schema)) this.#lookingAhead.add(id)
    this.#declared.add(id)
  }

  /** Whether a type leads to a forward reference, however deep. Every cycle has one. */
  looksAhead(schema: Schema): boolean {
    return referencesOf(schema).some((id) => this.#isForward(id) || this.#lookingAhead.has(id))
  }

  #isForward(id: string): boolean {
    return !this.#declared.has(id) && !isConstant(modelOf(this.types, id))
  }

  /**
   * A type inside a model. One that is declared further down is quoted. `from __future__ import
   * annotations` would do that too, but it hides `NotRequired` from `__required_keys__`.
   */
  annotation(schema: Schema): string {
    const members = schema.kind === 'union' ? schema.members : [schema]
    const isForward = members.some((member) => member.kind === 'ref' && this.#isForward(member.id))
    const type = this.alternativesOf(schema).join(' | ')
    return isForward ? `"${type}"` : type
  }

  /** A type as the members of a union. */
  alternativesOf(schema: Schema): string[] {
    spendWork()
    switch (schema.kind) {
      case 'union':
        return [...new Set(schema.members.flatMap((member) => this.alternativesOf(member)))]
      case 'enum': {
        const { literals, others } = this.partsOfEnum(schema)
        return literals.length ? [`Literal[${literals.join(', ')}]`, ...others] : others
      }
      case 'ref': {
        const model = modelOf(this.types, schema.id)
        return isConstant(model) ? this.alternativesOf(model.schema) : [this.namesOf(model.id).type]
      }
      case 'array':
        return [`list[${this.annotation(schema.items)}]`]
      case 'object':
        return [`dict[str, ${this.annotation(schema.additional ?? UNKNOWN)}]`]
      case 'number':
        return [schema.integer ? BUILTINS.integer : BUILTINS.number]
      case 'string':
      case 'boolean':
        return [BUILTINS[schema.kind]]
      case 'null':
        return ['None']
      default:
        return [this.use(schema.kind === 'never' ? 'Never' : 'Any')]
    }
  }

  /** The values for a `Literal`, and the types of the rest. A `Literal` cannot hold a `float`. */
  partsOfEnum(schema: EnumSchema): { literals: string[]; others: string[] } {
    const types = literalTypesOf(schema)
    const listed = schema.values.filter(
      (value) => typeof value !== 'number' || !types.includes('number'),
    )
    if (listed.length) this.use('Literal')
    const unlisted = types.filter((type) => schema.open || type === 'number')
    return { literals: listed.map(literal), others: unlisted.map((type) => BUILTINS[type]) }
  }
}
