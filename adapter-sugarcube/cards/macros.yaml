hand:
  usage: '<<hand "$hand" [attributes]>> [<<onPlay>> code] <</hand>>'
  description: Shows the covers of the titles in an array as a hand of cards. Playing one removes it from the array and goes to its passage. Attributes are `layout`, `label`, `type`, `discard`, `target` and any HTML attribute.
  container: true
  children: [{ name: onPlay, max: 1 }]
  parameters: ['receiver |+ ...(text|var)']
onPlay:
  usage: '<<onPlay>> code'
  description: Runs when a card is played, in place of going to its passage. `_card` is its title or value, and `_target` the value of any target.
  parents: [hand]
  parameters: []
pile:
  usage: '<<pile "$draw" [attributes]>>'
  description: A pile of cards with its count. Attributes are `to`, `limit`, `reshuffle`, `face-up`, `takes`, `label` and any HTML attribute.
  parameters: ['receiver |+ ...(text|var)']
draw:
  usage: '<<draw "$draw" "$hand" [count] [reshuffle "$discard"]>>'
  description: Moves cards from the start of one array to the end of another, as many as there are.
  parameters: ['receiver &+ receiver |+ ...(text|var)']
target:
  usage: '<<target value [attributes]>> content <</target>>'
  description: Something that a card is played on, from a hand with `target true`. In `<<onPlay>>`, `_target` is the value.
  container: true
  children: [accept]
addcard:
  usage: '<<addcard card [sticky]>>'
  description: Puts any passage in the deck. It is single-use unless `sticky` is true.
removecard:
  usage: '<<removecard card [always]>>'
  description: Takes a card out of the deck. With `false`, only if it is single-use.
cardpriority:
  usage: '<<cardpriority card level>>'
  description: Makes a card `"normal"`, `"important"` or `"urgent"`.
fillhand:
  usage: '<<fillhand $hand size cards [fresh]>>'
  description: Adds random members of `cards` to the array, with no repeats, until it has `size`. With `fresh`, it first takes out cards that could no longer be dealt.
range:
  usage: '<<range "$variable" label number label …>>'
  description: Finds the band that a number is in, and sets `_LABEL_variable` to true and `_variable_range` to the label.
  parameters: ['receiver|var &+ ...(text|var)']
progress:
  usage: '<<progress "$variable" step …>>'
  description: Makes a variable that moves through named steps, and sets it to the first. It belongs in `StoryInit`.
advance:
  usage: '<<advance "$variable" [count or "step"]>>'
  description: Moves a progress variable by a number of steps, or forward to a named step.
  parameters: ['receiver|var |+ text']
card:
  usage: '<<card>> cover <<contents>> contents <</card>>'
  description: Splits a card into a cover and contents.
  container: true
  children: [contents]
  parameters: []
contents:
  usage: '<<contents>> markup'
  description: What a split card shows when it is opened.
  parents: [card]
  parameters: []
includecard:
  usage: '<<includecard card>>'
  description: Shows a card in place, without testing or spending it.
includeall:
  usage: '<<includeall cards [wrap] [separator]>>'
  description: Calls the macro or widget `wrap` (default `content`) for each card, with a separator between them.
requirements:
  usage: '<<requirements [card] [wrap] [separator]>>'
  description: Describes a card's requirements in words.
choices:
  usage: '<<choices _variable>> [<<when>> tags] <<offer>> text … <</choices>>'
  description: Makes cards that are not passages, and stores them in the variable.
  container: true
  children: [when, offer]
  parameters: ['var|receiver']
when:
  usage: '<<when>> tags'
  description: The tags of the next `<<offer>>`, written as in a `QBN` comment.
  parents: [choices]
  parameters: []
offer:
  usage: '<<offer ["key"]>> text'
  description: One choice. With a key, it is also `_variable["key"]`.
  parents: [choices]
  parameters: ['|+ text']
cover:
  usage: '<<cover card>>'
  description: Shows a card's cover, or all of a card that is not split.
content:
  usage: '<<content card>>'
  description: Shows a card's contents and spends it, if its requirements hold.
linkto:
  usage: '<<linkto card>>'
  description: A link to the card's passage.
coverbox:
  usage: '<<coverbox card>>'
  description: '`<<cover>>` in a box.'
contentbox:
  usage: '<<contentbox card>>'
  description: '`<<content>>` in a box.'
linkbox:
  usage: '<<linkbox card>>'
  description: '`<<linkto>>` in a box.'
cardrow:
  usage: '<<cardrow cards [wrap]>>'
  description: Shows cards in a row that wraps. `wrap` defaults to `contentbox`.
cardcolumn:
  usage: '<<cardcolumn cards [wrap]>>'
  description: Shows cards in a column. `wrap` defaults to `contentbox`.
cardlist:
  usage: '<<cardlist cards [wrap]>>'
  description: Shows cards in a sentence, with commas and a last "and". `wrap` defaults to `content`.
comma:
  usage: '<<comma last>>'
  description: Prints " and " if `last` is true, and otherwise a comma.
linkif:
  usage: '<<linkif test title [label]>>'
  description: A link if the test is true, and otherwise only its label.
linkcontents:
  usage: '<<linkcontents [label] [card]>>'
  description: A link to the card if it is available, and otherwise only its label.
skillcheck:
  usage: '<<skillcheck ability difficulty>>'
  description: Sets `_qbnsuccess` to what `ability.check(difficulty)` returns.
gotoresult:
  usage: '<<gotoresult title>>'
  description: Spends the current card and goes to the passage, or after a successful `<<skillcheck>>` to its " Success" twin. One time in five it prefers a "Rare " twin.
