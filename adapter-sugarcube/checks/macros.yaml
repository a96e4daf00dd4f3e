check:
  usage: '<<check "label" stat target [dice "2d6"] [meet true] [odds false]>> branches <</check>>'
  description: A button that shows the odds and, once, rolls the stat plus dice against the target. Each is a number, or a character and the name of their stat. A stat may also be a variable in quotes. `_check` is the result.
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
