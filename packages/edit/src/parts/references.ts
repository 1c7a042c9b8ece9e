import type { RootContent } from 'mdast'
import type { Catalog } from '../element/catalog.ts'
import type { Element } from '../element/element.ts'
import type { Elements } from '../element/elements.ts'

/** Puts a new definition after the last of its type at the top level, or else at the end. */
export function placeDefinition<N extends RootContent>(elements: Elements, definition: N): Element<N> {
  const root = elements.editor.host.root()
  const index = root.children.findLastIndex(({ type }) => type === definition.type)
  const parent = elements.editor.places.locate(root)
  elements.editor.splice(parent, index < 0 ? root.children.length : index + 1, 0, [{ node: definition }])
  return elements.of(definition)
}

/**
 * A list that still compares and prints as a plain array. A loop asks for it again and again only to call a method,
 * so once the catalog rations its passes, the items are listed when the first one is looked at.
 */
export function listWithMethods<Item, Methods extends object>(
  catalog: Catalog,
  items: () => Item[],
  methods: Methods,
): Item[] & NoInfer<Methods> {
  const list: Item[] = []
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(list, name, { value })
  let isFilled = false
  const filled = (): Item[] => {
    if (!isFilled) for (const item of items()) list.push(item)
    isFilled = true
    return list
  }
  if (catalog.refresh()) return filled() as Item[] & Methods
  // Node prints the target of a proxy, past its traps.
  Object.defineProperty(list, Symbol.for('nodejs.util.inspect.custom'), { value: () => [...filled()] })
  return new Proxy(list, {
    get: (_, key) => Reflect.get(Object.hasOwn(methods, key) ? list : filled(), key),
    has: (_, key) => key in filled(),
    ownKeys: () => Reflect.ownKeys(filled()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(filled(), key),
  }) as Item[] & Methods
}
