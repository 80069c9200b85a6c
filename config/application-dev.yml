# The default profile: TaskFlow with a demo account to look around in.
seed:
  demo: true
