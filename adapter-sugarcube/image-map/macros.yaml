image-map:
  usage: "<<image-map 'address' [attributes]>> areas <</image-map>>"
  description: A picture with areas that the player can choose. Attributes are `alt`, `width`, `height`, `picture-size`, `hints`, `show-areas` and any HTML attribute.
  container: true
  children: [onClick, layers]
onClick:
  usage: '<<onClick>> code'
  description: Runs after any area of the map is chosen.
  parents: [image-map]
  parameters: []
layers:
  usage: '<<layers>> markup'
  description: The images in this markup are stretched over the picture.
  parents: [image-map]
  parameters: []
area:
  usage: '<<area coordinates [attributes]>> code <</area>>'
  description: A button on the map. Two coordinates make a point, three a circle, four a rectangle, and more a polygon. `alt` names it, `disabled` turns it off, and with `when "condition"` it exists only while that holds.
  container: true
  children: [hover, overlay, { name: onDrop, max: 1 }, accept]
hover:
  usage: '<<hover [attributes]>> content'
  description: Shown on the area while it is pointed at or has focus. With `live true` it is drawn again each time.
  parents: [area]
overlay:
  usage: '<<overlay [attributes]>> content'
  description: Always shown on the area. Controls in it take clicks, and the rest lets them through. With `live true` it is drawn again each time the area is chosen.
  parents: [area]
onDrop:
  usage: '<<onDrop [remove]>> code'
  description: Makes an area a place to drop, and runs when an item is dropped on it. The item stays where it was, unless `remove` destroys it.
  parents: [area]
