check:
  usage: '<<check "label" $character "stat" target [dice "2d6"] [odds false]>> branches <</check>>'
  description: A button that shows the odds and, once, rolls the character's stat plus dice against the target. The target is a number, or an opponent and their stat. `_check` is the result.
  container: true
  children: [{ name: success, max: 1 }, { name: failure, max: 1 }, { name: tie, max: 1 }]
success:
  usage: '<<success ["Passage"]>> markup'
  description: Shown if the check succeeds. With a passage, it runs silently and goes there.
  parents: [check]
  parameters: ['|+ passage|link']
failure:
  usage: '<<failure ["Passage"]>> markup'
  description: Shown if the check fails, or ties with no `<<tie>>`. With a passage, it runs silently and goes there.
  parents: [check]
  parameters: ['|+ passage|link']
tie:
  usage: '<<tie ["Passage"]>> markup'
  description: Shown if the totals are equal. With a passage, it runs silently and goes there.
  parents: [check]
  parameters: ['|+ passage|link']
