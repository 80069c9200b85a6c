# The default profile. A database with no accounts gets a demo account to look around in.
app:
  env: dev
