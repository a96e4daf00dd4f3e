bag:
  usage: '<<bag "$inventory" [attributes]>>'
  description: A grid of what an inventory or an array holds. A held item offers "Use" if it is consumable. Attributes are `label`, `slots`, `discard`, `type`, `reason`, `disabled` and any HTML attribute.
  parameters: ['receiver |+ ...(text|var)']
slot:
  usage: '<<slot "$variable" [attributes]>>'
  description: A place for one item. The variable is that item, or `null`. Attributes are `label`, `type`, `reason`, `disabled` and any HTML attribute.
  parameters: ['receiver |+ ...(text|var)']
shop:
  usage: '<<shop "$stock" "$bag" "$money" [attributes]>>'
  description: The stock beside the bag, with prices and the purse. Attributes are `sell`, `markup`, `label`, `bag-label`, `slots` and any HTML attribute.
  parameters: ['receiver &+ receiver &+ receiver |+ ...(text|var)']
