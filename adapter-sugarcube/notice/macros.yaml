notify:
  usage: '<<notify [time] [classes]>> markup <</notify>>'
  description: Shows a message for a time, in milliseconds or such as `3s`. The default is two seconds.
  container: true
announce:
  usage: '<<announce "$variable" ["Label"]>>'
  description: In `StoryInit`, gives a notice whenever the variable changes in play.
  parameters: ['receiver |+ text']
