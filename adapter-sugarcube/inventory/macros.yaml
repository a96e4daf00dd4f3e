newinventory:
  usage: '<<newinventory "$bag" [items]>>'
  description: Stores a new inventory in the variable, replacing whatever was there.
  parameters: ['receiver |+ ...(text|var)']
pickup:
  usage: '<<pickup "$bag" [unique] items>>'
  description: Adds items. After `unique`, those already held are skipped.
  parameters: ['receiver &+ ...(text|var)']
dropitem:
  usage: '<<dropitem "$bag" items>>'
  description: Removes one copy of each item. In a story that never closes a `<<drop>>`, that name works too.
  parameters: ['receiver &+ ...(text|var)']
dropall:
  usage: '<<dropall "$bag">>'
  description: Removes every item.
  parameters: [receiver]
clear:
  usage: '<<clear "$bag">>'
  description: Removes every item.
  parameters: [receiver]
transfer:
  usage: '<<transfer "$from" "$to" items>>'
  description: Moves one copy of each item that the first inventory holds to the end of the second.
  parameters: ['receiver &+ receiver &+ ...(text|var)']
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
