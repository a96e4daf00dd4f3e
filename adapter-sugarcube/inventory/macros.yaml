newinventory:
  usage: '<<newinventory "$bag" [items]>>'
  description: Stores a new inventory in the variable, replacing whatever was there.
  parameters: ['receiver |+ ...(text|var)']
pickup:
  usage: '<<pickup "$bag" [unique] items>>'
  description: Adds items. After `unique`, those already held are skipped. A counted inventory takes an id and a count for each.
  parameters: ['receiver|var &+ ...(text|var)']
dropitem:
  usage: '<<dropitem "$bag" items>>'
  description: Removes one copy of each item, or from a counted inventory, up to the count after each id. In a story that never closes a `<<drop>>`, that name works too.
  parameters: ['receiver|var &+ ...(text|var)']
dropall:
  usage: '<<dropall "$bag">>'
  description: Removes every item.
  parameters: ['receiver|var']
clear:
  usage: '<<clear "$bag">>'
  description: Removes every item.
  parameters: [receiver]
transfer:
  usage: '<<transfer "$from" "$to" items>>'
  description: Moves one copy of each item that the first inventory holds to the end of the second. Counted inventories take an id and a count for each.
  parameters: ['receiver|var &+ receiver|var &+ ...(text|var)']
sort:
  usage: '<<sort "$bag">>'
  description: Sorts the items, capitals first.
  parameters: [receiver]
inventory:
  usage: '<<inventory "$bag" [separator]>>'
  description: Prints the items as they are now, a line each unless a separator is given.
  parameters: ['receiver |+ text']
linkedinventory:
  usage: '<<linkedinventory "action" "$bag" ["$to"]>>'
  description: Lists the items, each with a link that drops it or moves it to the second inventory. The list keeps itself up to date.
  parameters: ['text &+ receiver |+ receiver']
newinv:
  usage: '<<newinv $bag [tags]>>'
  description: Stores a new, empty counted inventory in the variable.
  parameters: ['receiver|var |+ ...(text|var)']
merge:
  usage: '<<merge $bag $loot>>'
  description: Adds the second counted inventory's counts to the first, and leaves the second as it is.
  parameters: ['receiver|var &+ receiver|var']
unmerge:
  usage: '<<unmerge $bag $recipe>>'
  description: Takes the second counted inventory's counts from the first, and leaves the second as it is.
  parameters: ['receiver|var &+ receiver|var']
inv:
  usage: '<<inv $bag [$to] [flags]>>'
  description: Lists a counted inventory, and keeps the list up to date. The flags are `use`, `inspect`, `drop`, `stack`, `all` and `filter`.
  parameters: ['receiver|var |+ ...(text|var)']
take:
  usage: '<<take $chest $bag [flags]>>'
  description: As `<<inv>>`, with links that say Take and move items to the second inventory.
  parameters: ['receiver|var |+ ...(text|var)']
give:
  usage: '<<give $bag $chest [flags]>>'
  description: As `<<inv>>`, with links that say Give and move items to the second inventory.
  parameters: ['receiver|var |+ ...(text|var)']
item:
  usage: '<<item "id" ["name"]>> child tags <</item>>'
  description: Defines an item, in `StoryInit`.
  container: true
  children: &itemTags [{ name: description, max: 1 }, props, tags, unique, permanent]
  parameters: ['text|var |+ text|var']
consumable:
  usage: '<<consumable "id" ["name"]>> code <</consumable>>'
  description: Defines an item, in `StoryInit`. Using it runs the code and spends one.
  container: true
  children: *itemTags
  parameters: ['text|var |+ text|var']
description:
  usage: '<<description>> markup'
  description: What the player sees on inspecting the item.
  parents: [item, consumable]
  parameters: []
props:
  usage: '<<props name value …>>'
  description: The item's details, such as `image`, `type`, `size` and `price`. Any name is allowed.
  parents: [item, consumable]
tags:
  usage: '<<tags words>>'
  description: Tags for `hasTag`.
  parents: [item, consumable]
unique:
  usage: '<<unique>>'
  description: A counted inventory holds one of the item at most.
  parents: [item, consumable]
  parameters: []
permanent:
  usage: '<<permanent>>'
  description: The item cannot be discarded, sold or used up. Only `<<dropall>>` removes it from a counted inventory.
  parents: [item, consumable]
  parameters: []
