meter:
  usage: '<<meter "$variable" [max] [attributes]>>'
  description: A meter that follows a variable. `max` is a number or a quoted variable, and defaults to 1. Attributes are `label`, `show-value`, `min`, `segments`, `symbol`, `opposed`, `reverse`, `full`, `empty`, `back`, `text`, `align`, `width`, `height`, `animate`, `easing` and any HTML attribute.
  parameters: ['receiver |+ receiver|text|var |+ ...(text|var)']
newmeter:
  usage: '<<newmeter name [value]>> … <</newmeter>>'
  description: Makes a named meter, in `StoryInit`. The value is from 0 to 1, and defaults to 1.
  container: true
  children: [colors, sizing, animation, label]
  parameters: ['text |+ text']
colors:
  usage: '<<colors full [empty] [backing]>>'
  description: The meter's colours. One colour gives a solid bar.
  parents: [newmeter]
  parameters: ['text |+ text |+ text']
sizing:
  usage: '<<sizing width [height]>>'
  description: The meter's size, as CSS lengths.
  parents: [newmeter]
  parameters: ['text |+ text']
animation:
  usage: '<<animation time [easing]>>'
  description: How long a change takes (`300ms`, `2s`, `false`), and `swing` or `linear`.
  parents: [newmeter]
  parameters: ['text |+ text']
label:
  usage: '<<label text [colour] [align]>>'
  description: Markup shown on the meter, its colour, and `left`, `center` or `right`.
  parents: [newmeter]
  parameters: ['text |+ text |+ text']
showmeter:
  usage: '<<showmeter name [value]>>'
  description: Shows a named meter. With a number, it moves to that value.
  parameters: ['text |+ text']
updatemeter:
  usage: '<<updatemeter name value>>'
  description: Moves a named meter to a value from 0 to 1, whether or not it is on the page.
  parameters: ['text &+ text']
