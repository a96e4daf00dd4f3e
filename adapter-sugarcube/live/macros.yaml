live:
  usage: '<<live expression>>'
  description: Prints a value as `<<print>>` does, and again whenever a variable in the expression changes. `null` and `undefined` print nothing.
  skipArgs: true
l:
  usage: '<<l expression>>'
  description: Short for `<<live>>`.
  skipArgs: true
lh:
  usage: '<<lh expression>>'
  description: The same as `<<live>>`, but as plain text, in which no markup runs.
  skipArgs: true
liveblock:
  usage: '<<liveblock ["$more" …]>> markup <</liveblock>>'
  description: Draws its body, and again whenever a variable that the body names, or one that is listed, changes.
  container: true
lb:
  usage: '<<lb ["$more" …]>> markup <</lb>>'
  description: Short for `<<liveblock>>`.
  container: true
update:
  usage: '<<update>>'
  description: Redraws all live text at once. It is needed only for what is not a variable.
  parameters: []
upd:
  usage: '<<upd>>'
  description: Short for `<<update>>`.
  parameters: []
