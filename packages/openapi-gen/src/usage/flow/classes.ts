// Instances are not tracked. A member of a class is instead taken to be wherever its name is read.
import { ts } from 'ts-morph'
import type { Flow } from './flow.ts'
import { type Access, holderOf, nameOf, unwrapped } from './syntax.ts'
import type { Value } from './value.ts'

const PRIMITIVE =
  ts.TypeFlags.StringLike |
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.BooleanLike |
  ts.TypeFlags.BigIntLike

function isPrivate(member: ts.Declaration): boolean {
  return (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) !== 0
}

/** A decorator hands a class to a framework, whose templates can read all that is not private. */
function isExposed(owner: ts.ClassLikeDeclaration, member: ts.Declaration, name: string): boolean {
  return ts.getDecorators(owner) !== undefined && !isPrivate(member) && !name.startsWith('#')
}

/** Whether a read with an unknown key may be of an object with this member. */
function mayRead({ checker }: Flow, read: Access | ts.BindingElement, name: string): boolean {
  const holder = unwrapped(holderOf(read))
  return (
    checker.getNonNullableType(checker.getTypeAtLocation(holder)).getProperty(name) !== undefined
  )
}

/** A field, a method or a getter of a class has this value. */
export function assignToMember(flow: Flow, member: ts.NamedDeclaration, value: Value): boolean {
  const name = member.name && nameOf(member.name, flow.checker)
  const owner = ts.findAncestor(member, ts.isClassLike)
  if (!owner || name === undefined || isExposed(owner, member, name)) return false
  const { properties, computedProperties } = flow.references
  for (const read of properties.get(name)) {
    const isPrimitive = flow.checker.getTypeAtLocation(read).flags & PRIMITIVE
    if (!isPrimitive) flow.assignToRead(read, value)
  }
  for (const read of computedProperties) {
    if (mayRead(flow, read, name)) flow.giveUp(read, value)
  }
  return true
}

/** The value is assigned to a property. That is followed only for a field of the app's own class. */
export function assignToProperty(flow: Flow, target: Access, value: Value): boolean {
  const member = flow.checker.getSymbolAtLocation(target)?.valueDeclaration
  if (!member || !flow.app.fileOf(member)) return false
  if (ts.isPropertyDeclaration(member) || ts.isParameterPropertyDeclaration(member, member.parent))
    return assignToMember(flow, member, value)
  // In JavaScript, `this.api = api` is itself the declaration.
  const isOwnField =
    ts.isBinaryExpression(member) &&
    ts.isPropertyAccessExpression(target) &&
    target.expression.kind === ts.SyntaxKind.ThisKeyword
  return isOwnField && assignToMember(flow, target, value)
}
