drag:
  usage: '<<drag [attributes]>> content <</drag>>'
  description: An item that the player can move between containers. Attributes are `type`, `size`, `quantity`, `disabled` and any HTML attribute.
  container: true
  children: [{ name: data, max: 1 }, onStart, onEnd, onAny]
data:
  usage: '<<data value>>'
  description: What the item stands for. It goes into a bound variable, and callbacks see it as `_drag.data`.
  parents: [drag]
onStart:
  usage: '<<onStart>> code'
  description: Runs when the item is picked up.
  parents: [drag]
  parameters: []
onEnd:
  usage: '<<onEnd>> code'
  description: Runs when the item is let go. `_drag.dropped` is true if it landed.
  parents: [drag]
  parameters: []
onAny:
  usage: '<<onAny>> code'
  description: Joins both of its macro's other callbacks.
  parents: [drag, drop]
  parameters: []
drop:
  usage: '<<drop [attributes]>> content <</drop>>'
  description: A container for items. Attributes are `label`, `layout`, `slots`, `type`, `condition`, `reason`, `item-size`, `disabled` and any HTML attribute.
  container: true
  children: [{ name: fromSource, max: 1 }, onDrop, onRemove, onAny, accept, onChange, onSwapOut]
fromSource:
  usage: "<<fromSource '$path' ['_alias'] [itemAttributes]>> pattern"
  description: Binds the container to a variable. It shows an item for each value, drawn by the pattern with `_item`, and writes moves back.
  parents: [drop]
  parameters: ['receiver |+ ...(text|var)']
onDrop:
  usage: '<<onDrop [mode]>> code'
  description: Runs when an item is dropped here. The mode is `anywhere`, `append`, `prepend`, `replace`, `replaceAll`, `swap`, `fillswap`, `remove`, `none`, or a function that returns one.
  parents: [drop]
onRemove:
  usage: '<<onRemove [removeMode]>> code'
  description: Runs when an item is taken from here. With any word after it the container refuses all drops; `destroy` also deletes the container once an item is taken.
  parents: [drop]
  parameters: ['|+ text']
accept:
  usage: '<<accept condition>> reason'
  description: Refuses a drop unless the condition holds, and shows the reason. `_drag` describes the item. Of several, the first that fails is shown.
  parents: [drop, area, target]
  skipArgs: true
onChange:
  usage: '<<onChange>> code'
  description: Runs once after any move that changed the container, reordering and swaps included, after the other callbacks.
  parents: [drop]
  parameters: []
onSwapOut:
  usage: '<<onSwapOut>> code'
  description: Runs for an item that a swap or replace pushed out of the container. `_drag` describes that item.
  parents: [drop]
  parameters: []
