tip:
  usage: '<<tip "the words" [attributes]>> markup <</tip>>'
  description: Shows the words, and the markup as their tooltip on hover, focus or tap. The markup is drawn each time it opens.
  container: true
