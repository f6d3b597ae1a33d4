import { workingOn } from '../../shared/budget.ts'
import { DescriptionError, messageOf, type Warning } from '../../shared/problems.ts'
import { type Description, resolveUrl } from '../description.ts'
import { findPaths, findPositions } from '../locate.ts'
import type { DocumentPath } from '../provenance.ts'
import type { SourceFile } from '../source-file.ts'
import { type Action, type Overlay, readOverlay } from './actions.ts'
import { Editor, type EditScope, type Update } from './editor.ts'
import { type Node, NodeTree } from './nodes.ts'
import { selectNodes } from './select.ts'

const WARNINGS = {
  'unmatched-action':
    'This action of an overlay matches nothing. If the description has since been mended, delete it.',
  'needless-action':
    'The description already has what this action of an overlay adds, so it can be deleted.',
}

/** An action that did nothing, and why. */
type IdleAction = { kind: keyof typeof WARNINGS; index: number }

function fileAt(reference: string, base: URL, { files }: Description): SourceFile | undefined {
  const file = files.get(resolveUrl(reference, base)?.href ?? '')
  return file instanceof Error ? undefined : file
}

/** The file that `$` stands for in an overlay's actions, unless one names another. */
export function homeOf(overlay: Overlay, description: Description): SourceFile {
  // Mostly this names where the description is published, so only a file of the description counts.
  const named = overlay.extends && fileAt(overlay.extends, overlay.file.url, description)
  return named || description.root
}

function select(action: Action, field: 'target' | 'copy' | 'x-unless', tree: NodeTree): Node[] {
  try {
    return selectNodes(action[field] as string, tree)
  } catch (error) {
    if (error instanceof DescriptionError) throw error
    throw new DescriptionError(
      `this is not a valid JSONPath query: ${messageOf(error)}`,
      action,
      field,
    )
  }
}

/** The value that an action's `copy` selects. Nothing, if it matches nothing. */
function copied(action: Action, { tree, description }: EditScope): Update | undefined {
  const [node, ...others] = select(action, 'copy', tree)
  if (others.length)
    throw new DescriptionError(
      `this must select one value, not ${others.length + 1}`,
      action,
      'copy',
    )
  if (!node) return undefined
  const { value, slot, file } = node
  const holder = slot && findPaths(description, [slot.holder]).get(slot.holder)
  const keys = slot && holder ? [...holder.keys, slot.key] : []
  return { value, path: description.provenance.trace({ file, keys }), base: file }
}

/** Applies one action. If it did nothing, the result says why. */
function applyAction(
  action: Action,
  path: DocumentPath,
  scope: EditScope,
): IdleAction['kind'] | undefined {
  const { tree } = scope
  const nodes = select(action, 'target', tree)
  if (nodes.length === 0) return 'unmatched-action'
  if (action['x-unless'] && select(action, 'x-unless', tree).length) return 'needless-action'
  const editor = new Editor(scope)
  if (action.remove) {
    editor.remove(nodes)
    return undefined
  }
  const update =
    action.copy === undefined
      ? { value: action.update, path, base: tree.top.file }
      : copied(action, scope)
  if (!update) return 'unmatched-action'
  if (update.value !== undefined) for (const node of nodes) editor.update(node, update)
  return editor.hasAdded ? undefined : 'needless-action'
}

/** Changes a description's files in place, each action on the result of the one before. */
export function applyActions(overlay: Overlay, description: Description): IdleAction[] {
  const { refusesMixedKinds } = overlay
  const removed = new WeakMap()
  return overlay.actions.flatMap((action, index): IdleAction[] => {
    const name = action['x-file']
    const file =
      name === undefined
        ? homeOf(overlay, description)
        : fileAt(name, description.root.url, description)
    if (!file) return [{ kind: 'unmatched-action', index }]
    const tree = new NodeTree(description, file)
    const path = { file: overlay.file, keys: ['actions', `${index}`, 'update'] }
    const kind = workingOn({ holder: action }, () =>
      applyAction(action, path, { description, tree, action, refusesMixedKinds, removed }),
    )
    return kind ? [{ kind, index }] : []
  })
}

/** Applies an overlay file, and warns of each action that did nothing, with its line. */
export async function applyOverlay(file: SourceFile, description: Description): Promise<void> {
  description.overlays.push(file)
  const overlay = readOverlay(file)
  const idle = applyActions(overlay, description)
  const positions = await findPositions(
    file,
    idle.map(({ index }) => ['actions', `${index}`, 'target']),
  )
  for (const [at, { kind, index }] of idle.entries()) {
    const known = description.warnings.find((warning) => warning.kind === kind)
    const warning: Warning = known ?? { kind, message: WARNINGS[kind], places: [] }
    if (!known) description.warnings.push(warning)
    const { line, column } = positions[at] ?? { line: 1, column: 1 }
    warning.places.push(`${file.name}:${line}:${column} (${overlay.actions[index]?.target})`)
  }
}
