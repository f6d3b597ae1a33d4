import { INFO, type NodeInfo, type UnitInfo } from './unit.ts'

/** Where a branch or a unit sits in its router. */
export function nodeInfo(node: object): NodeInfo {
  const info = (node as { [INFO]?: NodeInfo } | undefined)?.[INFO]
  if (!info) throw new TypeError('Expected a part of a fetchtree client, such as client.users')
  return info
}

/** The inside of a unit. */
export function unitInfo(unit: object): UnitInfo {
  const info = (unit as { [INFO]?: UnitInfo } | undefined)?.[INFO]
  if (!info?.run) throw new TypeError('Expected a fetchtree unit, such as client.users.GET')
  return info
}
