first:
  usage: '<<first>> A <<notfirst>> B <</first>>'
  description: Shows different text on each visit to the current passage. Use one `<<notfirst>>`, or `<<then>>` and `<<finally>>`.
  container: true
  children: [{ name: notfirst, max: 1 }, then, { name: finally, max: 1 }]
  parameters: []
notfirst:
  usage: '<<notfirst>> markup'
  description: Shown on every visit after the first.
  parents: [first]
  parameters: []
then:
  usage: '<<then>> markup'
  description: Shown the next time.
  parents: [first, changingtext]
  parameters: []
finally:
  usage: '<<finally>> markup'
  description: Shown on every visit after the other clauses have run out.
  parents: [first]
  parameters: []
changingtext:
  usage: '<<changingtext ["name"] [cycle]>> A <<second>> B <<third>> C <<then>> D <<final>> E <</changingtext>>'
  description: Shows the next clause each time this text is shown, wherever that is. The last clause stays, unless it cycles.
  container: true
  children: [second, third, then, final]
  parameters: ["|+ text |+ 'cycle'"]
second:
  usage: '<<second>> markup'
  description: Shown the second time.
  parents: [changingtext]
  parameters: []
third:
  usage: '<<third>> markup'
  description: Shown the third time.
  parents: [changingtext]
  parameters: []
final:
  usage: '<<final>> markup'
  description: The last clause.
  parents: [changingtext]
  parameters: []
visits:
  usage: '<<visits "name" "A" "B" "C">>'
  description: Shows the next text each time. The last one stays.
  parameters: ['text &+ ...text']
