// Every keyword that generated code may use. The generator reads this list too.
export * from './arrays.ts'
export * from './bigints.ts'
export * from './composition.ts'
export { asDate, asDateTime } from './dates.ts'
export { date, dateTime, email, uri, uuid } from './formats.ts'
export * from './numbers.ts'
export {
  dependentRequired,
  maxProperties,
  minProperties,
  patternProperties,
  propertyNames,
} from './objects.ts'
export { maxLength, minLength, pattern } from './strings.ts'
export * from './unevaluated.ts'
export { equalsOneOf, file, flags, openEnum, openFlags } from './values.ts'
